"""What a stress test tests: a code's decoder with its radius, and what that promises."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from zerogui.codes.code import Code, buildable_plan, code_for, decode_with, encode_with
from zerogui.codes.design import Design, Plan
from zerogui.codes.results import Result
from zerogui.errors import whole_number
from zerogui.lab.damage import Damage
from zerogui.lab.outcome import Outcome
from zerogui.limits import MAX_T
from zerogui.trace.recorder import SILENT

MAX_ERRORS = 2 * MAX_T + 2
MAX_DECODES = 10**7  # for one row or point
MAX_SEED = 2**31 - 1

# Told the fraction done and the results so far. It may raise CancelledError.
Report: TypeAlias = Callable[[float, object], None]


def unwatched(fraction: float, so_far: object) -> None:
    """The `Report` of work that nobody follows."""


@dataclass(frozen=True, slots=True)
class Promise:
    """Theorem 3, item 10. None stands for any number of errors."""

    corrects: int | None
    detects: int | None

    def at(self, errors: int) -> Outcome | None:
        """How every word at that distance must end, if that is promised."""
        if self.corrects is None or errors <= self.corrects:
            return Outcome.CORRECTED
        return Outcome.DETECTED if self.detects is None or errors <= self.detects else None

    def due(self, damage: Damage) -> Outcome | None:
        """The same for one word. Errors that are all of one kind are detected in any number."""
        mixed = damage.inserted and damage.deleted
        return self.at(damage.errors) or (None if mixed else Outcome.DETECTED)


@dataclass(frozen=True, slots=True)
class Case:
    """One transmission."""

    data: str
    damage: Damage


class Receiver:
    """Two are equal when they decode alike, however their designs were written."""

    def __init__(self, design: Design, radius: int | None = None) -> None:
        self.design, self.plan = design, buildable_plan(design)
        self.radius, t = radius, self.plan.t
        if radius is not None:
            whole_number("The radius", radius, 0, t)
        if self.plan.corrects_all:
            self.promise = Promise(radius, None)
        else:
            reach = t if radius is None else radius
            self.promise = Promise(reach, 2 * t - reach + 1)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Receiver) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def __reduce__(self) -> tuple[type["Receiver"], tuple[Design, int | None]]:
        """A worker process gets the design, and builds the code itself."""
        return Receiver, (self.design, self.radius)

    @property
    def _identity(self) -> tuple[Plan, Promise]:
        return self.plan, self.promise

    @property
    def telling_errors(self) -> int:
        """The first distance at which nothing is promised; t + 2 if there is none."""
        return (self.promise.detects or self.plan.t + 1) + 1

    @property
    def cost(self) -> float:
        """Roughly the seconds that one trial takes. A formula, so that results repeat anywhere."""
        t, n = self.plan.t, self.plan.n
        return (50 + 12 * t * t + n * (t + 1) / 100) / 1e6

    def affordable(self, seconds: float) -> int:
        """The power of ten of trials that fits in about that time, and at least 10."""
        return min(int(10 ** (len(str(max(int(seconds / self.cost), 10))) - 1)), MAX_DECODES)

    def encode(self, data: str) -> str:
        return encode_with(self._code, data, SILENT)

    def decode(self, word: str) -> Result:
        return decode_with(self._code, word, self.radius, SILENT)

    @cached_property
    def _code(self) -> Code:
        return code_for(self.design)
