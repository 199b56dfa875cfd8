"""Paints any picture with Qt: in the window, in a PNG and in a PDF."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPen

from zerogui.picture.colours import Colours, strength_of
from zerogui.picture.font import FAMILY
from zerogui.picture.motion import on_the_way
from zerogui.picture.shapes import DASHES, Bars, Cell, Line, Picture, Raster, Shape

_ENLARGED = 8  # times, so that an image's pixels stay square when it is smoothed


class PicturePainter:
    """A QPainter that draws shapes in a theme's colours."""

    def __init__(self, painter: QPainter, colours: Colours, paper: bool = False) -> None:
        self._painter, self._roles, self._paper = painter, colours.by_name, paper
        self._colours: dict[str, QColor] = {}
        self._fonts: dict[tuple[int, bool], QFont] = {}
        self._font: QFont | None = None
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def paint(self, picture: Picture, before: Picture | None = None, share: float = 1.0) -> None:
        """With a picture `before` it, it is `share` of the way from that one."""
        if before is None or share >= 1:
            self.draw(picture.strokes())
            return
        for shape, opacity in on_the_way(before, picture, share):
            self._painter.setOpacity(opacity)
            self.draw([shape])
        self._painter.setOpacity(1)

    def paint_small(self, picture: Picture, box: QRectF) -> None:
        """Shrunk into the middle of the box: to be recognised, not to be read."""
        scale = min(box.width() / picture.width, box.height() / picture.height)
        self._painter.save()
        self._painter.translate(box.center())
        self._painter.scale(scale, scale)
        self.draw(s.moved(-picture.width / 2, -picture.height / 2) for s in picture.strokes())
        self._painter.restore()
        self._font = None

    def draw(self, shapes: Iterable[Shape]) -> None:
        for shape in shapes:
            if isinstance(shape, Cell):
                self._cell(shape)
            elif isinstance(shape, Line):
                self._line(shape)
            elif isinstance(shape, Bars):
                self._bars(shape)
            else:
                self._raster(shape)

    def _cell(self, cell: Cell) -> None:
        painter, style = self._painter, cell.style
        if style.fill or style.edge:
            self._prepare(style.fill, style.edge, cell.edge_width, style.dashed)
            painter.drawRoundedRect(QRectF(*cell[:4]), cell.radius, cell.radius)
        if cell.text:
            self._use_font(int(cell.size), style.bold)
            painter.setPen(self._colour(style.ink))
            left, _, y = cell.baseline
            painter.drawText(QPointF(left, y), cell.text)

    def _line(self, line: Line) -> None:
        points = [QPointF(*point) for point in line.points]
        if line.fill:
            self._prepare(line.fill)
            self._painter.drawPolygon(points)
        if line.weight:
            self._prepare(None, line.ink, line.thickness, line.dashed)
            self._painter.drawPolyline(points)

    def _bars(self, bars: Bars) -> None:
        self._prepare(bars.fill)
        self._painter.drawRects([QRectF(*box) for box in bars.boxes])

    def _raster(self, raster: Raster) -> None:
        pixels, size = b"".join(raster.rows), (raster.columns, len(raster.rows))
        image = QImage(pixels, *size, len(raster.rows[0]), QImage.Format.Format_RGB888)
        image = image.convertToFormat(QImage.Format.Format_RGB32)  # which Qt scales much faster
        self._painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self._painter.drawImage(QRectF(*raster[:4]), image.scaled(image.size() * _ENLARGED))

    def _prepare(
        self, fill: str | None, edge: str | None = None, width: float = 0, dashed: bool = False
    ) -> None:
        self._painter.setBrush(self._colour(fill) if fill else Qt.BrushStyle.NoBrush)
        if edge is None:
            self._painter.setPen(Qt.PenStyle.NoPen)
            return
        pen = QPen(self._colour(edge), width)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if dashed:
            pen.setDashPattern(DASHES)
        self._painter.setPen(pen)

    def _colour(self, role: str) -> QColor:
        if role not in self._colours:
            name, opacity = strength_of(role)
            self._colours[role] = QColor(self._roles[name])
            self._colours[role].setAlphaF(opacity)
        return self._colours[role]

    def _use_font(self, pixels: int, bold: bool) -> None:
        if (pixels, bold) not in self._fonts:
            self._fonts[pixels, bold] = font_of(pixels, bold, self._paper)
        if self._font is not self._fonts[pixels, bold]:
            self._font = self._fonts[pixels, bold]
            self._painter.setFont(self._font)


def font_of(pixels: int, bold: bool, paper: bool = False) -> QFont:
    """With no hinting that would change the widths that a picture was laid out with."""
    font, hinting = QFont(FAMILY), QFont.HintingPreference
    font.setPixelSize(max(pixels, 1))
    font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    font.setHintingPreference(hinting.PreferNoHinting if paper else hinting.PreferVerticalHinting)
    if paper:
        font.setFeature(QFont.Tag("calt"), 0)  # its raised + and = would be lost to copy and search
    return font
