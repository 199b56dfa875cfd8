"""One line of text that gives way when room is short."""

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QSizePolicy

from zerogui.picture.font import first_fitting, shortened, text_width
from zerogui.picture.layout import LEFT, RIGHT, line
from zerogui.picture.shapes import Shape
from zerogui.picture.styles import MUTED, STRONG, Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.painter import PicturePainter


class TextLine(Canvas):
    """It ends in an ellipsis where a label would be clipped, and its tool tip has the rest."""

    exportable = False

    def __init__(self, look: Look, bold: bool = False, align: float = LEFT) -> None:
        super().__init__(look, "", (3, 1.6))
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

    def tip_at(self, point: QPointF) -> str:
        return self.tip or self.text

    def draw(self, painter: PicturePainter) -> None:
        *longer, shortest = self.text, *self._shorter
        text = first_fitting(longer, self._width / self.look.em, self._bold) or shortest
        style = Style(self._colour, bold=self._bold)
        painter.draw(self._placed(text, style, self.look.em, self._align))

    @property
    def _width(self) -> int:
        return self.width() - 1  # a pixel is left for ink

    def _placed(self, text: str, style: Style, size: int, align: float) -> tuple[Shape, ...]:
        words = line(shortened(text, self._width / size, style.bold), style, size)
        return words.at((self._width - words.width) * align, (self.height() - words.height) // 2)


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

    def draw(self, painter: PicturePainter) -> None:
        width, small = text_width(self.text, bold=True), self.look.room(self, 0, 0).text
        sizes = (self.look.pixels(1.12), self.look.em)
        size = next((each for each in sizes if each * width <= self._width), small)
        notes = (self.note, self.note.partition(",")[0].partition(" · ")[0])
        note = first_fitting(notes, (self._width - size * width) / small - 1)
        painter.draw(self._placed(self.text, STRONG, size, LEFT))
        painter.draw(self._placed(note, MUTED, small, RIGHT))
