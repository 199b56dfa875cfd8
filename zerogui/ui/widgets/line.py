"""One line of text that gives way when room is short."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtWidgets import QSizePolicy

from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, Brush
from zerogui.ui.widgets.canvas import Canvas


class TextLine(Canvas):
    """It ends in an ellipsis where a label would be clipped, and its tool tip has the rest."""

    exportable = False

    def __init__(self, look: Look, bold: bool = False, align: Qt.AlignmentFlag = LEFT) -> None:
        super().__init__(look, "")
        self.text, self._colour, self._bold, self._align = "", "text", bold, align
        self._shorter = ""
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def set_text(self, text: str, colour: str = "text", shorter: str = "") -> None:
        """`colour` names one of the theme's. `shorter` stands in for a text that does not fit."""
        self._shorter = shorter or text
        if (text, colour) != (self.text, self._colour):
            self.text, self._colour = text, colour
            self.setAccessibleName(text)
            self.update()

    def least_ems(self) -> tuple[float, float]:
        return 3, 1.6

    def tip_at(self, point: QPointF) -> str:
        return self.text

    def draw(self, brush: Brush) -> None:
        colour = getattr(brush.colours, self._colour)
        fits = brush.width(self.text, bold=self._bold) <= self.width()
        brush.text(
            QRectF(self.rect()),
            self.text if fits else self._shorter,
            colour,
            self._align,
            bold=self._bold,
        )
