"""Words that come as lists and arrays."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from zerogui.errors import InputError, brief
from zerogui.limits import MAX_WORD_BITS
from zerogui.words.buckets import word_of
from zerogui.words.reading.source import ReadError, Remedy, check_length, matrix_refusal
from zerogui.words.reading.text import read_word

WordLike: TypeAlias = str | Sequence[int] | Sequence[Sequence[int]] | NDArray[Any]


def as_word(word: WordLike) -> str:
    """A clean word from text, a list, a `bitarray`, or a NumPy or galois array.

    >>> as_word([0, 1, 1]), as_word([[0, 1, 1]]), as_word([[0], [1], [1]])
    ('011', '011', '011')
    """
    if isinstance(word, str):
        return read_word(word)
    return bits_of_array(one_row(word))


def one_row(word: object, of: str = "bits") -> NDArray[Any]:
    """The items of a list, or of an array with a single row or column."""
    if not isinstance(word, Sequence | np.ndarray) or isinstance(word, bytes | bytearray):
        raise InputError(f"A word is a str, list or array of {of}, not {type(word).__name__}.")
    items = _listed(word)
    if isinstance(items, list) and items and isinstance(items[0], Sequence):
        items = [_listed(row) for row in items]
    try:
        values = np.asarray(items)
    except ValueError:
        raise InputError(f"A word is one row or column of {of}, not lists of any length.") from None
    check_one_row(values.shape)
    return values.reshape(-1)


def check_one_row(shape: tuple[int, ...]) -> None:
    """Refuse an array that is not a single row or column, or is too long."""
    sides = [side for side in shape if side != 1]
    if len(sides) == 2 and all(sides):
        raise matrix_refusal(sides[0], sides[1], sides[1])
    if len(sides) > 1 or not shape:
        raise InputError(f"A word is one row or column of bits, not an array of shape {shape}.")
    check_length(max(shape))


def bits_of_array(values: NDArray[Any]) -> str:
    """The word whose bits are `values`."""
    zero, one = ("0", "1") if values.dtype.kind == "U" else (0, 1)
    ones = values == one
    strange = np.flatnonzero(~ones & (values != zero))
    if len(strange):
        at = int(strange[0])
        raise ReadError(
            f"Item {at + 1} of the word is {brief(values.item(at))}, not 0 or 1.",
            None if len(_not_runs(values)) else Remedy.BUCKETS,
        )
    text: bytes = (ones.astype(np.uint8) + ord("0")).tobytes()
    return text.decode("ascii")


def bits_of_runs(values: NDArray[Any]) -> str:
    """The word whose buckets, V, are `values`."""
    if len(strange := _not_runs(values)):
        at = int(strange[0])
        raise ReadError(f"Item {at + 1} is {brief(values.item(at))}, not a number of zeros.")
    runs = np.minimum(values.astype(np.float64), MAX_WORD_BITS + 1).astype(np.int64)
    check_length(int(runs.sum()) + len(runs) - 1)
    return word_of(runs) if len(runs) else ""


def _not_runs(values: NDArray[Any]) -> NDArray[np.intp]:
    if values.dtype.kind not in "biuf":
        return np.arange(len(values))
    numbers = values.astype(np.float64)
    return np.flatnonzero(~np.isfinite(numbers) | (numbers < 0) | (numbers != np.floor(numbers)))


def _listed(items: object) -> object:
    """NumPy would take the packed bytes of a `bitarray` for its items."""
    if not isinstance(items, Sequence) or isinstance(items, str | bytes):
        return items
    check_length(len(items))
    return list(items)
