"""Reads a whole argument, file or clipboard as one word, and says what it took it for."""

import io
from dataclasses import dataclass
from itertools import islice

from zerogui.errors import InputError
from zerogui.words.files import decode_text, is_utf8_or_marked
from zerogui.words.reading import npy
from zerogui.words.reading.forms import (
    WordForm,
    binary_refusal,
    bits_of_bytes,
    bits_of_text,
    is_binary,
    text_in,
)
from zerogui.words.reading.lines import read_parts, word_in_row
from zerogui.words.reading.source import ReadError, Remedy, Source
from zerogui.words.reading.text import read_buckets, read_word

FIRST_PARTS = 100


@dataclass(frozen=True, slots=True)
class Reading:
    """A word, and what the user should know of how it was read."""

    word: str
    lines: int = 1  # that are neither blank nor comments
    parts: tuple[str, ...] = ()  # its first few lines or rows, if each could be a word instead
    is_guessed_text: bool = False  # the file is not UTF-8, and does not mark its encoding


def read_whole(content: str | bytes, form: WordForm) -> Reading:
    """`content` is what was typed, or the bytes of a file."""
    if isinstance(content, str):
        if form is WordForm.BYTES:
            raise InputError("Raw bytes can only come from a file.")
        return Reading(bits_of_text(content)) if form is WordForm.TEXT else _digits(content, form)
    if form is WordForm.BYTES:
        return Reading(bits_of_bytes(content))
    if form is WordForm.TEXT:
        word = bits_of_text(text_in(content))
        return Reading(word, is_guessed_text=not is_utf8_or_marked(content))
    if content.startswith(npy.MAGIC):
        return Reading(word_in_row(npy.read_row(io.BytesIO(content)), form))
    try:
        return _digits(decode_text(content), form)
    except InputError as error:
        is_named = isinstance(error, ReadError) and error.remedy is Remedy.LINES
        if not is_named and is_binary(content):
            raise binary_refusal(content) from None
        raise


def _digits(text: str, form: WordForm) -> Reading:
    word = (read_word if form is WordForm.BITS else read_buckets)(text)
    lines = sum(1 for line in Source(text).without_comments().text.splitlines() if line.strip())
    if lines == 1 and not any(mark in text for mark in "]'\")"):
        return Reading(word)
    entries = list(islice(read_parts(text, form), FIRST_PARTS))
    parts = tuple(entry.word for entry in entries)
    # One bit in each line, or one run length, is a column.
    is_column = all(len(part) == 1 if form is WordForm.BITS else "1" not in part for part in parts)
    if len(parts) < 2 or is_column or any(entry.error for entry in entries):
        return Reading(word, lines)
    return Reading(word, lines, parts)
