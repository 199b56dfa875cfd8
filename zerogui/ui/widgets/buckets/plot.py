"""The bucket plot: pointing, zooming, and adding or removing zeros."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QWheelEvent

from zerogui.explain.buckets import Buckets, plain_buckets
from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import Zeros
from zerogui.explain.spoken import Spoken
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.buckets.painting import BucketPainter
from zerogui.ui.widgets.buckets.ruler import BucketRuler, whole_range
from zerogui.ui.widgets.motion import Motion
from zerogui.ui.widgets.plot import Plot

_Key = Qt.Key
_NOTCH = 120  # of a mouse wheel
_DRAG_EMS = 1.2  # the least for each zero
_FALL_MS = 900


class _Stacks(pg.GraphicsObject):  # type: ignore[misc]
    """Works in pixels, so that blocks and labels keep their shape at any range."""

    def __init__(self, plot: "BucketPlot") -> None:
        super().__init__(plot.getViewBox())
        self._plot = plot

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._plot.draw(Brush(painter, self._plot.look))


class BucketPlot(Plot):
    """An edit is `grabbed` once and then `nudged`, since each nudge may change the buckets."""

    grabbed = Signal(int)  # a bucket, from 1
    nudged = Signal(int)  # zeros to add to it
    pointed = Signal(int)  # the bucket under the pointer or chosen by keys, or 0
    picked = Signal(int)  # a bucket, while `picking`

    def __init__(self, look: Look, name: str = "The buckets") -> None:
        super().__init__(look, name)
        self.buckets, self.form, self.zeros = plain_buckets("", ""), Form.INTEGER, Zeros.PLAIN
        self.picking = False  # a click chooses a bucket instead of editing
        self._picks: frozenset[int] = frozenset()
        self.lit: int | None = None
        self._chosen, self._wheel = 1, 0
        self._held: QPointF | None = None  # where a drag last took effect
        self._stride = _DRAG_EMS * look.em
        self._grabbed_at: QPointF | None = None  # where the wheel last took a bucket
        self._mending = Motion(self, look, self.redraw)
        self._falling = Motion(self, look, self.redraw, _FALL_MS)
        for side in ("left", "bottom"):
            self.hideAxis(side)
        self.getPlotItem().layout.setContentsMargins(0, 0, 0, 0)
        self.disableAutoRange()
        self._stacks = _Stacks(self)
        self._show_all()

    def set_buckets(
        self, buckets: Buckets, form: Form = Form.INTEGER, zeros: Zeros = Zeros.PLAIN
    ) -> None:
        before, same = self.buckets, self.buckets.title == buckets.title
        arrived = zeros is Zeros.BITS and not (same and self.zeros is zeros)
        self.buckets, self.form, self.zeros = buckets, form, zeros
        if (len(before), before.parity) != (len(buckets), buckets.parity):
            self._show_all()
        self._mending.play(same and bool(buckets.undone) and not before.undone)
        self._falling.play(arrived and self.isVisible())
        if buckets.current:
            self._reveal(buckets.current)
        self.redraw()

    def light(self, bucket: int | None) -> None:
        if bucket != self.lit:
            self.lit = bucket
            self.redraw()

    def set_picks(self, picks: frozenset[int]) -> None:
        self._picks = picks
        self.redraw()

    @property
    def ruler(self) -> BucketRuler:
        box, parity = self.getViewBox(), len(self.buckets) if self.buckets.parity else None
        first, last = box.viewRange()[0]
        return BucketRuler(box.rect(), first, last, parity, self.look.em)

    def draw(self, brush: Brush) -> None:
        lit = self.lit if self.lit and self.lit <= len(self.buckets) else None
        painter = BucketPainter(brush, self.buckets, self.ruler, self.form, self.zeros)
        painter.paint(lit, self._picks, self._mending.share, self._falling.share)
        if self._held is None:  # a drag keeps the scale at which it began
            self._stride = max(painter.unit, _DRAG_EMS * self.look.em)

    def redraw(self) -> None:
        self.viewport().update()

    def zoom(self, factor: float, bucket: float) -> None:
        self.getViewBox().scaleBy(x=1 / factor, center=(bucket, 0))
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if self.picking and (bucket := self._bucket_at(event.position())):
            self.picked.emit(bucket)
        else:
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
            editable = bucket and not self.ruler.thin
            self.setCursor(Qt.CursorShape.SizeVerCursor if editable else Qt.CursorShape.ArrowCursor)
            return
        moved, stride = point - self._held, self._stride
        if self._grabbed_at is not None and (zeros := int(-moved.y() / stride)):
            self._held = QPointF(point.x(), self._held.y() - zeros * stride)
            self.nudged.emit(zeros)
        elif abs(moved.x()) > max(abs(moved.y()), stride):
            self._held, self._grabbed_at = point, None
            self._pan(-moved.x() / self.ruler.pitch)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = self._grabbed_at = None

    def leaveEvent(self, event: QEvent) -> None:
        self._grabbed_at = None
        self.pointed.emit(0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        point, turn, ruler = event.position(), event.angleDelta(), self.ruler
        if abs(turn.x()) > abs(turn.y()):
            self._pan(-turn.x() / _NOTCH * (ruler.last - ruler.first) / 8)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier or self.ruler.thin:
            self.zoom(1.5 ** (turn.y() / _NOTCH), ruler.first + point.x() / ruler.pitch)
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
        elif self.picking and key in (_Key.Key_Return, _Key.Key_Enter):
            self.picked.emit(self._chosen)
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
        item = self.buckets.describe(bucket, self.form)
        return Spoken(
            self.buckets.description, f"{item} Picked." if bucket in self._picks else item
        )

    def tip_at(self, point: QPointF) -> str:
        bucket = self._bucket_at(point)
        how = "Scroll to zoom in." if self.ruler.thin else "Drag or scroll to add and remove zeros."
        return f"{self.buckets.describe(bucket, self.form)}\n{how}" if bucket else ""

    def _bucket_at(self, point: QPointF) -> int | None:
        ruler = self.ruler
        bucket = ruler.bucket_at(point.x())
        return bucket if ruler.area.contains(point) and 1 <= bucket <= len(self.buckets) else None

    def _grab(self, point: QPointF) -> bool:
        bucket = None if self.ruler.thin or self.picking else self._bucket_at(point)
        if bucket:
            self._chosen = bucket
            self.grabbed.emit(bucket)
        return bucket is not None

    def _show_all(self) -> None:
        first, last = whole_range(self.buckets)
        box = self.getViewBox()
        box.setLimits(xMin=first, xMax=last, minXRange=6)
        box.setXRange(first, last, padding=0)

    def _reveal(self, bucket: int) -> None:
        ruler = self.ruler
        if not ruler.first + 0.5 <= bucket <= ruler.last - 0.5:
            self._pan(bucket - (ruler.first + ruler.last) / 2)

    def _pan(self, buckets: float) -> None:
        self.getViewBox().translateBy(x=buckets)
        self.redraw()
