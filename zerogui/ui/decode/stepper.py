"""Moves the cursor: single steps, runs, play, and the questions that may stand in the way."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from zerogui.explain.diagnosis import no_slip
from zerogui.explain.key_steps import key_steps, next_key_step
from zerogui.explain.questions import Question, question_before, step_after
from zerogui.trace import breakpoints
from zerogui.trace.cursor import Cursor
from zerogui.trace.tree import Steps
from zerogui.ui.document import Document

PACES = {False: "Key steps", True: "Every step"}
SPEEDS = (0.25, 0.5, 1, 2, 4, 8, 16)
_PLAY_MS = 2500  # for a step at speed 1: time to read its first sentence


class Stepper(QObject):
    remarked = Signal(str)  # why a command did not move
    playing_changed = Signal(bool)
    pace_changed = Signal(bool)
    asked = Signal(object)  # the Question that now waits for an answer, or None

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.speed: float = 1
        self.every_step = False
        self._keys: tuple[Steps, list[int]] | None = None
        self.answers: dict[int, bool] | None = None  # whether right, by step; None: not predicting
        self.question: Question | None = None
        self._timer = QTimer(self, interval=_PLAY_MS)
        self._timer.timeout.connect(self._tick)

    @property
    def stops(self) -> Sequence[int]:
        """The steps at which Step and Play stop."""
        trace = self._document.cursor.trace
        if self.every_step:
            return range(len(trace))
        if self._keys is None or self._keys[0] is not trace:
            self._keys = trace, key_steps(trace)
        return self._keys[1]

    def set_pace(self, every_step: bool) -> None:
        self.every_step = every_step
        self.pace_changed.emit(every_step)

    def step(self, direction: int) -> None:
        self.move(lambda cursor: next_key_step(cursor, self.stops, direction))

    def move(self, to: Callable[[Cursor], Cursor]) -> None:
        self.pause()
        self._go(to(self._document.cursor))

    def go_to(self, index: int) -> None:
        self.move(lambda cursor: cursor.to(index))

    def run(self, direction: int) -> None:
        stops = self._document.scenario.breakpoints
        self.move(lambda cursor: breakpoints.run(cursor, stops, direction))

    def go_to_failure(self) -> None:
        if failure := breakpoints.first_failure(Cursor(self._document.run.trace.tree, 0)):
            self.move(lambda _: failure)
        else:
            self.remarked.emit("No algorithm gives up anywhere in this decode.")

    def go_to_slip(self) -> None:
        """The first step that disagrees with the truth; from a wrong step, the next such."""
        run, cursor = self._document.run, self._document.cursor
        if not (run.truth and run.truth.slips):
            self.remarked.emit(no_slip(run))
            return
        starts = [slip.index for slip in run.truth.slips]
        there = cursor.trace is run.trace.tree and cursor.index in starts
        index = starts[(starts.index(cursor.index) + 1) % len(starts)] if there else starts[0]
        self.move(lambda _: Cursor(run.trace.tree, index))

    def step_encoder(self, encoder: bool) -> None:
        self.pause()
        self._document.go(
            self._document.run.cursor(replace(self._document.scenario, encoder=encoder, step=""))
        )

    def set_speed(self, speed: float) -> None:
        self.speed = speed
        self._timer.setInterval(round(_PLAY_MS / speed))

    def toggle_play(self) -> None:
        if self._timer.isActive():
            self.pause()
            return
        cursor = self._document.cursor
        self._timer.start()
        self.playing_changed.emit(True)
        if cursor.at_end:
            self._go(cursor.start())
        else:
            self._tick()

    def pause(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self.playing_changed.emit(False)

    def set_predicting(self, predicting: bool) -> None:
        """Predicting starts afresh, with the question about the first step."""
        self.pause()
        self.answers = {} if predicting else None
        start = Cursor(self._document.run.trace.tree, 0)
        self._ask(question_before(start) if predicting else None)
        self._document.go(start if predicting else self._document.cursor)

    def answer(self, guess: tuple[int, ...]) -> None:
        question = self.question
        assert question is not None
        assert self.answers is not None
        self.answers[question.index] = guess == question.answer
        self._ask(None)
        self._document.go(self._document.cursor.to(step_after(question, guess)))

    def _tick(self) -> None:
        now, stops = self._document.cursor, self._document.scenario.breakpoints
        target = next_key_step(now, self.stops, +1)
        skipped = map(now.to, range(now.index + 1, target.index) if stops else ())
        self._go(next((each for each in skipped if breakpoints.stops_at(each, stops)), target))
        cursor = self._document.cursor
        stopped = breakpoints.stops_at(cursor, stops)
        if cursor.at_end or stopped or self.question:
            self.pause()

    def _go(self, target: Cursor) -> None:
        """While predicting, no move passes a question that has not been answered."""
        if self.answers is not None:
            now = self._document.cursor.index
            ahead = range(
                now + (self.question is None or self.question.index > now), target.index + 1
            )
            waiting = (question_before(target.to(i)) for i in ahead if i not in self.answers)
            self._ask(next(filter(None, waiting), None))
            if self.question:
                target = target.to(self.question.index - 1)
        self._document.go(target)

    def _ask(self, question: Question | None) -> None:
        self.question = question
        self.asked.emit(question)
