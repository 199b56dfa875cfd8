"""A table as LaTeX."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from zerogui.errors import InputError
from zerogui.explain.table import Table
from zerogui.export.tex_text import UNBROKEN, tex

MOST_ROWS, LONGEST_CELL = 2000, 400
_PAGE_LINES = 30  # a longer table may break across pages
_LINE, _PASTED_LINE = 88, 72  # characters across our own page and across a paper's, in small type
_GUTTER = 3  # characters between two columns
_CHARACTER_EMS = 0.52
_NEEDS = r"% Needs \usepackage[T1]{fontenc} and \usepackage{amssymb,array,booktabs,graphicx}."
_NO_WIDER = r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}"


def latex_of_table(table: Table) -> str:
    """To paste, or to `\\input`, into a document of one's own.

    A long table comes in parts, since `longtable` fails in a paper of two columns.
    """
    if not table.headers:
        raise InputError("This table is empty.")
    if table.size > MOST_ROWS:
        raise InputError(
            f"This table has {table.size:,} rows, and the limit for LaTeX is {MOST_ROWS:,}. "
            "CSV takes them all."
        )
    parts = (
        f"\\noindent{_NO_WIDER}{{%\n{_source(table.title, band._replace(rows=rows))}}}\\par"
        for band in _bands(table, _PASTED_LINE)
        for rows in _pages(band)
    )
    return f"{_NEEDS}\n{{\\small\n" + "\\medskip\n".join(parts) + "}\n"


def tabular(table: Table) -> str:
    """For a document of our own, which has one column."""
    sources = (
        _source(table.title, band, "longtable" if len(_pages(band)) > 1 else "tabular")
        for band in _bands(table, _LINE)
    )
    return "\n\\par\\medskip\n".join(sources)


class _Band(NamedTuple):
    """Some columns of a table, with their widths in characters."""

    headers: list[str]
    rows: list[list[str]]
    widths: list[int]


def _bands(table: Table, line: int) -> Iterator[_Band]:
    """Columns that cannot be narrowed enough go on below, beside the first column again."""
    lines = [list(table.headers), *shortened_rows(table)]
    columns = list(zip(*lines, strict=True))
    longest = [max(map(len, column)) for column in columns]
    least = [
        min(max(map(len, " ".join(column).split()), default=1), UNBROKEN + 4) for column in columns
    ]
    groups = [[0]] if columns else []
    for at in range(1, len(columns)):
        if len(groups[-1]) > 1 and sum(least[i] + _GUTTER for i in [*groups[-1], at]) > line:
            groups.append([0])
        groups[-1].append(at)
    for group in groups:
        room = line - _GUTTER * len(group)
        widths = fitted([longest[at] for at in group], room, [least[at] for at in group])
        headers, *rows = ([cells[at] for at in group] for cells in lines)
        yield _Band(headers, rows, widths)


def _pages(band: _Band) -> list[list[list[str]]]:
    pages: list[list[list[str]]] = [[]]
    filled = 0
    for row in band.rows:
        height = max(
            len(cell) // (width + 1) + 1 for cell, width in zip(row, band.widths, strict=True)
        )
        if pages[-1] and filled + height > _PAGE_LINES:
            pages, filled = [*pages, []], 0
        pages[-1].append(row)
        filled += height
    return pages


def _source(title: str, band: _Band, kind: str = "tabular") -> str:
    wrapping = r">{\raggedright\arraybackslash}p"
    columns = "".join(
        "l"
        if max(map(len, cells)) <= width
        else f"{wrapping}{{{width * _CHARACTER_EMS + 1:.1f}em}}"
        for width, *cells in zip(band.widths, band.headers, *band.rows, strict=True)
    )
    return "\n".join(
        [
            rf"\begin{{{kind}}}{{{columns}}}",
            *[rf"\multicolumn{{{len(band.widths)}}}{{l}}{{{tex(title)}}} \\"] * bool(title),
            r"\toprule",
            _row([rf"\textbf{{{tex(header)}}}" for header in band.headers]),
            r"\midrule" + r"\endhead" * (kind == "longtable"),
            *(_row([tex(cell) for cell in row]) for row in band.rows),
            r"\bottomrule",
            rf"\end{{{kind}}}",
        ]
    )


def shortened_rows(table: Table) -> list[list[str]]:
    """No cell may grow taller than a page."""
    return [
        [cell if len(cell) <= LONGEST_CELL else f"{cell[:LONGEST_CELL]}…" for cell in row]
        for row in table.rows
    ]


def fitted(widths: Sequence[int], room: int, least: Sequence[int] = ()) -> list[int]:
    """The widest columns give way until all fit, but none goes below its `least`.

    >>> fitted([5, 40, 90], 65), fitted([5, 40, 90], 65, [5, 35, 1])
    ([5, 30, 30], [5, 35, 25])
    """
    limits = list(zip_longest(widths, least, fillvalue=0))
    for cap in range(max(room, 1), 0, -1):
        capped = [max(min(width, cap), low) for width, low in limits]
        if sum(capped) <= room:
            break
    return capped


def _row(cells: Sequence[str]) -> str:
    return " & ".join(cells) + r" \\"
