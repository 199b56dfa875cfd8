"""Reduces a figure to plain shapes, which look the same in every program and at every size.

Text becomes outlines, since a slide's computer lacks our font. pyqtgraph's cosmetic pens become
ordinary ones, since they would stay one pixel wide in a picture three times the size.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFontInfo,
    QImage,
    QPaintDevice,
    QPaintEngine,
    QPaintEngineState,
    QPainter,
    QPainterPath,
    QPen,
    QPixmap,
    QPolygonF,
    QTextItem,
)

from zerogui.ui.widgets.figure import Figure

_Metric = QPaintDevice.PaintDeviceMetric


@dataclass(frozen=True, slots=True)
class Shape:
    """A path in the figure's own pixels."""

    path: QPainterPath
    pen: QPen
    brush: QBrush
    opacity: float
    clip: QRectF | None
    image: QImage | None = None  # fills the path's rectangle


@dataclass(frozen=True, slots=True)
class Text:
    """A run of level text in one font. It starts at `origin`, on the baseline."""

    text: str
    origin: QPointF
    size: float  # pixels
    bold: bool
    ink: QColor
    opacity: float


def shapes_of(figure: Figure, keep_text: bool = False) -> list[Shape | Text]:
    """All that `figure` paints, in order. `keep_text` is for a file that brings our font along."""
    device = _Device(figure, keep_text)
    with QPainter(device) as painter:
        figure.paint(painter)
    return device.engine.shapes


def traced(figure: Figure) -> Figure:
    """The result no longer depends on the view that `figure` paints."""
    shapes = [shape for shape in shapes_of(figure) if isinstance(shape, Shape)]
    return Figure(figure.width, figure.height, lambda painter: _replay(shapes, painter))


def _replay(shapes: list[Shape], painter: QPainter) -> None:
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
        self.shapes: list[Shape | Text] = []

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
            self.shapes.append(Shape(path, pen, QBrush(brush), painter.opacity(), clip, image))


class _TextEngine(_Engine):
    """Keeps text as text, unless it is turned or stretched."""

    def drawTextItem(
        self, origin: QPointF | QPoint | QPainterPath.Element, item: QTextItem
    ) -> None:
        painter = self.painter()
        transform, font = painter.combinedTransform(), item.font()
        assert isinstance(origin, QPointF)  # as Qt always passes it
        if transform.isRotating() or abs(transform.m11() - transform.m22()) > 1e-3:
            super().drawTextItem(origin, item)
            return
        size, place = QFontInfo(font).pixelSize() * transform.m11(), transform.map(origin)
        ink, opacity = painter.pen().color(), painter.opacity()
        self.shapes.append(Text(item.text(), place, size, font.bold(), ink, opacity))


class _Device(QPaintDevice):
    def __init__(self, figure: Figure, keep_text: bool) -> None:
        super().__init__()
        self.engine = _TextEngine() if keep_text else _Engine()
        self._size = {_Metric.PdmWidth: figure.width, _Metric.PdmHeight: figure.height}
        self._like = QImage(1, 1, QImage.Format.Format_ARGB32)  # has the screen's resolution

    def paintEngine(self) -> QPaintEngine:
        return self.engine

    def metric(self, metric: QPaintDevice.PaintDeviceMetric) -> int:
        return round(self._size[metric]) if metric in self._size else self._like.metric(metric)
