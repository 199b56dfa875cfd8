"""A word as a widget: its lens, and the motion from one picture to the next."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent

from zerogui.explain.spoken import Spoken, word_text
from zerogui.explain.word_picture import WordPicture
from zerogui.lab.alignment import Alignment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.motion import Motion
from zerogui.ui.widgets.word.bits import BitRow
from zerogui.ui.widgets.word.painting import Slide, WordPainter
from zerogui.ui.widgets.word.ruler import GUTTER_EMS, Ruler, fitted_ruler
from zerogui.words.span import Span

_LENS_RANGE = (0.6, 3.0)
_NOTCH = 120  # of a mouse wheel


class WordViewer(Canvas):
    """The whole word is always on show. `scale` makes all of it larger or smaller."""

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.picture = WordPicture(Alignment("", "", None))
        self.lit: Span | None = None
        self._scale = 1.0
        self._cell_ems: float | None = None  # in the lens; None: as suits the word
        self._offset = self._earlier_offset = 0.0
        self._earlier: tuple[Alignment, Ruler] | None = None
        self._new_arrows: frozenset[str] = frozenset()
        self._sliding, self._gliding, self._growing = (
            Motion(self, look, self.update, ms) for ms in (700, 350, 700)
        )

    def set_picture(self, picture: WordPicture) -> None:
        before, ruler, self.picture = self.picture, self.ruler, picture
        if picture.compared != before.compared:
            self._earlier = before.alignment, ruler
        self._sliding.play(picture.compared != before.compared and not picture.encoding)
        had = {rung.label for rung in before.rungs if rung.arrow}
        self._new_arrows = frozenset(rung.label for rung in picture.rungs if rung.arrow) - had
        self._growing.play(bool(self._new_arrows) and self.isVisible())
        if picture.bands != before.bands:
            self.updateGeometry()
        self.update()

    def set_scale(self, scale: float) -> None:
        if scale != self._scale:
            self._scale = scale
            self.updateGeometry()
            self.update()

    def light(self, columns: Span | None) -> None:
        """Outline some columns, because the pointer is on their bucket or their step."""
        if columns != self.lit:
            self.lit = columns
            self.update()

    @property
    def em(self) -> int:
        return self.look.pixels(self._scale)

    @property
    def ruler(self) -> Ruler:
        share = self._gliding.share
        return self._ruler(self._offset * share + self._earlier_offset * (1 - share))

    def zoom(self, factor: float | None, x: float | None = None) -> None:
        """Magnify more or less, round the column at `x` or the lens. No factor: as at first."""
        ruler = self.ruler
        column = ruler.offset + ruler.capacity / 2 if x is None else ruler.column_at(x)
        low, high = _LENS_RANGE
        self._cell_ems = factor and min(max(ruler.cell / self.em * factor, low), high)
        self.scroll_to(column - self.ruler.capacity / 2)

    def scroll_to(self, offset: float, glide: bool = False) -> None:
        """Move the lens, so that it starts at that column."""
        self._earlier_offset, self._offset = self.ruler.offset, self._ruler(round(offset)).offset
        self._gliding.play(glide and self._offset != self._earlier_offset and self.isVisible())
        self.update()

    def reveal(self, columns: Span, glide: bool = False) -> None:
        """Bring the columns into the lens. Where they are too many, an error stands for all."""
        ruler, alignment = self._ruler(self._offset), self.picture.alignment
        start, stop = ruler.offset, ruler.offset + ruler.capacity
        errors = [at for at in (*alignment.inserted, *alignment.deleted) if at in columns]
        none_in_view = not any(start <= at < stop for at in errors)
        if columns.size > ruler.capacity and errors and none_in_view:
            columns = Span(min(errors), min(errors) + 1)
        if columns.size > ruler.capacity:
            self.scroll_to(min(max(start, columns.start), columns.stop - ruler.capacity), glide)
        elif columns.start < start or columns.stop > stop:
            self.scroll_to(columns.start - (ruler.capacity - columns.size) / 2, glide)

    def spoken(self) -> Spoken:
        return Spoken(word_text(self.picture))

    def least_ems(self) -> tuple[float, float]:
        return GUTTER_EMS + 12, sum(self.picture.bands.values()) * self.em / self.look.em

    def draw(self, brush: Brush) -> None:
        brush, ruler, share = brush.with_em(self.em), self.ruler, self._sliding.share
        slide = Slide(*self._earlier, share) if self._earlier and share < 1 else None
        WordPainter(brush, self.picture, ruler, slide).paint(self._new_arrows, self._growing.share)
        if self.lit and self.lit.size > 0:
            row = BitRow(brush, ruler, "sent" if self.picture.encoding else "received")
            box = row.box(self.lit, least=4).adjusted(-1, -1, 1, 1)
            brush.box(box, None, self.look.pen(brush.colours.text, 1.6))

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches, ruler = (event.angleDelta().y() or event.angleDelta().x()) / _NOTCH, self.ruler
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1.25**notches, event.position().x())
        elif ruler.magnifies:
            self.scroll_to(ruler.offset - notches * ruler.capacity / 8)
        else:
            event.ignore()

    def _ruler(self, offset: float) -> Ruler:
        return fitted_ruler(self.picture, self.width(), self.em, offset, self._cell_ems)
