"""NumPy's .npy files. The header is checked before anything is loaded, and nothing is unpickled."""

import io
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from tokenize import TokenError
from typing import Any, BinaryIO

import numpy as np
from numpy.lib import format as npy_format
from numpy.typing import NDArray

from zerogui.errors import InputError
from zerogui.words.files import check_size
from zerogui.words.reading.arrays import check_one_row
from zerogui.words.reading.source import check_length

MAGIC = npy_format.MAGIC_PREFIX
_LONGEST_HEADER = 10_000  # bytes; NumPy's own limit


@dataclass(frozen=True, slots=True)
class _Header:
    shape: tuple[int, ...]
    by_columns: bool
    dtype: np.dtype[Any]


def read_row(stream: BinaryIO) -> NDArray[Any]:
    """The file's single row or column."""
    header = _read_header(stream)
    check_one_row(header.shape)
    return _read_items(stream, header, math.prod(header.shape))


def read_rows(stream: BinaryIO) -> Iterator[NDArray[Any]]:
    """Each row of a matrix, as it is read. A single column is one row."""
    header = _read_header(stream)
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
            "of numbers."
        )
    if header.dtype.kind not in "biuf":
        raise InputError(f"This .npy file holds items of type {header.dtype.name}, not numbers.")
    return header


def _read_items(stream: BinaryIO, header: _Header, count: int) -> NDArray[Any]:
    raw = stream.read(count * header.dtype.itemsize)
    if len(raw) < count * header.dtype.itemsize:
        raise InputError(f"This .npy file is cut short: its header gives the shape {header.shape}.")
    return np.frombuffer(raw, header.dtype)
