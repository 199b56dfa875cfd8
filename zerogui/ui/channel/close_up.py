"""The current row: how each receiver fared, and its bits round the first error."""

from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor

from zerogui.explain.spoken import Spoken
from zerogui.lab.noise import Noise
from zerogui.lab.transmission import bytes_of
from zerogui.reports.channel.close_up import CloseUp
from zerogui.reports.channel.panels import letter_of
from zerogui.ui.channel.marks import draw_card, ink_of
from zerogui.ui.channel.panel_painting import PAD_EMS, column_of
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.words.channels import to_line

_HEAD_EMS, _NAMES_EMS = 2.2, 4.6
_BANDS = (1.1, 1.5, 1.2, 1.5, 1.1)  # in ems of the bits: cells, bits, links, bits, cells
_LARGEST_BITS = 1.6  # ems
_BIT_EMS = 0.72  # the least width of a bit, in its own font
_BYTE_GAP = 0.7  # bits


@dataclass(frozen=True, slots=True)
class _Ruler:
    """The bits on show are `first` … `stop` − 1."""

    first: int
    stop: int
    left: float
    pitch: float
    ems: float

    def box(self, position: int, band: QRectF, bits: int = 1) -> QRectF:
        start, end = (
            self.left + (at - self.first + (at - self.first) // 8 * _BYTE_GAP) * self.pitch
            for at in (position, position + bits - 1)
        )
        return QRectF(start, band.top(), end + self.pitch - start, band.height())


class CloseUpView(Canvas):
    """Lines join each 1 to itself, so that a slip shows as the place where they begin to lean."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, "One row, close up")
        self.row: CloseUp | None = None

    def set_row(self, row: CloseUp) -> None:
        """Show that row."""
        self.row = row
        self.update()

    def spoken(self) -> Spoken:
        return Spoken(self.row.description if self.row else "")

    def least_ems(self) -> tuple[float, float]:
        return 54, _HEAD_EMS + sum(_BANDS) + PAD_EMS

    def draw(self, brush: Brush) -> None:
        draw_card(brush, QRectF(self.rect()))
        if self.row:
            draw_close_up(brush, self.row, QRectF(self.rect()))


def draw_close_up(brush: Brush, row: CloseUp, area: QRectF) -> None:
    """The area starts at the origin."""
    em = brush.em
    room = area.adjusted((PAD_EMS + _NAMES_EMS) * em, _HEAD_EMS * em, -PAD_EMS * em, -PAD_EMS * em)
    ruler = _ruler(row, room, em)
    sent_cells, sent, links, arrived, arrived_cells = _bands(room, 1.3 * ruler.ems * em)
    _draw_heading(brush, row, ruler, area.width())
    for name, band in (("Sent", sent), ("Arrived", arrived)):
        box = QRectF(PAD_EMS * em, band.top(), _NAMES_EMS * em, band.height())
        brush.text(box, name, brush.colours.muted, LEFT)
    _draw_cells(brush, row, row.sent, ruler, sent_cells)
    _draw_cells(brush, row, row.arrived, ruler, arrived_cells)
    _draw_links(brush, row, ruler, links)
    _draw_bits(brush, row, False, ruler, sent)
    _draw_bits(brush, row, True, ruler, arrived)


def _ruler(row: CloseUp, room: QRectF, em: float) -> _Ruler:
    """Whole pixels or letters, with the first error about a third of the way along."""
    total = len(row.sent) // row.cell_bits
    ems = min(room.height() / sum(_BANDS) / em, _LARGEST_BITS)
    cell = row.cell_bits * (1 + _BYTE_GAP / 8)
    cells = min(max(int(room.width() / (cell * _BIT_EMS * ems * em)), 3), total)
    pitch = room.width() / (cells * cell - _BYTE_GAP)
    first = min(max(row.first_error // row.cell_bits - cells // 3, 0), total - cells)
    bits = first * row.cell_bits, (first + cells) * row.cell_bits
    return _Ruler(*bits, room.left(), pitch, min(ems, pitch / _BIT_EMS / em))


def _draw_heading(brush: Brush, row: CloseUp, ruler: _Ruler, full_width: float) -> None:
    """Each verdict stands under its panel. An export has no panels, and so names them."""
    colours, em = brush.colours, brush.em
    pairs = [(row.title, colours.text, f"bits {ruler.first + 1:,} to {ruler.stop:,}")]
    for scheme, (outcome, name, cause) in zip(row.schemes, row.verdicts, strict=True):
        words = name if brush.on_screen else f"{scheme}: {name}"
        pairs.append((words, ink_of(outcome, colours), cause))
    for column, (name, ink, detail) in enumerate(pairs):
        left, width = column_of(full_width, column)
        box = QRectF(left + PAD_EMS * em, 0.4 * em, width - PAD_EMS * em, 1.4 * em)
        brush.text(box, name, ink, LEFT, SMALL, bold=True)
        box.setLeft(box.left() + brush.width(name, SMALL, bold=True) + 0.5 * em)
        if brush.width(detail, SMALL) <= box.width():
            brush.text(box, detail, colours.muted, LEFT, SMALL)


def _bands(room: QRectF, most: float) -> list[QRectF]:
    unit = min(room.height() / sum(_BANDS), most)
    top, bands = room.center().y() - unit * sum(_BANDS) / 2, []
    for share in _BANDS:
        bands.append(QRectF(room.left(), top, room.width(), share * unit))
        top += share * unit
    return bands


def _draw_cells(brush: Brush, row: CloseUp, word: str, ruler: _Ruler, band: QRectF) -> None:
    """The pixel or the letter that each group of bits stands for."""
    colours, size = brush.colours, row.cell_bits
    for at in range(ruler.first, ruler.stop, size):
        box, value = ruler.box(at, band, size), bytes_of(word[at : at + size], size // 8)
        if row.is_text:
            wrong = value != bytes_of(row.sent[at : at + size], 1)
            brush.box(box, colours.bad_fill if wrong else colours.idle)
            ink = colours.bad if wrong else colours.text
            brush.text(box, letter_of(value[0]), ink, ems=0.95 * ruler.ems, bold=True)
        else:
            brush.box(box, QColor(*value).name(), brush.look.pen(colours.border))


def _draw_links(brush: Brush, row: CloseUp, ruler: _Ruler, band: QRectF) -> None:
    shown = range(ruler.first, ruler.stop)
    for moved, ink in ((False, brush.colours.border), (True, brush.colours.accent)):
        ends = (
            [ruler.box(at, band).center().x() for at in link]
            for link in row.links
            if link[0] in shown and link[1] in shown and (link[0] != link[1]) == moved
        )
        brush.painter.setPen(brush.look.pen(ink, 1.2))
        brush.painter.drawLines([QLineF(x1, band.top(), x2, band.bottom()) for x1, x2 in ends])


def _draw_bits(brush: Brush, row: CloseUp, arrived: bool, ruler: _Ruler, band: QRectF) -> None:
    colours, word = brush.colours, row.arrived if arrived else row.sent
    if not arrived:
        marked, ink = row.lost, colours.deleted
    elif row.flipped:
        marked, ink = row.flipped, colours.bad
    else:
        marked, ink = row.added, colours.inserted
    shown = range(ruler.first, min(ruler.stop, len(word)))
    if row.noise is Noise.STICKY:
        _draw_line(brush, to_line(word)[1:], shown, ruler, band.adjusted(0, 2, 0, -2))
    for at in shown:
        box = ruler.box(at, band)
        if at in marked:
            brush.box(box.adjusted(-0.5, 1, 0.5, -1), ink)
            brush.text(box, word[at], colours.card, ems=ruler.ems, bold=True)
        else:
            brush.text(
                box, word[at], colours.text if word[at] == "1" else colours.muted, ems=ruler.ems
            )


def _draw_line(brush: Brush, levels: str, shown: range, ruler: _Ruler, band: QRectF) -> None:
    """The signal on the sticky channel, behind the bits that it carries."""
    points = []
    for at in shown:
        y = band.top() if levels[at] == "1" else band.bottom()
        right = min(ruler.box(at + 1, band).left(), band.right())
        points += [QPointF(ruler.box(at, band).left(), y), QPointF(right, y)]
    brush.painter.setPen(brush.look.pen(brush.colours.zero_fill, 1.6))
    brush.painter.drawPolyline(points)
