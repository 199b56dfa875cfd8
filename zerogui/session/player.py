"""A lesson being played: where the student is in it, and what is said to them."""

from dataclasses import replace
from typing import NamedTuple

from zerogui.explain.exercises.attempt import Attempt
from zerogui.explain.exercises.scene import attempt_scene, example_scene
from zerogui.explain.exercises.topics import exercise_for
from zerogui.explain.scenes.scene import Scene
from zerogui.lessons.lesson import END, Lesson, Stop
from zerogui.lessons.panels import Panel
from zerogui.lessons.progress import Progress
from zerogui.reports.lessons import feedback
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.document import Document
from zerogui.session.host import Event
from zerogui.session.moment import Moment, Remark, stops_in, view_of
from zerogui.session.stepper import Stepper
from zerogui.trace.address import address_of, find

_YOUR_TURN = Remark("Your turn. Each try is checked.", "muted")
_HELPED = Remark("This is one answer. Reset this stop to find your own.", "muted")


class Position(NamedTuple):
    """A place in a lesson."""

    stop: int
    step: str = ""  # an address; empty for the stop's own step
    answered: bool = False  # whether the answer to its task or question is shown


class Player:
    """Sets each stop of a lesson in the document, and watches what the student does there."""

    def __init__(self, document: Document, stepper: Stepper) -> None:
        self._document, self._stepper = document, stepper
        self.arrived = Event()  # a stop has been set
        self.changed = Event()  # anything, and also that the lesson has ended
        self.lesson: Lesson | None = None
        self.index = 0
        self.chosen: int | None = None  # the latest answer to the stop's question
        self.attempt: Attempt | None = None  # at the stop's exercise
        self.example: Scene | None = None  # the stop's, or its exercise once that is answered
        self.hinted = self.helped = False  # the hint, and the answer, have been shown
        self._refusal = ""
        self._left = document.scenario  # the stop as the student last had it
        self._progress = Progress(None)
        document.moved.connect(self.watch)

    @property
    def stop(self) -> Stop:
        assert self.lesson is not None
        return self.lesson.stops[self.index]

    @property
    def position(self) -> Position:
        step = self._document.scenario.step
        own = scenario_at(self.stop, answered=self.helped).step
        return Position(self.index, "" if step == own else step, self.helped)

    @property
    def in_view(self) -> bool:
        """Whether a stop decides what the Decode page shows. Opening a file ends that."""
        return bool(self.lesson and self._document.borrowed and self.stop.sight.on_decode_page)

    @property
    def strayed(self) -> bool:
        """Whether the scenario or its step is no longer the stop's."""
        document, wanted = self._document, self.stop.scenario
        same_step = document.busy or document.cursor == document.run.cursor(wanted)
        return not (same_step and replace(document.scenario, step=wanted.step) == wanted)

    @property
    def solved(self) -> bool:
        """Whether the task is done, or the question or an exercise rightly answered."""
        task, document = self.stop.task, self._document
        if task:
            return not document.busy and task.is_done_by(document.run)
        if question := self.stop.question:
            return self.chosen == question.right
        return self.attempt.earned or self.attempt.solved if self.attempt else self.helped

    @property
    def waiting(self) -> bool:
        """Whether it is the student's turn."""
        return self.stop.asks and not self.solved

    @property
    def reply(self) -> tuple[Remark, ...]:
        """What is said to the student's latest attempt."""
        stop = self.stop
        hint = (Remark(f"Hint: {stop.hint}", "accent"),) if self.hinted and stop.hint else ()
        if self._refusal:
            return (Remark(self._refusal, "warning"),)
        if stop.question and self.chosen is not None:
            said = stop.question.choices[self.chosen].reply
            if self.solved:
                return (Remark(said or "Right.", "good", "✓"),)
            return Remark(said or "Try again.", "warning", "✗"), *hint
        if stop.task and self.solved:
            return Remark(f"Solved. {stop.task.moral}", "good", "✓"), *[_HELPED] * self.helped
        return (self._about_task(), *hint) if stop.task else hint

    def start(
        self, lesson: Lesson, progress: Progress | None = None, at: Position | None = None
    ) -> None:
        """Begin `at`, or at the first stop not done. Without `progress`, nothing is remembered."""
        self.lesson, self._progress = lesson, progress or Progress(None)
        self.go(*at or Position(self._progress.next_stop(lesson.outline)))

    def go(self, stop: int, step: str = "", answered: bool = False) -> None:
        """Set a `Position` afresh, as it was written. Past the last stop, the lesson ends."""
        assert self.lesson is not None
        if stop >= len(self.lesson.stops):
            self.leave()
            return
        self._stepper.pause()
        self._stepper.prediction = None  # it would hide what the stop shows
        self.index = max(stop, 0)
        self.hinted, self.helped, question = False, answered, self.stop.question
        self.chosen = question.right if question and answered else None
        self.example = _example_at(self.stop, answered)
        self.attempt = None if answered else _attempt_at(self.stop)
        self._left = scenario_at(self.stop, step, answered)
        self._document.borrow(self._left)
        self.come_back()

    def come_back(self) -> None:
        """Return from elsewhere to the stop as it was left, with its step and its errors."""
        if self._document.scenario != self._left or not self._document.borrowed:
            self._document.borrow(self._left)
        self.arrived.emit()
        self.watch()

    def choose(self, choice: int) -> None:
        """Answer the stop's question, with the number of a choice from 0."""
        self.chosen = choice
        self.watch()

    def give_help(self) -> None:
        """First the hint, if there is one, and then the answer."""
        if self.stop.hint and not self.hinted:
            self.hinted = True
            self.watch()
        else:
            self.go(self.index, answered=True)

    def refuse(self, reason: str) -> None:
        """Say why the student's latest edit was not made."""
        if self.lesson:
            self._refusal = reason
            self.changed.emit()

    def leave(self) -> None:
        """Give the user's own work back."""
        self.lesson = self.attempt = None
        self._document.take_back()
        self.changed.emit()

    def _about_task(self) -> Remark:
        document, stop = self._document, self.stop
        assert stop.task is not None
        if document.busy:
            return Remark("Decoding…", "muted")
        untouched = document.scenario.received == stop.scenario.received
        if untouched and stop.task.is_about(document.run):
            return _YOUR_TURN
        return Remark(feedback(stop.task, document.run), "warning")

    def watch(self) -> None:
        """Count the stop as done if it now is, and tell the host."""
        if self.lesson:
            self._refusal, now = "", self._document.scenario
            same_word = (now.design, now.data) == (self._left.design, self._left.data)
            if same_word and self._document.borrowed:
                self._left = now
            if not (self.waiting or self.helped or (self.attempt and not self.attempt.earned)):
                self._progress.mark(self.lesson.outline, self.index)
            self.changed.emit()


