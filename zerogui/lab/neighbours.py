"""The codewords of a small code, and the shortest way from one to another."""

from zerogui.codes.code import Code
from zerogui.words.buckets import bits_of, buckets_of, with_changes
from zerogui.words.distances import zero_distance


def codewords_of(code: Code) -> dict[str, str]:
    """All 2ᵏ of them, by their information."""
    return {data: code.encode(data) for data in (bits_of(v, code.k) for v in range(1 << code.k))}


def nearest_codeword(code: Code, sent: str) -> str | None:
    """The first of the nearest other codewords. None if no 0-errors lead to any."""
    distances = {word: zero_distance(sent, word) or 0 for word in codewords_of(code).values()}
    return min(
        (word for word in distances if distances[word]), key=distances.__getitem__, default=None
    )


def path_between(start: str, end: str) -> list[str]:
    """The words on the way, one error apart, with the buckets changed from left to right.

    >>> path_between("0100", "0010")
    ['0100', '00100', '0010']
    """
    words = [start]
    for bucket, change in enumerate((buckets_of(end) - buckets_of(start)).tolist(), start=1):
        for _ in range(abs(change)):
            words.append(with_changes(words[-1], [(bucket, 1 if change > 0 else -1)]))
    return words
