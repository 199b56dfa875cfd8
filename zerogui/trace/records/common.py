"""The kinds of record that several algorithms share."""

from dataclasses import FrozenInstanceError, dataclass
from inspect import Parameter, Signature
from typing import ClassVar, TypeAlias, TypeVar, dataclass_transform

from zerogui.algebra.polynomials import Polynomial
from zerogui.words.span import Span

Moves: TypeAlias = tuple[tuple[int, int], ...]  # (bucket from 1, zeros to add), by bucket

_Record = TypeVar("_Record")


class Record:
    """A frozen value.

    dataclass could generate these methods, but for over a hundred kinds of record that makes the
    window start a tenth more slowly.
    """

    __slots__ = ()
    __match_args__: ClassVar[tuple[str, ...]] = ()

    def __init__(self, *values: object, **named: object) -> None:
        names = self.__match_args__
        if named or len(values) != len(names):
            parameters = [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in names]
            values = Signature(parameters).bind(*values, **named).args
        for name, value in zip(names, values, strict=True):
            object.__setattr__(self, name, value)

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), self._values()

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        values = (f"{name}={getattr(self, name)!r}" for name in self.__match_args__)
        return f"{type(self).__name__}({', '.join(values)})"

    def _values(self) -> tuple[object, ...]:
        return tuple(getattr(self, name) for name in self.__match_args__)


@dataclass_transform(frozen_default=True)
def record(kind: type[_Record]) -> type[_Record]:
    """Declare a kind of record. Its annotations are its fields, as in a dataclass."""
    kind.__doc__ = kind.__doc__ or kind.__name__  # or dataclass works one out
    return dataclass(slots=True, init=False, eq=False, repr=False)(kind)


@record
class Call(Record):
    """The arguments of one run of an algorithm."""

    algorithm: ClassVar[str]  # its name in saved files, so a released name never changes
    lines: ClassVar[tuple[str, ...]]  # the names of its steps, in order
    span: Span

    @classmethod
    def module(cls) -> str:
        """X, for a call that is declared in `trace.records.X`."""
        return cls.__module__.rpartition(".")[2]


@record
class CodeCall(Call):
    """The encoder or decoder of one level, or of the base code, was called."""

    k: int
    t: int
    n: int


@record
class Step(Record):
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
        """Always."""
        return True


@record
class LengthCompared(Step):
    """The word is δ bits longer than a codeword."""

    delta: int


@record
class LengthRefused(DeadEnd):
    """|δ| > t, so there were more than t errors."""

    delta: int


@record
class BudgetSplit(Step):
    """Of t errors, at most τ₋ are deletions and at most τ₊ are insertions."""

    delta: int
    minus: int  # τ₋
    plus: int  # τ₊


@record
class EuclidRow(Step):
    """One division. Euclid stops when the remainder's degree is at most `max_degree`."""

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
        """Whether the codeword is too far away."""
        return not within(self.distance, self.limit)


def within(distance: int | None, limit: int | None) -> bool:
    """Whether a distance is finite and at most the limit, if there is one."""
    return distance is not None and (limit is None or distance <= limit)


@record
class Encode(CodeCall):
    """An encoder was called with k bits."""

    data: str


@record
class Written(Step):
    """A part of the codeword was written."""

    span: Span
