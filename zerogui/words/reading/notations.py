"""Reads one row: as bits in binary, hexadecimal or as numbers, or as run lengths."""

import re
import unicodedata
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from zerogui.limits import MAX_WORD_BITS
from zerogui.words.buckets import bits_of, word_of
from zerogui.words.reading.printouts import PrintedRow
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
_WANTED = {_BINARY: "a bit", _HEX: "a hexadecimal digit"}
_PREFIXED = re.compile(r"0[xX].*|0[bB][01]+|\d+'.*")
_REAL = re.compile(r"[01](?:\.0*(?:[eE][+-]?0+)?|[eE][+-]0+)")
_NUMBER = re.compile(r"(?!0\d)\d+(?:\.\d*)?(?:[eE][+-]?\d{1,2})?")
_SPELLED = {"0": "0", "1": "1", "false": "0", "true": "1", "np.false": "0", "np.true": "1"}
_MISSING = "(?i:na|nan|none|null)"
_NOT_BITS = {
    _MISSING: "“{}” marks a value that is missing",
    "0[xX].*": "hexadecimal digits cannot follow bits that have no 0b before them",
    r"\d+(?:\.\d+)?[eE]\+0*(?:[5-9]|[1-9]\d+)": "a spreadsheet took the word for a number and "
    "rounded it, so bits are lost. Format the cell as text, and enter the word again",
    r"\d*+\.\d+(?:[eE][+-]?\d+)?": "the number {:.30} is not 0 or 1",
}
_LONGEST_SYMBOL = 3  # digits; longer items of a list are more likely groups of bits


def bits_in(source: Source, row: PrintedRow) -> str:
    """The word that `row` spells."""
    if all(_SINGLE_BITS.fullmatch(source.text, *stretch) for stretch in row.stretches):
        # The usual list needs no grammar, which is slow.
        bits = "".join(source.text[start:stop] for start, stop in row.stretches).translate(_NO_GAPS)
        check_length(len(bits))
        return bits

    def goes_on(group: _Group) -> bool:
        return source.text.endswith("_", 0, group.start())

    # The first group sets the notation for all, unless every group has a prefix of its own.
    are_prefixed = all(_PREFIXED.fullmatch(g[0]) or goes_on(g) for g in groups_in(source, row))
    word, is_hex = bytearray(), None
    first: dict[str, int] = {}  # where each kind of group was first seen
    for group in groups_in(source, row):
        text, kind = group[0], ""
        if not group["width"] and (is_hex is None or (are_prefixed and not goes_on(group))):
            is_hex = text[:2].lower() == "0x"
        if group["width"]:
            bits = _verilog(source, group)
        elif is_hex:
            bits = _digits(source, group, _HEX)
            if 4 * len(text) == len(bits) and not goes_on(group):
                kind = "bits or hex" if _BINARY.fullmatch(text) else "hex"
        elif not (bits := _SPELLED.get(text.lower(), "")):
            is_real = _REAL.fullmatch(text)
            bits = text[0] if is_real else _digits(source, group, _BINARY)
            kind = "real" if is_real else "bits" * (len(bits) > 1)
        first.setdefault(kind, group.start())
        word += bits.encode("ascii")
        check_length(len(word))
    if "real" in first and "bits" in first:
        cause = "a real number stands beside groups of bits. Is it a list's numbering?"
        raise source.refusal(first["real"], cause)
    if "bits or hex" in first and "hex" not in first:
        cause = "this group may be bits or hexadecimal digits. Begin each group with 0b or 0x"
        raise source.refusal(first["bits or hex"], cause)
    if row.is_list and "bits" in first:
        _check_not_symbols(source, row)
    return word.decode("ascii")


def bits_from_runs(source: Source, row: PrintedRow) -> str:
    """The word whose buckets, V, are the numbers in `row`."""
    runs, length = [], -1
    for group in groups_in(source, row, "a digit"):
        if re.fullmatch(_MISSING, group[0]):
            raise source.refusal(group.start(), _NOT_BITS[_MISSING].format(group[0]))
        if not _NUMBER.fullmatch(group[0]) or not min(float(group[0]), 1e99).is_integer():
            raise source.refusal(group.start(), f"{group[0][:20]} is not a number of zeros")
        runs.append(int(min(float(group[0]), MAX_WORD_BITS + 1)))
        length += runs[-1] + 1
        check_length(length)
    return word_of(np.array(runs, dtype=np.int64)) if runs else ""


def groups_in(source: Source, row: PrintedRow, wanted: str = "a bit") -> Iterator[_Group]:
    """The stretches of digits and letters between the gaps."""
    for stretch in row.stretches:
        for token in _TOKEN.finditer(source.text, *stretch):
            if token.lastgroup == "strange" or token[0].startswith("..."):
                raise _not_a_digit(source, token.start(), wanted)
            if token.lastgroup != "gap":
                yield token


def _digits(source: Source, group: _Group, notation: re.Pattern[str]) -> str:
    """The bits of one group, in binary or in hexadecimal."""
    known = notation.match(group[0])
    assert known is not None  # both patterns match the empty string
    if known.end() < len(group[0]):
        for pattern, cause in _NOT_BITS.items() if notation is _BINARY else ():
            if re.fullmatch(pattern, group[0]):
                raise source.refusal(group.start(), cause.format(group[0]))
        raise _not_a_digit(source, group.start() + known.end(), _WANTED[notation])
    if not known[1] and not source.text.startswith("_", group.end()):
        raise source.refusal(group.start(), f"no digits follow {group[0]}")
    return known[1] if notation is _BINARY else _of_hex(known[1])


def _verilog(source: Source, literal: _Group) -> str:
    """Verilog would pad or cut the digits to the width. Here the two must agree."""
    notation = _BINARY if literal["radix"] in "bB" else _HEX
    if strange := re.search(
        "[^01_]" if notation is _BINARY else "[^0-9A-Fa-f_]", literal["digits"]
    ):
        raise _not_a_digit(source, literal.start("digits") + strange.start(), _WANTED[notation])
    width, digits = int(literal["width"]), literal["digits"].replace("_", "")
    bits = digits if notation is _BINARY else _of_hex(digits)
    spare = len(bits) - width
    if not 0 <= spare <= 3 * (notation is _HEX) or "1" in bits[:spare]:
        cause = f"this Verilog number has width {width:,}, but its digits give {len(bits):,} bits"
        raise source.refusal(literal.start(), cause)
    return bits[spare:]


def _of_hex(digits: str) -> str:
    check_length(4 * len(digits))
    return bits_of(int(digits, 16), 4 * len(digits)) if digits else ""


def _check_not_symbols(source: Source, row: PrintedRow) -> None:
    """[1 10 11 0] holds ten and eleven. [0100 1010], [1100 1010] and ["10", "11"] hold bits."""
    groups = list(groups_in(source, row))
    items = [group[0] for group in groups]
    is_quoted = any(source.text[group.start() - 1] in "'\"_" for group in groups)
    if is_quoted or len(items) == 1 or any(item[0] == "0" != item for item in items):
        return
    at = next(at for at, item in enumerate(items) if len(item) > 1)
    if at or "0" in items[:-1] or max(map(len, items)) <= _LONGEST_SYMBOL:
        cause = f"item {at + 1:,} of this list is {items[at][:20]}, not a bit"
        raise source.refusal(groups[at].start(), cause)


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
