"""Reads an argument, file or clipboard: whole as one word, or a word from each line or row."""

import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import Any, TypeVar

from zerogui.errors import InputError
from zerogui.words.files import START_BYTES, decode_text, is_utf8_or_marked, lines_of
from zerogui.words.reading import doubts, forms, npy
from zerogui.words.reading.arrays import bits_of_array, bits_of_runs
from zerogui.words.reading.forms import WordForm, bits_of_text
from zerogui.words.reading.notations import bits_from_runs, bits_in
from zerogui.words.reading.printouts import printouts_in
from zerogui.words.reading.source import ReadError, Remedy, Source, blank
from zerogui.words.reading.text import (
    RowReader,
    explained,
    read_buckets,
    read_rows,
    read_word,
    reader_of,
)
from zerogui.words.whole_numbers import ascii_digits

_Item = TypeVar("_Item")
FIRST_PARTS = 100
_PIPE_BYTES = 4096  # a writer that fills its buffer sends at least so many at once


@dataclass(frozen=True, slots=True)
class Reading:
    """A word, and what the user should know of how it was read."""

    word: str
    lines: int = 1  # that are neither blank nor comments
    parts: tuple[str, ...] = ()  # its first few lines or rows, if each could be a word instead
    is_guessed_text: bool = False  # the file is not UTF-8, and does not mark its encoding


@dataclass(frozen=True, slots=True)
class Entry:
    """One word of a list, or why that line is none. In a .npy file, `line` counts rows."""

    line: int
    word: str
    error: InputError | None = None


def read_whole(content: str | bytes, form: WordForm) -> Reading:
    """`content` is what was typed, or the bytes of a file."""
    if isinstance(content, str):
        if form is WordForm.BYTES:
            raise InputError("Raw bytes can only come from a file.")
        return Reading(bits_of_text(content)) if form is WordForm.TEXT else _digits(content, form)
    if form is WordForm.BYTES:
        return Reading(forms.bits_of_bytes(content))
    if form is WordForm.TEXT:
        word = bits_of_text(forms.text_in(content))
        return Reading(word, is_guessed_text=not is_utf8_or_marked(content))
    if content.startswith(npy.MAGIC):
        return Reading(_word_in_row(next(npy.read_rows(io.BytesIO(content), True), ""), form))
    try:
        return _digits(decode_text(content), form)
    except InputError as error:
        is_named = isinstance(error, ReadError) and error.remedy is Remedy.LINES
        if not is_named and forms.is_binary(content):
            raise forms.binary_refusal(content) from None
        raise


def read_each(content: str | bytes | io.BufferedReader, form: WordForm) -> Iterator[Entry]:
    """It streams. Blank lines and comments are skipped. A fault of the whole input is raised.

    >>> [(entry.line, entry.word) for entry in read_each("0 1\\n\\n0x6", WordForm.BITS)]
    [(1, '01'), (3, '0110')]
    """
    if form is WordForm.BYTES:
        raise InputError("Raw bytes have no lines.")
    if isinstance(content, str):
        lines = (line.removesuffix("\n") for line in io.StringIO(content, newline=None))
        return _texts(lines) if form is WordForm.TEXT else _words(lines, form, content)
    stream: io.BufferedReader[Any]
    stream = io.BufferedReader(io.BytesIO(content)) if isinstance(content, bytes) else content
    start = stream.peek(START_BYTES)
    if form is WordForm.TEXT:
        forms.text_in(_whole_lines(start))
        return _texts(lines_of(stream))
    if start.startswith(npy.MAGIC):
        return _each(npy.read_rows(stream), partial(_word_in_row, form=form), "Row")
    # A program may send one line through a pipe and wait for the answer, so look no further.
    is_waiting = not stream.seekable() and start.endswith(b"\n") and len(start) < _PIPE_BYTES
    head_lines = min(start.count(b"\n"), doubts.HEAD_LINES) if is_waiting else doubts.HEAD_LINES
    opening = _whole_lines(start).decode("latin-1").replace("\0", "").lstrip("\xef\xbb\xbf\xfe\xff")
    entries = _words(lines_of(stream), form, opening, head_lines)
    first = list(islice(entries, 1))
    if first and first[0].error and forms.is_binary(_whole_lines(start)):
        raise forms.binary_refusal(start)
    return chain(first, entries)


def at_line(line: int, error: InputError, unit: str = "Line") -> InputError:
    """`error`, with the line in its message if it is not there yet."""
    if str(error).startswith("Line "):
        return error
    remedy = error.remedy if isinstance(error, ReadError) else None
    return ReadError(f"{unit} {line}: {error}", remedy)


def _digits(text: str, form: WordForm) -> Reading:
    word = (read_word if form is WordForm.BITS else read_buckets)(text)
    lines = sum(1 for line in Source(text).without_comments().text.splitlines() if line.strip())
    if lines == 1 and not any(mark in text for mark in "]'\")"):
        return Reading(word)
    entries = list(islice(_words([text], form, text, may_be_table=False), FIRST_PARTS))
    parts = tuple(entry.word for entry in entries)
    # One bit in each line, or one run length, is a column.
    is_column = all(len(part) == 1 if form is WordForm.BITS else "1" not in part for part in parts)
    if len(parts) < 2 or is_column or any(entry.error for entry in entries):
        return Reading(word, lines)
    return Reading(word, lines, parts)


def _word_in_row(row: npy.Row, form: WordForm) -> str:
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


def _each(items: Iterable[_Item], read: Callable[[_Item], str], unit: str) -> Iterator[Entry]:
    for number, item in enumerate(items, start=1):
        try:
            yield Entry(number, read(item))
        except InputError as error:
            yield Entry(number, "", at_line(number, error, unit))


def _texts(lines: Iterable[str]) -> Iterator[Entry]:
    return (entry for entry in _each(lines, bits_of_text, "Line") if entry.word or entry.error)


def _words(
    lines: Iterable[str],
    form: WordForm,
    opening: str,
    head_lines: int = doubts.HEAD_LINES,
    may_be_table: bool = True,
) -> Iterator[Entry]:
    """`opening` is the text of the first lines, as many as are at hand."""
    read_row = bits_in if form is WordForm.BITS else bits_from_runs
    if "\n" in opening.strip():  # each line of such a column would pass for two bits
        uncommented = re.sub("(?m)^#.*", blank, ascii_digits(opening))
        doubts.check(Source(uncommented), doubts.DECIMAL_COMMAS)
    if saved := doubts.SAVED_VERDICTS.pattern.match(opening):  # its fourth column has the words
        cells = ([*line.split(saved[2]), "", "", ""][3] for line in islice(lines, 1, None))
        lines = chain([""], cells)
    sources = printouts_in(
        part for each in lines for part in ascii_digits(each).splitlines() or [""]
    )
    has_columns = may_be_table and form is WordForm.BITS
    head = list(islice(sources, 1))
    if head and head[0].text.strip("01"):
        # A header, an index column or a title shows only beside the lines below it.
        head += islice(sources, head_lines - 1)
        top, first = _joined(head), head.pop(0)
        doubts.check_corner(top)
        if form is WordForm.BITS:
            doubts.check_numbering(top)
        if has_columns:
            doubts.check_columns(first)
        entries = _entries(first, read_row, top)
        if head and entries and entries[0].error:
            doubts.check(top, doubts.HEADER)  # its other columns would be read as bits
            if "\n" not in first.text and doubts.is_title(first.text, reader_of(read_row)):
                raise entries[0].error
        yield from entries
    for source in chain(head, sources):
        try:
            if has_columns:
                doubts.check_columns(source)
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
