"""Shows the session's lesson on the window's pages."""

from PySide6.QtCore import QEvent, QObject, Signal

from zerogui.lessons.lesson import Lesson
from zerogui.lessons.panels import Panel
from zerogui.lessons.progress import Progress
from zerogui.ui.lessons.pointer import PagePointer
from zerogui.ui.page import Page, Workbench


class Tour(QObject):
    """The window's side of a lesson: it turns to the page of each stop that the player sets."""

    changed = Signal()

    def __init__(self, bench: Workbench, progress: Progress, parent: QObject) -> None:
        super().__init__(parent)
        self._bench, self._progress, self.pointer = bench, progress, PagePointer(bench)
        self.player = bench.session.player
        self.page: Page | None = None  # the one that the stop is on
        self.player.arrived.connect(self._point)
        self.player.changed.connect(self._follow)

    @property
    def on_its_page(self) -> bool:
        """Whether the stop's page is the one on show."""
        return self.page is not None and self.page.isVisible()

    @property
    def strayed(self) -> bool:
        """Whether the screen may show anything but the stop as it was set."""
        stop = self.player.stop
        # Other pages keep their state to themselves, so any with a control may have changed.
        known = stop.sight.on_decode_page or (stop.sending and not stop.shows(Panel.RATE))
        return self.player.strayed or not (known and self.on_its_page)

    def start(self, lesson: Lesson) -> None:
        """Go to the first stop that is not done."""
        self.player.start(lesson, self._progress)

    def restore(self) -> None:
        """From another page, come back to the stop as it was left. On its own page, reset it."""
        if self.on_its_page:
            self.player.go(self.player.index)
        else:
            self.player.come_back()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self.player.lesson and event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self.changed.emit()
        return False

    def _point(self) -> None:
        self.page = self.pointer.point_at(self.player.stop)
        self.page.installEventFilter(self)

    def _follow(self) -> None:
        if not self._bench.document.borrowed:  # the lesson has ended, or a file has been opened
            self.pointer.clear()
        if self.player.lesson is None and self.page:
            self.page = None
            self._bench.show_page("Lessons")
        self.changed.emit()
