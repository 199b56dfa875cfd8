"""The base of every pyqtgraph plot."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QSize
from PySide6.QtGui import QContextMenuEvent, QHelpEvent
from PySide6.QtWidgets import QToolTip

from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import tooltip


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """Follows the Look. pyqtgraph's own menu is off, since the window offers the exports."""

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(enableMenu=False)
        self.look = look
        self.setAccessibleName(name)
        self.setAntialiasing(True)
        self.hideButtons()
        self.setMouseEnabled(x=False, y=False)
        self.setBackground(look.colours.card)
        look.changed.connect(self._restyle)

    def redraw(self) -> None:
        """A subclass calls it when its data change."""

    def tip_at(self, point: QPointF) -> str:
        return ""

    def spoken(self) -> Spoken:
        """For a screen reader."""
        return Spoken()

    def exported(self, room: Room) -> Picture:
        """For a file: less all that follows the pointer and the keyboard."""
        raise NotImplementedError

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

    def _restyle(self) -> None:
        self.setBackground(self.look.colours.card)
        self.redraw()
        self.updateGeometry()
