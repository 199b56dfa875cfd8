"""Which views of a window can be exported, and the figure that each gives."""

from PySide6.QtWidgets import QWidget

from zerogui.explain.scenes.scene import Scene
from zerogui.export.article import SceneFigure
from zerogui.ui.export.figures import scene_figure, word_figure
from zerogui.ui.export.pictures import framed
from zerogui.ui.export.tracing import traced
from zerogui.ui.widgets.buckets.plot import BucketPlot
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.stage.view import Stage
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
    if isinstance(view, WordViewer):
        ruler = view.ruler
        centre = int(ruler.offset + ruler.capacity / 2)
        figure = word_figure(view.picture, look, _WIDTH_EMS * look.em, centre)
    elif isinstance(view, BucketPlot):
        axis = view.ruler
        zoomed = axis.first > 1 or axis.last < len(view.buckets)
        shown = (round(axis.first) - 0.5, round(axis.last) + 0.5) if zoomed else None
        scene = view.shown if isinstance(view, Stage) else Scene(buckets=view.buckets)
        figure = scene_figure(SceneFigure(scene, view.form), look, _WIDTH_EMS * look.em, shown)
    else:
        figure = view.figure()
    return framed(traced(figure), look)
