"""The word and the scenes as figures of a given width, with no widget behind them."""

from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import word_picture
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import SceneFigure
from zerogui.export.rows import ROW_COLUMNS, rows_of
from zerogui.lab.alignment import Alignment
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.words.span import Span


def painted(picture: Picture, look: Look) -> Figure:
    return Figure(
        picture.width, picture.height, lambda to: PicturePainter(to, look.colours).paint(picture)
    )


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
    return painted(word_picture(picture, Room(width, text=look.em)), look)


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


def scene_figure(figure: SceneFigure, look: Look, width: float) -> Figure:
    return painted(scene_picture(figure.scene, Room(width, text=look.em)), look)
