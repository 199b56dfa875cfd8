"""Parts of a spreadsheet or CSV file that look like bits, or hide that a bit is missing."""

import re
from itertools import islice

from zerogui.words.reading.source import FILLED_LINE, ReadError, Source

HEAD_LINES = 3  # enough to tell a header or an index column from bits

_SEPARATOR = re.compile(r"[,;\t]")
_DECIMAL_COMMAS = re.compile(r"""[\s"]*+[01],0+(?:"?[;\t\r\n][\s;"]*+[01],0+)++[\s;"]*+""")
_EMPTY_CELL = re.compile(
    r"""
      (?<=[0-9A-Za-z.]) ["']?\ *+ ([,;]) (?P<cell>) \ *+ (?:""|'')? \ *+ \1 [,;\ "']*+ [0-9A-Za-z]
    | (?<!\S) \d \t (?P<tab>) \t++ \d (?!\S)
    | (?P<line>) (?: (?<=\n) "" \r?$ | \A "" \r?\n \s*+ \S )
    """,
    re.VERBOSE | re.MULTILINE,
)
_EMPTY_CORNER = re.compile(r'(?:"")?([,;\t])\S')
_FIRST_CELL = re.compile(r'\s*"?(\d+)"?[,;\t ]\s*\S')
_COLUMN_NUMBERS = re.compile(r'\s*"?0"?[,;\t ]+"?1"?[,;\t ]+"?2\b')
_ROW_OF_BITS = re.compile(r"(?:[,;\t][01]){3,}+\s*+")
_PLAIN_CELLS = re.compile(r"""[01\s,;"']*+""")
_NUMBERED_WORD = re.compile(r"\s*+[01]{1,3} ++[01]{9,}+\s*+")
_NAME = re.compile(r"""[\s"']*+(?!true\b|false\b)[^\W\d]""", re.IGNORECASE)
_LONGEST_GROUP = 8  # bits; a longer cell is more likely a word
_BIT_MISSING = "this cell is empty. Is a bit missing?"
_WITHOUT_LABELS = "Save the table without its header and index"


def check_cells(source: Source) -> None:
    """Refuse commas and empty cells that could add a bit, or lose one."""
    text = source.text
    if not any(mark in text for mark in ',;\t"'):
        return
    check_corner(source)
    if _DECIMAL_COMMAS.fullmatch(text):
        cause = "this comma may be a decimal comma or may separate two bits"
        raise source.refusal(text.index(","), f"{cause}. Write 1 or 1.0 for a bit")
    # The full search is slow, and holds Python's lock: the window would wait for it.
    unspaced = text.replace(" ", "")
    may_be_empty = any(pair in unspaced for pair in (",,", ";;", "\t\t", '""', "''"))
    if may_be_empty and (empty := _EMPTY_CELL.search(text)):
        at = max(map(empty.start, ("cell", "tab", "line")))
        raise source.refusal(at, _BIT_MISSING)


def check_corner(source: Source) -> None:
    """pandas and R leave the first cell of a header empty, above the index column."""
    head = head_of(source)
    if len(head) < 2 or not (corner := _EMPTY_CORNER.match(head[0][0])):
        return
    header, row = head[0][0], head[1][0]
    numbered = re.match(f'"?[01]"?{corner[1]}', row)
    if numbered and header.count(corner[1]) == row.count(corner[1]):
        if _ROW_OF_BITS.fullmatch(header):
            raise source.refusal(head[0].start(), _BIT_MISSING)
        cause = "this line is a table's header, above an index column"
        raise source.refusal(head[0].start(), f"{cause}. {_WITHOUT_LABELS}")


def check_numbering(source: Source) -> None:
    """Refuse numbered columns or rows. Run lengths may look the same, so this is for bits only."""
    head = head_of(source)
    if len(head) > 1 and _COLUMN_NUMBERS.match(head[0][0]):
        cells = re.findall(r"\d+", head[0][0])
        if cells == [str(number) for number in range(len(cells))]:
            cause = "this line is a table's header, which numbers the columns"
            raise source.refusal(head[0].start(), f"{cause}. {_WITHOUT_LABELS}")
    firsts = [cell[1] for line in head if (cell := _FIRST_CELL.match(line[0]))]
    numbers = [int(first) for first in firsts if len(first) < 10]
    if numbers and numbers == list(range(numbers[0], numbers[0] + HEAD_LINES)):
        cause = "the first column is an index, which numbers the rows"
        raise source.refusal(head[0].start(), f"{cause}. {_WITHOUT_LABELS}")


def has_header(source: Source) -> bool:
    """Whether the first line names several columns, above a row that holds digits."""
    head = [line[0] for line in head_of(source)]
    if len(head) < 2 or not _SEPARATOR.search(head[1]) or not re.search("[01]", head[1]):
        return False
    names = _SEPARATOR.split(head[0])
    return len(names) > 1 and all(_NAME.match(name) for name in names)


def header_refusal(source: Source, at: int) -> ReadError:
    """The refusal of the header that begins there."""
    cause = "this line is a table's header. Keep only the cells that hold the word"
    return source.refusal(at, f"{cause}: no header, and no other column")


def check_columns(row: Source) -> None:
    """Refuse a row whose cells look like a word beside its number, or beside another word."""
    text = row.text
    if not text.strip("01") or not _PLAIN_CELLS.fullmatch(text):
        return
    widths = [n for cell in _SEPARATOR.split(text) if (n := cell.count("0") + cell.count("1"))]
    has_word = len(widths) > 1 and max(widths) > _LONGEST_GROUP
    is_uneven_pair = len(widths) == 2 and 2 * min(widths) < max(widths) > _LONGEST_GROUP // 2
    if has_word or is_uneven_pair or _NUMBERED_WORD.fullmatch(text):
        cause = "this row seems to have several columns. Keep only the one that holds the word"
        raise row.refusal(0, f"{cause}, or join the parts of a word with _")


def is_header(line: str, below: str) -> bool:
    """Whether a line of text has a name for each of several cells in the line below it."""
    return 0 < len(_SEPARATOR.findall(line)) == len(_SEPARATOR.findall(below))


def head_of(source: Source) -> list[re.Match[str]]:
    """The first few lines that are not blank."""
    return list(islice(FILLED_LINE.finditer(source.text), HEAD_LINES))
