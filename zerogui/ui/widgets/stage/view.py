"""The stage as a widget. Its buckets can be pointed at and edited, and its cells clicked."""

from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent

from zerogui.explain.buckets import plain_buckets
from zerogui.explain.notation import Form
from zerogui.explain.scenes.picture import Cell
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.spoken import Spoken, scene_text
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.buckets.plot import BucketPlot
from zerogui.ui.widgets.buckets.ruler import BucketRuler
from zerogui.ui.widgets.motion import Motion
from zerogui.ui.widgets.stage.painting import SceneLayout, lay_out, paint_picture, paint_pointers

_Key = Qt.Key


class Stage(BucketPlot):
    """Shows one scene. `shown` is the scene, since Qt has its own use for that word."""

    chosen = Signal(int)  # the step that a clicked cell leads to

    def __init__(self, look: Look, name: str = "The stage") -> None:
        super().__init__(look, name)
        self.shown = Scene()
        self._earlier: tuple[Scene, SceneLayout] | None = None
        self._change = Motion(self, look, self.redraw)
        self._link: int | None = None  # which of the links the pointer or the keys are on

    def set_scene(self, scene: Scene, form: Form = Form.INTEGER, stepped: bool = False) -> None:
        """After a step, and not after an edit, the picture is seen to change."""
        self._earlier, self.shown = (self.shown, self.places), scene
        self._change.play(stepped)
        self._link = self._link if self._link is not None and self._link < len(self.links) else None
        self.set_buckets(scene.buckets or plain_buckets("", ""), form, scene.zeros)

    @property
    def places(self) -> SceneLayout:
        return lay_out(self.shown, self.getViewBox().rect(), self.look.em)

    @property
    def links(self) -> list[Cell]:
        """The cells that lead to a step."""
        return [cell for cell in self.shown.picture.cells if cell.step is not None]

    @property
    def ruler(self) -> BucketRuler:
        places = self.places
        return replace(super().ruler, area=places.buckets, em=places.bucket_em)

    def draw(self, brush: Brush) -> None:
        scene, places = self.shown, self.places
        if scene.buckets:
            super().draw(brush)
            brush.painter.setOpacity(self._change.share)
            paint_pointers(brush, scene, places, self.ruler)
            brush.painter.setOpacity(1)
        paint_picture(brush, scene, places, self._earlier, self._change.share)
        if self._link is not None:
            box = places.box_of(self.links[self._link]).adjusted(-1, -1, 1, 1)
            brush.box(box, None, self.look.pen(brush.colours.text, 1.6))

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(24), self.look.pixels(9))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._point_at_link(self._link_at(event.position()))
        if self._link is not None:
            self.setCursor(Qt.CursorShape.PointingHandCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        link = self._link_at(event.position())
        if link is None or event.button() != Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        else:
            self._follow(link)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.places.buckets.contains(event.position()):
            super().wheelEvent(event)
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Without buckets, Up and Down choose a cell and Enter follows it."""
        key, links = event.key(), len(self.links)
        if self.shown.buckets:
            super().keyPressEvent(event)
        elif links and key in (_Key.Key_Up, _Key.Key_Down):
            way = 1 if key == _Key.Key_Down else -1
            self._point_at_link(0 if self._link is None else (self._link + way) % links)
        elif self._link is not None and key in (_Key.Key_Return, _Key.Key_Enter):
            self._follow(self._link)
        else:
            event.ignore()

    def spoken(self) -> Spoken:
        link = "" if self._link is None else f"{self.links[self._link].text}: Enter steps into it."
        return Spoken(scene_text(self.shown), super().spoken().item if self.shown.buckets else link)

    def tip_at(self, point: QPointF) -> str:
        return (
            "Click to step into it." if self._link_at(point) is not None else super().tip_at(point)
        )

    def _link_at(self, point: QPointF) -> int | None:
        boxes: list[QRectF] = list(map(self.places.box_of, self.links))
        return next((link for link, box in enumerate(boxes) if box.contains(point)), None)

    def _point_at_link(self, link: int | None) -> None:
        if link != self._link:
            self._link = link
            self.redraw()

    def _follow(self, link: int) -> None:
        step, self._link = self.links[link].step, None
        self.chosen.emit(step)
