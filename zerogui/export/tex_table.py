"""A table as LaTeX."""

from collections.abc import Sequence

from zerogui.errors import InputError
from zerogui.explain.table import Table
from zerogui.export.tex_text import tex

MOST_ROWS, LONGEST_CELL = 2000, 400
_PAGE_ROWS = 30  # a longer table may break across pages
_LINE = 88  # characters across a page, in small type
_GUTTER = 3  # characters between two columns


def latex_of_table(table: Table) -> str:
    """To paste, or to `\\input`, into a document of one's own."""
    if table.size > MOST_ROWS:
        raise InputError(
            f"This table has {table.size:,} rows, and the limit for LaTeX is {MOST_ROWS:,}. "
            "CSV takes them all."
        )
    needs = r"% Needs \usepackage[T1]{fontenc} and \usepackage{amssymb,array,booktabs,longtable}."
    return f"{needs}\n{{\\small\n{tabular(table)}\\par}}\n"


def tabular(table: Table) -> str:
    rows = shortened_rows(table)
    longest = [max(map(len, column)) for column in zip(table.headers, *rows, strict=True)]
    widths = fitted(longest, _LINE - _GUTTER * len(longest))
    wrapping = r">{\raggedright\arraybackslash}p"
    columns = "".join(
        "l" if width == most else rf"{wrapping}{{{width / _LINE:.3f}\linewidth}}"
        for width, most in zip(widths, longest, strict=True)
    )
    long = len(rows) > _PAGE_ROWS or widths != longest
    kind = "longtable" if long else "tabular"
    title = rf"\multicolumn{{{len(widths)}}}{{l}}{{{tex(table.title)}}} \\"
    return "\n".join(
        [
            rf"\begin{{{kind}}}{{{columns}}}",
            *[title] * bool(table.title),
            r"\toprule",
            _row([rf"\textbf{{{tex(header)}}}" for header in table.headers]),
            r"\midrule" + r"\endhead" * long,
            *(_row([tex(cell) for cell in row]) for row in rows),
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


def fitted(widths: Sequence[int], room: int) -> list[int]:
    """The widest columns give way until all fit.

    >>> fitted([5, 40, 90], 65)
    [5, 30, 30]
    """
    cap = min(max(widths), room)
    while cap > 1 and sum(min(width, cap) for width in widths) > room:
        cap -= 1
    return [min(width, max(cap, 1)) for width in widths]


def _row(cells: Sequence[str]) -> str:
    return " & ".join(cells) + r" \\"
