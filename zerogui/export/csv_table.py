"""Tables for a spreadsheet, which must neither run a cell nor take a word for a number."""

import csv
import io
import re
from collections.abc import Sequence

from zerogui.explain.table import Table

_NUMBER = re.compile(r"[-+−]?([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?")
_FORMULA = re.compile(r"[\t\r\n]|\s*[-+=@\uff0b\uff0d\uff1d\uff20]")  # the full-width signs too
_SURELY_A_WORD = re.compile("0[01]+|[01]{12,}")  # a spreadsheet would drop or round digits


def csv_of(table: Table) -> str:
    return _delimited(table.rows, ",", table.headers)


def tabbed(rows: Sequence[Sequence[str]]) -> str:
    """Cells for the clipboard."""
    return _delimited(rows, "\t").removesuffix("\r\n").replace("\r\n", "\n")


def _delimited(rows: Sequence[Sequence[str]], delimiter: str, headers: Sequence[str] = ()) -> str:
    """A short word such as 101 is known by its header, or by the words in its column."""
    words = {at for row in rows for at, cell in enumerate(row) if _SURELY_A_WORD.fullmatch(cell)}
    words |= {at for at, header in enumerate(headers) if header in ("word", "information")}
    words -= {at for row in rows for at, cell in enumerate(row) if cell.strip("01")}
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter)
    writer.writerows([map(_cell, headers)] if headers else [])
    writer.writerows([_cell(cell, at in words) for at, cell in enumerate(row)] for row in rows)
    return text.getvalue()


def _cell(text: str, is_word: bool = False) -> str:
    """0b keeps a word whole however often it is saved again. Quotes or a formula would not.

    >>> [_cell(text) for text in ("−1,024", "1, 2", "=1+1", "10", "0110")]
    ['-1024', '1, 2', "'=1+1", '10', '0b0110']
    """
    if text and (is_word or _SURELY_A_WORD.fullmatch(text)):
        return f"0b{text}"
    if _NUMBER.fullmatch(text):
        return text.replace("−", "-").replace(",", "")
    return "'" + text if _FORMULA.match(text) else text
