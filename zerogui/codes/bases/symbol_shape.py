"""The sizes of base S, from its parameters alone. Nothing here builds a code."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from math import comb

from zerogui.algebra.orders import field_order
from zerogui.codes.lengths import check_order

_SEARCHED_TAU = 8


@lru_cache(maxsize=1 << 14)
def inner_length(alphabet: int, tau: int) -> int:
    """The least m for which Theorem 5 promises `alphabet` words of weight ⌊m/2⌋."""
    return next(m for m in count(2) if comb(m, m // 2) > (alphabet - 1) * inner_classes(m, tau))


def inner_classes(length: int, tau: int) -> int:
    """Q^(τ−1): the number of σ-classes for τ − 1 errors among the balanced words."""
    classes: int = check_order(length // 2, tau - 1) ** (tau - 1)
    return classes


@dataclass(frozen=True, slots=True)
class SymbolShape:
    """Base S for k bits and t errors, with bytes of `byte_bits` and inner strength `tau`."""

    k: int
    t: int
    byte_bits: int
    tau: int

    @property
    def checks(self) -> int:
        """The number of check symbols, ⌊t/τ⌋."""
        return self.t // self.tau

    @property
    def symbols(self) -> int:
        """N: the bytes and the checks."""
        return -(-self.k // self.byte_bits) + self.checks

    @property
    def order(self) -> int:
        """q. The field needs an element for each value of a byte, and for each position."""
        return field_order(max(1 << self.byte_bits, self.symbols))

    @property
    def alphabets(self) -> list[tuple[int, int]]:
        """(alphabet size, number of symbols) for the bytes, a short last byte and the checks."""
        whole, rest = divmod(self.k, self.byte_bits)
        runs = [(1 << self.byte_bits, whole), (1 << rest, min(rest, 1)), (self.order, self.checks)]
        return [run for run in runs if run[1]]

    @property
    def n(self) -> int:
        """The length of all inner words and their closing ones."""
        return sum(many * (inner_length(size, self.tau) + 1) for size, many in self.alphabets)

    @property
    def table_size(self) -> int:
        """How many counts the largest inner code keeps in order to rank its words."""
        m = inner_length(self.order, self.tau)
        return (m // 2 + 1) * (m - m // 2 + 1) * inner_classes(m, self.tau)


@lru_cache(maxsize=1 << 14)
def best_shape(k: int, t: int, byte_bits: int | None, tau: int | None) -> SymbolShape | None:
    """The shortest shape, searching for b and τ where they are None. None if τ > t.

    The paper states no range for the search. This one reproduces every cell of Table III.
    """
    widest = min(k, (k + t - 1).bit_length() + 2)
    shapes = [
        SymbolShape(k, t, b, strength)
        for b in ([byte_bits] if byte_bits else range(1, widest + 1))
        for strength in ([tau] if tau else range(1, _SEARCHED_TAU + 1))
        if strength <= t
    ]
    return min(shapes, key=lambda shape: shape.n, default=None)
