"""Predict, and what is said to a student who works on an exercise."""

from zerogui.explain.exercises.attempt import Attempt
from zerogui.explain.exercises.topics import prediction_at
from zerogui.lessons.tasks import Topic
from zerogui.scenario.run import Run
from zerogui.session.moment import Remark
from zerogui.trace.cursor import Cursor

_TRY_ANOTHER = Remark("To have it counted, solve another.", "muted")


def reply_to(attempt: Attempt) -> tuple[Remark, ...]:
    """What the latest check found."""
    marks, aside = attempt.marks, (_TRY_ANOTHER,) * (attempt.helped and not attempt.earned)
    if marks is None or not marks.reply:
        return aside
    if marks.solved:
        return Remark(marks.reply, "good", "✓"), *aside
    if False in marks.right:
        return (Remark(marks.reply, "warning", "✗"),)
    return (Remark(marks.reply, "accent"),)


class Prediction:
    """One decode, with an exercise before each step that can be worked out."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._attempts: dict[int, Attempt] = {}  # by the step that gives the answer away
        self.index: int | None = None  # the step whose exercise is open
        start = Cursor(run.trace.tree, 0)
        self._open_first(start, range(1))

    @property
    def attempt(self) -> Attempt | None:
        """The open exercise."""
        return None if self.index is None else self._attempts[self.index]

    @property
    def score(self) -> str:
        """Empty before the first answer."""
        closed = [each.earned for each in self._attempts.values() if each.closed]
        return f"{sum(closed)} of {len(closed)} solved unaided" if closed else ""

    def is_finished_at(self, cursor: Cursor) -> bool:
        """Whether the last exercise is behind, and the cursor is on its step."""
        return cursor.at_end and self.index is None

    def onward(self, cursor: Cursor) -> str:
        """What `Stepper.go_on` does from here. Empty while an exercise bars the way."""
        if self.attempt:
            return "Go on" if self.attempt.closed else ""
        return "Try again" if cursor.at_end else "Next question"

    def withholds(self, cursor: Cursor) -> bool:
        """Whether the cursor's own step would give the answer away."""
        return self.index == cursor.index

    def towards(self, now: Cursor, target: Cursor) -> Cursor:
        """How far a move gets. It passes an exercise once that is solved, or its working seen."""
        self._open_first(target, range(now.index + (not self.withholds(now)), target.index + 1))
        return target if self.index is None else target.to(self.index - 1)

    def _open_first(self, cursor: Cursor, steps: range) -> None:
        def waits(index: int) -> bool:
            if index in self._attempts:
                return not self._attempts[index].closed
            return prediction_at(cursor.to(index), self.run.plan) is not None

        self.index = next(filter(waits, steps), None)
        if self.index is not None and self.index not in self._attempts:
            self._attempts[self.index] = Attempt(Topic.STEP, self.run, cursor.to(self.index))
