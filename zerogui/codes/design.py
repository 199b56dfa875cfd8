"""What a user asks for (a Design), and the lengths that follow from it (a Plan)."""

from dataclasses import dataclass

from zerogui.codes.bases.registry import BASES
from zerogui.codes.bases.symbol_shape import SymbolShape
from zerogui.codes.lengths import Level


@dataclass(frozen=True, slots=True)
class Design:
    """The arguments of `build_code`. Whatever is left open is chosen for the shortest code."""

    k: int
    t: int
    base: str = "auto"
    base_t: int | None = None
    byte_bits: int | None = None
    tau: int | None = None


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
        return self.levels[0].k if self.levels else self.base.k

    @property
    def t(self) -> int:
        return self.base.t + len(self.levels)

    @property
    def n(self) -> int:
        return sum(level.size for level in self.levels) + self.base.n

    @property
    def r(self) -> int:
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
