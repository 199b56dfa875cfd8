"""NumPy's .npy files. The header is checked before anything is loaded, and nothing is unpickled."""

import io
import math
import warnings
from collections.abc import Iterator
from itertools import repeat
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


def read_rows(stream: BinaryIO, only_one: bool = False) -> Iterator[Row]:
    """Each row of a matrix, or each string, as it is read. A single column is one row."""
    shape, by_columns, dtype = _read_header(stream)
    count, sides = math.prod(shape), [side for side in shape if side != 1]

    def items(number: int) -> NDArray[Any]:
        check_size(number * dtype.itemsize)
        if len(raw := stream.read(number * dtype.itemsize)) < number * dtype.itemsize:
            raise InputError(f"This .npy file is cut short: its header gives the shape {shape}.")
        return np.frombuffer(raw, dtype)

    if dtype.kind in "US":
        encoding = {"<U": "utf-32-le", ">U": "utf-32-be"}.get(dtype.str[:2], "latin-1")
        are_digits = dtype.itemsize == len("0".encode(encoding))  # of a single word
        if len(sides) > 1:
            raise InputError("This .npy file is a table of strings. Save only its column of words.")
        if only_one and count > 1 and not are_digits:
            raise ReadError(f"This is {count:,} strings, not one word.", Remedy.LINES)
        for _ in range(1 if are_digits else count):
            text = items(count if are_digits else 1).tobytes().decode(encoding, errors="replace")
            yield " ".join(text) if are_digits else text.rstrip("\0")
    elif only_one or len(sides) != 2 or not count:
        check_one_row(shape)
        yield items(count)
    else:
        check_length(sides[1])
        rows = map(items, repeat(sides[1], sides[0]))
        yield from items(count).reshape(sides, order="F") if by_columns else rows


def _read_header(stream: BinaryIO) -> tuple[tuple[int, ...], bool, np.dtype[Any]]:
    try:
        major, _ = npy_format.read_magic(stream)
        size = stream.read(2 if major == 1 else 4)
        text = stream.read(min(int.from_bytes(size, "little"), _LONGEST_HEADER))
        read = npy_format.read_array_header_1_0 if major == 1 else npy_format.read_array_header_2_0
        with warnings.catch_warnings(action="ignore"):  # of a header that Python 2 wrote
            shape, by_columns, dtype = read(io.BytesIO(size + text))
    except (ValueError, TypeError, LookupError, SyntaxError, TokenError, RecursionError):
        shape = (-1,)
    if min(shape, default=0) < 0:
        raise InputError("The header of this .npy file is damaged.")
    if dtype.kind not in "biufUS" or not dtype.itemsize:
        kind = "pickled Python objects" if dtype.hasobject else f"items of type {dtype.name}"
        raise InputError(f"This .npy file holds {kind}, not numbers or strings.")
    return shape, by_columns, dtype
