"""The base of every view that paints itself."""

from PySide6.QtCore import QEvent, QPointF, QSize
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import tooltip
from zerogui.ui.widgets.painter import PicturePainter


class Canvas(QWidget):
    """It follows the Look, has tips, speaks, and can be exported."""

    exportable = True
    table: Table | None = None  # for export, if the view is a table as well as a picture

    def __init__(self, look: Look, name: str, least: tuple[float, float] = (10, 4)) -> None:
        """`least` is the smallest width and height at which the view still works, in ems."""
        super().__init__()
        self.look, self.least = look, least
        self.setAccessibleName(name)
        look.changed.connect(self._restyle)

    def draw(self, painter: PicturePainter) -> None:
        raise NotImplementedError

    def redraw(self) -> None:
        self.update()

    def exported(self, room: Room) -> Picture:
        """For a file: less all that follows the pointer and the keyboard."""
        return NOTHING

    def tip_at(self, point: QPointF) -> str:
        return ""

    def spoken(self) -> Spoken:
        """For a screen reader."""
        return Spoken()

    def minimumSizeHint(self) -> QSize:
        return QSize(*map(self.look.pixels, self.least))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.draw(PicturePainter(painter, self.look.colours))
        speech.changed(self)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def _restyle(self) -> None:
        self.updateGeometry()
        self.update()
