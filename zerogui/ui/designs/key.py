"""The page's colours, and the key that names them."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from zerogui.picture.colours import Colours
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush

Entry = tuple[str, str]  # a fill and its meaning
KEY_EMS = 1.5
_SERIES_ORDER = "SMIWR"


def base_ink(colours: Colours, letter: str) -> str:
    """The colour of a base code's curve."""
    return colours.series[_SERIES_ORDER.index(letter)]


def tint(colours: Colours, ink: str, strength: float) -> str:
    """From the card's colour at 0 to as much ink as ordinary text stays legible on, at 1."""
    card, full = QColor(colours.card), QColor(ink)
    share = strength * (0.66 if card.lightnessF() > 0.5 else 0.46)
    channels = (QColor.red, QColor.green, QColor.blue)
    red, green, blue = (round(of(card) + share * (of(full) - of(card))) for of in channels)
    return QColor(red, green, blue).name()


def draw_key(brush: Brush, box: QRectF, entries: Sequence[Entry]) -> None:
    """One line. Where it is too long, every text gives up the same share."""
    em, left = brush.look.em, box.left()
    widths = [brush.width(text, SMALL) for _, text in entries]
    squeeze = min((box.width() - (1.7 * len(entries) - 0.6) * em) / sum(widths), 1)
    for (fill, text), width in zip(entries, widths, strict=True):
        swatch = QRectF(left + 0.5, box.center().y() - 0.4 * em, 0.8 * em, 0.8 * em)
        brush.box(swatch, fill, brush.look.pen(brush.colours.muted, 0.5))
        place = QRectF(left + 1.1 * em, box.top(), width * squeeze, box.height())
        brush.text(place, text, brush.colours.muted, LEFT, SMALL)
        left = place.right() + 0.6 * em


class Key(QWidget):
    """A row of colours with their meanings."""

    def __init__(self, look: Look, entries: Callable[[], Sequence[Entry]]) -> None:
        super().__init__()
        self._look, self._entries = look, entries
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        look.changed.connect(self.updateGeometry)

    def sizeHint(self) -> QSize:
        return QSize(0, self._look.pixels(KEY_EMS))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            draw_key(Brush(painter, self._look), QRectF(self.rect()), self._entries())
