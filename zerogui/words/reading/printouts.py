"""Finds the rows in what Python, R, MATLAB, Octave and Julia print, and leaves out their labels."""

import re
from dataclasses import dataclass
from typing import TypeAlias

from zerogui.words.reading.source import FILLED_LINE, Source, blank

Stretch: TypeAlias = tuple[int, int]

R_INDEX = re.compile(r"\s*\[(\d{1,9})\][ \t]+(?=[^\s\[\]λ])")
MATRIX_HEADING = re.compile(
    r"""\s*+(?:
        [A-Za-z]\w*+\ *=                                              # MATLAB's "ans ="
      | \d+[×x]\d+\ \w+\ (?:array|matrix|(?:row|column)\ vector)      # and its size
      | \d+(?:-element|×\d+)\ (?:Bit)?(?:Vector|Matrix)(?:\{\w+\})?:  # Julia's
      | Columns?\ (?P<first>\d{1,9})(?:\ (?:through|to|and)\ (?P<last>\d{1,9}))?:?
      | \[,(?P<r_first>\d{1,9})\](?:\ +\[,(?P<r_last>\d{1,9})\])*+
    )\s*+\Z""",
    re.VERBOSE,
)
_R_ROW_LABEL = re.compile(r"\s*\[\d+,\]")
_R_RAW = re.compile(r"\s*0[01](?:\s+0[01])*+\s*")
_TYPE_NAMES = re.compile(
    r"""(?<![0-9A-Za-z.])(?:
        (?:(?:np|numpy|torch)\.)?
        (?:array|matrix|tensor|GF|(?:frozen)?bitarray|Bit(?:s|Array|Stream)|Bool|c)(?=[(\[])
      | dtype=(?:[\w.]+|'[<>|]?\w+') | order=2(?=\)) | (?<!')b(?=['"][01])
    )""",
    re.VERBOSE,
)
_NUMPY_SCALAR = re.compile(r"(?:np|numpy)\.(?:u?int|float|bool|str)\w*\(([^()\s]*)\)")
_BRACKET = re.compile(r"[\[\](){}]")
_ONLY_PUNCTUATION = re.compile(r"""[\s,;"$\[\](){}\ufeff]*+""")
_ITEM = re.compile(r"[^\s,;]+")
_ONE_NUMBER = re.compile(r"[\s,;]*+(?![\"']|\d{4}|0\w)[^\s,;]++[\s,;]*+")
_STRING = re.compile(r"""(["'])\w{2,}+\1""")
_DEEPEST = 8


@dataclass(frozen=True, slots=True)
class Row:
    """Where one word stands in the text. A row that was wrapped has several stretches."""

    stretches: list[Stretch]
    is_list: bool = False  # whether a program printed it as numbers, so that 10 is ten


@dataclass(frozen=True, slots=True)
class Printout:
    """The rows of a text. Unless they are a matrix, they may also be the parts of one word."""

    source: Source
    rows: list[Row]
    is_matrix: bool = False

    @property
    def joined(self) -> Row:
        """All the rows as one."""
        return _joined(self.rows)

    def width(self, row: Row) -> int:
        """The number of items in `row`."""
        return sum(_count_items(self.source.text, *stretch) for stretch in row.stretches)


def printout_of(source: Source) -> Printout:
    """A single row or column is one row."""
    if re.search("[A-Za-z]", source.text):
        text = _NUMPY_SCALAR.sub(_only_value, source.text)
        source = source.with_text(_TYPE_NAMES.sub(blank, text))
    first = FILLED_LINE.search(source.text)
    index = R_INDEX.match(first[0]) if first else None
    if index and index[1] == "1":
        rows, is_matrix = _r_vectors(source), True
    elif first and MATRIX_HEADING.match(first[0]):
        rows, is_matrix = _matrix_rows(source), True
    else:
        rows, is_matrix = _bracketed_rows(source)

    stretches = (stretch for row in rows for stretch in row.stretches)
    if all(_ONE_NUMBER.fullmatch(source.text, *stretch) for stretch in stretches):
        return Printout(source, [_joined(rows)])
    if len(rows) == 1:
        return Printout(source, _strings_in(source.text, rows[0]) or rows)
    printout = Printout(source, rows)
    return Printout(source, rows, is_matrix and any(printout.width(row) > 1 for row in rows))


