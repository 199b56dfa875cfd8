"""A widget that shows a picture, and lets the pointer and the keys reach its targets."""

from collections.abc import Callable, Iterable
from math import hypot, inf
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Cell, Picture, Shape, Target
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.painter import PicturePainter

MARGIN = 2  # pixels, for lines on the picture's edge
_WAYS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


if TYPE_CHECKING:

    class _Host(QWidget):
        """What a Canvas and a Plot both have."""

        look: Look

        def __init__(self, look: Look, name: str, least: tuple[float, float]) -> None: ...
        def redraw(self) -> None: ...

else:
    _Host = object


class Pictured(_Host):
    """What makes a Canvas or a Plot show a picture with targets.

    Give it a function that draws; or override `picture`, and call `refresh` after a change.

    The arrow keys move `current` from target to target, if the view takes the focus.
    """

    pointed = Signal(object)  # the Target that the pointer or the keys have come to
    moved = Signal(object)  # the Target that a click or the keys have made current
    chosen = Signal(object)  # the Target of a click, or of Enter

    def __init__(self, look: Look, name: str, least: tuple[float, float] = (14, 8)) -> None:
        super().__init__(look, name, least)
        self.current: Target | None = None
        self._hovered: Target | None = None
        self._drawing: Callable[[Room], Picture] = lambda _: NOTHING
        self._laid_out: tuple[Room, Picture] | None = None
        self.setMouseTracking(True)

    def set_drawing(self, drawing: Callable[[Room], Picture]) -> None:
        self._drawing = drawing
        self.refresh()

    def picture(self, room: Room) -> Picture:
        """In pixels."""
        return self._drawing(room)

    def marks(self) -> Iterable[Shape]:
        """What is drawn over it on the screen alone: rings for the pointer and the keyboard."""
        rings = {self._hovered: "muted", self.current if self.hasFocus() else None: "accent"}
        return [
            Cell(
                c.x - 1, c.y - 1, c.width + 2, c.height + 2, "", Style(edge=rings[c.target]), c.size
            )
            for c in self.shown.cells
            if c.target and c.target in rings
        ]

    def refresh(self) -> None:
        self._laid_out = None
        self.redraw()

    @property
    def room(self) -> Room:
        room = self.look.room(self, self.width() - 2 * MARGIN, self.height() - 2 * MARGIN)
        return room._replace(growth=0)

    @property
    def shown(self) -> Picture:
        if self._laid_out is None or self._laid_out[0] != self.room:
            self._laid_out = self.room, self.picture(self.room)
        return self._laid_out[1]

    def exported(self, room: Room) -> Picture:
        return self.picture(room)

    def box_of(self, target: Target | None) -> QRectF:
        """In the widget's pixels. Empty if the picture has no such target."""
        cell = self._cell_of(target)
        return QRectF(*cell[:4]).translated(MARGIN, MARGIN) if cell else QRectF()

    def spoken(self) -> Spoken:
        cell = self._cell_of(self.current)
        return Spoken(self.shown.spoken, cell.tip or cell.text if cell else "")

    def tip_at(self, point: QPointF) -> str:
        cell = self._cell_at(point)
        return cell.tip if cell else ""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        target, shapes = self.target_at(event.position()), Qt.CursorShape
        if target != self._hovered:
            self._hovered = target
            self.setCursor(shapes.PointingHandCursor if target else shapes.ArrowCursor)
            self.redraw()
            if target:
                self.pointed.emit(target)

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = None
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        target = self.target_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and target:
            self.go_to(target)
            self.chosen.emit(target)
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in _WAYS and (target := self.neighbour(*_WAYS[key])):
            self.go_to(target)
        elif self.current and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.chosen.emit(self.current)
        else:
            event.ignore()

    def go_to(self, target: Target) -> None:
        self.current = target
        self.redraw()
        self.pointed.emit(target)
        self.moved.emit(target)

    def target_at(self, point: QPointF) -> Target | None:
        cell = self._cell_at(point)
        return cell.target if cell else None

    def _cell_at(self, point: QPointF) -> Cell | None:
        return self.shown.target_at(point.x() - MARGIN, point.y() - MARGIN)

    def _cell_of(self, target: Target | None) -> Cell | None:
        return next((cell for cell in self.shown.cells if target and cell.target == target), None)

    def neighbour(self, right: int, down: int) -> Target | None:
        """The nearest target that way, and as straight ahead as can be. At the edge, it stays."""
        start, cells = self._cell_of(self.current), [c for c in self.shown.cells if c.target]
        if start is None:
            return cells[0].target if cells else None

        def distance(cell: Cell) -> float:
            dx, dy = cell.centre - start.centre, cell.middle - start.middle
            ahead = dx * right + dy * down
            return hypot(ahead, 4 * (dx * down + dy * right)) if ahead > 0.5 else inf

        return min([start, *cells], key=distance).target


class PictureView(Pictured, Canvas):
    """Only what is in view is painted, since a picture in a scroll area may be long."""

    def paintEvent(self, event: QPaintEvent) -> None:
        top, bottom = event.rect().top() - 2 * MARGIN, event.rect().bottom() + MARGIN
        shapes = [
            shape
            for shape in self.shown.strokes()
            if not isinstance(shape, Cell) or (shape.bottom >= top and shape.y <= bottom)
        ]
        with QPainter(self) as painter:
            painter.translate(MARGIN, MARGIN)
            PicturePainter(painter, self.look.colours).draw([*shapes, *self.marks()])
        speech.changed(self)
