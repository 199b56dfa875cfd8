"""Paints one row of bits: as cells in the lens, and smaller outside it."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QStaticText

from zerogui.picture.styles import MUTED, Style
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.word.ruler import Ruler
from zerogui.words.span import Span

_LEGIBLE_EMS = 0.55  # in narrower columns, a one is a tick and a zero is nothing
_THINNEST_TICKS = 2.0  # pixels for a column
_MOST_MARKS = 400


class BitRow:
    """`shift` moves the bit in a column by some pixels, while the row is in motion."""

    def __init__(
        self, brush: Brush, ruler: Ruler, row: str, shift: Callable[[int], float] | None = None
    ) -> None:
        self._brush, self._ruler, self._shift = brush, ruler, shift
        top, height = ruler.rows[row]
        self._top, self._height = top + 0.15 * brush.em, height - 0.3 * brush.em

    def box(self, columns: Span, least: float = 0.0) -> QRectF:
        """The cells of those columns, widened to `least` pixels."""
        left, right = self._ruler.x_of(columns.start), self._ruler.x_of(columns.stop)
        gap = min((right - left) * 0.05, self._ruler.cell * 0.05, self._brush.em * 0.12)
        width = max(right - left - 2 * gap, least)
        middle = (left + right) / 2 + (self._shift(columns.start) if self._shift else 0)
        return QRectF(middle - width / 2, self._top, width, self._height)

    def cells(self, bits: Iterable[tuple[int, str, Style]]) -> None:
        """Columns of the lens, each with its bit and its style."""
        digits: dict[tuple[str, Style], list[QRectF]] = {}
        for column, bit, style in bits:
            box = self.box(Span(column, column + 1))
            self._brush.styled_box(box, style)
            digits.setdefault((bit, style.as_text), []).append(box)
        for (bit, style), boxes in digits.items():
            self._digits(bit, style, boxes, self._ruler.cell)

    def band(self, columns: Span, style: Style) -> None:
        """The ground of some columns outside the lens."""
        for stretch, _ in self._ruler.reduced():
            start, stop = max(columns.start, stretch.start), min(columns.stop, stretch.stop)
            left, right = self._ruler.x_of(start), self._ruler.x_of(stop)
            if start < stop:
                box = QRectF(
                    left, self._top + 0.12 * self._height, right - left, 0.76 * self._height
                )
                self._brush.styled_box(box, style)

    def small_bits(self, bits_in: Callable[[range], Iterable[tuple[int, str]]]) -> None:
        """The bits outside the lens, where there is room for them."""
        for stretch, width in self._ruler.reduced():
            if width >= _THINNEST_TICKS:
                left, boxes = self._ruler.x_of(stretch.start), dict[str, list[QRectF]]()
                for column, bit in bits_in(stretch):
                    box = QRectF(
                        left + (column - stretch.start) * width, self._top, width, self._height
                    )
                    boxes.setdefault(bit, []).append(box)
                for bit in boxes.keys() & {"0", "1"}:
                    self._digits(bit, MUTED, boxes[bit], width)

    def marks(self, columns: list[int], text: str, style: Style) -> None:
        """Marked columns outside the lens. Each can be seen, however long the word."""
        brush, visible, shown = self._brush, self._ruler.visible, self._ruler.shown
        for column in columns[:: len(columns) // _MOST_MARKS + 1]:
            if column in shown and column not in visible:
                box = self.box(Span(column, column + 1), least=0.75 * brush.em)
                brush.box(box, brush.colours.card)
                brush.styled_box(box, style)
                self._digits(text, style, [box], box.width())

    def _digits(self, bit: str, style: Style, boxes: list[QRectF], width: float) -> None:
        painter, em, colour = self._brush.painter, self._brush.em, self._brush.colour(style.ink)
        if width < _LEGIBLE_EMS * em:
            inset = 0.25 * width, 0.3 * self._height
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            ticks = [box.adjusted(*inset, -inset[0], -inset[1]) for box in boxes if bit == "1"]
            painter.drawRects(ticks)
            return
        font = self._brush.font(min(1.3, 0.55 + 0.42 * width / em), bold=style.bold or bit == "1")
        glyph = QStaticText(bit)
        glyph.prepare(font=font)
        half = QPointF(glyph.size().width(), glyph.size().height()) / 2
        painter.setFont(font)
        painter.setPen(QColor(colour))
        for box in boxes:
            painter.drawStaticText(box.center() - half, glyph)
