"""Reduces a figure to plain shapes, which look the same in every program and at every size.

Text becomes outlines, since a slide's computer lacks our font. pyqtgraph's cosmetic pens become
ordinary ones, since they would stay one pixel wide in a picture three times the size.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QImage,
    QPaintDevice,
    QPaintEngine,
    QPaintEngineState,
    QPainter,
    QPainterPath,
    QPen,
    QPixmap,
    QPolygonF,
)

from zerogui.ui.widgets.figure import Figure

_Metric = QPaintDevice.PaintDeviceMetric


@dataclass(frozen=True, slots=True)
class _Shape:
    path: QPainterPath
    pen: QPen
    brush: QBrush
    opacity: float
    clip: QRectF | None
    image: QImage | None = None  # fills the path's rectangle


def traced(figure: Figure) -> Figure:
    """The result no longer depends on the view that `figure` paints."""
    device = _Device(figure)
    with QPainter(device) as painter:
        figure.paint(painter)
    shapes = device.engine.shapes
    return Figure(figure.width, figure.height, lambda painter: _replay(shapes, painter))


def _replay(shapes: list[_Shape], painter: QPainter) -> None:
    for shape in shapes:
        painter.save()
        if shape.clip is not None:
            painter.setClipRect(shape.clip)
        painter.setOpacity(shape.opacity)
        painter.setPen(shape.pen)
        painter.setBrush(shape.brush)
        if shape.image is None:
            painter.drawPath(shape.path)
        else:
            painter.drawImage(shape.path.boundingRect(), shape.image)
        painter.restore()


class _Engine(QPaintEngine):
    """Qt turns whatever is not handled here, text included, into paths and polygons."""

    def __init__(self) -> None:
        super().__init__(QPaintEngine.PaintEngineFeature.AllFeatures)
        self.shapes: list[_Shape] = []

    def begin(self, device: QPaintDevice) -> bool:
        return True

    def end(self) -> bool:
        return True

    def type(self) -> QPaintEngine.Type:
        return QPaintEngine.Type.User

    def updateState(self, state: QPaintEngineState) -> None:
        """The painter is asked for its state at each shape instead."""

    def drawPath(self, path: QPainterPath) -> None:
        self._add(path, self.painter().brush())

    def drawPolygon(self, points: Iterable[QPointF], mode: QPaintEngine.PolygonDrawMode) -> None:
        path = QPainterPath()
        path.addPolygon(QPolygonF([QPointF(point) for point in points]))
        if mode == QPaintEngine.PolygonDrawMode.PolylineMode:
            self._add(path, QBrush())
        else:
            path.closeSubpath()
            self._add(path, self.painter().brush())

    def drawPixmap(self, box: QRectF | QRect, pixmap: QPixmap | QImage, _: QRectF | QRect) -> None:
        path = QPainterPath()
        path.addRect(box)
        self._add(path, QBrush(), pixmap.toImage() if isinstance(pixmap, QPixmap) else pixmap)

    def _add(self, path: QPainterPath, brush: QBrush, image: QImage | None = None) -> None:
        painter = self.painter()
        transform, pen = painter.combinedTransform(), QPen(painter.pen())
        scale = 1 if pen.isCosmetic() else abs(transform.determinant()) ** 0.5
        pen.setWidthF((pen.widthF() or 1) * scale)
        pen.setCosmetic(False)
        path, clip = transform.map(path), None
        if painter.hasClipping():
            clip, reach = transform.mapRect(painter.clipBoundingRect()), pen.widthF() / 2
            extent = path.boundingRect().adjusted(-reach, -reach, reach, reach)
            if not clip.intersects(extent):
                return
            clip = None if clip.contains(extent) else clip
        if image or pen.style() != Qt.PenStyle.NoPen or brush.style() != Qt.BrushStyle.NoBrush:
            self.shapes.append(_Shape(path, pen, QBrush(brush), painter.opacity(), clip, image))


class _Device(QPaintDevice):
    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.engine = _Engine()
        self._size = {_Metric.PdmWidth: figure.width, _Metric.PdmHeight: figure.height}
        self._like = QImage(1, 1, QImage.Format.Format_ARGB32)  # has the screen's resolution

    def paintEngine(self) -> QPaintEngine:
        return self.engine

    def metric(self, metric: QPaintDevice.PaintDeviceMetric) -> int:
        return round(self._size[metric]) if metric in self._size else self._like.metric(metric)
