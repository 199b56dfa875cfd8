"""The stage as a widget. Its buckets can be pointed at and edited, and its cells clicked."""

from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from zerogui.explain.scenes.scene import Scene
from zerogui.explain.spoken import Spoken
from zerogui.picture.shapes import Cell, Shape
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.bucket_plot import BucketPlot
from zerogui.ui.widgets.controls import tooltip

_Key = Qt.Key


class Stage(BucketPlot):
    """Shows one scene. A link is a cell of its figure that leads somewhere or has a tip."""

    chosen = Signal(object)  # the Target of a clicked cell

    alone = False

    def __init__(self, look: Look, name: str = "The stage") -> None:
        super().__init__(look, name)
        self._link: int | None = None  # which of the links the pointer or the keys are on

    def set_scene(self, scene: Scene, stepped: bool = False) -> None:
        super().set_scene(scene, stepped)
        if self._link is not None and self._link >= len(self.links):
            self._link = None

    @property
    def links(self) -> list[Cell]:
        cells = self.laid_out.picture.targets
        return [cell for cell in cells if not (cell.target and cell.target.kind == "bucket")]

    def overlay(self) -> list[Shape]:
        shapes = super().overlay()
        for cell in [] if self._link is None else self.links[self._link :][:1]:
            box = cell.x - 1, cell.y - 1, cell.width + 2, cell.height + 2
            shapes.append(Cell(*box, style=Style(edge="text"), size=cell.size))
        return shapes

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(24), self.look.pixels(9))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._point_at_link(self._link_at(event.position()))
        if self._link is not None and self.links[self._link].target:
            self.setCursor(Qt.CursorShape.PointingHandCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        link = self._link_at(event.position())
        if link is None or event.button() != Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        else:
            self._follow(link)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.is_on_the_buckets(event.position()):
            super().wheelEvent(event)
        elif self.scroll_bar.isVisible():
            QApplication.sendEvent(self.scroll_bar, event)
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and Down choose a link, and Enter follows it. Over buckets they need Shift."""
        key, links = event.key(), len(self.links)
        is_free = not self.shown.buckets or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if links and is_free and key in (_Key.Key_Up, _Key.Key_Down):
            way = 1 if key == _Key.Key_Down else -1
            link = 0 if self._link is None else (self._link + way) % links
            self._point_at_link(link)
            self._show_tip(self.links[link])
        elif self._link is not None and key in (_Key.Key_Return, _Key.Key_Enter):
            self._follow(self._link)
        elif self.shown.buckets and key != _Key.Key_Shift:
            self._point_at_link(None)
            super().keyPressEvent(event)
        else:
            event.ignore()

    def spoken(self) -> Spoken:
        item = super().spoken().item if self.shown.buckets else ""
        for cell in [] if self._link is None else self.links[self._link :][:1]:
            item = f"{cell.text}: {cell.tip or 'Enter follows it.'}"
        return Spoken(self.laid_out.picture.spoken, item)

    def tip_at(self, point: QPointF) -> str:
        link = self._link_at(point)
        if link is None:
            return super().tip_at(point)
        return self.links[link].tip or self.room.hint(self.shown.hint)

    def _link_at(self, point: QPointF) -> int | None:
        boxes = map(self.box_of, self.links)
        return next((link for link, box in enumerate(boxes) if box.contains(point)), None)

    def _point_at_link(self, link: int | None) -> None:
        if link != self._link:
            self._link = link
            self.redraw()

    def _show_tip(self, cell: Cell) -> None:
        self.scroll_bar.setValue(round(cell.middle - self.height() / 2))
        corner = self.mapToGlobal(self.box_of(cell).bottomLeft().toPoint())
        QToolTip.showText(corner, tooltip(cell.tip), self)

    def _follow(self, link: int) -> None:
        cell = self.links[link]
        if cell.target is None:
            self._show_tip(cell)
        else:
            self._link = None
            self.chosen.emit(cell.target)
