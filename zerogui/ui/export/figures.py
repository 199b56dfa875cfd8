"""The word and the buckets as figures of a given width, with no widget behind them."""

from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from zerogui.export.article import BucketFigure
from zerogui.export.rows import ROW_COLUMNS, rows_of
from zerogui.lab.alignment import Alignment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL, Brush
from zerogui.ui.widgets.buckets.painting import BucketPainter, Stage
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.word.painting import WordPainter
from zerogui.ui.widgets.word.picture import Ruler, WordPicture
from zerogui.words.span import Span

_GUTTER_EMS, _WIDEST_CELL_EMS, _WIDEST_BUCKET_EMS = 6.6, 2.0, 5.0
_HAIR = 1e-6  # of a cell: rounding must not let the next column in


def stacked(figures: Sequence[Figure]) -> Figure:
    tops = list(accumulate((figure.height for figure in figures), initial=0.0))

    def paint(painter: QPainter) -> None:
        for figure, top in zip(figures, tops, strict=False):
            paint_at(painter, figure, top)

    return Figure(max(figure.width for figure in figures), tops[-1], paint)


def paint_at(painter: QPainter, figure: Figure, top: float) -> None:
    painter.save()
    painter.translate(0, top)
    figure.paint(painter)
    painter.restore()


def word_figure(picture: WordPicture, look: Look, width: float, centre: int | None) -> Figure:
    """A long word wraps. A very long one is shown round its errors and the column `centre`."""
    rows, left = rows_of(picture.alignment, centre), _GUTTER_EMS * look.em
    cell = min((width - left - 2) / max(rows.spans[0].size, 1), _WIDEST_CELL_EMS * look.em)
    bands = picture.bands
    if rows.spans[0].size < picture.alignment.columns:
        bands |= {"overview": 0.7, "gap": 1.0}
    else:
        bands["overview"] = 0
    heights = [ems * look.em for ems in bands.values()]
    places = dict(
        zip(bands, zip(accumulate(heights, initial=0.0), heights, strict=False), strict=True)
    )

    def row(span: Span) -> Figure:
        right = left + cell * (max(span.size, 1) - _HAIR)
        ruler = Ruler(left, right, cell, span.start, picture.alignment.columns, places)
        return Figure(
            max(right + 2, left + 6 * look.em),
            sum(heights),
            lambda painter: WordPainter(Brush(painter, look), picture, ruler).paint(),
        )

    remarks = [_remark(rows.remark, look, width)] if rows.remark else []
    return stacked([*map(row, rows.spans), *remarks])


def bits_figure(word: str, look: Look, width: float) -> Figure:
    em, cell = look.em, width / ROW_COLUMNS

    def row(span: Span) -> Figure:
        def paint(painter: QPainter) -> None:
            brush = Brush(painter, look)
            for index, bit in enumerate(span.of(word)):
                box = QRectF(index * cell, 0.2 * em, cell - 1.5, 1.9 * em)
                brush.box(box, look.colours.idle)
                brush.text(box, bit, look.colours.text, ems=1.15)
                if (number := span.start + index + 1) % 5 == 0 or index == 0:
                    below = QRectF(box.left() - em, box.bottom(), box.width() + 2 * em, 1.1 * em)
                    brush.text(below, str(number), look.colours.muted, ems=0.7)

        return Figure(width, 3.6 * em, paint)

    return stacked([row(span) for span in rows_of(Alignment("", word, None)).spans])


def bucket_figure(
    figure: BucketFigure, look: Look, width: float, shown: tuple[float, float] | None = None
) -> Figure:
    """`shown` is the stretch of the axis, if not all of it."""
    buckets, em = figure.buckets, look.em
    size = len(buckets)
    margin = max(0.6, size * 0.02, (width / em / _WIDEST_BUCKET_EMS - size) / 2)
    first, last = shown or (1 - margin, size + margin + 0.4 * buckets.parity)
    tallest = max(int(buckets.received.max()), int(buckets.reference.max()), 3)
    area = QRectF(0, 0, width, min(4.3 + 1.8 * tallest, 16) * em)
    stage = Stage(area, first, last, size if buckets.parity else None)

    def paint(painter: QPainter) -> None:
        painter.setClipRect(area)
        BucketPainter(Brush(painter, look), buckets, stage, figure.form).paint(None, frozenset(), 1)

    return stacked([Figure(width, area.height(), paint), _remark(figure.caption, look, width)])


def _remark(text: str, look: Look, width: float) -> Figure:
    box = QRectF(0, 0, width, 1.8 * look.em)
    return Figure(
        width,
        box.height(),
        lambda painter: Brush(painter, look).text(box, text, look.colours.muted, ems=SMALL),
    )
