"""One line of text that gives way when room is short."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtWidgets import QSizePolicy

from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, RIGHT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas


class TextLine(Canvas):
    """It ends in an ellipsis where a label would be clipped, and its tool tip has the rest."""

    exportable = False

    def __init__(self, look: Look, bold: bool = False, align: Qt.AlignmentFlag = LEFT) -> None:
        super().__init__(look, "")
        self.text, self._colour, self._bold, self._align = "", "text", bold, align
        self._shorter: tuple[str, ...] = ()
        self.tip = ""  # stands in for the text as the tool tip
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def set_text(self, text: str, colour: str = "text", *shorter: str) -> None:
        """`colour` names one of the theme's. Each of `shorter` stands in for the text before it."""
        self._shorter = shorter
        if (text, colour) != (self.text, self._colour):
            self.text, self._colour = text, colour
            self.setAccessibleName(text)
            self.update()

    def least_ems(self) -> tuple[float, float]:
        return 3, 1.6

    def tip_at(self, point: QPointF) -> str:
        return self.tip or self.text

    def draw(self, brush: Brush) -> None:
        *longer, shortest = self.text, *self._shorter
        fitting = (text for text in longer if brush.width(text, bold=self._bold) <= self.width())
        text, colour = next(fitting, shortest), brush.colour(self._colour)
        box = QRectF(self.rect()).adjusted(0, 0, -2 if self._align == RIGHT else 0, 0)  # for ink
        brush.text(box, text, colour, self._align, bold=self._bold)


class TitleLine(TextLine):
    """A title, and at the far end a note for which it leaves room."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, bold=True)
        self.note = ""

    def set_title(self, title: str, note: str) -> None:
        self.note = note
        self.set_text(title)
        self.update()

    def tip_at(self, point: QPointF) -> str:
        return f"{self.text}\n{self.note}".strip()

    def draw(self, brush: Brush) -> None:
        box, colours = QRectF(self.rect()).adjusted(0, 0, -2, 0), brush.colours
        ems = next((e for e in (1.12, 1) if brush.width(self.text, e, True) <= box.width()), SMALL)
        brush.text(box, self.text, colours.text, LEFT, ems, bold=True)
        room = box.width() - brush.width(self.text, ems, bold=True) - brush.em
        notes = (self.note, self.note.partition(",")[0].partition(" · ")[0])
        note = next((note for note in notes if brush.width(note) <= room), "")
        brush.text(box, note, colours.muted, RIGHT)
