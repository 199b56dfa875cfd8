"""Writes what a figure paints as short SVG, for a web page.

Qt's own generator repeats the whole state of the painter at each shape, and its colours are fixed.
Here text stays text, and a theme's colours are the page's variables, so that they can turn dark.
"""

import base64
from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby
from operator import itemgetter

from PySide6.QtCore import QBuffer, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainterPath, QPen

from zerogui.export.web.page import Palette
from zerogui.export.web.slides import Svg
from zerogui.ui.export.pictures import content_of
from zerogui.ui.export.tracing import Shape, Text, shapes_of
from zerogui.ui.widgets.figure import Figure

_Kind = QPainterPath.ElementType
_CAPS = {Qt.PenCapStyle.RoundCap: "round", Qt.PenCapStyle.SquareCap: "square"}
_MARGIN = 2  # pixels, for lines on the edge


def inline_svg(figure: Figure, palette: Palette, links: Iterable[tuple[QRectF, int]] = ()) -> Svg:
    """`palette` is the theme that `figure` paints in. A link is a box and where it leads."""
    writer = _Writer(palette)
    styled = map(writer.element, shapes_of(figure, keep_text=True))
    groups = "".join(
        f'<g style="{style}">{"".join(element for _, element in run)}</g>'
        for style, run in groupby(styled, key=itemgetter(0))
    )
    groups += "".join(f'<a href="#{to}" tabindex="-1"><rect {_box(box)}/></a>' for box, to in links)
    elements = f'<g transform="translate({_MARGIN} {_MARGIN})">{groups}</g>'
    return Svg(figure.width + 2 * _MARGIN, figure.height + 2 * _MARGIN, elements, writer.themed)


class _Writer:
    def __init__(self, palette: Palette) -> None:
        self._names = {colour: name for name, colour in reversed(list(palette.items()))}
        self.themed = True  # until a colour is met that the theme does not name

    def element(self, shape: Shape | Text) -> tuple[str, str]:
        """Its style, and its markup."""
        opacity = f";opacity:{shape.opacity:.2g}" if shape.opacity < 1 else ""
        if isinstance(shape, Text):
            font = f"font-size:{_number(shape.size)}px{';font-weight:600' if shape.bold else ''}"
            place = f'x="{_number(shape.origin.x())}" y="{_number(shape.origin.y())}"'
            markup = f"<text {place}>{escape(shape.text, quote=False)}</text>"
            return f"{self._paint('fill', shape.ink)};{font}{opacity}", markup
        filled = shape.brush.style() != Qt.BrushStyle.NoBrush
        style = self._paint("fill", shape.brush.color()) if filled else "fill:none"
        if shape.pen.style() != Qt.PenStyle.NoPen:
            style = ";".join([style, *self._stroke(shape.pen)])
        markup = _image(shape.image, shape.path) if shape.image else _outline(shape.path)
        if (clip := shape.clip) is not None:
            view = " ".join(map(_number, (clip.x(), clip.y(), clip.width(), clip.height())))
            markup = f'<svg {_box(clip)} viewBox="{view}">{markup}</svg>'
        return style + opacity, markup

    def _paint(self, part: str, colour: QColor) -> str:
        name = self._names.get(colour.name())
        self.themed = self.themed and name is not None
        alpha = f";{part}-opacity:{colour.alphaF():.2g}" if colour.alpha() < 255 else ""
        return f"{part}:{f'var(--{name})' if name else colour.name()}{alpha}"

    def _stroke(self, pen: QPen) -> Iterator[str]:
        yield self._paint("stroke", pen.color())
        yield f"stroke-width:{_number(pen.widthF())}"
        if pen.capStyle() in _CAPS:
            yield f"stroke-linecap:{_CAPS[pen.capStyle()]}"
        if dashes := pen.dashPattern():
            yield f"stroke-dasharray:{' '.join(_number(dash * pen.widthF()) for dash in dashes)}"


def _outline(path: QPainterPath) -> str:
    """Most shapes are boxes, which are much shorter as such."""
    box, plain, rounded = path.boundingRect(), QPainterPath(), QPainterPath()
    plain.addRect(box)
    if path == plain:
        return f"<rect {_box(box)}/>"
    radius = path.pointAtPercent(0).y() - box.top()  # Qt starts a rounded box under its corner
    rounded.addRoundedRect(box, radius, radius)
    if path == rounded:
        return f'<rect {_box(box)} rx="{_number(radius)}"/>'
    letters = {_Kind.MoveToElement: "M", _Kind.LineToElement: "L", _Kind.CurveToElement: "C"}
    elements = map(path.elementAt, range(path.elementCount()))
    data = "".join(
        letters.get(each.type, " ") + _point(QPointF(each.x, each.y)) for each in elements
    )
    rule = ' fill-rule="evenodd"' if path.fillRule() == Qt.FillRule.OddEvenFill else ""
    return f'<path d="{data}"{rule if data.count("M") > 1 else ""}/>'


def _image(image: QImage, path: QPainterPath) -> str:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    source = f"data:image/png;base64,{base64.b64encode(content_of(buffer)).decode()}"
    return f'<image {_box(path.boundingRect())} preserveAspectRatio="none" href="{source}"/>'


def _box(box: QRectF) -> str:
    x, y, width, height = map(_number, (box.x(), box.y(), box.width(), box.height()))
    return f'x="{x}" y="{y}" width="{width}" height="{height}"'


def _point(point: QPointF) -> str:
    return f"{_number(point.x())} {_number(point.y())}"


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")
