"""NumPy's .npy files. The header is checked before anything is loaded, and nothing is unpickled."""

import io
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from tokenize import TokenError
from typing import Any, BinaryIO, TypeAlias

import numpy as np
from numpy.lib import format as npy_format
from numpy.typing import NDArray

from zerogui.errors import InputError
from zerogui.words.files import check_size
from zerogui.words.reading.arrays import check_one_row
from zerogui.words.reading.source import ReadError, Remedy, check_length

Row: TypeAlias = NDArray[Any] | str  # an array of strings has a word in each item

MAGIC = npy_format.MAGIC_PREFIX
_LONGEST_HEADER = 10_000  # bytes; NumPy's own limit


@dataclass(frozen=True, slots=True)
class _Header:
    shape: tuple[int, ...]
    by_columns: bool
    dtype: np.dtype[Any]

    @property
    def has_strings(self) -> bool:
        return self.dtype.kind in "US"


def read_row(stream: BinaryIO) -> Row:
    """The file's single row or column."""
    header = _read_header(stream)
    if header.has_strings:
        words = _read_strings(stream, header)
        first = next(words, "")
        if next(words, None) is not None:
            count = math.prod(header.shape)
            raise ReadError(f"This is {count:,} strings, not one word.", Remedy.LINES)
        return first
    check_one_row(header.shape)
    return _read_items(stream, header, math.prod(header.shape))


def read_rows(stream: BinaryIO) -> Iterator[Row]:
    """Each row of a matrix, as it is read. A single column is one row."""
    header = _read_header(stream)
    if header.has_strings:
        yield from _read_strings(stream, header)
        return
    sides = [side for side in header.shape if side != 1]
    if len(sides) != 2 or not all(sides):
        check_one_row(header.shape)
        yield _read_items(stream, header, math.prod(sides))
        return
    rows, width = sides
    check_length(width)
    if header.by_columns:
        check_size(rows * width * header.dtype.itemsize)
        yield from _read_items(stream, header, rows * width).reshape(width, rows).T
    else:
        for _ in range(rows):
            yield _read_items(stream, header, width)


def _read_header(stream: BinaryIO) -> _Header:
    try:
        major, _ = npy_format.read_magic(stream)
        size = stream.read(2 if major == 1 else 4)
        text = stream.read(min(int.from_bytes(size, "little"), _LONGEST_HEADER))
        read = npy_format.read_array_header_1_0 if major == 1 else npy_format.read_array_header_2_0
        with warnings.catch_warnings(action="ignore"):  # of a header that Python 2 wrote
            header = _Header(*read(io.BytesIO(size + text)))
    except (ValueError, TypeError, LookupError, SyntaxError, TokenError, RecursionError):
        raise InputError("The header of this .npy file is damaged.") from None
    if min(header.shape, default=0) < 0:
        raise InputError("The header of this .npy file is damaged.")
    if header.dtype.hasobject:
        raise InputError(
            "This .npy file holds pickled Python objects, which are never loaded. Save an array "
            "of numbers or of strings."
        )
    if header.dtype.kind not in "biufUS" or not header.dtype.itemsize:
        kind = header.dtype.name
        raise InputError(f"This .npy file holds items of type {kind}, not numbers or strings.")
    return header


def _read_strings(stream: BinaryIO, header: _Header) -> Iterator[str]:
    """A word for each item. Items of one character are the digits of a single word."""
    if sum(side != 1 for side in header.shape) > 1:
        raise InputError(
            f"This .npy file is a table of strings, of shape {header.shape}. Save only the column "
            "that holds the words, or an array of numbers."
        )
    count, dtype = math.prod(header.shape), header.dtype
    encoding = {"<U": "utf-32-le", ">U": "utf-32-be"}.get(dtype.str[:2], "latin-1")
    are_digits = dtype.itemsize == len("0".encode(encoding))
    items, words = (count, 1) if are_digits else (1, count)
    check_size(items * dtype.itemsize)
    for _ in range(words):
        text = _read_items(stream, header, items).tobytes().decode(encoding, errors="replace")
        yield " ".join(text) if are_digits else text.rstrip("\0")


def _read_items(stream: BinaryIO, header: _Header, count: int) -> NDArray[Any]:
    raw = stream.read(count * header.dtype.itemsize)
    if len(raw) < count * header.dtype.itemsize:
        raise InputError(f"This .npy file is cut short: its header gives the shape {header.shape}.")
    return np.frombuffer(raw, header.dtype)