def scenario_at(stop: Stop, step: str = "", answered: bool = False) -> Scenario:
    """The stop's scenario, or that of its task's answer, at one of its steps."""
    scenario = stop.task.answer if stop.task and answered else stop.scenario
    return replace(scenario, step=step) if step else scenario


def stop_view(stop: Stop, step: str = "", answered: bool = False) -> Moment:
    """The view of a stop as it was written. For a stop on another page it has no panels."""
    panels = stop.panels if stop.sight.on_decode_page else frozenset()
    scenario, diagram = scenario_at(stop, step, answered), stop.diagram_when(answered)
    attempt = None if answered else _attempt_at(stop)
    exercise = attempt_scene(attempt) if attempt else _example_at(stop, answered)
    return view_of(scenario, panels=panels, diagram=diagram, exercise=exercise)


def _attempt_at(stop: Stop) -> Attempt | None:
    if stop.exercise is None:
        return None
    run = run_of(stop.scenario)
    return Attempt(stop.exercise, run, run.cursor(stop.scenario))


def _example_at(stop: Stop, answered: bool) -> Scene | None:
    topic = stop.example or (stop.exercise if answered else None)
    if topic is None:
        return None
    run = run_of(stop.scenario)
    return example_scene(exercise_for(topic, run, run.cursor(stop.scenario)))


def walk_of(stop: Stop, run: Run | None = None) -> tuple[str, ...]:
    """The addresses of the key steps that follow the stop's own, up to its `until`.

    A stop that has no `until`, but lists the stepping buttons, is walked to the end.
    """
    stepped = Panel.STEPS in (stop.panels or ()) and not (
        stop.task or stop.diagram or stop.exercise or stop.example
    )
    until = stop.until or (END if stepped else "")
    if not (until and stop.sight.on_decode_page):
        return ()
    first = (run or run_of(stop.scenario)).cursor(stop.scenario)
    last = first.end() if until == END else find(first.trace, until)
    indices = sorted({*stops_in(first.trace), last.index})
    return tuple(address_of(first.to(i)) for i in indices if first.index < i <= last.index)
