"""The one reader of words as people type, paste and save them.

Every character is either understood or refused with its line and column. None is skipped.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from zerogui.errors import InputError, brief, with_power
from zerogui.limits import MAX_INPUT_BYTES, MAX_WORD_BITS
from zerogui.words.buckets import bits_of

WordLike: TypeAlias = str | Sequence[int] | NDArray[Any]

_LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
_COMMENT = re.compile(f"(?<![^{_LINE_ENDS}])[ \t\xa0\ufeff]*+#[^{_LINE_ENDS}]*")
_SPREADSHEET_ERROR = re.compile(r"#N/A|#(?:DIV/0|NULL|NUM|REF|VALUE)!|#NAME\?")
_GAPS = b" \t\r\n,;_"
_DECIMAL_COMMAS = re.compile(r"""[\s"]*+[01],0+(?:"?[;\t\r\n][\s;"]*+[01],0+)++[\s;"]*+""")
_TOKEN = re.compile(
    r"""
      (?P<gap>(?:[\s,;_'"`‘’“”$λ\u200b\ufeff] | \\[,;:\ ] | \\lambda | \\mathbf
          | (?:np\.|numpy\.)?array(?=\() | GF(?=\() | dtype=\w+ | order=2(?=\)))++)
    | (?P<open>[\[({]) | (?P<close>[\])}])
    | (?P<group>[0-9A-Za-z.+-]++)
    | (?P<strange>.)
    """,
    re.VERBOSE | re.DOTALL,
)
_BINARY = re.compile(r"(?:0[bB])?([01]*)")
_REAL = re.compile(r"[01](?:\.0*(?:[eE][+-]?0+)?|[eE][+-]0+)")
_HEX = re.compile(r"(?:0[xX])?([0-9A-Fa-f]*)")


def as_word(word: WordLike) -> str:
    """A clean word from text, a list, or a NumPy or galois array."""
    if isinstance(word, str):
        return read_word(word)
    if not isinstance(word, Sequence | np.ndarray) or isinstance(word, bytes | bytearray):
        raise InputError(f"A word is a str, list or array of bits, not {type(word).__name__}.")
    if isinstance(word, Sequence):
        _check_length(len(word))
    try:
        values = np.asarray(word)
    except ValueError:
        raise InputError("A word is one flat list of bits, not a list of lists.") from None
    if values.ndim != 1:
        raise InputError(f"A word is one flat list of bits, not an array of shape {values.shape}.")
    _check_length(len(values))
    zero, one = ("0", "1") if values.dtype.kind == "U" else (0, 1)
    ones = values == one
    strange = np.flatnonzero(~ones & (values != zero))
    if len(strange):
        at = int(strange[0])
        raise InputError(f"Item {at + 1} of the word is {brief(values.item(at))}, not 0 or 1.")
    text: bytes = (ones.astype(np.uint8) + ord("0")).tobytes()
    return text.decode("ascii")


def read_word(text: str) -> str:
    """The bits that `text` spells.

    >>> read_word("0100 1010"), read_word("[0. 1. 1.]"), read_word("0x4A")
    ('01001010', '011', '01001010')
    """
    if len(text) > MAX_INPUT_BYTES:
        raise InputError(f"The input is larger than the limit of {MAX_INPUT_BYTES >> 20} MiB.")
    if "#" in text:
        text = _COMMENT.sub(_blanked, text)
    if _DECIMAL_COMMAS.fullmatch(text):
        raise _refusal(
            text,
            text.index(","),
            "this comma may be a decimal comma or may part two bits. Write 1 or 1.0 for a bit",
        )
    # Most words, and all long ones, are bits and plain gaps, which need no grammar.
    digits = text.encode("ascii", errors="replace").translate(None, _GAPS)
    if digits.translate(None, b"01"):
        return _read_groups(text)
    _check_length(len(digits))
    return digits.decode("ascii")


def bits_of_text(text: str) -> str:
    """The UTF-8 bytes of `text`, eight bits each.

    >>> bits_of_text("Hi")
    '0100100001101001'
    """
    try:
        raw = text.encode("utf-8")
    except UnicodeEncodeError as error:
        raise _refusal(text, error.start, "this character has no UTF-8 form") from None
    _check_length(8 * len(raw))
    return bits_of(int.from_bytes(raw), 8 * len(raw)) if raw else ""


def _blanked(comment: re.Match[str]) -> str:
    """A spreadsheet's error looks like a comment, but stands where a bit should."""
    text = comment.string
    if cell := _SPREADSHEET_ERROR.match(text, text.index("#", comment.start())):
        raise _refusal(text, cell.start(), f"a spreadsheet left the error {cell[0]} for a bit")
    return " " * len(comment[0])


def _read_groups(text: str) -> str:
    """The first group sets the notation for all: mixed notations are easily misread."""
    word = bytearray()
    notation: _Notation | None = None
    for group in _groups(text):
        notation = notation or _Notation(text, group)
        word += notation.read(group).encode("ascii")
        _check_length(len(word))
    if notation:
        notation.finish()
    return word.decode("ascii")


def _groups(text: str) -> Iterator[re.Match[str]]:
    opened: list[int] = []
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "group":
            yield token
        elif token.lastgroup == "open":
            if len(opened) == 8:
                raise _refusal(text, token.start(), "these brackets are nested too deeply")
            opened.append(token.start())
        elif token.lastgroup == "close":
            if not opened or text[opened.pop()] + token[0] not in ("[]", "()", "{}"):
                raise _refusal(text, token.start(), f"this “{token[0]}” closes no bracket")
        elif token.lastgroup == "strange":
            raise _not_a_bit(text, token.start())
    if opened:
        raise _refusal(text, opened[-1], "this bracket is never closed. Is the word cut short?")


class _Notation:
    """Reads the groups of one word as binary digits, real numbers or hexadecimal digits."""

    def __init__(self, text: str, first: re.Match[str]) -> None:
        self._text = text
        self._hexadecimal = first[0][:2].lower() == "0x"
        self._real: int | None = None  # where a real number was seen
        self._long = False  # whether a group of several bits was seen
        self._doubtful: int | None = None  # a group after 0x that could be bits as well
        self._surely_hexadecimal = False

    def read(self, group: re.Match[str]) -> str:
        return self._read_hexadecimal(group) if self._hexadecimal else self._read_binary(group)

    def finish(self) -> None:
        if self._real is not None and self._long:
            cause = "a real number stands beside groups of bits. Is it a list's numbering?"
            raise _refusal(self._text, self._real, cause)
        if self._doubtful is not None and not self._surely_hexadecimal:
            cause = "this group may be bits or hexadecimal digits. Begin each group with 0x"
            raise _refusal(self._text, self._doubtful, cause)

    def _read_binary(self, group: re.Match[str]) -> str:
        digits = group[0]
        if _REAL.fullmatch(digits):
            self._real = group.start() if self._real is None else self._real
            return digits[0]
        if digits.startswith("..."):
            raise _not_a_bit(self._text, group.start())
        if digits[:2].lower() == "0x":
            raise _refusal(self._text, group.start(), "hexadecimal digits cannot follow bits")
        if re.fullmatch(r"\d*\.\d+", digits):
            raise _refusal(self._text, group.start(), f"the number {digits[:20]} is not 0 or 1")
        bits = self._digits(_BINARY, group, "a bit")
        self._long |= len(bits) > 1
        return bits

    def _read_hexadecimal(self, group: re.Match[str]) -> str:
        digits = self._digits(_HEX, group, "a hexadecimal digit")
        if digits == group[0] and not self._text.endswith("_", 0, group.start()):
            if not _BINARY.fullmatch(digits):
                self._surely_hexadecimal = True
            elif self._doubtful is None:
                self._doubtful = group.start()
        _check_length(4 * len(digits))
        return bits_of(int(digits, 16), 4 * len(digits)) if digits else ""

    def _digits(self, pattern: re.Pattern[str], group: re.Match[str], what: str) -> str:
        known = pattern.match(group[0])
        assert known is not None  # both patterns match the empty string
        if known.end() < len(group[0]):
            raise _not_a_bit(self._text, group.start() + known.end(), what)
        if not known[1] and not self._text.startswith("_", group.end()):
            raise _refusal(self._text, group.start(), f"no digits follow {group[0]}")
        return known[1]


def _not_a_bit(text: str, at: int, what: str = "a bit") -> InputError:
    if text.startswith(("...", "…"), at):
        return _refusal(text, at, "the dots show that the word was shortened for printing")
    character = text[at]
    if character.isascii() and character.isprintable():
        name = f"“{character}”"
    else:
        name = f"U+{ord(character):04X} ({unicodedata.name(character, 'unprintable').lower()})"
    advice = ". Begin a title or comment line with #" if character.isalpha() else ""
    return _refusal(text, at, f"{name} is not {what}{advice}")


def _refusal(text: str, at: int, cause: str) -> InputError:
    line = sum(text.count(end, 0, at) for end in _LINE_ENDS) - text.count("\r\n", 0, at) + 1
    column = at - max(text.rfind(end, 0, at) for end in _LINE_ENDS)
    stop = "" if cause.endswith("?") else "."
    return InputError(f"Line {line}, column {column}: {cause}{stop}")


def _check_length(length: int) -> None:
    if length > MAX_WORD_BITS:
        raise InputError(f"The word is longer than the limit of {with_power(MAX_WORD_BITS)} bits.")
