"""Pictures and articles as the bytes of files. No widget is used, so any thread may make them."""

from collections.abc import Iterable
from itertools import chain
from math import ceil

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QColor, QImage, QImageWriter, QPageSize, QPainter, QPdfWriter

from zerogui.drawing.projection import pictures_of
from zerogui.export.article import Article
from zerogui.export.latex import latex_of
from zerogui.export.typesetting import pages_of
from zerogui.picture.colours import LIGHT, Colours
from zerogui.picture.room import screen
from zerogui.picture.shapes import Bars, Picture
from zerogui.picture.svg import svg_file
from zerogui.session.slideshow import Slideshow
from zerogui.ui.export.lettering import glyphs_of, lettering
from zerogui.ui.theme.look import load_fonts
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.version import __version__

FIGURES = (".svg", ".png", ".pdf")
_DOTS_PER_INCH = 96  # so that a pixel of a picture is a pixel of CSS
_SLIDE = screen(1920, 1080)
_MARGIN = 13  # pixels round a figure
_PNG_WIDTH, _PNG_LONGEST = 2200, 6000  # pixels: sharp when it fills a slide


def document_of(article: Article, suffix: str) -> bytes:
    """`suffix` is .pdf or .tex."""
    load_fonts()
    if suffix == ".pdf":
        return pdf_of(pages_of(article), article.title)
    return latex_of(article, lettering).encode("ascii")


def figure_of(picture: Picture, suffix: str, title: str, colours: Colours = LIGHT) -> bytes:
    """With a margin, on the theme's background. `suffix` is one of FIGURES."""
    load_fonts()
    width, height = (ceil(size + 2 * _MARGIN) for size in picture[:2])
    shapes = (Bars(((0, 0, width, height),), "card"), *picture.at(_MARGIN, _MARGIN))
    framed = Picture(width, height, shapes, picture.spoken)
    if suffix == ".svg":
        return svg_file(framed, colours.by_name, title, glyphs_of).encode()
    if suffix == ".pdf":
        return pdf_of([framed], title, colours)
    buffer = _buffer()
    writer = QImageWriter(buffer, b"png")
    writer.setText("Title", title)
    writer.write(_image_of(framed, colours))
    return bytes(buffer.data().data())


def slides_of(show: Slideshow) -> tuple[bytes, int]:
    """A PDF of 16:9 slides, with a page for each press of the clicker; and how many pages."""
    pages = list(pictures_of(Slideshow(show.lesson, form=show.form), _SLIDE))
    return pdf_of(pages, show.lesson.outline.title), len(pages)


def pdf_of(pages: Iterable[Picture], title: str, colours: Colours = LIGHT) -> bytes:
    """A page for each picture, all of the first one's size. The text can be searched."""
    load_fonts()
    pictures = iter(pages)
    first, buffer = next(pictures), _buffer()
    points = QSizeF(first.width, first.height) * (72 / _DOTS_PER_INCH)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(points, QPageSize.Unit.Point))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(title)
    writer.setCreator(f"zerogui {__version__}")
    with QPainter(writer) as painter:
        for number, picture in enumerate(chain([first], pictures)):
            if number:
                writer.newPage()
            PicturePainter(painter, colours, paper=True).paint(picture)
    return bytes(buffer.data().data())


def _image_of(picture: Picture, colours: Colours) -> QImage:
    scale = min(_PNG_WIDTH / picture.width, _PNG_LONGEST / picture.height)
    size = int(picture.width * scale), int(picture.height * scale)
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(QColor(colours.card))
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        PicturePainter(painter, colours, paper=True).paint(picture)
    return image


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer
