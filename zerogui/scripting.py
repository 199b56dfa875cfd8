"""The public functions on words. They check their arguments, and call what the program uses."""

from __future__ import annotations  # so that help() shows WordLike by its name

import math
from collections.abc import Sequence
from random import Random
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from zerogui.errors import InputError, brief, whole_number
from zerogui.lab.random_errors import ErrorKind, random_damage, some_damage
from zerogui.words.buckets import buckets_of
from zerogui.words.distances import zero_distance
from zerogui.words.reading import WordLike, as_word
from zerogui.words.reading.arrays import bits_of_runs, one_row
from zerogui.words.reading.text import read_buckets

_MAX_ERRORS = 10_000  # far beyond any t; the last free zeros of a long word take long to find
_MAX_SEED = 2**128


def to_buckets(word: WordLike) -> list[int]:
    """The paper's V: the number of zeros before, between and after the ones of a word.

    Args:
        word: Any word.

    Returns:
        The buckets, from left to right. There is one more than the word has ones.

    Raises:
        InputError: `word` is not a word.

    >>> to_buckets("0100110")
    [1, 2, 0, 1]
    """
    buckets: list[int] = buckets_of(as_word(word)).tolist()
    return buckets


def from_buckets(buckets: str | Sequence[int] | NDArray[Any]) -> str:
    """The inverse of `to_buckets`.

    Args:
        buckets: Numbers of zeros, as a list, a single row or column, or text such as "1 2 0 1".

    Returns:
        The word that has a 1 between each two buckets.

    Raises:
        InputError: A bucket is negative or not whole, or the word would have over 2²² bits.

    >>> from_buckets([1, 2, 0, 1])
    '0100110'
    """
    if isinstance(buckets, str):
        return read_buckets(buckets)
    return bits_of_runs(one_row(buckets, "numbers"))


def distance(x: WordLike, y: WordLike) -> int | float:
    """The 0-error distance: the fewest deleted and inserted zeros that turn one word into another.

    Args:
        x: Any word.
        y: Any word.

    Returns:
        An int; or `math.inf` if the words have different numbers of ones.

    Raises:
        InputError: `x` or `y` is not a word.

    >>> distance("010", "001"), distance("010", "011")
    (2, inf)
    """
    errors = zero_distance(as_word(x), as_word(y))
    return math.inf if errors is None else errors


def add_errors(
    word: WordLike,
    errors: int,
    *,
    kind: Literal["both", "insertions", "deletions"] = "both",
    seed: int | Random | np.random.Generator | None = None,
) -> str:
    """Delete and insert zeros at random places. No error cancels another.

    Args:
        word: The word that is sent.
        errors: How many errors to make, from 0 to 10,000.
        kind: Which errors to make. With "both", a fair coin chooses for each error.
        seed: A whole number from 0, which always gives the same errors. Or a `random.Random` or
            NumPy `Generator` to draw from, which suits a loop. With None, each call differs.

    Returns:
        The word that is received. Its `distance` from `word` is exactly `errors`.

    Raises:
        InputError: An argument is not valid, or `word` has too few zeros for that many deletions.

    >>> add_errors("0100101", 2, kind="insertions", seed=1)
    '000100101'
    """
    sent, rng = as_word(word), _generator(seed)
    errors = whole_number("The number of errors", errors, 0, _MAX_ERRORS)
    if not isinstance(kind, str) or kind not in [each.value for each in ErrorKind]:
        raise InputError(f"The kind must be both, insertions or deletions, not {brief(kind)}.")
    if kind == "both":
        return some_damage(sent, errors, rng).applied(sent)
    return random_damage(sent, errors, rng, ErrorKind(kind)).applied(sent)


def to_array(word: WordLike) -> NDArray[np.int64]:
    """A word as a NumPy array.

    Args:
        word: Any word.

    Returns:
        A new flat array of 0 and 1. Its type is int64, so that `2 * bits - 1` gives ±1.

    Raises:
        InputError: `word` is not a word.

    >>> to_array("0110")
    array([0, 1, 1, 0])
    """
    characters = np.frombuffer(as_word(word).encode("ascii"), dtype=np.uint8)
    return characters.astype(np.int64) - ord("0")


def _generator(seed: object) -> Random:
    if isinstance(seed, Random):
        return seed
    if isinstance(seed, np.random.Generator):
        return Random(int(seed.integers(2**63)))
    return Random(None if seed is None else whole_number("The seed", seed, 0, _MAX_SEED))
