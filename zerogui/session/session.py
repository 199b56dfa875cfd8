"""A session: a host sends it intents, and shows the view that it returns."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import attrgetter
from random import Random

from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.explain.exercises.attempt import Attempt
from zerogui.explain.exercises.scene import attempt_scene
from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import Scene
from zerogui.lab.random_errors import ErrorKind
from zerogui.picture.shapes import Target
from zerogui.scenario import edits
from zerogui.scenario.scenario import Channel, Scenario, worked_example
from zerogui.session.document import Document
from zerogui.session.host import Event, Runner
from zerogui.session.lecture import Lecture
from zerogui.session.moment import Moment, Remark, view_of
from zerogui.session.player import Player
from zerogui.session.questions import reply_to
from zerogui.session.stepper import Stepper
from zerogui.words.reading import bits_of_text, read_word
from zerogui.words.span import Span

ENCODER_STAYS = "The encoder knows of no errors. Leave it to make some."


class Session:
    """One user's document, the stepper that moves in it, and any lesson being played or built.

    An intent is a method of these. One that cannot be done raises InputError and changes nothing.
    """

    def __init__(self, scenario: Scenario | None = None, runner: Runner | None = None) -> None:
        self.document = Document(scenario or worked_example(), runner)
        self.stepper = Stepper(self.document)
        self.player = Player(self.document, self.stepper)
        self.lecture = Lecture(self.document)
        self.form = Form.INTEGER
        self.worked = Event()  # on the open exercise

    @property
    def view(self) -> Moment:
        """What is to be shown now."""
        document, player, prediction = self.document, self.player, self.stepper.prediction
        stop, cursor = player.stop if player.in_view else None, document.cursor
        return view_of(
            *(document.scenario, document.run, cursor),
            form=self.form,
            every_step=self.stepper.every_step,
            panels=stop.panels if stop else None,
            diagram=stop.diagram_when(player.solved) if stop else self.lecture.diagram,
            exercise=self._exercise_scene(),
            predicting=bool(prediction and not prediction.is_finished_at(cursor)),
            withheld=bool(prediction and prediction.withholds(cursor)),
            explaining=self.stepper.explaining,
        )

    @property
    def attempt(self) -> Attempt | None:
        """The open exercise: Predict's, or else the lesson's."""
        if prediction := self.stepper.prediction:
            return prediction.attempt
        return self.player.attempt if self.player.in_view else None

    @property
    def reply(self) -> tuple[Remark, ...]:
        """What is said to the latest try at an exercise, a question or a task."""
        if self.attempt:
            return reply_to(self.attempt)
        return self.player.reply if self.player.lesson else ()

    def send(self, intent: str, *arguments: object) -> Moment:
        """Carry out an intent that is given by name, as a browser gives it.

        >>> Session().send("stepper.step", 1).position
        '2 of 16'
        """
        attrgetter(intent)(self)(*arguments)
        return self.view

    def fill(self, blank: int, text: str) -> None:
        """Type into a blank of the open exercise, counted from 0."""
        self._work(lambda attempt: attempt.fill(blank, text))

    def check(self, typed: Sequence[str] | None = None) -> None:
        """Mark what has been filled in, or else `typed`, which has a text for each blank."""
        self._work(lambda attempt: attempt.check(typed))

    def show_working(self, shown: bool = True) -> None:
        self._work(lambda attempt: attempt.show_working(shown))

    def another(self) -> None:
        """Replace the open exercise by another like it."""
        self._work(Attempt.another)

    def change_zeros(self, column: int, change: int) -> None:
        """Insert zeros before a column of the word, or delete some of the run that is there."""
        self.change_run(edits.place_of(self.document.run, column), change)

    def change_run(self, place: int, change: int, gesture: object = None) -> None:
        """The same at a place that `edits` names. The changes of one `gesture` undo as one."""
        document = self.document
        if document.cursor.trace is document.run.encoding:
            raise InputError(ENCODER_STAYS)
        document.edit(edits.with_zeros(document.scenario, document.run, place, change), gesture)

    def make_errors(
        self,
        errors: int = 0,
        kind: ErrorKind = ErrorKind.BOTH,
        part: Span | None = None,
        keep: bool = False,
    ) -> None:
        """So many random errors, or else t. They replace those that are there, unless `keep`."""
        now, run = self.document.scenario, self.document.run
        count = errors or max(run.plan.t, 1)
        self.document.edit(edits.with_random_errors(now, run, count, Random(), kind, part, keep))

    def reset_errors(self) -> None:
        self.document.edit(edits.without_errors(self.document.scenario))

    def set_information(self, entry: str, as_text: bool = False) -> None:
        """k follows the information."""
        data = bits_of_text(entry) if as_text else read_word(entry)
        self.document.edit(edits.with_data(self.document.scenario, data, as_text), "typing")

    def set_design(self, k: int, t: int, base: str = "auto") -> None:
        """The information is padded or cut to fit."""
        self.document.edit(edits.with_design(self.document.scenario, Design(k, t, base), None))

    def set_channel(self, channel: Channel | str) -> None:
        self.document.edit(replace(self.document.scenario, channel=Channel(channel)))

    def follow(self, target: Target) -> None:
        """Go where a cell of a picture leads: to a step, or to a word on the diagram of a path."""
        document, (kind, value) = self.document, target
        if kind == "step":
            self.stepper.go_to(value)
        elif kind == "word":
            from zerogui.explain.diagrams.codewords import words_on_path  # too slow for the start

            word = words_on_path(document.run)[value]
            document.edit(edits.with_received(document.scenario, word, blind=False))

    def _work(self, act: Callable[[Attempt], None]) -> None:
        if attempt := self.attempt:
            act(attempt)
            self.worked.emit()
            self.player.watch()

    def _exercise_scene(self) -> Scene | None:
        if attempt := self.attempt:
            return attempt_scene(attempt)
        if self.stepper.prediction:
            return None
        return self.player.example if self.player.in_view else self.lecture.exercise
