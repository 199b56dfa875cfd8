"""Finds text on the screen that is cut short, or that lies over other text."""

from contextlib import contextmanager
from itertools import combinations
from math import inf
from unittest.mock import patch

import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF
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
from zerogui.ui.widgets.brush import CENTRE, Brush
from zerogui.ui.widgets.buckets.plot import BucketPlot
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.picture_view import PictureView
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.word.viewer import WordViewer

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
        yield from faults_of(view.line.picture, view.room)
        return
    if isinstance(view, BucketPlot):
        room = view.room._replace(height=inf) if view.scroll_bar.isVisible() else view.room
        yield from faults_of(view.laid_out.picture, room)
        return
    if isinstance(view, PictureView):
        yield from faults_of(view.shown, view.room)
        return
    with _recording() as inks:
        view.grab()
    if isinstance(view, Plot):
        labels = [i for i in view.scene().items() if isinstance(i, pg.TextItem) and i.isVisible()]
        inks += [(i.toPlainText(), _inside_margins(i.sceneBoundingRect()), True) for i in labels]
    room = QRectF(view.rect()).adjusted(-1, -1, 1, 1)
    for text, box, whole in inks:
        if not whole or (room.intersects(box) and not room.contains(box)):
            yield f"{text!r} is cut short"
    for (one, first, _), (other, second, _) in combinations([i for i in inks if i[2]], 2):
        if first.adjusted(0, 1, 0, -1).intersects(second):  # ink is rounded outwards
            yield f"{one!r} overlaps {other!r}"


def _inside_margins(box):
    return box.adjusted(4, 5, -4, -5)


@contextmanager
def _recording():
    """Each text that is painted, the box of its ink, and whether all of it fits."""
    inks, paint = [], Brush.text

    def text(brush, box, text, colour, align=CENTRE, ems=1.0, bold=False):
        paint(brush, box, text, colour, align, ems, bold)
        if text.strip():
            metrics = QFontMetricsF(brush.font(ems, bold))
            line = metrics.boundingRect(box, align, text)
            ink = metrics.tightBoundingRect(text).translated(
                line.left(), line.top() + metrics.ascent()
            )
            inks.append(
                (text, brush.painter.transform().mapRect(ink), line.width() <= box.width() + 1)
            )

    with patch.object(Brush, "text", text):
        yield inks
