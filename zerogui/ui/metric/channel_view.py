"""Two words as another channel sees them, with the numbers that it reads off each."""

from PySide6.QtCore import QRectF

from zerogui.explain.notation import minus
from zerogui.explain.spoken import Spoken
from zerogui.reports.metric.channels import Comparison, Reading
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, Brush
from zerogui.ui.widgets.canvas import Canvas

_GUTTER_EMS = 1.6
_WIDEST_EMS = 2.2
_NUMBER_EMS = 1.5
_TALLEST_EMS = 4.6


class ChannelView(Canvas):
    def __init__(self, look: Look) -> None:
        super().__init__(look, "The words on another channel")
        self.comparison: Comparison | None = None

    def set_comparison(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.update()

    def spoken(self) -> Spoken:
        return Spoken(self.comparison.description if self.comparison else "")

    def least_ems(self) -> tuple[float, float]:
        return 20, 7.4

    def draw(self, brush: Brush) -> None:
        comparison, em = self.comparison, self.look.em
        if comparison is None:
            return
        longest = max(len(comparison.x.symbols), len(comparison.y.symbols), 1)
        width = min((self.width() - _GUTTER_EMS * em - 2) / longest, _WIDEST_EMS * em)
        height = min(self.height() / 2, _TALLEST_EMS * em)
        for number, (name, reading) in enumerate((("X", comparison.x), ("Y", comparison.y))):
            top = self.height() / 2 + (number - 1) * height + 0.2 * em
            cell = QRectF(_GUTTER_EMS * em, top, width, height - (_NUMBER_EMS + 0.8) * em)
            gutter = QRectF(0, top, cell.left(), cell.height())
            brush.text(gutter, name, brush.colours.text, LEFT, bold=True)
            (self._draw_signal if comparison.signal else self._draw_bits)(brush, reading, cell)
            self._draw_numbers(brush, comparison, reading, cell)

    def _draw_signal(self, brush: Brush, reading: Reading, cell: QRectF) -> None:
        pen = self.look.pen(brush.colours.text, 1.6)
        for span in reading.spans:
            left, right = (cell.left() + at * cell.width() for at in (span.start, span.stop))
            y = cell.top() if reading.symbols[span.start] == "1" else cell.bottom()
            brush.line(left, y, right, y, pen)
            if span.start:
                brush.line(left, cell.top(), left, cell.bottom(), pen)

    def _draw_bits(self, brush: Brush, reading: Reading, cell: QRectF) -> None:
        colours = brush.colours
        for position, bit in enumerate(reading.symbols):
            box = cell.translated(position * cell.width(), 0).adjusted(0.5, 0, -0.5, 0)
            brush.box(box, colours.accent_fill if bit == "1" else colours.idle)
            brush.label(box, bit, colour=colours.text, ems=1, bold=bit == "1")

    def _draw_numbers(
        self, brush: Brush, comparison: Comparison, reading: Reading, cell: QRectF
    ) -> None:
        em, top = self.look.em, cell.bottom() + 0.3 * self.look.em
        for place, (span, number) in enumerate(zip(reading.spans, reading.numbers, strict=True)):
            differs = comparison.differs(place)
            ink = brush.colours.accent if differs else brush.colours.muted
            left, width = cell.left() + span.start * cell.width(), span.size * cell.width()
            if not comparison.signal:  # whose own edges part the runs
                brush.line(
                    left + 1.5, top, left + width - 1.5, top, self.look.pen(ink, 1 + differs)
                )
            box = QRectF(left, top, width, (_NUMBER_EMS - 0.1) * em)
            brush.label(box, minus(number), colour=ink, bold=differs)
