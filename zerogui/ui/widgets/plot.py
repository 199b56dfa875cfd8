"""The base of every pyqtgraph plot."""

from collections.abc import Iterator
from contextlib import contextmanager

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip

from zerogui.explain.spoken import Spoken
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.brush import SMALL
from zerogui.ui.widgets.controls import tooltip
from zerogui.ui.widgets.figure import SLIDE_EMS, Figure, resized

_SLIDE_HEIGHT_EMS = 30


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """Follows the Look. pyqtgraph's own menu is off, since its SVG export fails on bars."""

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(enableMenu=False)
        self.look = look
        self.screen_only: list[pg.GraphicsItem] = []  # such as a mark under the pointer
        self.setAccessibleName(name)
        self.setAntialiasing(True)
        self.hideButtons()
        self.setMouseEnabled(x=False, y=False)
        self._style_axes()
        look.changed.connect(self._restyle)

    def redraw(self) -> None:
        """Make the items again in the present colours. A subclass calls it when its data change."""

    def tip_at(self, point: QPointF) -> str:
        return ""

    def spoken(self) -> Spoken:
        """For a screen reader."""
        return Spoken()

    def x_at(self, point: QPointF) -> float:
        """The value on the horizontal axis, under a point of the widget."""
        return float(self.getViewBox().mapSceneToView(self.mapToScene(point.toPoint())).x())

    def line_pen(self, ink: str, width: float, dashed: bool = False) -> QPen:
        """Its width is in pixels, whatever the scale of the axes."""
        pen = self.look.pen(ink, width, dashed)
        pen.setCosmetic(True)
        return pen

    def figure(self) -> Figure:
        """For export: in the shape of a slide, whatever room the window has for it."""
        size = QSize(self.look.pixels(SLIDE_EMS), self.look.pixels(_SLIDE_HEIGHT_EMS))
        size = size.boundedTo(self.maximumSize()).expandedTo(self.minimumSize())

        def paint(painter: QPainter) -> None:
            with resized(self, size), self._exporting(painter):
                self.getPlotItem().layout.activate()
                self.scene().prepareForPaint()
                area = QRectF(self.viewport().rect())
                self.scene().render(painter, area, area)

        return Figure(size.width(), size.height(), paint)

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(14), self.look.pixels(8))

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

    @contextmanager
    def _exporting(self, painter: QPainter) -> Iterator[None]:
        """In export mode, pyqtgraph draws symbols as shapes instead of from cached pixels."""
        items = [item for item in self.scene().items() if hasattr(item, "setExportMode")]
        hidden = [item for item in self.screen_only if item.isVisible()]
        for item in items:
            item.setExportMode(True, {"antialias": True, "painter": painter})
        for item in hidden:
            item.hide()
        try:
            yield
        finally:
            for item in items:
                item.setExportMode(False)
            for item in hidden:
                item.show()

    def _restyle(self) -> None:
        self._style_axes()
        self.redraw()
        self.updateGeometry()

    def _style_axes(self) -> None:
        colours = self.look.colours
        self.setBackground(colours.card)
        for side in ("left", "bottom"):
            axis = self.getAxis(side)
            axis.setPen(pg.mkPen(colours.border, width=self.look.zoom))
            axis.setTextPen(colours.muted)
            axis.setTickFont(self.look.font(SMALL))
            axis.label.setFont(self.look.font(SMALL))
