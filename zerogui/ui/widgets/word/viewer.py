"""The zooming and scrolling of a word strip."""

from itertools import accumulate

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent

from zerogui.lab.alignment import Alignment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.word.painting import WordPainter
from zerogui.ui.widgets.word.picture import Ruler, WordPicture
from zerogui.words.span import Span

_GUTTER_EMS = 6.0
_WIDEST_EMS = 2.7
_NARROWEST_EMS = 1.1  # a longer word scrolls, unless the user zooms out
_THINNEST_EMS = 0.25
_NOTCH = 120  # of a mouse wheel


class WordViewer(Canvas):
    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.picture = WordPicture(Alignment("", "", None))
        self._cell_ems: float | None = None  # None: fit the word if it stays legible
        self._offset = 0.0
        self.lit: Span | None = None

    def set_picture(self, picture: WordPicture) -> None:
        resized = picture.bands != self.picture.bands
        self.picture = picture
        if resized:
            self.updateGeometry()
        self.update()

    def light(self, columns: Span | None) -> None:
        """Outline some columns, because the pointer is on their bucket or their step."""
        if columns != self.lit:
            self.lit = columns
            self.update()

    @property
    def ruler(self) -> Ruler:
        em, columns, bands = self.look.em, self.picture.alignment.columns, self.picture.bands
        left, right = _GUTTER_EMS * em, max(self.width() - 0.6 * em, (_GUTTER_EMS + 4) * em)
        fitted = min(max((right - left) / max(columns, 1) / em, _NARROWEST_EMS), _WIDEST_EMS)
        cell = em * (self._cell_ems or fitted)
        offset = max(min(self._offset, columns - (right - left) / cell), 0)
        heights = [ems * em for ems in bands.values()]
        rows = zip(accumulate(heights, initial=0.0), heights, strict=False)
        return Ruler(left, right, cell, offset, columns, dict(zip(bands, rows, strict=True)))

    def zoom(self, factor: float | None, x: float | None = None) -> None:
        """Keeps the column at `x`, or in the middle, where it is. No factor: back to the fit."""
        ruler = self.ruler
        x = (ruler.left + ruler.right) / 2 if x is None else x
        ems = ruler.cell / self.look.em
        self._cell_ems = factor and min(max(ems * factor, _THINNEST_EMS), _WIDEST_EMS)
        self.scroll_to(ruler.column_at(x) - (x - ruler.left) / self.ruler.cell)

    def scroll_to(self, offset: float) -> None:
        self._offset = offset
        self.update()

    def reveal(self, columns: Span) -> None:
        """Scroll to the columns. Where they are too many, an error among them stands for all."""
        ruler, alignment = self.ruler, self.picture.alignment
        start, stop = ruler.offset, ruler.offset + ruler.capacity
        errors = [at for at in (*alignment.inserted, *alignment.deleted) if at in columns]
        if (
            columns.size > ruler.capacity
            and errors
            and not any(start <= at < stop for at in errors)
        ):
            columns = Span(min(errors), min(errors) + 1)
        if columns.size <= ruler.capacity:
            if columns.start < start or columns.stop > stop:
                self.scroll_to(columns.start - (ruler.capacity - columns.size) / 2)
        else:
            self.scroll_to(min(max(start, columns.start), columns.stop - ruler.capacity))

    def least_ems(self) -> tuple[float, float]:
        return _GUTTER_EMS + 12, sum(self.picture.bands.values())

    def draw(self, brush: Brush) -> None:
        ruler = self.ruler
        painter = WordPainter(brush, self.picture, ruler)
        painter.paint()
        if self.lit:
            visible = ruler.visible
            shown = Span(max(self.lit.start, visible.start), min(self.lit.stop, visible.stop))
            if shown.size > 0:
                box = painter.cells("sent" if self.picture.marks_sent else "received", shown)
                brush.box(box.adjusted(-1, -1, 1, 1), None, self.look.pen(brush.colours.text, 1.6))

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches, ruler = (event.angleDelta().y() or event.angleDelta().x()) / _NOTCH, self.ruler
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1.25**notches, event.position().x())
        elif ruler.scrolls:
            self.scroll_to(ruler.offset - notches * ruler.capacity / 8)
        else:
            event.ignore()
