"""A slide in a widget, where the pointer can change its word and its buckets."""

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QTransform

from zerogui.explain.spoken import Spoken
from zerogui.picture.shapes import NOTHING, Cell, Picture, Target
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.painter import PicturePainter

_EDGE = 0.2  # of a cell's width. A click there means the gap beside it
_CARET = Style(fill="inserted")
_TIPS = {
    ("column", +1): "Click to insert a 0",
    ("column", -1): "Click to delete this 0",
    ("bucket", +1): "Click to add a 0, or right-click to take one out",
}


class SlideView(Canvas):
    """It shows the whole picture, at whatever size it has."""

    exportable = False
    edited = Signal(object, int)  # a column or a bucket as a Target, and the zeros that it gains
    stirred = Signal()  # the pointer has moved

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.picture, self.editable, self.blank = NOTHING, False, False
        self._mark: Cell | None = None
        self.setMouseTracking(True)

    def show_picture(self, picture: Picture, editable: bool = False, blank: bool = False) -> None:
        """A `blank` screen is black."""
        self.picture, self.editable, self.blank = picture, editable and not blank, blank
        self._mark = None
        self.update()

    def spoken(self) -> Spoken:
        return Spoken("" if self.blank else self.picture.spoken)

    def tip_at(self, point: QPointF) -> str:
        edit = self._edit_at(point)
        return _TIPS[edit[0].kind, edit[1]] if edit else ""

    def paintEvent(self, event: QPaintEvent) -> None:
        picture, colours = self.picture, self.look.colours
        with QPainter(self) as painter:
            if self.blank:
                painter.fillRect(self.rect(), Qt.GlobalColor.black)
            elif picture.shapes:
                painter.setTransform(self._transform)
                painter.fillRect(
                    0, 0, int(picture.width), int(picture.height), QColor(colours.card)
                )
                marks = [self._mark] if self._mark else []
                PicturePainter(painter, colours).paint(picture.under(*marks))
        speech.changed(self)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        edit = self._edit_at(event.position())
        if (mark := edit[2] if edit else None) != self._mark:
            self._mark = mark
            self.update()
        self.stirred.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self._mark = None
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if edit := self._edit_at(event.position()):
            target, change, _ = edit
            if event.button() == Qt.MouseButton.LeftButton:
                self.edited.emit(target, change)
            elif event.button() == Qt.MouseButton.RightButton and target.kind == "bucket":
                self.edited.emit(target, -1)

    @property
    def _transform(self) -> QTransform:
        width, height = max(self.picture.width, 1), max(self.picture.height, 1)
        scale = min(self.width() / width, self.height() / height)
        return QTransform(scale, 0, 0, scale, (self.width() - scale * width) / 2, 0)

    def _edit_at(self, point: QPointF) -> tuple[Target, int, Cell] | None:
        """What a click would do, and the mark that shows it. As in the window, a gap gains a 0."""
        place = self._transform.inverted()[0].map(point)
        x, y = place.x(), place.y()
        near = (self.picture.target_at(x + dx, y) for dx in (0, -4, 4)) if self.editable else ()
        cell = next(filter(None, near), None)
        if not (cell and cell.target and cell.target.kind in ("column", "bucket")):
            return None
        share, ring = (
            (x - cell.x) / cell.width,
            Cell(*cell[:4], "", Style(edge="accent"), cell.size),
        )
        if cell.target.kind == "bucket":
            return cell.target, +1, ring._replace(size=cell.width / 5)
        if cell.text != "1" and _EDGE < share < 1 - _EDGE:
            return cell.target, -1 if cell.text == "0" else +1, ring
        after, width = share > 0.5, cell.size / 5
        caret = Cell(cell.x + after * cell.width - width / 2, cell.y, width, cell.height)
        return Target("column", cell.target.value + after), +1, caret._replace(style=_CARET)
