"""The bucket plot: pointing, zooming, and adding or removing zeros."""

import math

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from zerogui.drawing.buckets import BucketAxis, whole_range
from zerogui.drawing.stage import StageLayout, stage_layout
from zerogui.explain.buckets import plain_buckets
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Picture, Shape
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.motion import Motion
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.ui.widgets.plot import Plot

_Key = Qt.Key
_NOTCH = 120  # of a mouse wheel
_DRAG_EMS = 1.2  # the least for each zero
_CHANGE_MS, _FALL_MS = 450, 900
_MARGIN = 2  # pixels, for lines on the edge


class BucketPlot(Plot):
    """A scene whose buckets pan and zoom. `shown` is the scene, since Qt has a `scene` too.

    An edit is `grabbed` once and then `nudged`, since each nudge may change the buckets.
    """

    grabbed = Signal(int)  # a bucket, from 1
    nudged = Signal(int)  # zeros to add to it
    pointed = Signal(int)  # the bucket under the pointer or chosen by keys, or 0

    alone = True  # whether the buckets have all the height

    def __init__(self, look: Look, name: str = "The buckets") -> None:
        super().__init__(look, name)
        self.shown, self.buckets = Scene(), plain_buckets("", "")
        self._laid_out: tuple[object, StageLayout] | None = None
        self._earlier: Picture | None = None
        self._falling = False
        self.scroll_bar = QScrollBar(self)  # for a picture that no layout makes low enough
        self.scroll_bar.hide()
        self.scroll_bar.valueChanged.connect(self.redraw)
        self.lit: int | None = None
        self._chosen, self._wheel = 1, 0
        self._held: QPointF | None = None  # where a drag last took effect
        self._stride = _DRAG_EMS * look.em
        self._grabbed_at: QPointF | None = None  # where the wheel last took a bucket
        self._change = Motion(self, look, self.redraw)
        self._show_all()

    def set_scene(self, scene: Scene, stepped: bool = False) -> None:
        """After a step, and not after an edit, the picture is seen to change."""
        before, buckets = self.buckets, scene.buckets or plain_buckets("", "")
        is_new = before.title != buckets.title or self.shown.zeros is not scene.zeros
        self._falling = scene.zeros is Zeros.BITS and is_new
        self._earlier = self._laid_out[1].picture if self._laid_out else None
        self.shown, self.buckets, self._laid_out = scene, buckets, None
        if (len(before), before.parity) != (len(buckets), buckets.parity):
            self._show_all()
        if buckets.current:
            self._reveal(buckets.current)
        self._change.setDuration(_FALL_MS if self._falling else _CHANGE_MS)
        self._change.play((stepped or self._falling) and self.isVisible())
        self.redraw()

    def light(self, bucket: int | None) -> None:
        if bucket != self.lit:
            self.lit = bucket
            self.redraw()

    @property
    def room(self) -> Room:
        return self.look.room(self, self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN)

    @property
    def axis(self) -> BucketAxis:
        """In pixels."""
        parity = len(self.buckets) if self.buckets.parity else None
        first, last = self.view_box.viewRange()[0]
        return BucketAxis(self.room.width, first, last, parity)

    @property
    def laid_out(self) -> StageLayout:
        """The picture as it is now. It is laid out when it is first needed."""
        room, axis = wanted = self.room, self.axis
        if self._laid_out is None or self._laid_out[0] != wanted:
            shown = axis.first, axis.last
            self._laid_out = wanted, stage_layout(self.shown, room, shown=shown, alone=self.alone)
            self._fit_scroll_bar()
        return self._laid_out[1]

    def exported(self, room: Room) -> Picture:
        """With those buckets that are on show."""
        return stage_layout(self.shown, room, True, (self.axis.first, self.axis.last)).picture

    def box_of(self, cell: Cell) -> QRectF:
        """Where a cell of the picture is in the widget."""
        return QRectF(*cell[:4]).translated(_MARGIN, _MARGIN - self.scroll_bar.value())

    def is_on_the_buckets(self, point: QPointF) -> bool:
        stacks, em = self.laid_out.stacks, self.laid_out.em
        return stacks is not None and 0 <= point.y() + self.scroll_bar.value() <= stacks.height * em

    def draw(self, painter: QPainter) -> None:
        laid_out, before, share = self.laid_out, self._earlier, self._change.share
        if laid_out.stacks and self._falling and share < 1:
            before = laid_out.stacks.in_the_word(laid_out.picture, laid_out.em)
        if laid_out.stacks and self._held is None:  # a drag keeps the scale at which it began
            self._stride = max(laid_out.stacks.unit * laid_out.em, _DRAG_EMS * self.look.em)
        painter.translate(_MARGIN, _MARGIN - self.scroll_bar.value())
        pictures = PicturePainter(painter, self.look.colours)
        pictures.paint(laid_out.picture, before, share)
        pictures.draw(self.overlay())

    def overlay(self) -> list[Shape]:
        """What follows the pointer and the keys."""
        stacks = self.laid_out.stacks
        if not (stacks and self.lit and self.lit <= len(self.buckets)):
            return []
        return [Cell(*stacks.backdrop(self.lit), style=Style(edge="text")).scaled(self.laid_out.em)]

    def zoom(self, factor: float, bucket: float) -> None:
        self.view_box.scaleBy(x=1 / factor, center=(bucket, 0))
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._held = event.position()
            self._grabbed_at = event.position() if self._grab(event.position()) else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._held is None:
            self._grabbed_at = None
            bucket = self._bucket_at(point)
            self.pointed.emit(bucket or 0)
            editable = bucket and not self._is_thin
            self.setCursor(Qt.CursorShape.SizeVerCursor if editable else Qt.CursorShape.ArrowCursor)
            return
        moved, stride = point - self._held, self._stride
        if self._grabbed_at is not None and (zeros := int(-moved.y() / stride)):
            self._held = QPointF(point.x(), self._held.y() - zeros * stride)
            self.nudged.emit(zeros)
        elif abs(moved.x()) > max(abs(moved.y()), stride):
            self._held, self._grabbed_at = point, None
            self._pan(-moved.x() / self.axis.pitch)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = self._grabbed_at = None

    def leaveEvent(self, event: QEvent) -> None:
        self._grabbed_at = None
        self.pointed.emit(0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        point, turn, axis = event.position(), event.angleDelta(), self.axis
        if abs(turn.x()) > abs(turn.y()):
            self._pan(-turn.x() / _NOTCH * (axis.last - axis.first) / 8)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier or self._is_thin:
            self.zoom(1.5 ** (turn.y() / _NOTCH), axis.first + point.x() / axis.pitch)
        elif self._grabbed_at is not None or self._grab(point):
            self._grabbed_at = point
            self._wheel += turn.y()  # a touchpad sends many small turns
            if zeros := int(self._wheel / _NOTCH):
                self._wheel -= zeros * _NOTCH
                self.nudged.emit(zeros)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        self._chosen = min(self._chosen, len(self.buckets))
        if key in (_Key.Key_Left, _Key.Key_Right):
            self._chosen += 1 if key == _Key.Key_Right else -1
            self._chosen = min(max(self._chosen, 1), len(self.buckets))
            self._reveal(self._chosen)
            self.pointed.emit(self._chosen)
        elif key in (_Key.Key_Up, _Key.Key_Down):
            self.grabbed.emit(self._chosen)
            self.nudged.emit(1 if key == _Key.Key_Up else -1)
        elif key in (_Key.Key_Plus, _Key.Key_Equal, _Key.Key_Minus):
            self.zoom(0.5 if key == _Key.Key_Minus else 2, self._chosen)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.pointed.emit(min(self._chosen, len(self.buckets)))

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.pointed.emit(0)

    def spoken(self) -> Spoken:
        bucket = min(self._chosen, len(self.buckets))
        return Spoken(self.buckets.description, self.buckets.describe(bucket, self.shown.form))

    def tip_at(self, point: QPointF) -> str:
        bucket = self._bucket_at(point)
        how = "Scroll to zoom in." if self._is_thin else "Drag or scroll to add and remove zeros."
        return f"{self.buckets.describe(bucket, self.shown.form)}\n{how}" if bucket else ""

    @property
    def _is_thin(self) -> bool:
        stacks = self.laid_out.stacks
        return stacks is not None and stacks.thin

    def _fit_scroll_bar(self) -> None:
        bar, excess = self.scroll_bar, math.floor(self.laid_out.picture.height - self.room.height)
        bar.setRange(0, max(excess, 0))
        bar.setPageStep(self.height())
        bar.setSingleStep(self.look.em)
        bar.setGeometry(
            self.width() - bar.sizeHint().width(), 0, bar.sizeHint().width(), self.height()
        )
        bar.setVisible(excess > 0)

    def _bucket_at(self, point: QPointF) -> int | None:
        bucket = self.axis.bucket_at(point.x() - _MARGIN)
        return (
            bucket if self.is_on_the_buckets(point) and 1 <= bucket <= len(self.buckets) else None
        )

    def _grab(self, point: QPointF) -> bool:
        bucket = None if self._is_thin else self._bucket_at(point)
        if bucket:
            self._chosen = bucket
            self.grabbed.emit(bucket)
        return bucket is not None

    def _show_all(self) -> None:
        first, last = whole_range(self.buckets)
        box = self.view_box
        box.setLimits(xMin=first, xMax=last, minXRange=6)
        box.setXRange(first, last, padding=0)

    def _reveal(self, bucket: int) -> None:
        axis = self.axis
        if not axis.first + 0.5 <= bucket <= axis.last - 0.5:
            self._pan(bucket - (axis.first + axis.last) / 2)

    def _pan(self, buckets: float) -> None:
        self.view_box.translateBy(x=buckets)
        self.redraw()
