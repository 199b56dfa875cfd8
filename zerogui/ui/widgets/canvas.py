"""The base of every view that paints itself."""

from PySide6.QtCore import QEvent, QPointF, QSize
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.controls import tooltip
from zerogui.ui.widgets.figure import SLIDE_EMS, Figure, resized


class Canvas(QWidget):
    """`draw` paints on the screen and into exported pictures alike."""

    exportable = True
    table: Table | None = None  # for export, if the view is a table as well as a picture

    def __init__(self, look: Look, name: str) -> None:
        super().__init__()
        self.look = look
        self.setAccessibleName(name)
        look.changed.connect(self._restyle)

    def draw(self, brush: Brush) -> None:
        raise NotImplementedError

    def least_ems(self) -> tuple[float, float]:
        """The smallest width and height at which the view still works."""
        return 10, 4

    def tip_at(self, point: QPointF) -> str:
        return ""

    def spoken(self) -> Spoken:
        """For a screen reader."""
        return Spoken()

    def figure(self) -> Figure:
        """For export: wide enough that a small window cuts no label short."""
        wanted = self.size().expandedTo(QSize(self.look.pixels(SLIDE_EMS), 0))
        size = wanted.boundedTo(self.maximumSize())

        def paint(painter: QPainter) -> None:
            with resized(self, size):
                self.draw(Brush(painter, self.look))

        return Figure(size.width(), size.height(), paint)

    def minimumSizeHint(self) -> QSize:
        return QSize(*map(self.look.pixels, self.least_ems()))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.draw(Brush(painter, self.look, on_screen=True))
        speech.changed(self)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def _restyle(self) -> None:
        self.updateGeometry()
        self.update()
