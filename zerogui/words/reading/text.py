"""Reads text as one word, or as the words in its rows."""

from collections.abc import Callable
from typing import TypeAlias

from zerogui.words.buckets import SHORT_WORD
from zerogui.words.files import check_size
from zerogui.words.reading import doubts
from zerogui.words.reading.notations import bits_from_runs, bits_in
from zerogui.words.reading.printouts import PrintedRow, joined, rows_of
from zerogui.words.reading.source import ReadError, Source, check_length, matrix_refusal
from zerogui.words.whole_numbers import ascii_digits

RowReader: TypeAlias = Callable[[Source, PrintedRow], str]

_GAPS = b" \t\r\n,;_"


def read_word(text: str) -> str:
    """The bits that `text` spells.

    >>> read_word("0100 1010"), read_word("[0. 1. 1.]"), read_word("0x4A")
    ('01001010', '011', '01001010')
    """
    if len(text) <= SHORT_WORD and not text.strip("01"):
        return text  # reading would take a tenth of the time of a short decode
    return _read(text, bits_in)


def read_buckets(text: str) -> str:
    """The word whose run lengths of zeros, V, are the numbers in `text`.

    >>> read_buckets("1 2 0")
    '01001'
    """
    return _read(text, bits_from_runs)


def read_rows(source: Source, read_row: RowReader) -> list[tuple[int, str]]:
    """The word in each row, and the line where it starts. `source` has no comments."""
    doubts.check_cells(source)
    if (word := _plain_bits(source.text, read_row)) is not None:
        return [(source.first_line, word)]
    source, rows, _ = rows_of(source)
    words, line, counted = [], source.first_line, 0
    for row in rows:
        start = row.stretches[0][0] if row.stretches else counted
        line, counted = line + source.line_ends(counted, start), start
        words.append((line, read_row(source, row)))
    return words


def explained(source: Source, error: ReadError, read_row: RowReader) -> ReadError:
    """The clearest refusal of `source`, in which `error` was found."""
    as_runs = reader_of(bits_from_runs) if read_row is bits_in else None
    return doubts.explained(source, error, reader_of(read_row), as_runs)


def reader_of(read_row: RowReader) -> doubts.Reader:
    """It reads all the rows of a text as one word."""
    return lambda source: "".join(word for _, word in read_rows(source, read_row))


def _read(text: str, read_row: RowReader) -> str:
    check_size(len(text))
    source = Source(ascii_digits(text)).without_comments()
    doubts.check_cells(source)
    if (word := _plain_bits(source.text, read_row)) is not None:
        return word
    try:
        unlabelled, rows, widths = rows_of(source)
        word = read_row(unlabelled, joined(rows))
    except ReadError as error:
        raise explained(source, error, read_row) from None
    if widths:
        raise matrix_refusal(len(widths), min(widths), max(widths))
    return word


def _plain_bits(text: str, read_row: RowReader) -> str | None:
    """Most words, and all long ones, are bits and plain gaps, which need no grammar."""
    if read_row is not bits_in:
        return None
    digits = text.encode("ascii", errors="replace").translate(None, _GAPS)
    if digits.translate(None, b"01"):
        return None
    check_length(len(digits))
    return digits.decode("ascii")