def _r_vectors(source: Source) -> list[Row]:
    """R begins each line with the number of its first item: "[1] 1 0 0"."""
    rows: list[Row] = []
    items = 0
    for line in FILLED_LINE.finditer(source.text):
        index = R_INDEX.match(source.text, *line.span())
        if index and index[1] == "1":
            rows.append(Row([], is_list=True))
            items = 0
        elif not index or int(index[1]) != items + 1:
            cause = f"R would begin this line with [{items + 1}]. Is a part missing?"
            raise source.refusal(line.start(), cause)
        stretch = index.end(), line.end()
        rows[-1].stretches.append(stretch)
        items += _count_items(source.text, *stretch)
    if all(_R_RAW.fullmatch(source.text, *stretch) for stretch in rows[-1].stretches):
        raise source.refusal(
            rows[-1].stretches[0][0],
            f"R prints raw bits as two digits each, so this could be {items:,} bits or "
            f"{2 * items:,}. Print as.integer(x) instead",
        )
    return rows


def _matrix_rows(source: Source) -> list[Row]:
    """A wide matrix is printed in blocks of columns, and each block has a part of every row."""
    rows: list[Row] = []
    top = at = 0  # the first row of this matrix, and the row that the next line belongs to
    first, last = 1, 0  # the columns of this block; `last` is 0 if no heading names them
    for line in FILLED_LINE.finditer(source.text):
        if heading := MATRIX_HEADING.match(line[0]):
            named = heading["first"] or heading["r_first"]
            first = int(named or 1)
            if at != len(rows) or first not in (1, last + 1):
                raise source.refusal(line.start(), "a part of the matrix is missing before this")
            last = int(heading["last"] or heading["r_last"] or first) if named else 0
            at = top = len(rows) if first == 1 else top
            continue
        label = _R_ROW_LABEL.match(source.text, *line.span())
        stretch = label.end() if label else line.start(), line.end()
        if first == 1:
            rows.append(Row([], is_list=True))
        if at == len(rows) or (last and _count_items(source.text, *stretch) != last - first + 1):
            cause = f"this line does not fit its heading, columns {first} to {last}"
            raise source.refusal(line.start(), cause)
        rows[at].stretches.append(stretch)
        at += 1
    if at != len(rows):
        raise source.refusal(len(source.text.rstrip()), "the matrix is cut short")
    return rows


def _bracketed_rows(source: Source) -> tuple[list[Row], bool]:
    """Each innermost list is a row. Inside another list, they are a matrix."""
    text = source.text
    lists, is_nested = _innermost_brackets(source)
    edges = [0, *(edge for stretch in lists for edge in stretch), len(text)]
    outside = zip(edges[::2], edges[1::2], strict=True)
    are_lists = all(text[start - 1] == "[" or "," in text[start:stop] for start, stop in lists)
    if not (lists and are_lists and all(_ONLY_PUNCTUATION.fullmatch(text, *at) for at in outside)):
        return [Row([(0, len(text))])], False
    if len(lists) == 1 and text[lists[0][0] - 1] == "[":  # MATLAB's [1 0; 0 1]
        parts = [part.span() for part in re.compile(r"[^;\s][^;]*").finditer(text, *lists[0])]
        if len(parts) > 1 and all(_count_items(text, *part) > 1 for part in parts):
            lists, is_nested = parts, True
    return [Row([stretch], is_list=True) for stretch in lists], is_nested


def _innermost_brackets(source: Source) -> tuple[list[Stretch], bool]:
    """What each holds, and whether another pair of brackets holds several of them."""
    found: list[Stretch] = []
    opened: list[tuple[int, int]] = []  # a bracket's place, and how many were found before it
    is_nested = False
    for bracket in _BRACKET.finditer(source.text):
        at = bracket.start()
        if bracket[0] in "[({":
            if len(opened) == _DEEPEST:
                raise source.refusal(at, "these brackets are nested too deeply")
            opened.append((at, len(found)))
            continue
        if not opened or source.text[opened[-1][0]] + bracket[0] not in ("[]", "()", "{}"):
            raise source.refusal(at, f"this “{bracket[0]}” closes no bracket")
        start, before = opened.pop()
        if before == len(found):
            found.append((start + 1, at))
        is_nested |= len(found) - before > 1
    if opened:
        raise source.refusal(opened[-1][0], "this bracket is never closed. Is the word cut short?")
    return found, is_nested


def _strings_in(text: str, row: Row) -> list[Row]:
    """A row for each item of a list such as ["0100", "1010"]; none for any other list."""
    rows = []
    for stretch in row.stretches if row.is_list else ():
        for item in _ITEM.finditer(text, *stretch):
            if not _STRING.fullmatch(item[0]):
                return []
            rows.append(Row([item.span()]))
    return rows


def _joined(rows: list[Row]) -> Row:
    stretches = [stretch for row in rows for stretch in row.stretches]
    return Row(stretches, all(row.is_list for row in rows))


def _count_items(text: str, start: int, stop: int) -> int:
    return sum(1 for _ in _ITEM.finditer(text, start, stop))


def _only_value(scalar: re.Match[str]) -> str:
    return f"{scalar[1]} ".rjust(len(scalar[0]))
