"""How long each construction is, from its parameters alone. Nothing here builds a code."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from math import comb

from zerogui.algebra.orders import field_order

BLOCK_BITS = 32  # base M cuts longer words into blocks of this many bits


def check_order(buckets: int, t: int) -> int:
    """|F_k| for k = `buckets`. For one error the integers mod k + 1 stand in for the field."""
    return buckets + 1 if t == 1 else field_order(buckets + 1)


@dataclass(frozen=True, slots=True)
class Level:
    """One level of the recursion: k bits and the marker 0ᵗ1, which a check then follows."""

    k: int
    t: int
    order: int  # q
    sigma_bits: int  # the bit length of qᵗ − 1

    @property
    def copies(self) -> bool:
        """Whether the check is X itself, because σ would be no shorter."""
        return self.sigma_bits >= self.k

    @property
    def check_bits(self) -> int:
        return min(self.sigma_bits, self.k)

    @property
    def size(self) -> int:
        return self.k + self.t + 1


@lru_cache(maxsize=1 << 14)
def level_of(k: int, t: int) -> Level:
    order = check_order(k, t)
    return Level(k, t, order, (order**t - 1).bit_length())


@lru_cache(maxsize=512)
def block_counts(t: int) -> tuple[int, ...]:
    """N(0), N(1), …: how many words of each length base M has, until there are 2³²."""
    step, counts = t + 1, [1]
    while counts[-1] < 1 << BLOCK_BITS:
        # A word starts with a 1 or with t + 1 zeros; a shorter one may also be all zeros.
        counts.append(counts[-1] + (counts[-step] if len(counts) >= step else 1))
    return tuple(counts)


@lru_cache(maxsize=4096)
def block_length(bits: int, t: int) -> int:
    return next(length for length, words in enumerate(block_counts(t)) if words >= 1 << bits)


def limited_magnitude_length(k: int, t: int) -> int:
    whole, rest = divmod(k, BLOCK_BITS)
    markers = whole + (rest > 0) - 1
    return whole * block_length(BLOCK_BITS, t) + block_length(rest, t) + markers * (t + 1)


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
        return self.t // self.tau

    @property
    def symbols(self) -> int:
        return -(-self.k // self.byte_bits) + self.checks

    @property
    def order(self) -> int:
        return field_order(max(1 << self.byte_bits, self.symbols))

    @property
    def alphabets(self) -> list[tuple[int, int]]:
        """(alphabet size, number of symbols) for the bytes, a short last byte and the checks."""
        whole, rest = divmod(self.k, self.byte_bits)
        runs = [(1 << self.byte_bits, whole), (1 << rest, min(rest, 1)), (self.order, self.checks)]
        return [run for run in runs if run[1]]

    @property
    def n(self) -> int:
        return sum(many * (inner_length(size, self.tau) + 1) for size, many in self.alphabets)

    @property
    def table_size(self) -> int:
        """How many counts the largest inner code keeps in order to rank its words."""
        m = inner_length(self.order, self.tau)
        return (m // 2 + 1) * (m - m // 2 + 1) * inner_classes(m, self.tau)
