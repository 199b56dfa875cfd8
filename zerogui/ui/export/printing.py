"""An article as a file: pages of PDF, a LaTeX document, or a single picture."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageSize, QPainter

from zerogui.export.article import Article
from zerogui.export.latex import latex_of
from zerogui.ui.export.figures import paint_at, stacked
from zerogui.ui.export.lettering import lettering
from zerogui.ui.export.pictures import PICTURES, content_of, framed, pdf_writer
from zerogui.ui.export.typesetting import PaperLook, Slice, Typesetter
from zerogui.ui.widgets.brush import SMALL, Brush
from zerogui.ui.widgets.figure import Figure

_MARGIN = 64  # pixels, at 96 to the inch
_PRINT_SCALE = 0.92  # makes ordinary text 9 points
_SLIDE_EMS = 62


def document_of(article: Article, suffix: str) -> bytes:
    """`suffix` is .pdf or .tex. No widget is used, so any thread may call this."""
    look = PaperLook()
    if suffix == ".pdf":
        return _pages(article, look)
    return latex_of(article, look.colours.by_name, lettering).encode("ascii")


def picture_of(article: Article, suffix: str) -> bytes:
    look = PaperLook()
    slices = Typesetter(look, _SLIDE_EMS * look.em).slices(article)
    figure = framed(stacked([piece.figure for piece in slices]), look)
    return PICTURES[suffix](figure, article.title or "A step in zerogui")


def _pages(article: Article, look: PaperLook) -> bytes:
    buffer, writer = pdf_writer(QPageSize(QPageSize.PageSizeId.A4), article.title)
    width, height = (
        (size - 2 * _MARGIN) / _PRINT_SCALE for size in (writer.width(), writer.height())
    )
    with QPainter(writer) as painter:
        painter.translate(_MARGIN, _MARGIN)
        painter.scale(_PRINT_SCALE, _PRINT_SCALE)
        page, top = 1, 0.0
        foot = QRectF(0, height + look.em, width, 2 * look.em)
        for figure in _unbroken(Typesetter(look, width).slices(article), height):
            if top and top + figure.height > height:
                writer.newPage()
                page, top = page + 1, 0.0
            if not top:
                Brush(painter, look).text(foot, str(page), look.colours.muted, ems=SMALL)
            paint_at(painter, figure, top)
            top += figure.height
    return content_of(buffer)


def _unbroken(slices: Iterable[Slice], most: float) -> Iterator[Figure]:
    """Slices that belong together become one figure, as far as a page can hold it."""
    group: list[Figure] = []
    for piece in slices:
        if group and sum(figure.height for figure in group) + piece.figure.height > most:
            yield stacked(group)
            group = []
        group.append(piece.figure)
        if not piece.leads_on:
            yield stacked(group)
            group = []
    if group:
        yield stacked(group)
