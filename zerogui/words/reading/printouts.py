"""Finds the rows in what a program prints, and leaves out its labels.

Brackets group items into rows. A label that numbers an item, as R's and MATLAB's do, must be right.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from zerogui.words.files import check_size
from zerogui.words.reading.source import FILLED_LINE, Source, blank, is_skipped

Stretch: TypeAlias = tuple[int, int]

_R_INDEX = re.compile(r"\s*\[(?!0+1\])(\d{1,9})\][ \t]+(?=[^\s\[\]λ])")
_HEADING = re.compile(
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
_VARIABLE = re.compile(r"\s*+[A-Za-z]\w*+ *=\s*+")
_OPEN_ROW = re.compile(r"[\[({][^\[\](){}\d]*+\d[^\[\](){}]*+\Z")
_DEEPEST = 8


class PrintedRow(NamedTuple):
    """Where one word stands in the text. A row that was wrapped has several stretches."""

    stretches: list[Stretch]
    is_list: bool = False  # whether a program printed it as numbers, so that 10 is ten


def printouts_in(lines: Iterable[str]) -> Iterator[Source]:
    """The lines that belong together, as they arrive. Most stand alone. Comments are left out."""
    held: list[str] = []
    first = size = depth = 0
    for number, line in enumerate(lines, start=1):
        if held and not _goes_on(held, line):
            yield Source("\n".join(held), first)
            held = []
        if not held and line and not line.strip("01"):
            yield Source(line, number)
        elif held or not is_skipped(line):
            if not held:
                first, size, depth = number, 0, 0
            size += len(line) + 1
            check_size(size, f"The printout that begins in line {first}")
            held.append(line)
            if not is_skipped(line):
                depth += sum(map(line.count, "[({")) - sum(map(line.count, "])}"))
            if depth <= 0 and not (_R_INDEX.match(held[0]) or _HEADING.match(held[0])):
                yield Source("\n".join(held), first)
                held = []
    if held:
        yield Source("\n".join(held), first)


def rows_of(source: Source) -> tuple[Source, list[PrintedRow], list[int]]:
    """`source` without its labels, its rows, and their widths if they are a matrix.

    Rows that are no matrix may also be the parts of one word. A single column is one row.
    """
    if re.search("[A-Za-z]", source.text):
        text = _NUMPY_SCALAR.sub(lambda found: f"{found[1]} ".rjust(len(found[0])), source.text)
        source = Source(_TYPE_NAMES.sub(blank, text), source.first_line)
    text, first = source.text, next((line[0] for line in FILLED_LINE.finditer(source.text)), "")
    is_vector = (index := _R_INDEX.match(first)) is not None and index[1] == "1"
    if is_vector or _HEADING.match(first):
        rows, is_matrix = _labelled_rows(source, is_vector), True
    else:
        rows, is_matrix = _bracketed_rows(source)
    if all(_ONE_NUMBER.fullmatch(text, *stretch) for row in rows for stretch in row.stretches):
        return source, [joined(rows)], []
    if len(rows) == 1:
        return source, _strings_in(text, rows[0]) or rows, []
    widths = [sum(_count_items(text, *at) for at in row.stretches) for row in rows if is_matrix]
    return source, rows, widths if max(widths, default=0) > 1 else []


def joined(rows: list[PrintedRow]) -> PrintedRow:
    """All the rows as one."""
    return PrintedRow(
        [at for row in rows for at in row.stretches], all(row.is_list for row in rows)
    )


def _goes_on(held: list[str], line: str) -> bool:
    if _R_INDEX.match(held[0]):
        return (index := _R_INDEX.match(line)) is not None and index[1] != "1"
    if _HEADING.match(held[0]):
        return not _VARIABLE.fullmatch(line)
    # A row that is never closed must not swallow the rows after it.
    return not (re.search(r"[\[({]", line) and not is_skipped(line) and _OPEN_ROW.search(held[-1]))


def _labelled_rows(source: Source, is_vector: bool) -> list[PrintedRow]:
    """Wide rows are printed in blocks of columns. Each line of a vector is such a block."""
    text, rows = source.text, list[PrintedRow]()
    top = at = 0  # the first row of this matrix, and the row that the next line belongs to
    first, last = 1, 0  # the columns of this block; `last` is 0 if no label names them
    for line in FILLED_LINE.finditer(text):
        label = (_R_INDEX if is_vector else _R_ROW_LABEL).match(text, *line.span())
        stretch = label.end() if label else line.start(), line.end()
        heading = None if is_vector else _HEADING.match(line[0])
        if heading or is_vector:
            named = heading["first"] or heading["r_first"] if heading else label[1] if label else 0
            first = int(1 if named is None else named)
            if at != len(rows) or first not in (1, last + 1):
                raise source.refusal(line.start(), "a part is missing before this line")
            at = top = len(rows) if first == 1 else top
            if heading:
                last = int(heading["last"] or heading["r_last"] or first) if named else 0
                continue
            last = first + _count_items(text, *stretch) - 1
        if first == 1:
            rows.append(PrintedRow([], is_list=True))
        if at == len(rows) or (last and _count_items(text, *stretch) != last - first + 1):
            cause = f"this line does not fit its heading, columns {first} to {last}"
            raise source.refusal(line.start(), cause)
        rows[at].stretches.append(stretch)
        at += 1
    if at != len(rows):
        raise source.refusal(len(text.rstrip()), "the matrix is cut short")
    if is_vector and all(_R_RAW.fullmatch(text, *stretch) for stretch in rows[-1].stretches):
        cause = (
            f"R prints raw bits as two digits each, so this could be {last:,} bits or {2 * last:,}"
        )
        raise source.refusal(rows[-1].stretches[0][0], f"{cause}. Print as.integer(x) instead")
    return rows


def _bracketed_rows(source: Source) -> tuple[list[PrintedRow], bool]:
    """Each innermost list is a row. Inside another list, they are a matrix."""
    text = source.text
    lists, is_nested = _innermost_brackets(source)
    edges = [0, *(edge for stretch in lists for edge in stretch), len(text)]
    outside = zip(edges[::2], edges[1::2], strict=True)
    are_lists = all(text[start - 1] == "[" or "," in text[start:stop] for start, stop in lists)
    if not (lists and are_lists and all(_ONLY_PUNCTUATION.fullmatch(text, *at) for at in outside)):
        return [PrintedRow([(0, len(text))])], False
    if len(lists) == 1 and text[lists[0][0] - 1] == "[":  # MATLAB's [1 0; 0 1]
        parts = [part.span() for part in re.compile(r"[^;\s][^;]*").finditer(text, *lists[0])]
        if len(parts) > 1 and all(_count_items(text, *part) > 1 for part in parts):
            lists, is_nested = parts, True
    return [PrintedRow([stretch], is_list=True) for stretch in lists], is_nested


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


def _strings_in(text: str, row: PrintedRow) -> list[PrintedRow]:
    """A row for each item of a list such as ["0100", "1010"]; none for any other list."""
    rows = []
    for stretch in row.stretches if row.is_list else ():
        for item in _ITEM.finditer(text, *stretch):
            if not _STRING.fullmatch(item[0]):
                return []
            rows.append(PrintedRow([item.span()]))
    return rows


def _count_items(text: str, start: int, stop: int) -> int:
    return sum(1 for _ in _ITEM.finditer(text, start, stop))
