"""How long a level of the recursion is, from its parameters alone. Nothing here builds a code."""

from dataclasses import dataclass
from functools import lru_cache

from zerogui.algebra.orders import field_order


def check_order(buckets: int, t: int) -> int:
    """|F_k| for k = `buckets`. For one error the integers mod k + 1 replace the field."""
    return buckets + 1 if t == 1 else field_order(buckets + 1)


@dataclass(frozen=True, slots=True)
class Level:
    """One level of the recursion: k bits and the marker 0ᵗ1. The encoded check follows them."""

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
        """The length of the check, which is the k of the next level."""
        return min(self.sigma_bits, self.k)

    @property
    def size(self) -> int:
        """The bits that this level writes itself: X and the marker."""
        return self.k + self.t + 1


@lru_cache(maxsize=1 << 14)
def level_of(k: int, t: int) -> Level:
    """The level for k bits and t errors."""
    order = check_order(k, t)
    return Level(k, t, order, (order**t - 1).bit_length())
