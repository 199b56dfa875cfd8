"""Moves the cursor: single steps, runs, play, and the questions that may stand in the way."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from zerogui.errors import InputError
from zerogui.explain.chain import chain_of
from zerogui.explain.key_steps import next_key_step
from zerogui.session.document import Document
from zerogui.session.host import Event
from zerogui.session.moment import stops_in
from zerogui.session.questions import Prediction
from zerogui.trace import breakpoints
from zerogui.trace.cursor import Cursor

PACES = {False: "Key steps", True: "Every step"}
SPEEDS = (0.25, 0.5, 1, 2, 4, 8, 16)
_PLAY_SECONDS = 2.5  # for a step at speed 1: time to read its first sentence


class Stepper:
    """The debugger's commands. While it is `playing`, the host calls `tick` every `interval`."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self.pace_changed = Event()
        self.playing_changed = Event()  # or the speed
        self.speed: float = 1
        self.every_step = self.playing = False
        self.prediction: Prediction | None = None
        self._link: Cursor | None = None
        document.moved.connect(self._follow)

    @property
    def explaining(self) -> bool:
        """Whether the chain that explains the verdict is open."""
        return self._link == self._document.cursor

    @property
    def stops(self) -> Sequence[int]:
        """The steps at which Step and Play stop."""
        return stops_in(self._document.cursor.trace, self.every_step)

    @property
    def interval(self) -> float:
        """The seconds for which Play shows a step."""
        return _PLAY_SECONDS / self.speed

    def set_pace(self, every_step: bool) -> None:
        self.every_step = every_step
        self.pace_changed.emit()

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

    def why(self, direction: int = 1) -> None:
        """Open the chain at its cause. Once it is open, go to its next link or the one before."""
        document = self._document
        here = document.cursor.index if self.explaining else None
        self.open_link(chain_of(document.run).next_link(here, direction).index)

    def open_link(self, index: int) -> None:
        """Go to the step of a link. The chain stays open until any other move or edit."""
        document, prediction = self._document, self.prediction
        if prediction and not prediction.is_finished_at(document.cursor):
            raise InputError("That would give the answers away. Finish predicting first.")
        self.pause()
        self.prediction = None
        self._link = Cursor(document.run.trace.tree, 0).to(index)
        document.go(self._link)

    def close_chain(self) -> None:
        """Show the step's narration again."""
        self._link = None
        self._document.go(self._document.cursor)

    def step_encoder(self, encoder: bool) -> None:
        self.pause()
        document = self._document
        document.go(document.run.cursor(replace(document.scenario, encoder=encoder, step="")))

    def set_speed(self, speed: float) -> None:
        self.speed = speed
        self.playing_changed.emit()

    def toggle_play(self) -> None:
        self.playing = not self.playing
        self.playing_changed.emit()
        if self.playing and self._document.cursor.at_end:
            self._go(self._document.cursor.start())
        elif self.playing:
            self.tick()

    def pause(self) -> None:
        if self.playing:
            self.toggle_play()

    def tick(self) -> None:
        """One step of Play, which stops at a breakpoint, at a question and at the end."""
        now, stops = self._document.cursor, self._document.scenario.breakpoints
        target = next_key_step(now, self.stops, +1)
        skipped = map(now.to, range(now.index + 1, target.index) if stops else ())
        self._go(next((each for each in skipped if breakpoints.stops_at(each, stops)), target))
        cursor, asking = self._document.cursor, self.prediction and self.prediction.attempt
        if cursor.at_end or asking or breakpoints.stops_at(cursor, stops):
            self.pause()

    def set_predicting(self, predicting: bool) -> None:
        """Predicting starts afresh, with the question about the first step."""
        self.pause()
        document, self._link = self._document, None
        self.prediction = Prediction(document.run) if predicting else None
        document.go(Cursor(document.run.trace.tree, 0) if predicting else document.cursor)

    def go_on(self) -> None:
        """In Predict: to the step of the open exercise, or else to the next exercise."""
        prediction, cursor = self.prediction, self._document.cursor
        if prediction and prediction.is_finished_at(cursor):
            self.set_predicting(True)
        elif prediction:
            self.go_to(len(cursor.trace) if prediction.index is None else prediction.index)

    def _go(self, target: Cursor) -> None:
        now = self._document.cursor
        self._document.go(self.prediction.towards(now, target) if self.prediction else target)

    def _follow(self) -> None:
        if not self.explaining:
            self._link = None
        if self.prediction and self.prediction.run is not self._document.run:
            self.set_predicting(True)  # the answers were about another decode
