"""The kinds of record that several algorithms share."""

from dataclasses import dataclass
from typing import ClassVar, TypeAlias, TypeVar, dataclass_transform

from zerogui.algebra.polynomials import Polynomial
from zerogui.words.span import Span

Moves: TypeAlias = tuple[tuple[int, int], ...]  # (bucket from 1, zeros to add), by bucket

_Record = TypeVar("_Record")


@dataclass_transform(frozen_default=True)
def record(kind: type[_Record]) -> type[_Record]:
    return dataclass(frozen=True, slots=True)(kind)


@record
class Call:
    """The arguments of one run of an algorithm."""

    lines: ClassVar[tuple[str, ...]]  # the names of its steps, in order
    span: Span


@record
class CodeCall(Call):
    """The encoder or decoder of one level, or of the base code, was called."""

    k: int
    t: int
    n: int


@record
class Step:
    """One line of an algorithm has run."""

    line: ClassVar[str]

    @property
    def failed(self) -> bool:
        """Whether the algorithm gives up here, with cor = 0."""
        return False


@record
class DeadEnd(Step):
    """The algorithm cannot go on. The subclass is the reason."""

    @property
    def failed(self) -> bool:
        return True


@record
class LengthCompared(Step):
    delta: int


@record
class LengthRefused(DeadEnd):
    delta: int


@record
class BudgetSplit(Step):
    delta: int
    minus: int  # τ₋
    plus: int  # τ₊


@record
class EuclidRow(Step):
    number: int
    quotient: Polynomial
    remainder: Polynomial
    cofactor: Polynomial
    max_degree: int


@record
class Estimated(Step):
    """The decoder now has k bits that it takes for this code's information."""

    data: str


@record
class Judged(Step):
    """The last test: is the estimate's codeword near enough to what was received?"""

    distance: int | None  # None: the numbers of ones differ
    limit: int | None  # None: any distance will do

    @property
    def failed(self) -> bool:
        return not within(self.distance, self.limit)


def within(distance: int | None, limit: int | None) -> bool:
    return distance is not None and (limit is None or distance <= limit)
