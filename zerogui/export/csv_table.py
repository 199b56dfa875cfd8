"""A table as CSV that a spreadsheet can open without running any of it."""

import csv
import io
import re

from zerogui.explain.table import Table

_NUMBER = re.compile(r"[-+−]?([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?")
_FORMULA = re.compile(r"[\t\r\n]|\s*[-+=@\uff0b\uff0d\uff1d\uff20]")  # the full-width signs too


def csv_of(table: Table) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, table.headers))
    writer.writerows(map(_cell, table.row(index)) for index in range(table.size))
    return text.getvalue()


def _cell(text: str) -> str:
    """
    >>> [_cell(text) for text in ("−1,024", "1, 2", "=1+1")]
    ['-1024', '1, 2', "'=1+1"]
    """
    if _NUMBER.fullmatch(text):
        return text.replace("−", "-").replace(",", "")
    return "'" + text if _FORMULA.match(text) else text
