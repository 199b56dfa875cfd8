"""What a student is asked: to make certain errors, to choose an answer, or to calculate."""

from dataclasses import dataclass
from enum import Enum

from zerogui.algebra.sigma import weighted_sum
from zerogui.lab.damage import Damage
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of, find
from zerogui.trace.cursor import Cursor
from zerogui.words.buckets import buckets_of

MOST_CHOICES = 6


class Goal(Enum):
    """In the order in which a miss is reported."""

    OUTCOME = "outcome"
    STEP = "step"  # the decoder reaches the answer's step, and finds the same values there
    KINDS = "kinds"  # as many insertions, and as many deletions
    COUNT = "count"  # as many errors
    FEWEST = "fewest"  # no more errors
    SUM = "sum"  # the same weighted sum of the whole word
    WORD = "word"
    NEW = "new"  # another word than the one that the stop before showed


class Topic(Enum):
    """What an exercise is about. `explain.exercises` makes it from the stop's run."""

    STEP = "step"  # the stop's own step, or the next that has something to work out
    DECODE = "decode"  # the whole received word
    BALL = "ball"  # the words that t insertions make of the information
    FIELD = "field"  # a sum and a product


@dataclass(frozen=True, slots=True)
class Choice:
    """An answer to choose, and what is said to the student who does."""

    text: str
    reply: str


@dataclass(frozen=True, slots=True)
class Question:
    """The stop's text asks it."""

    choices: tuple[Choice, ...]
    right: int  # an index into `choices`
    hint: str = ""


@dataclass(frozen=True, slots=True)
class Task:
    """It asks for errors that do what its model answer does, in the respects that it lists."""

    goals: frozenset[Goal]
    answer: Scenario
    model: Run  # the answer, decoded
    moral: str  # told once the task is done
    hint: str = ""
    known: str | None = None  # the received word of the stop before

    def is_about(self, run: Run) -> bool:
        """Whether `run` differs from the answer in nothing but 0-errors."""
        model = self.model
        same = (run.plan, run.data, run.radius) == (model.plan, model.data, model.radius)
        return same and run.damage is not None

    def is_done_by(self, run: Run) -> bool:
        return self.is_about(run) and self.first_miss(run) is None

    def first_miss(self, run: Run) -> Goal | None:
        return next((g for g in Goal if g in self.goals and not self._meets(g, run)), None)

    @property
    def key_step(self) -> Cursor:
        return find(self.model.trace.tree, self.answer.step)

    def key_step_in(self, run: Run) -> Cursor | None:
        """None if that decode never gets there."""
        address = address_of(self.key_step)
        cursor = find(run.trace.tree, address)
        same_kind = type(cursor.step) is type(self.key_step.step)
        return cursor if same_kind and address_of(cursor) == address else None

    def _meets(self, goal: Goal, run: Run) -> bool:
        made, wanted = kinds_in(run), kinds_in(self.model)
        match goal:
            case Goal.OUTCOME:
                return run.outcome is self.model.outcome
            case Goal.STEP:
                reached = self.key_step_in(run)
                return reached is not None and reached.step == self.key_step.step
            case Goal.KINDS:
                return made == wanted
            case Goal.COUNT:
                return sum(made) == sum(wanted)
            case Goal.FEWEST:
                return sum(made) <= sum(wanted)
            case Goal.SUM:
                return sum_of(run.received) == sum_of(self.model.received)
            case Goal.WORD:
                return run.received == self.model.received
            case Goal.NEW:
                return run.received != self.known


def sum_of(word: str) -> int:
    """Each zero counts as the number of its bucket, and the last bucket is left out.

    >>> sum_of("0100110")
    5
    """
    return weighted_sum(buckets_of(word)[:-1])


def kinds_in(run: Run) -> tuple[int, int]:
    """(insertions, deletions)"""
    damage = run.damage or Damage()
    return len(damage.inserted), len(damage.deleted)
