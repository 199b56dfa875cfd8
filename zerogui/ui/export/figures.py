"""The word and the scenes as figures of a given width, with no widget behind them."""

from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import SceneFigure
from zerogui.export.rows import ROW_COLUMNS, rows_of
from zerogui.lab.alignment import Alignment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL, Brush
from zerogui.ui.widgets.buckets.painting import BucketPainter
from zerogui.ui.widgets.buckets.ruler import BucketRuler, whole_range
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.stage import painting as stage
from zerogui.ui.widgets.word.painting import WordPainter
from zerogui.ui.widgets.word.ruler import even_ruler
from zerogui.ui.widgets.word.ruler import rows_of as rows_in
from zerogui.words.span import Span

_GUTTER_EMS, _WIDEST_CELL_EMS = 6.6, 2.0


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
    cell = min((width - left - look.em) / max(rows.spans[0].size, 1), _WIDEST_CELL_EMS * look.em)
    bands = picture.bands | {"gap": 0.8 if len(rows.spans) > 1 else 0}
    places = rows_in(bands, look.em)

    def row(span: Span) -> Figure:
        ruler = even_ruler(left, cell, span, picture.alignment.columns, places)
        return Figure(
            max(ruler.right + look.em, left + 6 * look.em),
            sum(bands.values()) * look.em,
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


def scene_figure(
    figure: SceneFigure, look: Look, width: float, shown: tuple[float, float] | None = None
) -> Figure:
    """As high as the scene needs. `shown` is the stretch of the buckets, if not all of them."""
    scene = figure.scene
    layout = stage.stacked_layout(scene, width, min(width / stage.FULL_EMS[0], look.em))
    picture = laid_out(figure, look, layout, shown)
    return stacked([picture, _remark(scene.note, look, width)]) if scene.note else picture


def laid_out(
    figure: SceneFigure,
    look: Look,
    layout: stage.SceneLayout,
    shown: tuple[float, float] | None = None,
) -> Figure:
    """A scene in those places, without its note."""
    scene, em = figure.scene, layout.bucket_em

    def paint(painter: QPainter) -> None:
        brush = Brush(painter, look)
        if buckets := scene.buckets:
            parity = len(buckets) if buckets.parity else None
            ruler = BucketRuler(layout.buckets, *(shown or whole_range(buckets)), parity, em)
            BucketPainter(brush, buckets, ruler, figure.form, scene.zeros).paint()
            stage.paint_pointers(brush, scene, layout, ruler)
        stage.paint_picture(brush, scene, layout)

    height = layout.origin.y() + scene.picture.height * layout.em + 2
    return Figure(layout.buckets.width(), height, paint)


def _remark(text: str, look: Look, width: float) -> Figure:
    box = QRectF(0, 0, width, 1.8 * look.em)
    return Figure(
        width,
        box.height(),
        lambda painter: Brush(painter, look).text(box, text, look.colours.muted, ems=SMALL),
    )
