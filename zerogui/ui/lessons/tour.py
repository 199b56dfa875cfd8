"""A lesson under way: it sets each stop on the real pages, and watches what the student does."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, Signal

from zerogui.lessons.lesson import Lesson, Stop
from zerogui.lessons.progress import Progress
from zerogui.scenario.scenario import Scenario
from zerogui.ui.decode.page import DecodePage
from zerogui.ui.lessons.pointer import Pointer
from zerogui.ui.page import Page, Workbench


class Tour(QObject):
    changed = Signal()

    def __init__(self, bench: Workbench, progress: Progress, parent: QObject) -> None:
        super().__init__(parent)
        self._bench, self._progress, self.pointer = bench, progress, Pointer(bench)
        self.lesson: Lesson | None = None
        self.index = 0
        self.helped = False  # the answer has been shown since the student came to this stop
        self._page: Page | None = None
        self._presenting = bench.look.thick
        bench.document.moved.connect(self._watch)
        bench.look.changed.connect(self._follow_presentation)

    @property
    def stop(self) -> Stop:
        assert self.lesson is not None
        return self.lesson.stops[self.index]

    @property
    def strayed(self) -> bool:
        """Whether the screen shows anything but the stop as it was set."""
        document, wanted = self._bench.document, self.stop.scenario
        same = replace(document.scenario, step=wanted.step) == wanted
        same_step = document.busy or document.cursor == document.run.cursor(wanted)
        return not (same and same_step and self._page and self._page.isVisible())

    @property
    def solved(self) -> bool:
        task, document = self.stop.task, self._bench.document
        return bool(task and not document.busy and task.is_done_by(document.run))

    def start(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.go(self._progress.next_stop(lesson.outline))

    def go(self, index: int) -> None:
        assert self.lesson is not None
        if index >= len(self.lesson.stops):
            self.leave()
            return
        self.index, self.helped = max(index, 0), False
        self._set(self.stop.scenario)

    def show_answer(self) -> None:
        assert self.stop.task is not None
        self.helped = True
        self._set(self.stop.task.answer)

    def leave(self) -> None:
        self.lesson = None
        self.pointer.clear()
        self._bench.document.take_back()
        self._bench.show_page("Lessons")
        self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self.lesson and event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self.changed.emit()
        return False

    def _set(self, scenario: Scenario) -> None:
        decode = self._bench.show_page("Decode")
        assert isinstance(decode, DecodePage)
        decode.stepper.pause()
        if decode.commands.predict.isChecked():  # it would hide what the stop points at
            decode.commands.predict.trigger()
        self._bench.document.borrow(scenario)
        self._point()

    def _point(self) -> None:
        self._page = self.pointer.point_at(self.stop.sight, self.stop.task is not None)
        self._page.installEventFilter(self)
        self._watch()

    def _watch(self) -> None:
        if self.lesson is None:
            return
        if self.stop.task is None or (self.solved and not self.helped):
            self._progress.mark(self.lesson.outline, self.index)
        self.changed.emit()

    def _follow_presentation(self) -> None:
        """Starting or ending one turns to the Decode page, and changes its panels."""
        was, self._presenting = self._presenting, self._bench.look.thick
        if self.lesson and was != self._presenting:
            self._point()
