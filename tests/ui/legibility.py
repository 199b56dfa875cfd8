"""Finds text on the screen that is cut short, or that lies over other text."""

from itertools import combinations
from math import inf
from unittest.mock import patch

from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QScrollArea,
    QTabBar,
    QWidget,
)

from tests.picture.faults import faults_of
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.ui.lessons.tile import Cover
from zerogui.ui.widgets.bucket_plot import BucketPlot
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.listing_view import ListingView
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.ui.widgets.picture_view import Pictured
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.word_viewer import WordViewer

_CONTROLS = QAbstractButton | QComboBox | QLabel | QTabBar
_TEXTUAL = _CONTROLS | QAbstractSpinBox | QLineEdit | QAbstractScrollArea | Canvas


def faults_in(window):
    widgets = [w for w in window.findChildren(QWidget) if w.isVisible() and w.window() is window]
    textual = [w for w in widgets if isinstance(w, _TEXTUAL)]
    yield from (f"{_name(w)} is clipped" for w in textual if _is_clipped(w))
    for one, other in combinations(textual, 2):
        if one.parent() is other.parent() and one.geometry().intersects(other.geometry()):
            yield f"{_name(one)} overlaps {_name(other)}"
    for view in (w for w in widgets if isinstance(w, Canvas | Plot)):
        yield from (f"In {_name(view)}, {fault}" for fault in _painted_faults(view))


def _name(widget):
    text = widget.text() if isinstance(widget, QLabel | QAbstractButton) else ""
    return repr(text or widget.accessibleName() or type(widget).__name__)


def _is_clipped(widget):
    parent = widget.parentWidget()
    if not (isinstance(parent.parent(), QScrollArea) or parent.rect().contains(widget.geometry())):
        return True
    if isinstance(widget, QLabel) and widget.wordWrap():
        return bool(widget.text()) and widget.heightForWidth(widget.width()) > widget.height()
    if isinstance(widget, QHeaderView):
        texts = (widget.model().headerData(i, widget.orientation()) for i in range(widget.count()))
        widths = map(widget.fontMetrics().horizontalAdvance, texts)
        return any(width + 4 > widget.sectionSize(i) for i, width in enumerate(widths))
    if isinstance(widget, _CONTROLS):
        needed = widget.sizeHint()
        return needed.width() > widget.width() or needed.height() > widget.height()
    return False


def _painted_faults(view):
    if isinstance(view, WordViewer):
        return faults_of(view.line.picture, view.room)
    if isinstance(view, BucketPlot):
        picture = view.laid_out.picture  # first, since that fits the scroll bar
        room = view.room._replace(height=inf) if view.scroll_bar.isVisible() else view.room
        return faults_of(picture, room)
    if isinstance(view, Pictured):
        return faults_of(view.shown, view.room)
    if isinstance(view, Cover):  # a miniature
        return []
    shapes = []
    with patch.object(PicturePainter, "draw", lambda _, drawn: shapes.extend(drawn)):
        view.grab()
    picture, room = Picture(0, 0, tuple(shapes)), Room(view.width(), view.height(), 1)
    lines = view.picture.lines if isinstance(view, ListingView) else ()
    whole = [view.accessibleName(), *(text for line in lines for text in (line.text, line.value))]
    starts = [c.text[:-1] for c in picture.cells if c.text.endswith("…") and c.text not in whole]
    cut = [next((text for text in whole if text.startswith(start)), start) for start in starts]
    faults = faults_of(picture._replace(width=room.width, height=room.height), room)
    return [*faults, *(f"{text!r} is cut short" for text in cut)]
