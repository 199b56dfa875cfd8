"""A word as a widget: its lens, and the motion from one picture to the next."""

from math import inf

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent, QWheelEvent

from zerogui.drawing.ruler import Ruler
from zerogui.drawing.word import GUTTER, Lens, WordLine, ruler_for, word_line, word_picture
from zerogui.explain.shown_word import ShownWord
from zerogui.explain.spoken import Spoken, word_text
from zerogui.lab.alignment import Alignment
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Picture, Shape
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.motion import Motion
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.words.span import Span

_LENS_RANGE = (0.75, 3.0)
_NOTCH = 120  # of a mouse wheel
_MARGIN = 3  # pixels at the right, for lines on the edge


class WordViewer(Canvas):
    """The whole word is always on show. The widget is as high as its picture."""

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.picture = ShownWord(Alignment("", "", None))
        self.lit: Span | None = None
        self._most_height = inf
        self._cell_ems: float | None = None  # in the lens; None: as suits the word
        self._offset = self._earlier_offset = 0.0
        self._earlier: Picture | None = None
        self._laid_out: tuple[Room, Lens, ShownWord, WordLine] | None = None
        self._changing = Motion(self, look, self.update, 700)
        self._gliding = Motion(self, look, self.update, 350)

    def set_picture(self, picture: ShownWord) -> None:
        """Bits slide when the words are lined up another way, and new arrows grow."""
        before, height = self.picture, self.ruler.height
        arrows = [{rung.label for rung in each.rungs if rung.arrow} for each in (picture, before)]
        moves = picture.compared != before.compared or bool(arrows[0] - arrows[1])
        self._earlier = self._laid_out[-1].picture if self._laid_out else None
        self.picture = picture
        self._changing.play(moves and self.isVisible())
        if self.ruler.height != height:
            self.updateGeometry()
        self.update()

    def limit_height(self, pixels: float) -> None:
        if pixels != self._most_height:
            self._most_height = pixels
            self.updateGeometry()
            self.update()

    def light(self, columns: Span | None) -> None:
        """Outline some columns, because the pointer is on their bucket or their step."""
        if columns != self.lit:
            self.lit = columns
            self.update()

    @property
    def room(self) -> Room:
        room = self.look.room(self, self.width() - _MARGIN, self._most_height)
        return room if room.height < inf else room._replace(growth=0)

    @property
    def line(self) -> WordLine:
        """The picture as it is now. It is laid out when it is first needed."""
        wanted = self.room, self._lens, self.picture
        if self._laid_out is None or self._laid_out[:3] != wanted:
            self._laid_out = *wanted, word_line(self.picture, self.room, self._lens)
        return self._laid_out[-1]

    @property
    def em(self) -> int:
        return self.line.em

    @property
    def ruler(self) -> Ruler:
        return ruler_for(self.picture, self.room, self._lens)

    def exported(self, room: Room) -> Picture:
        return word_picture(self.picture, room)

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
        if self._offset != self._earlier_offset:
            self._changing.play(False)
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

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(GUTTER + 12), round(self.ruler.height) + 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.updateGeometry()

    def draw(self, painter: PicturePainter) -> None:
        painter.paint(self.line.picture, self._earlier, self._changing.share)
        painter.draw(self.overlay())

    def overlay(self) -> list[Shape]:
        """What follows the pointer and the keys."""
        ruler = self.line.ruler
        if not self.lit or self.lit.size <= 0:
            return []
        top, height = ruler.rows["sent" if self.picture.encoding else "received"]
        left, right = ruler.x_of(self.lit.start), ruler.x_of(self.lit.stop)
        box = left, top + 1, max(right - left, 4), height - 2
        return [Cell(*box, style=Style(edge="text"), size=self.em)]

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches, ruler = (event.angleDelta().y() or event.angleDelta().x()) / _NOTCH, self.ruler
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1.25**notches, event.position().x())
        elif ruler.magnifies:
            self.scroll_to(ruler.offset - notches * ruler.capacity / 8)
        else:
            event.ignore()

    @property
    def _lens(self) -> Lens:
        share = self._gliding.share
        return Lens(self._offset * share + self._earlier_offset * (1 - share), self._cell_ems)

    def _ruler(self, offset: float) -> Ruler:
        return ruler_for(self.picture, self.room, Lens(offset, self._cell_ems))
