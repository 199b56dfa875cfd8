"""A task asks for errors that do what its model answer does, in the respects that it lists."""

from dataclasses import dataclass
from enum import Enum

from zerogui.lab.damage import Damage
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of, find
from zerogui.trace.cursor import Cursor


class Goal(Enum):
    """In the order in which a miss is reported."""

    OUTCOME = "outcome"
    STEP = "step"  # the decoder reaches the answer's step, and finds the same values there
    KINDS = "kinds"  # as many insertions, and as many deletions
    COUNT = "count"  # as many errors
    FEWEST = "fewest"  # no more errors
    WORD = "word"


@dataclass(frozen=True, slots=True)
class Task:
    goals: frozenset[Goal]
    answer: Scenario
    model: Run  # the answer, decoded
    moral: str  # told once the task is done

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
            case Goal.WORD:
                return run.received == self.model.received


def kinds_in(run: Run) -> tuple[int, int]:
    """(insertions, deletions)"""
    damage = run.damage or Damage()
    return len(damage.inserted), len(damage.deleted)
