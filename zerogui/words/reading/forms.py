"""The forms in which a word can be given, and the two that are not digits: text and bytes."""

import re
from enum import Enum

from zerogui.errors import InputError
from zerogui.words.buckets import bits_of
from zerogui.words.files import decode_text, is_utf8_or_marked, text_of
from zerogui.words.reading.source import ReadError, Remedy, Source, check_length

_NOT_IN_TEXT = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f\x7f-\x84\x86-\x9f\ue000-\uf8ff\ufffd]")
_WAY_OUT = "Save the word as text, CSV or .npy."


class WordForm(Enum):
    """How an input stands for bits."""

    BITS = "bits"
    BUCKETS = "buckets"  # the run lengths of zeros, V
    TEXT = "text"  # eight bits for each byte of its UTF-8
    BYTES = "bytes"  # eight bits for each byte of the file


def bits_of_text(text: str) -> str:
    """The UTF-8 bytes of `text`, eight bits each.

    >>> bits_of_text("Hi")
    '0100100001101001'
    """
    try:
        return bits_of_bytes(text.encode("utf-8"))
    except UnicodeEncodeError as error:
        raise Source(text).refusal(error.start, "this character has no UTF-8 form") from None


def bits_of_bytes(raw: bytes) -> str:
    """Eight bits for each byte, the high bit first."""
    check_length(8 * len(raw))
    return bits_of(int.from_bytes(raw), 8 * len(raw)) if raw else ""


def text_in(raw: bytes) -> str:
    """A file's text, to be encoded. If its encoding is a guess, it must look like text."""
    if not is_utf8_or_marked(raw) and is_binary(raw):
        raise ReadError("The input is not text.", Remedy.BYTES)
    try:
        return text_of(raw).text
    except InputError as error:
        raise ReadError(str(error), Remedy.BYTES) from None


def is_binary(raw: bytes) -> bool:
    """Whether `raw` does not look like text. Almost any bytes pass for Windows-1252."""
    try:
        text = decode_text(raw)
    except InputError:
        return True
    ascii_bytes = len(text.encode("ascii", errors="ignore"))
    is_unlikely = not is_utf8_or_marked(raw) and 3 * ascii_bytes < len(text)
    return is_unlikely or _NOT_IN_TEXT.search(text) is not None


def binary_refusal(raw: bytes) -> ReadError:
    """The refusal of a binary file where digits are wanted."""
    if not raw.translate(None, b"\0\1"):  # its raw bytes are surely not the word
        cause = "a binary file of zeros and ones, which does not say how many bytes each number has"
        return ReadError(f"The input is {cause}. {_WAY_OUT}")
    return ReadError(f"The input is a binary file, not digits. {_WAY_OUT}", Remedy.BYTES)
