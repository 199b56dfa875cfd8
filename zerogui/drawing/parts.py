"""What the pictures of several pages share: a table, a key, and the colours of the outcomes."""

from collections.abc import Iterable, Sequence

from zerogui.explain.spoken import sentences
from zerogui.explain.table import Table
from zerogui.lab.outcome import Outcome
from zerogui.picture.layout import LEFT, TOP, Figure, beside, grid, line, row, text, then
from zerogui.picture.shapes import Cell, Picture
from zerogui.picture.styles import MUTED, RESULT, TEXT, Style

INKS = {Outcome.CORRECTED: "good", Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}


def table_figure(table: Table, rows: Iterable[int] | None = None) -> Figure:
    """All its rows, unless some are chosen."""
    lines = {at: table.row(at) for at in (range(table.size) if rows is None else rows)}
    cells = [
        [text(words, RESULT if at == table.current else TEXT) for words in each]
        for at, each in lines.items()
    ]
    headers = [text(header, MUTED) for header in table.headers]
    return saying(spoken_rows(table, lines), grid([headers, *cells], (LEFT,), gap=1.4, down=TOP))


def saying(spoken: str, figure: Figure) -> Figure:
    """The figure, with its spoken form."""
    return then(figure, lambda picture: picture._replace(spoken=spoken))


def spoken_rows(table: Table, rows: Iterable[int]) -> str:
    """Each cell after its heading."""
    pairs = (zip(table.headers, table.row(at), strict=True) for at in rows)
    return sentences(table.title, *(", ".join(map(" ".join, each)) for each in pairs))


def swatch(fill: str) -> Picture:
    return Picture(0.9, 0.9, (Cell(0, 0, 0.9, 0.9, style=Style(fill=fill, edge="border")),))


def key(entries: Sequence[tuple[Picture, str]]) -> Figure:
    """Signs, each with its meaning."""
    pairs = (row(sign, line(meaning, MUTED), gap=0.35) for sign, meaning in entries)
    spoken = f"A key to the signs for: {'; '.join(meaning for _, meaning in entries)}."
    return saying(spoken, beside(*pairs, gap=0.8, across=LEFT))
