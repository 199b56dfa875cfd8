"""A lesson under way: it sets each stop on the real pages, and watches what the student does."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, Signal

from zerogui.lessons.lesson import Lesson, Stop
from zerogui.lessons.panels import Panel
from zerogui.lessons.progress import Progress
from zerogui.ui.lessons.pointer import Pointer
from zerogui.ui.page import Page, Workbench


class Tour(QObject):
    """`hinted`, `helped`, `chosen` and `refusal` start afresh at each stop."""

    changed = Signal()

    def __init__(self, bench: Workbench, progress: Progress, parent: QObject) -> None:
        super().__init__(parent)
        self._bench, self._progress, self.pointer = bench, progress, Pointer(bench)
        self.lesson: Lesson | None = None
        self.index = 0
        self.hinted = self.helped = False  # the hint, and the answer, have been shown
        self.chosen: int | None = None  # the latest answer to the stop's question
        self.refusal = ""  # why the latest edit of the word was not made
        self.page: Page | None = None  # the one that the stop is on
        self._presenting = bench.look.thick
        bench.document.moved.connect(self._watch)
        bench.look.changed.connect(self._follow_presentation)

    @property
    def stop(self) -> Stop:
        assert self.lesson is not None
        return self.lesson.stops[self.index]

    @property
    def strayed(self) -> bool:
        """Whether the screen may show anything but the stop as it was set."""
        document, wanted = self._bench.document, self.stop.scenario
        same = replace(document.scenario, step=wanted.step) == wanted
        same_step = document.busy or document.cursor == document.run.cursor(wanted)
        # Other pages keep their state to themselves, so any with a control may have changed.
        known = self.stop.sight.on_decode_page or (
            self.stop.sending and not self.stop.shows(Panel.RATE)
        )
        return not (same and same_step and known and self.page and self.page.isVisible())

    @property
    def solved(self) -> bool:
        """Whether the task is done, or the question rightly answered."""
        stop, document = self.stop, self._bench.document
        if stop.question:
            return self.chosen == stop.question.right
        return bool(stop.task and not document.busy and stop.task.is_done_by(document.run))

    @property
    def waiting(self) -> bool:
        """Whether it is the student's turn."""
        return bool(self.stop.task or self.stop.question) and not self.solved

    def start(self, lesson: Lesson) -> None:
        """Go to the first stop that is not done."""
        if self.lesson is None:
            self.pointer.decode.word.strip.refused.connect(self._refuse)
        self.lesson = lesson
        self.go(self._progress.next_stop(lesson.outline))

    def go(self, index: int) -> None:
        """Past the last stop, the lesson ends."""
        assert self.lesson is not None
        if index >= len(self.lesson.stops):
            self.leave()
            return
        self.index, self.chosen = max(index, 0), None
        self.hinted = self.helped = False
        self.pointer.stop_playing()
        self._bench.document.borrow(self.stop.scenario)
        self._point()

    def choose(self, choice: int) -> None:
        """Answer the stop's question."""
        self.chosen = choice
        self._watch()

    def give_help(self) -> None:
        """First the hint, if there is one, and then the answer."""
        stop = self.stop
        self.helped, self.hinted = self.hinted or not stop.hint, True
        if self.helped and stop.question:
            self.chosen = stop.question.right
        elif self.helped and stop.task:
            self._bench.document.borrow(stop.task.answer)
            self._point()
        self._watch()

    def leave(self) -> None:
        """Give the user's own work, and the whole of each page, back."""
        self.lesson = None
        self.pointer.decode.word.strip.refused.disconnect(self._refuse)
        self.pointer.clear()
        self._bench.document.take_back()
        self._bench.show_page("Lessons")
        self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self.lesson and event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self.changed.emit()
        return False

    def _point(self) -> None:
        self.page = self.pointer.point_at(self.stop)
        self.page.installEventFilter(self)
        self._watch()

    def _refuse(self, reason: str) -> None:
        self.refusal = reason
        self.changed.emit()

    def _watch(self) -> None:
        if self.lesson is None:
            return
        self.refusal = ""
        if not self._bench.document.borrowed:  # the user has opened a file of their own
            self.pointer.clear()
        elif self.stop.solution:
            self.pointer.reveal(self.stop, self.solved)
        if not (self.waiting or self.helped):
            self._progress.mark(self.lesson.outline, self.index)
        self.changed.emit()

    def _follow_presentation(self) -> None:
        """Starting or ending one turns to the Decode page, and changes its panels."""
        was, self._presenting = self._presenting, self._bench.look.thick
        if self.lesson and was != self._presenting:
            self._point()
