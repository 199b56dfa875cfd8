"""The base of every pyqtgraph plot."""

import pyqtgraph as pg
from PySide6.QtCore import QSize
from PySide6.QtGui import QContextMenuEvent

from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """Follows the Look. pyqtgraph's own menu is off, since its SVG export fails on bars."""

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(enableMenu=False)
        self.look = look
        self.setAccessibleName(name)
        self.setAntialiasing(True)
        self.hideButtons()
        self.setMouseEnabled(x=False, y=False)
        self._style_axes()
        look.changed.connect(self._restyle)

    def redraw(self) -> None:
        """Make the items again in the present colours. A subclass calls it when its data change."""

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(14), self.look.pixels(8))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        event.ignore()  # the window offers to export the figure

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
