"""What a user asks for (a Design), and the lengths that follow from it (a Plan)."""

from dataclasses import dataclass

from zerogui.codes.bases.registry import BASES
from zerogui.codes.bases.symbol_shape import SymbolShape
from zerogui.codes.lengths import Level


@dataclass(frozen=True, slots=True)
class Design:
    """The arguments of `build_code`, which explains them. `Code.design` gives those of a code.

    >>> from dataclasses import asdict
    >>> from zerogui import build_code
    >>> design = build_code(64, 4).design
    >>> design.base, design.base_t
    ('M', 3)
    >>> build_code(**asdict(design)).n
    122
    """

    k: int
    t: int
    base: str = "auto"
    base_t: int | None = None
    byte_bits: int | None = None
    tau: int | None = None


@dataclass(frozen=True, slots=True)
class Part:
    """The bits `start` to `stop` − 1 of every codeword, counted from 0. See `Code.parts`.

    Attributes:
        role: "information", "marker", "check" or "base code". A check is that of the level
            above. The base code holds the last check, or the information if there is no level.
        t: The level that writes these bits.
        start: The position of the first bit.
        stop: The position after the last bit.

    >>> from zerogui import build_code
    >>> build_code(6, 1).parts[1]
    Part(role='marker', t=1, start=6, stop=8)
    """

    role: str
    t: int
    start: int
    stop: int


@dataclass(frozen=True, slots=True)
class Base:
    """The code that ends the recursion."""

    letter: str
    k: int
    t: int
    n: int
    shape: SymbolShape | None = None  # base S only

    @property
    def options(self) -> tuple[int, ...]:
        """What its coder takes after k and t."""
        return (self.shape.byte_bits, self.shape.tau) if self.shape else ()


@dataclass(frozen=True, slots=True)
class Plan:
    """A code's levels, outermost first, and its base."""

    levels: tuple[Level, ...]
    base: Base

    @property
    def k(self) -> int:
        """The number of information bits."""
        return self.levels[0].k if self.levels else self.base.k

    @property
    def t(self) -> int:
        """The number of errors that the code corrects."""
        return self.base.t + len(self.levels)

    @property
    def n(self) -> int:
        """The length of a codeword."""
        return sum(level.size for level in self.levels) + self.base.n

    @property
    def r(self) -> int:
        """The redundancy, n − k."""
        return self.n - self.k

    @property
    def systematic(self) -> bool:
        """Whether every codeword begins with its information bits."""
        return bool(self.levels) or BASES[self.base.letter].systematic

    @property
    def corrects_all(self) -> bool:
        """Only the distinct-weight code alone corrects any number of 0-errors."""
        return not self.levels and BASES[self.base.letter].corrects_all

    @property
    def design(self) -> Design:
        """The design that gives this plan and leaves nothing open."""
        return Design(self.k, self.t, self.base.letter, self.base.t, *self.base.options)
