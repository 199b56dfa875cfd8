"""Reads one row: as bits in binary, hexadecimal or as numbers, or as run lengths."""

import re
import unicodedata
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from zerogui.limits import MAX_WORD_BITS
from zerogui.words.buckets import bits_of, word_of
from zerogui.words.reading.printouts import Row
from zerogui.words.reading.source import ReadError, Source, StrayLetterError, check_length

_Group: TypeAlias = re.Match[str]

_TOKEN = re.compile(
    r"""
      (?P<gap>(?:[\s,;_'"`‘’“”$λ\u200b\ufeff\[\](){}] | \\[,;:\ ] | \\lambda | \\mathbf)++)
    | (?P<verilog>(?<!['_])(?P<width>\d{1,9})'[sS]?(?P<radix>[bBhH])(?P<digits>\w*+))
    | (?P<group>[0-9A-Za-z.+-]++)
    | (?P<strange>.)
    """,
    re.VERBOSE | re.DOTALL,
)
_SINGLE_BITS = re.compile(r"[ ,\r\n]*+(?:[01](?:[ ,\r\n]++|\Z))*+")
_NO_GAPS = str.maketrans("", "", " ,\r\n")
_BINARY = re.compile(r"(?:0[bB])?([01]*)")
_HEX = re.compile(r"(?:0[xX])?([0-9A-Fa-f]*)")
_PREFIXED = re.compile(r"0[xX].*|0[bB][01]+|\d+'.*")
_REAL = re.compile(r"[01](?:\.0*(?:[eE][+-]?0+)?|[eE][+-]0+)")
_NUMBER = re.compile(r"(?!0\d)\d+(?:\.\d*)?(?:[eE][+-]?\d{1,2})?")
_ROUNDED = re.compile(r"\d+(?:\.\d+)?[eE]\+0*(?:[5-9]|[1-9]\d+)")
_TRUTH_VALUES = {"false": "0", "true": "1", "np.false": "0", "np.true": "1"}
_MISSING = ("na", "nan", "none", "null")
_LONGEST_SYMBOL = 3  # digits; longer items of a list are more likely groups of bits


def bits_in(source: Source, row: Row) -> str:
    """The word that `row` spells."""
    if all(_SINGLE_BITS.fullmatch(source.text, *stretch) for stretch in row.stretches):
        # The usual list needs no grammar, which is slow.
        bits = "".join(source.text[start:stop] for start, stop in row.stretches).translate(_NO_GAPS)
        check_length(len(bits))
        return bits
    reader = _BitReader(source, row)
    word = bytearray()
    for group in groups_in(source, row):
        word += reader.read(group).encode("ascii")
        check_length(len(word))
    reader.finish()
    if row.is_list and reader.saw_group:
        _check_not_symbols(source, row)
    return word.decode("ascii")


def bits_from_runs(source: Source, row: Row) -> str:
    """The word whose buckets, V, are the numbers in `row`."""
    runs, length = [], -1
    for group in groups_in(source, row, "a digit"):
        _check_present(source, group)
        if not _NUMBER.fullmatch(group[0]) or not min(float(group[0]), 1e99).is_integer():
            raise source.refusal(group.start(), f"{group[0][:20]} is not a number of zeros")
        runs.append(int(min(float(group[0]), MAX_WORD_BITS + 1)))
        length += runs[-1] + 1
        check_length(length)
    return word_of(np.array(runs, dtype=np.int64)) if runs else ""


def groups_in(source: Source, row: Row, wanted: str = "a bit") -> Iterator[_Group]:
    """The stretches of digits and letters between the gaps."""
    for stretch in row.stretches:
        for token in _TOKEN.finditer(source.text, *stretch):
            if token.lastgroup == "strange" or token[0].startswith("..."):
                raise _not_a_digit(source, token.start(), wanted)
            if token.lastgroup != "gap":
                yield token


