"""The map V between a word and its buckets of zeros (Section II, Table I).

A word is a str of "0" and "1". Its w ones split it into w + 1 runs of zeros, the buckets.
"""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.int64]
Buckets: TypeAlias = list[int] | Integers  # see `fastest_buckets`

SHORT_WORD = 256  # up to this many bits, plain Python is faster than the calls to NumPy
_ONE = ord("1")


def weight_of(word: str) -> int:
    """The number of ones. On a long word NumPy is fifty times as fast as `str.count`."""
    if len(word) <= SHORT_WORD:
        return word.count("1")
    return int(np.count_nonzero(np.frombuffer(word.encode("ascii"), dtype=np.uint8) == _ONE))


def fences(word: str) -> Integers:
    """−1, the positions of the ones, and the length. Bucket i lies between entries i − 1 and i."""
    fenced = np.frombuffer(f"1{word}1".encode("ascii"), dtype=np.uint8)
    positions: Integers = (fenced == _ONE).nonzero()[0]
    positions -= 1
    return positions


def buckets_of(word: str) -> Integers:
    """V(word).

    >>> buckets_of("0100101000101110").tolist()
    [1, 2, 1, 3, 1, 0, 0, 1]
    """
    ones = fences(word)
    buckets = ones[1:] - ones[:-1]
    buckets -= 1
    return buckets


def fastest_buckets(word: str) -> Buckets:
    """V(word) as the decoders hold it: a list for a short word, and an array for a long one."""
    return [*map(len, word.split("1"))] if len(word) <= SHORT_WORD else buckets_of(word)


def non_multiples(buckets: Buckets, divisor: int) -> list[tuple[int, int]]:
    """(number from 1, zeros) for each bucket that is not a multiple of `divisor`."""
    if isinstance(buckets, list):
        return [(i, zeros) for i, zeros in enumerate(buckets, 1) if zeros % divisor]
    found = (buckets % divisor).nonzero()[0]
    return list(zip((found + 1).tolist(), buckets[found].tolist(), strict=True))


def with_changes(word: str, changes: Sequence[tuple[int, int]]) -> str:
    """The word after each (bucket from 1, zeros to add). The buckets must be in rising order.

    >>> with_changes("01100", [(2, 1), (3, -2)])
    '0101'
    """
    if not changes:
        return word
    if len(word) <= SHORT_WORD:
        runs = word.split("1")
        for bucket, change in changes:
            runs[bucket - 1] = "0" * (len(runs[bucket - 1]) + change)
        return "1".join(runs)
    ends, pieces, copied = fences(word), [], 0
    for bucket, change in changes:
        end = int(ends[bucket])
        pieces.append(word[copied : end + min(change, 0)] + "0" * change)
        copied = end
    return "".join(pieces) + word[copied:]


def word_of(buckets: Integers) -> str:
    """The inverse of V.

    >>> word_of(np.array([1, 0, 2]))
    '01100'
    """
    ends = (buckets + 1).cumsum()
    text = np.full(int(ends[-1]) + 1, ord("0"), dtype=np.uint8)
    text[ends] = _ONE
    return text[1:-1].tobytes().decode("ascii")


def bits_of(value: int, length: int) -> str:
    """`value` in `length` bits, most significant first."""
    return format(value, f"0{length}b")
