"""The distances of Section II. None stands for infinity, here and wherever one is stored."""

from dataclasses import dataclass

import numpy as np

from zerogui.words.buckets import SHORT_WORD, Integers, buckets_of


@dataclass(frozen=True, slots=True)
class Difference:
    """How the buckets Y differ from the buckets X."""

    gained: int  # |Y ∸ X|
    lost: int  # |X ∸ Y|
    hamming: int

    @property
    def symmetric(self) -> int:
        """The L1 distance."""
        return self.gained + self.lost

    @property
    def asymmetric(self) -> int:
        """The asymmetric L1 distance."""
        return max(self.gained, self.lost)


def difference(x: Integers, y: Integers) -> Difference | None:
    """Compare bucket by bucket; None when the numbers of buckets differ."""
    if len(x) != len(y):
        return None
    change = y - x
    return Difference(
        gained=int(change[change > 0].sum()),
        lost=-int(change[change < 0].sum()),
        hamming=int(np.count_nonzero(change)),
    )


def differing_bits(x: str, y: str) -> int:
    """The positions at which two words differ. A bit that the shorter word lacks counts too.

    >>> differing_bits("0110", "00110")
    3
    """
    both = min(len(x), len(y))
    differing = int(x[:both] or "0", 2) ^ int(y[:both] or "0", 2)
    return differing.bit_count() + abs(len(x) - len(y))


def zero_distance(x: str, y: str) -> int | None:
    """The fewest insertions and deletions of zeros that turn x into y (Theorem 2).

    >>> zero_distance("010010", "0001001"), zero_distance("01", "11")
    (3, None)
    """
    if x == y:
        return 0
    if len(x) + len(y) <= 2 * SHORT_WORD:
        xs, ys = x.split("1"), y.split("1")
        if len(xs) != len(ys):
            return None
        return sum([abs(len(a) - len(b)) for a, b in zip(xs, ys, strict=True) if a != b])
    before, after = buckets_of(x), buckets_of(y)
    return int(np.abs(after - before).sum()) if len(before) == len(after) else None
