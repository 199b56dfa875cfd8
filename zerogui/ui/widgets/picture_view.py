"""A widget that shows a picture, and lets the pointer and the keys reach its targets."""

from math import hypot, inf

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent

from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Cell, Picture, Target
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.figure import SLIDE_EMS, Figure
from zerogui.ui.widgets.painter import PicturePainter

MARGIN = 2  # pixels, for lines on the picture's edge
_WAYS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class PictureView(Canvas):
    """A subclass writes `picture`, and calls `refresh` when what it shows has changed.

    The arrow keys move `current` from target to target, if the view takes the focus.
    """

    pointed = Signal(object)  # the Target that the pointer or the keys have come to
    moved = Signal(object)  # the Target that a click or the keys have made current
    chosen = Signal(object)  # the Target of a click, or of Enter

    ringed = True  # False if the picture marks the current target itself

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.current: Target | None = None
        self._hovered: Target | None = None
        self._laid_out: tuple[Room, Picture] | None = None
        self.setMouseTracking(True)

    def picture(self, room: Room) -> Picture:
        """In pixels."""
        return NOTHING

    def refresh(self) -> None:
        self._laid_out = None
        self.update()

    @property
    def room(self) -> Room:
        return Room(self.width() - 2 * MARGIN, self.height() - 2 * MARGIN, self.look.em, "Click")

    @property
    def shown(self) -> Picture:
        if self._laid_out is None or self._laid_out[0] != self.room:
            self._laid_out = self.room, self.picture(self.room)
        return self._laid_out[1]

    def exported(self) -> Picture:
        """Whatever room the window has for it, and with no hints."""
        return self.picture(Room(SLIDE_EMS * self.look.em, inf, self.look.em))

    def box_of(self, target: Target) -> QRectF:
        """In the widget's pixels. Empty if the picture has no such target."""
        cell = self._cell_of(target)
        return QRectF(*cell[:4]).translated(MARGIN, MARGIN) if cell else QRectF()

    def figure(self) -> Figure:
        picture = self.exported()
        return Figure(
            picture.width,
            picture.height,
            lambda painter: PicturePainter(painter, self.look.colours).paint(picture),
        )

    def draw(self, brush: Brush) -> None:
        PicturePainter(brush.painter, self.look.colours).paint(self.shown)

    def spoken(self) -> Spoken:
        cell = self._cell_of(self.current)
        return Spoken(self.shown.spoken, cell.tip or cell.text if cell else "")

    def tip_at(self, point: QPointF) -> str:
        cell = self._cell_at(point)
        return cell.tip if cell else ""

    def paintEvent(self, event: QPaintEvent) -> None:
        top, bottom = event.rect().top() - 2 * MARGIN, event.rect().bottom() + MARGIN
        shapes = [
            shape
            for shape in self.shown.strokes()
            if not isinstance(shape, Cell) or (shape.bottom >= top and shape.y <= bottom)
        ]
        for target, ink in ((self._hovered, "muted"), (self.hasFocus() and self.current, "accent")):
            if self.ringed and target and (cell := self._cell_of(target)):
                shapes.append(Cell(*cell[:4], style=Style(edge=ink), size=cell.size))
        with QPainter(self) as painter:
            painter.translate(MARGIN, MARGIN)
            PicturePainter(painter, self.look.colours).draw(shapes)
        speech.changed(self)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        cell, shapes = self._cell_at(event.position()), Qt.CursorShape
        target = cell.target if cell else None
        if target != self._hovered:
            self._hovered = target
            self.setCursor(shapes.PointingHandCursor if target else shapes.ArrowCursor)
            self.update()
            if target:
                self.pointed.emit(target)

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = None
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        cell = self._cell_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and cell and cell.target:
            self._go(cell.target)
            self.chosen.emit(cell.target)
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, cell = event.key(), self._cell_of(self.current)
        if key in _WAYS and (target := self._neighbour(cell, *_WAYS[key])):
            self._go(target)
        elif cell and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.chosen.emit(cell.target)
        else:
            event.ignore()

    def _go(self, target: Target) -> None:
        self.current = target
        self.update()
        self.pointed.emit(target)
        self.moved.emit(target)

    def _cell_at(self, point: QPointF) -> Cell | None:
        return self.shown.target_at(point.x() - MARGIN, point.y() - MARGIN)

    def _cell_of(self, target: Target | None) -> Cell | None:
        return next((cell for cell in self.shown.cells if target and cell.target == target), None)

    def _neighbour(self, start: Cell | None, right: int, down: int) -> Target | None:
        """The nearest target that way, and as straight ahead as can be. At the edge, it stays."""
        cells = [cell for cell in self.shown.cells if cell.target]
        if start is None:
            return cells[0].target if cells else None

        def distance(cell: Cell) -> float:
            dx, dy = cell.centre - start.centre, cell.middle - start.middle
            ahead = dx * right + dy * down
            return hypot(ahead, 4 * (dx * down + dy * right)) if ahead > 0.5 else inf

        return min([start, *cells], key=distance).target
