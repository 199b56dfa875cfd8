"""pyqtgraph as the host of a picture: the live buckets, and the plots."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QPainter
from PySide6.QtWidgets import QSizePolicy, QToolTip

from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import tooltip
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.ui.widgets.picture_view import MARGIN, Pictured


class _PictureItem(pg.GraphicsObject):  # type: ignore[misc]
    """Works in pixels, so that blocks and labels keep their shape at any range."""

    def __init__(self, plot: "Plot") -> None:
        super().__init__(plot.view_box)
        self._plot = plot

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._plot.draw(painter)


class Plot(pg.GraphicsView):  # type: ignore[misc]
    """Follows the Look. Its picture has its own axes, so pyqtgraph gives only a `view_box`."""

    def __init__(self, look: Look, name: str, least: tuple[float, float] = (14, 8)) -> None:
        super().__init__()
        self.look, self.least = look, least
        self.setAccessibleName(name)
        self.setAntialiasing(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.view_box = pg.ViewBox(enableMouse=False, enableMenu=False)
        self.view_box.disableAutoRange()
        self.setCentralItem(self.view_box)
        self._item = _PictureItem(self)
        self.setBackground(look.colours.card)
        look.changed.connect(self._restyle)

    def draw(self, painter: QPainter) -> None:
        """In the widget's pixels."""
        raise NotImplementedError

    def redraw(self) -> None:
        self.viewport().update()

    def tip_at(self, point: QPointF) -> str:
        return ""

    def spoken(self) -> Spoken:
        """For a screen reader."""
        return Spoken()

    def exported(self, room: Room) -> Picture:
        """For a file: less all that follows the pointer and the keyboard."""
        raise NotImplementedError

    def minimumSizeHint(self) -> QSize:
        return QSize(*map(self.look.pixels, self.least))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        event.ignore()  # the window offers to export the figure

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        if event.type() == QEvent.Type.Paint:
            speech.changed(self)
        return bool(super().viewportEvent(event))

    def _restyle(self) -> None:
        self.setBackground(self.look.colours.card)
        self.redraw()
        self.updateGeometry()


class ChartPlot(Pictured, Plot):
    """Shows the picture of a chart."""

    def draw(self, painter: QPainter) -> None:
        painter.translate(MARGIN, MARGIN)
        PicturePainter(painter, self.look.colours).draw([*self.shown.strokes(), *self.marks()])