class _BitReader:
    """The first group sets the notation for all, unless every group has a prefix of its own."""

    def __init__(self, source: Source, row: Row) -> None:
        self._source = source
        self._own_prefixes = all(
            _PREFIXED.fullmatch(group[0]) or self._continues(group)
            for group in groups_in(source, row)
        )
        self.saw_group = False  # of several bits
        self._hexadecimal: bool | None = None
        self._real: int | None = None  # where a real number was seen
        self._doubtful: int | None = None  # a group after 0x that could be bits as well
        self._surely_hexadecimal = False

    def read(self, group: _Group) -> str:
        if group.lastgroup == "verilog":
            return _read_verilog(self._source, group)
        if self._hexadecimal is None or (self._own_prefixes and not self._continues(group)):
            self._hexadecimal = group[0][:2].lower() == "0x"
        return self._read_hexadecimal(group) if self._hexadecimal else self._read_binary(group)

    def finish(self) -> None:
        if self._real is not None and self.saw_group:
            cause = "a real number stands beside groups of bits. Is it a list's numbering?"
            raise self._source.refusal(self._real, cause)
        if self._doubtful is not None and not self._surely_hexadecimal:
            cause = "this group may be bits or hexadecimal digits. Begin each group with 0b or 0x"
            raise self._source.refusal(self._doubtful, cause)

    def _continues(self, group: _Group) -> bool:
        return self._source.text.endswith("_", 0, group.start())

    def _read_binary(self, group: _Group) -> str:
        digits = group[0]
        if digits in ("0", "1"):
            return digits
        if _REAL.fullmatch(digits):
            self._real = group.start() if self._real is None else self._real
            return digits[0]
        if bit := _TRUTH_VALUES.get(digits.lower()):
            return bit
        _check_present(self._source, group)
        if cause := _why_not_bits(digits):
            raise self._source.refusal(group.start(), cause)
        bits = self._digits(_BINARY, group, "a bit")
        self.saw_group |= len(bits) > 1
        return bits

    def _read_hexadecimal(self, group: _Group) -> str:
        digits = self._digits(_HEX, group, "a hexadecimal digit")
        if digits == group[0] and not self._continues(group):
            if not _BINARY.fullmatch(digits):
                self._surely_hexadecimal = True
            elif self._doubtful is None:
                self._doubtful = group.start()
        check_length(4 * len(digits))
        return bits_of(int(digits, 16), 4 * len(digits)) if digits else ""

    def _digits(self, pattern: re.Pattern[str], group: _Group, wanted: str) -> str:
        known = pattern.match(group[0])
        assert known is not None  # both patterns match the empty string
        if known.end() < len(group[0]):
            raise _not_a_digit(self._source, group.start() + known.end(), wanted)
        if not known[1] and not self._source.text.startswith("_", group.end()):
            raise self._source.refusal(group.start(), f"no digits follow {group[0]}")
        return known[1]


def _read_verilog(source: Source, literal: _Group) -> str:
    """Verilog would pad or cut the digits to the width. Here the two must agree."""
    is_binary = literal["radix"] in "bB"
    if strange := re.search("[^01_]" if is_binary else "[^0-9A-Fa-f_]", literal["digits"]):
        wanted = "a bit" if is_binary else "a hexadecimal digit"
        raise _not_a_digit(source, literal.start("digits") + strange.start(), wanted)
    width, digits = int(literal["width"]), literal["digits"].replace("_", "")
    digit_bits = 1 if is_binary else 4
    check_length(digit_bits * len(digits))
    bits = bits_of(int(digits, 1 << digit_bits), digit_bits * len(digits)) if digits else ""
    spare = len(bits) - width
    if not 0 <= spare < digit_bits or "1" in bits[:spare]:
        cause = f"this Verilog number has width {width:,}, but its digits give {len(bits):,} bits"
        raise source.refusal(literal.start(), cause)
    return bits[spare:]


def _why_not_bits(digits: str) -> str:
    if digits[:2].lower() == "0x":
        return "hexadecimal digits cannot follow bits that have no 0b before them"
    if _ROUNDED.fullmatch(digits):
        return (
            "a spreadsheet took the word for a number and rounded it, so bits are lost. Format "
            "the cell as text, and enter the word again"
        )
    if re.fullmatch(r"\d*+\.\d+(?:[eE][+-]?\d+)?", digits):
        return f"the number {digits[:30]} is not 0 or 1"
    return ""


def _check_present(source: Source, group: _Group) -> None:
    if group[0].lower() in _MISSING:
        raise source.refusal(group.start(), f"“{group[0]}” marks a value that is missing")


def _check_not_symbols(source: Source, row: Row) -> None:
    """[1 10 11 0] holds ten and eleven. [0100 1010], [1100 1010] and ["10", "11"] hold bits."""
    items: list[str] = []
    culprit: tuple[int, _Group] | None = None
    for group in groups_in(source, row):
        item, before = group[0], source.text[group.start() - 1]
        if before in "'\"_" or (len(item) > 1 and item.startswith("0")):
            return
        items.append(item)
        if len(item) > 1 and not culprit:
            culprit = len(items), group
    if culprit is None or len(items) == 1:
        return
    number, group = culprit
    if number > 1 or "0" in items[:-1] or max(map(len, items)) <= _LONGEST_SYMBOL:
        cause = f"item {number:,} of this list is {group[0][:20]}, not a bit"
        raise source.refusal(group.start(), cause)


def _not_a_digit(source: Source, at: int, wanted: str) -> ReadError:
    if source.text.startswith(("...", "…", "⋮"), at):
        return source.refusal(at, "the dots show that the word was shortened for printing")
    character = source.text[at]
    if character.isascii() and character.isprintable():
        name = f"“{character}”"
    else:
        name = f"U+{ord(character):04X} ({unicodedata.name(character, 'unprintable').lower()})"
    refusal = source.refusal(at, f"{name} is not {wanted}")
    return StrayLetterError(str(refusal)) if character.isalpha() else refusal
