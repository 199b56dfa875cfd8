"""How the outcome of a row looks. Each has a length of its own, as well as a colour."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from zerogui.lab.outcome import Outcome
from zerogui.picture.colours import Colours
from zerogui.ui.widgets.brush import Brush

MARK_EMS = 0.9  # the width of the longest mark
_LENGTHS = {Outcome.CORRECTED: 0.14, Outcome.DETECTED: 0.55, Outcome.MISCORRECTED: 1.0}


def ink_of(outcome: Outcome, colours: Colours) -> str:
    """The colour of an outcome, as on the other pages."""
    inks = {
        Outcome.CORRECTED: colours.good,
        Outcome.DETECTED: colours.warning,
        Outcome.MISCORRECTED: colours.bad,
    }
    return inks[outcome]


def draw_mark(brush: Brush, left: float, middle: float, height: float, outcome: Outcome) -> None:
    """A short bar that starts at `left`."""
    width = _LENGTHS[outcome] * MARK_EMS * brush.look.em
    bar = QRectF(left, middle - height / 2, width, height)
    brush.painter.fillRect(bar, QColor(ink_of(outcome, brush.colours)))


def draw_card(brush: Brush, box: QRectF) -> None:
    """A painted card, like the `Card` widget."""
    brush.painter.setPen(brush.look.pen(brush.colours.border, 1 / brush.look.zoom))
    brush.painter.setBrush(QColor(brush.colours.card))
    radius = brush.look.pixels(0.45)
    brush.painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius)
