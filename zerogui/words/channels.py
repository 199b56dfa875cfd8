"""Other channels whose errors can be read as 0-errors (the paper's concluding remarks)."""

import numpy as np
from numpy.typing import NDArray

from zerogui.errors import InputError
from zerogui.words.buckets import Integers, buckets_of, fences


def to_line(word: str) -> str:
    """The sticky channel's signal: a start symbol 0, then repeat for a 0 and flip for a 1.

    >>> to_line("0110")
    '00100'
    """
    bits = np.frombuffer(f"0{word}".encode("ascii"), dtype=np.uint8) & 1
    return _text(np.bitwise_xor.accumulate(bits))


def from_line(signal: str) -> str:
    """The inverse of `to_line`."""
    if not signal.startswith("0"):
        raise InputError(
            "A line signal begins with the start symbol 0; the sticky channel never loses it."
        )
    symbols = np.frombuffer(signal.encode("ascii"), dtype=np.uint8)
    return _text(symbols[1:] ^ symbols[:-1])


def run_length_buckets(word: str, d: int) -> Integers:
    """The buckets before each 1, less d. A negative entry breaks the RLL(d, k) constraint."""
    return buckets_of(word)[:-1] - d


def one_positions(word: str) -> Integers:
    """The positions of the ones, from 0: a bit shift moves one of them by 1."""
    return fences(word)[1:-1]


def _text(bits: NDArray[np.uint8]) -> str:
    return (bits + np.uint8(ord("0"))).tobytes().decode("ascii")
