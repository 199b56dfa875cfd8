"""Paints one panel of the Channel page: its captions, its message and a mark for each row."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from zerogui.lab.messages import PICTURE_ROWS, PICTURE_WIDTH, Message
from zerogui.reports.channel.panels import Panel, text_runs
from zerogui.ui.channel.marks import MARK_EMS, draw_mark
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.controls import GAP

COLUMNS, PAD_EMS = 4, 0.75
HEAD_EMS, FOOT_EMS, GUTTER_EMS = 3.6, 5.3, MARK_EMS + 0.25
_LINE_EMS = 17  # the width of a usual row of text, in its own font
_LINE_SPACING = 1.5
_MOSTLY_RIGHT = 0.9  # the share of rows from which a count is shown as good


def column_of(width: float, index: int) -> tuple[float, float]:
    """The left edge and the width of one of the four columns."""
    pitch = (width + GAP) / COLUMNS
    return round(index * pitch), round((index + 1) * pitch) - round(index * pitch) - GAP


def full_height(width: float, em: float) -> float:
    """The height at which the tallest picture fills a panel of that width."""
    room = width - (2 * PAD_EMS + GUTTER_EMS) * em
    return room * PICTURE_ROWS / PICTURE_WIDTH + (HEAD_EMS + FOOT_EMS) * em


def message_box(card: QRectF, width: float, em: float, message: Message) -> QRectF:
    """Where the message stands in a panel. A picture has the size that suits a panel of `width`."""
    rows, margins = len(message.rows), (PAD_EMS, HEAD_EMS, -PAD_EMS - GUTTER_EMS, -FOOT_EMS)
    room = card.adjusted(*(ems * em for ems in margins))
    if message.is_text:
        pitch = min(room.height() / rows, room.width() / _LINE_EMS * _LINE_SPACING)
        return QRectF(room.left(), room.top(), room.width(), pitch * rows)
    pitch = min(room.height() / rows, (room.width() - card.width() + width) / PICTURE_WIDTH)
    top = room.center().y() - pitch * rows / 2
    return QRectF(QRectF(room.left(), top, pitch * PICTURE_WIDTH, pitch * rows).toRect())


def row_box(box: QRectF, row: int, message: Message) -> QRectF:
    """Where a row stands in the box of its message."""
    height = box.height() / len(message.rows)
    return QRectF(box.left(), box.top() + row * height, box.width(), height)


def draw_captions(brush: Brush, card: QRectF, panel: Panel) -> None:
    """The name above the message, and the counts below it."""
    colours, em = brush.colours, brush.em
    inner = card.adjusted(PAD_EMS * em, 0, -PAD_EMS * em, 0)

    def line(top: float, ems: float, indent: float = 0) -> QRectF:
        return QRectF(inner.left() + indent, top, inner.width() - indent, ems * em)

    brush.text(line(0.5 * em, 1.6), panel.title, colours.text, LEFT, 1.15, bold=True)
    brush.text(line(2 * em, 1.3), panel.subtitle, colours.muted, LEFT, SMALL)
    top, ink = inner.bottom() - (FOOT_EMS - 0.35) * em, colours.text
    if panel.outcomes:
        ink = colours.good if panel.share_right >= _MOSTLY_RIGHT else colours.bad
    brush.text(line(top, 1.9), panel.headline, ink, LEFT, 1.3, bold=True)
    for index, (outcome, text) in enumerate(panel.notes):
        indent = (MARK_EMS + 0.4) * em if outcome else 0
        box = line(top + (1.9 + 1.25 * index) * em, 1.25, indent)
        brush.text(box, text, colours.muted, LEFT, SMALL)
        if outcome:
            draw_mark(brush, inner.left(), box.center().y(), 0.35 * em, outcome)


def draw_message(
    brush: Brush, box: QRectF, message: Message, panel: Panel, image: QImage | None
) -> None:
    """`image` holds the panel's rows, unless they are text."""
    if not panel.rows:
        brush.box(box, brush.colours.idle)
        brush.label(box, "Sending…", colour=brush.colours.muted)
    elif image is not None:
        brush.painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        brush.painter.drawImage(box, image)
    else:
        for row, (sent, shown) in enumerate(zip(message.rows, panel.rows, strict=True)):
            _draw_text(brush, row_box(box, row, message), text_runs(sent, shown))
    pitch = box.height() / len(message.rows)
    for row, outcome in enumerate(panel.outcomes):
        middle = box.top() + (row + 0.5) * pitch
        draw_mark(brush, box.right() + 0.25 * brush.em, middle, 0.75 * pitch, outcome)


def draw_pointer(brush: Brush, row: QRectF) -> None:
    """A triangle in the margin, beside that row."""
    em, middle = brush.em, row.center().y()
    tip, back = row.left() - 0.12 * em, row.left() - 0.6 * em
    brush.painter.setPen(Qt.PenStyle.NoPen)
    brush.painter.setBrush(QColor(brush.colours.accent))
    corners = ((tip, middle), (back, middle - 0.35 * em), (back, middle + 0.35 * em))
    brush.painter.drawPolygon([QPointF(x, y) for x, y in corners])


def _draw_text(brush: Brush, box: QRectF, runs: list[tuple[str, bool]]) -> None:
    """Nonsense is often wider than the text was, so a row is narrowed to fit."""
    colours, ems = brush.colours, box.height() / _LINE_SPACING / brush.em
    widths = [brush.width(text, ems) for text, _ in runs]
    brush.painter.save()
    brush.painter.translate(box.topLeft())
    brush.painter.scale(min(box.width() / max(sum(widths), 1), 1), 1)
    left = 0.0
    for (text, wrong), width in zip(runs, widths, strict=True):
        place = QRectF(left, 1, width, box.height() - 2)
        if wrong:
            brush.box(place, colours.bad_fill)
        brush.text(place, text, colours.bad if wrong else colours.text, LEFT, ems)
        left += width
    brush.painter.restore()
