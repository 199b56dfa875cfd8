"""The floor: no code for t 0-errors has less redundancy. A code that reaches it need not exist.

t insertions turn a word of n bits and w ones into exactly C(w + t, t) words, its ball. The balls
of two codewords must not meet, and all of them lie among the C(n + t, w) words of that weight.
"""

from bisect import bisect_left
from functools import lru_cache
from math import comb

_LARGEST_SUMMED_K = 1024


def ball_size(ones: int, t: int) -> int:
    """The ways to share t more zeros among the buckets of a word with that many ones."""
    return comb(ones + t, t)


def most_codewords(n: int, t: int) -> int:
    """Σ min(C(n, w), ⌊C(n + t, w) / C(w + t, t)⌋): a limit on the size of any code of length n."""
    total, words, longer_words, ball = 0, 1, 1, 1
    for w in range(n + 1):
        total += min(words, longer_words // ball)
        words = words * (n - w) // (w + 1)
        longer_words = longer_words * (n + t - w) // (w + 1)
        ball = ball * (w + 1 + t) // (w + 1)
    return total


@lru_cache(maxsize=1024)
def redundancy_floor(k: int, t: int) -> int:
    """The least r for which k + r bits leave room for 2ᵏ codewords.

    For a large k the sum gives way to its upper bound, 2^(n + 2t) / C(n + 2t, t).

    >>> redundancy_floor(16, 2), redundancy_floor(2**32, 2)
    (5, 60)
    """

    def has_room(r: int) -> bool:
        if k <= _LARGEST_SUMMED_K:
            return most_codewords(k + r, t) >= 1 << k
        return comb(k + r + 2 * t, t) <= 1 << (r + 2 * t)

    enough = 1
    while not has_room(enough):
        enough *= 2
    return bisect_left(range(enough), True, enough // 2, key=has_room)
