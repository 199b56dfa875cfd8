"""A figure as the bytes of an SVG, PNG or PDF file."""

import math
from collections.abc import Callable

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QColor, QImage, QImageWriter, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from zerogui.ui.export.tracing import traced
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.figure import Figure
from zerogui.version import __version__

DOTS_PER_INCH = 96  # so that a pixel of a figure is a pixel of CSS
_PNG_WIDTH = 2200  # pixels: sharp when it fills a slide
_PNG_LONGEST = 6000


def framed(figure: Figure, look: Look) -> Figure:
    """On the theme's background, with a margin."""
    margin, background = look.em, QColor(look.colours.card)
    width, height = (math.ceil(size + 2 * margin) for size in (figure.width, figure.height))

    def paint(painter: QPainter) -> None:
        painter.fillRect(QRectF(0, 0, width, height), background)
        painter.translate(margin, margin)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        figure.paint(painter)

    return Figure(width, height, paint)


def svg_of(figure: Figure, title: str) -> bytes:
    buffer, svg = _buffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # Tiny cannot clip
    svg.setOutputDevice(buffer)
    svg.setResolution(DOTS_PER_INCH)
    svg.setSize(QSize(round(figure.width), round(figure.height)))
    svg.setViewBox(QRectF(0, 0, figure.width, figure.height))
    svg.setTitle(title)
    svg.setDescription(f"Made by zerogui {__version__}")
    with QPainter(svg) as painter:
        traced(figure).paint(painter)
    return content_of(buffer)


def image_of(figure: Figure) -> QImage:
    scale = min(_PNG_WIDTH / figure.width, _PNG_LONGEST / figure.height)
    size = QSize(int(figure.width * scale), int(figure.height * scale))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(0)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        figure.paint(painter)
    return image


def png_of(figure: Figure, title: str) -> bytes:
    buffer = _buffer()
    writer = QImageWriter(buffer, b"png")
    writer.setText("Title", title)
    writer.write(image_of(figure))
    return content_of(buffer)


def pdf_of(figure: Figure, title: str) -> bytes:
    """One page, of the figure's size."""
    points = QSizeF(figure.width, figure.height) * (72 / DOTS_PER_INCH)
    exactly = QPageSize.SizeMatchPolicy.ExactMatch
    buffer, writer = pdf_writer(QPageSize(points, QPageSize.Unit.Point, "", exactly), title)
    with QPainter(writer) as painter:
        figure.paint(painter)
    return content_of(buffer)


PICTURES: dict[str, Callable[[Figure, str], bytes]] = {
    ".svg": svg_of,
    ".png": png_of,
    ".pdf": pdf_of,
}


def pdf_writer(page: QPageSize, title: str) -> tuple[QBuffer, QPdfWriter]:
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    writer.setResolution(DOTS_PER_INCH)
    writer.setPageSize(page)
    writer.setPageMargins(QMarginsF())
    writer.setTitle(title)
    writer.setCreator(f"zerogui {__version__}")
    return buffer, writer


def content_of(buffer: QBuffer) -> bytes:
    return bytes(buffer.data().data())


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer
