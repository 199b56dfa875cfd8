"""The sent message beside the three that arrive."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter

from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.lab.messages import PICTURE_ROWS, PICTURE_WIDTH, Message
from zerogui.reports.channel.panels import Panel, spoken_panels, text_runs
from zerogui.ui.channel.marks import MARK_EMS, draw_card, draw_mark
from zerogui.ui.channel.pictures import image_of
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.controls import GAP

COLUMNS, PAD_EMS = 4, 0.75
_HEAD_EMS, _FOOT_EMS, _GUTTER_EMS = 3.6, 5.3, MARK_EMS + 0.25
_LINE_EMS = 17  # the width of a usual row of text, in its own font
_LINE_SPACING = 1.5
_MOSTLY_RIGHT = 0.9  # the share of rows from which a count is shown as good
_MOVES: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


def column_of(width: float, index: int) -> tuple[float, float]:
    """The left edge and the width of one of the four columns."""
    pitch = (width + GAP) / COLUMNS
    return round(index * pitch), round((index + 1) * pitch) - round(index * pitch) - GAP


class Panels(Canvas):
    """One row is `current` in all four. The pointer and the arrow keys choose it."""

    pointed = Signal(int)
    activated = Signal(int)

    def __init__(self, look: Look, message: Message) -> None:
        super().__init__(look, "The four panels")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.panels: Sequence[Panel] = ()
        self.current: int | None = None
        self._message = message
        self._images: list[QImage | None] = []
        self._table: Table | None = None

    def set_panels(self, message: Message, panels: Sequence[Panel], table: Table | None) -> None:
        """`table` holds their counts, for export."""
        self._message, self.panels, self._table = message, panels, table
        self._images = [
            image_of(panel.rows) if panel.rows and not message.is_text else None for panel in panels
        ]
        self.update()

    def set_current(self, row: int) -> None:
        """Mark that row in every panel."""
        self.current = row
        self.update()

    @property
    def table(self) -> Table | None:
        """The counts under the panels."""
        return self._table

    def spoken(self) -> Spoken:
        return spoken_panels(self._message, self.panels, self.current)

    def least_ems(self) -> tuple[float, float]:
        return 54, _HEAD_EMS + 8 + _FOOT_EMS

    def full_height(self, width: int) -> int:
        """The height at which the tallest picture fills its panel."""
        em = self.look.em
        room = column_of(width, 0)[1] - (2 * PAD_EMS + _GUTTER_EMS) * em
        return round(room * PICTURE_ROWS / PICTURE_WIDTH + (_HEAD_EMS + _FOOT_EMS) * em)

    def row_box(self, column: int, row: int) -> QRectF:
        """Where a row of the message is drawn in one panel."""
        box = self._message_box(column)
        height = box.height() / len(self._message.rows)
        return QRectF(box.left(), box.top() + row * height, box.width(), height)

    def draw(self, brush: Brush) -> None:
        for column, panel in enumerate(self.panels):
            draw_card(brush, self._card(column))
            self._draw_captions(brush, column, panel)
            self._draw_message(brush, column, panel)
            if brush.on_screen and panel.rows and self.current is not None:
                self._draw_current(brush, self.row_box(column, self.current))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        row, shapes = self._row_at(event.position()), Qt.CursorShape
        self.setCursor(shapes.ArrowCursor if row is None else shapes.PointingHandCursor)
        if row is not None and row != self.current:
            self.pointed.emit(row)

    def leaveEvent(self, event: QEvent) -> None:
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = self._row_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and row is not None:
            self.activated.emit(row)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, row = event.key(), self.current
        if row is not None and key in _MOVES:
            self.pointed.emit(min(max(row + _MOVES[key], 0), len(self._message.rows) - 1))
        elif row is not None and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.activated.emit(row)
        else:
            super().keyPressEvent(event)

    def _card(self, column: int) -> QRectF:
        left, width = column_of(self.width(), column)
        return QRectF(left, 0, width, self.height())

    def _message_box(self, column: int) -> QRectF:
        em, rows = self.look.em, len(self._message.rows)
        margins = (PAD_EMS, _HEAD_EMS, -PAD_EMS - _GUTTER_EMS, -_FOOT_EMS)
        room = self._card(column).adjusted(*(ems * em for ems in margins))
        if self._message.is_text:
            pitch = min(room.height() / rows, room.width() / _LINE_EMS * _LINE_SPACING)
            return QRectF(room.left(), room.top(), room.width(), pitch * rows)
        narrowest = min(self._card(each).width() for each in range(COLUMNS))  # one size for all
        width = room.width() - (self._card(column).width() - narrowest)
        pitch = min(room.height() / rows, width / PICTURE_WIDTH)
        top = room.center().y() - pitch * rows / 2
        return QRectF(QRectF(room.left(), top, pitch * PICTURE_WIDTH, pitch * rows).toRect())

    def _row_at(self, point: QPointF) -> int | None:
        for box in map(self._message_box, range(COLUMNS)):
            if box.adjusted(0, 0, _GUTTER_EMS * self.look.em, -0.01).contains(point):
                return int((point.y() - box.top()) / box.height() * len(self._message.rows))
        return None

    def _draw_captions(self, brush: Brush, column: int, panel: Panel) -> None:
        colours, em = brush.colours, self.look.em
        inner = self._card(column).adjusted(PAD_EMS * em, 0, -PAD_EMS * em, 0)

        def line(top: float, ems: float, indent: float = 0) -> QRectF:
            return QRectF(inner.left() + indent, top, inner.width() - indent, ems * em)

        brush.text(line(0.5 * em, 1.6), panel.title, colours.text, LEFT, 1.15, bold=True)
        brush.text(line(2 * em, 1.3), panel.subtitle, colours.muted, LEFT, SMALL)
        top, ink = inner.bottom() - (_FOOT_EMS - 0.35) * em, colours.text
        if panel.outcomes:
            ink = colours.good if panel.share_right >= _MOSTLY_RIGHT else colours.bad
        brush.text(line(top, 1.9), panel.headline, ink, LEFT, 1.3, bold=True)
        for index, (outcome, text) in enumerate(panel.notes):
            indent = (MARK_EMS + 0.4) * em if outcome else 0
            box = line(top + (1.9 + 1.25 * index) * em, 1.25, indent)
            brush.text(box, text, colours.muted, LEFT, SMALL)
            if outcome:
                draw_mark(brush, inner.left(), box.center().y(), 0.35 * em, outcome)

    def _draw_message(self, brush: Brush, column: int, panel: Panel) -> None:
        box, image, em = self._message_box(column), self._images[column], self.look.em
        if not panel.rows:
            brush.box(box, brush.colours.idle)
            brush.label(box, "Sending…", colour=brush.colours.muted)
        elif image is not None:
            brush.painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            brush.painter.drawImage(box, image)
        else:
            for row, (sent, shown) in enumerate(zip(self._message.rows, panel.rows, strict=True)):
                self._draw_text(brush, self.row_box(column, row), text_runs(sent, shown))
        pitch = box.height() / len(self._message.rows)
        for row, outcome in enumerate(panel.outcomes):
            middle = box.top() + (row + 0.5) * pitch
            draw_mark(brush, box.right() + 0.25 * em, middle, 0.75 * pitch, outcome)

    def _draw_text(self, brush: Brush, box: QRectF, runs: list[tuple[str, bool]]) -> None:
        """Nonsense is often wider than the text was, so a row is narrowed to fit."""
        colours, ems = brush.colours, box.height() / _LINE_SPACING / self.look.em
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

    def _draw_current(self, brush: Brush, row: QRectF) -> None:
        """A pointer in the margin. The row is framed only while it is being chosen."""
        em, middle, accent = self.look.em, row.center().y(), brush.colours.accent
        tip, back = row.left() - 0.12 * em, row.left() - 0.6 * em
        brush.painter.setPen(Qt.PenStyle.NoPen)
        brush.painter.setBrush(QColor(accent))
        corners = ((tip, middle), (back, middle - 0.35 * em), (back, middle + 0.35 * em))
        brush.painter.drawPolygon([QPointF(x, y) for x, y in corners])
        if self.underMouse() or self.hasFocus():
            brush.box(row.adjusted(-1, -1, 1, 1), None, self.look.pen(accent, 1.2))
