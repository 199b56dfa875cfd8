"""Which views of a window can be exported, and the figure that each gives."""

from PySide6.QtWidgets import QWidget

from zerogui.picture.room import Room
from zerogui.ui.export.figures import painted
from zerogui.ui.export.pictures import framed
from zerogui.ui.export.tracing import traced
from zerogui.ui.widgets.buckets.plot import BucketPlot
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.table_view import TableView
from zerogui.ui.widgets.word.viewer import WordViewer

View = Canvas | Plot | TableView
_WIDTH_EMS = 66


def views_in(window: QWidget) -> list[View]:
    """Those on show, from the top."""
    views = [w for w in window.findChildren(QWidget) if view_at(w) is w and w.isVisible()]
    return sorted(views, key=lambda view: view.mapTo(window, view.rect().topLeft()).toTuple()[::-1])


def view_at(widget: QWidget | None) -> View | None:
    """The view that `widget` is, or is a part of."""
    while widget is not None:
        if isinstance(widget, TableView):
            return widget if widget.table.size else None
        if isinstance(widget, Plot) or (isinstance(widget, Canvas) and widget.exportable):
            return widget
        widget = widget.parentWidget()
    return None


def figure_of(view: Canvas | Plot) -> Figure:
    """As the view is now, less all that follows the pointer and the keyboard."""
    look = view.look
    if isinstance(view, WordViewer | BucketPlot):
        figure = painted(view.exported(Room(_WIDTH_EMS * look.em, text=look.em)), look)
    else:
        figure = view.figure()
    return framed(traced(figure), look)
