"""Paints a scene: its buckets on top, its picture below, and the arrows between them."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from zerogui.explain.scenes.picture import Cell, Shape
from zerogui.explain.scenes.scene import Scene
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.buckets.ruler import BucketRuler
from zerogui.ui.widgets.shapes import box_of, on_the_way, paint_arrow, paint_shapes

FULL_EMS = (58.0, 24.0)  # the room that a scene needs at the ordinary size of text
_BUCKET_EMS, _BUCKETS_WIDE = 10.6, 48.0
_CORNERS = 32  # of a curve
_LARGEST, _LARGEST_ALONE = 1.35, 1.6  # times the ordinary size


@dataclass(frozen=True, slots=True)
class SceneLayout:
    """Where the parts of a scene stand, in pixels."""

    buckets: QRectF  # empty if there are none
    bucket_em: float
    origin: QPointF  # of the picture
    em: float

    def box_of(self, cell: Cell) -> QRectF:
        return box_of(cell, self.origin, self.em)


def lay_out(scene: Scene, area: QRectF, em: float) -> SceneLayout:
    """The buckets have the same place in every scene. The picture fills what is left."""
    usual = min(area.width() / _BUCKETS_WIDE, area.height() / FULL_EMS[1], _LARGEST * em)
    bucket_em = max(usual, 0.62 * em)
    height = _BUCKET_EMS / FULL_EMS[1] * area.height() if scene.buckets else 0
    buckets = QRectF(area.left(), area.top(), area.width(), height)
    room = area.adjusted(2, height + 0.3 * usual, -2, -2)
    picture = scene.picture
    largest = 1.15 * bucket_em if scene.buckets else min(1.5 * bucket_em, _LARGEST_ALONE * em)
    fitting = min(room.width() / max(picture.width, 1), room.height() / max(picture.height, 1))
    unit = max(int(min(fitting, largest)), 1)  # fonts come in whole pixels
    origin = room.center() - QPointF(picture.width, picture.height) * unit / 2
    return SceneLayout(buckets, bucket_em, QPointF(origin.toPoint()), unit)


def stacked_layout(scene: Scene, width: float, em: float) -> SceneLayout:
    """For a page, which has a width and as much height as the scene needs."""
    buckets = QRectF(0, 0, width, _BUCKET_EMS * em if scene.buckets else 0)
    unit = max(int(min(em, (width - 4) / max(scene.picture.width, 1))), 1)
    origin = QPointF((width - scene.picture.width * unit) / 2, buckets.bottom() + 0.6 * em)
    return SceneLayout(buckets, em, origin, unit)


def paint_picture(
    brush: Brush,
    scene: Scene,
    layout: SceneLayout,
    earlier: tuple[Scene, SceneLayout] | None = None,
    share: float = 1.0,
) -> None:
    """With an `earlier` scene, the picture is `share` of the way from that one."""
    brush = brush.with_em(layout.em)
    if earlier is None or share >= 1:
        paint_shapes(brush, scene.picture.shapes, layout.origin)
        return
    before = _rescaled(*earlier, layout)
    for shape, opacity in on_the_way(before, scene.picture.shapes, share):
        brush.painter.setOpacity(opacity)
        paint_shapes(brush, [shape], layout.origin)
    brush.painter.setOpacity(1)


def paint_pointers(brush: Brush, scene: Scene, layout: SceneLayout, ruler: BucketRuler) -> None:
    """An arrow from each factor to its bucket, if that is on show."""
    for name, bucket, ink in scene.pointers:
        if ruler.first <= bucket <= ruler.last:
            cell = layout.box_of(scene.picture.cell(name))
            (x0, y0), x1 = (cell.center().x(), cell.top() - 2), ruler.x_of(bucket)
            y1, head = layout.buckets.bottom(), 0.55 * layout.em
            curve = [
                (
                    x0 + (x1 - x0) * s * s * (3 - 2 * s),
                    y0 + (y1 + head - y0) * (0.5 + 4 * (s - 0.5) ** 3),
                )
                for s in (corner / _CORNERS for corner in range(_CORNERS + 1))
            ]
            paint_arrow(brush.with_em(layout.em), *curve, (x1, y1), ink=ink)


def _rescaled(scene: Scene, was: SceneLayout, now: SceneLayout) -> list[Shape]:
    """The shapes of an earlier scene, where they stood, in the ems of the present one."""
    ratio, shift = was.em / now.em, (was.origin - now.origin) / now.em
    return [
        shape._replace(x=shape.x * ratio, y=shape.y * ratio, width=shape.width * ratio)
        if isinstance(shape, Cell)
        else shape
        for shape in scene.picture.at(shift.x() / ratio, shift.y() / ratio)
    ]
