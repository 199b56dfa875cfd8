"""Reads a word from each line or row. It streams: only the lines of one printout are held."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

from zerogui.errors import InputError
from zerogui.words.files import START_BYTES, lines_of
from zerogui.words.reading import npy
from zerogui.words.reading.arrays import bits_of_array, bits_of_runs
from zerogui.words.reading.forms import WordForm, binary_refusal, bits_of_text, is_binary, text_in
from zerogui.words.reading.notations import bits_from_runs, bits_in
from zerogui.words.reading.source import ReadError, Source
from zerogui.words.reading.tables import (
    HEAD_LINES,
    check_columns,
    check_corner,
    check_numbering,
    has_header,
    header_refusal,
)
from zerogui.words.reading.text import (
    RowReader,
    explained,
    is_heading,
    read_buckets,
    read_rows,
    read_word,
)
from zerogui.words.reading.wrapping import printouts_in


@dataclass(frozen=True, slots=True)
class Entry:
    """One word of a list, or why that line is none. In a .npy file, `line` counts rows."""

    line: int
    word: str
    error: InputError | None = None


def read_each(content: str | bytes | io.BufferedReader, form: WordForm) -> Iterator[Entry]:
    """Blank lines and comments are skipped. A fault of the whole input is raised.

    >>> [(entry.line, entry.word) for entry in read_each("0 1\\n\\n0x6", WordForm.BITS)]
    [(1, '01'), (3, '0110')]
    """
    if form is WordForm.BYTES:
        raise InputError("Raw bytes have no lines.")
    if isinstance(content, str):
        lines = (line.removesuffix("\n") for line in io.StringIO(content, newline=None))
        return _texts(lines) if form is WordForm.TEXT else _words(lines, form)
    stream: io.BufferedReader[Any]
    stream = io.BufferedReader(io.BytesIO(content)) if isinstance(content, bytes) else content
    start = stream.peek(START_BYTES)
    if form is WordForm.TEXT:
        text_in(_whole_lines(start))
        return _texts(lines_of(stream))
    if start.startswith(npy.MAGIC):
        return _array_rows(stream, form)
    entries = _words(lines_of(stream), form)
    first = list(islice(entries, 1))
    if first and first[0].error and is_binary(_whole_lines(start)):
        raise binary_refusal(start)
    return chain(first, entries)


def read_parts(text: str, form: WordForm) -> Iterator[Entry]:
    """The lines of a text that has been read as one word, so that its cells are no columns."""
    return _words([text], form, may_be_table=False)


def at_line(line: int, error: InputError, unit: str = "Line") -> InputError:
    """`error`, with the line in its message if it is not there yet."""
    if str(error).startswith("Line "):
        return error
    remedy = error.remedy if isinstance(error, ReadError) else None
    return ReadError(f"{unit} {line}: {error}", remedy)


def word_in_row(row: npy.Row, form: WordForm) -> str:
    """The word in one row of a .npy file."""
    if not isinstance(row, str):
        return (bits_of_array if form is WordForm.BITS else bits_of_runs)(row)
    try:
        return (read_word if form is WordForm.BITS else read_buckets)(row)
    except ReadError as error:
        raise ReadError(str(error).replace("Line 1, column", "Character"), error.remedy) from None


def _whole_lines(start: bytes) -> bytes:
    """The start of a stream may end inside a character. Zero bytes are UTF-16's, or no text."""
    if b"\0" in start:
        return start[: len(start) & ~3] or start
    return start[: start.rfind(b"\n") + 1] or start


def _array_rows(stream: io.BufferedReader, form: WordForm) -> Iterator[Entry]:
    for number, values in enumerate(npy.read_rows(stream), start=1):
        try:
            yield Entry(number, word_in_row(values, form))
        except InputError as error:
            yield Entry(number, "", at_line(number, error, "Row"))


def _texts(lines: Iterable[str]) -> Iterator[Entry]:
    for number, line in enumerate(lines, start=1):
        try:
            if line:
                yield Entry(number, bits_of_text(line))
        except InputError as error:
            yield Entry(number, "", at_line(number, error))


def _words(lines: Iterable[str], form: WordForm, may_be_table: bool = True) -> Iterator[Entry]:
    read_row = bits_in if form is WordForm.BITS else bits_from_runs
    sources = printouts_in(part for line in lines for part in line.splitlines() or [""])
    has_columns = may_be_table and form is WordForm.BITS
    head = list(islice(sources, 1))
    if head and head[0].text.strip("01"):
        # A header, an index column or a title shows only beside the lines below it.
        head += islice(sources, HEAD_LINES - 1)
        top = _joined(head)
        check_corner(top)
        if form is WordForm.BITS:
            check_numbering(top)
        first = head.pop(0)
        entries = _entries(first, read_row, top)
        if has_columns:
            check_columns(first)
        if head and entries and entries[0].error:
            # The rows under a header may hold other columns, which would be read as bits.
            if has_header(top):
                raise header_refusal(top, 0)
            if "\n" not in first.text and is_heading(first.text, read_row):
                raise entries[0].error
        yield from entries
    for source in chain(head, sources):
        try:
            if has_columns:
                check_columns(source)
        except ReadError as error:
            yield Entry(source.first_line, "", error)
        else:
            yield from _entries(source, read_row, source)


def _entries(source: Source, read_row: RowReader, context: Source) -> list[Entry]:
    """A refusal is explained by `context`, which begins with `source`."""
    try:
        return [Entry(*row) for row in read_rows(source.without_comments(), read_row)]
    except ReadError as error:
        return [Entry(source.first_line, "", explained(context, error, read_row))]
    except InputError as error:
        return [Entry(source.first_line, "", at_line(source.first_line, error))]


def _joined(sources: list[Source]) -> Source:
    """One source, in which every line keeps its number."""
    text, first_line = "", sources[0].first_line
    for source in sources:
        text += "\n" * (source.first_line - first_line - text.count("\n")) + source.text
    return Source(text, first_line)
