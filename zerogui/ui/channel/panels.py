"""The sent message beside the three that arrive."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QMouseEvent

from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.lab.messages import Message
from zerogui.reports.channel.panels import Panel, spoken_panels
from zerogui.ui.channel.marks import draw_card
from zerogui.ui.channel.panel_painting import (
    COLUMNS,
    FOOT_EMS,
    GUTTER_EMS,
    HEAD_EMS,
    column_of,
    draw_captions,
    draw_message,
    draw_pointer,
    full_height,
    message_box,
    row_box,
)
from zerogui.ui.channel.pictures import image_of
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.canvas import Canvas

_MOVES: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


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
        return 54, HEAD_EMS + 8 + FOOT_EMS

    def full_height(self, width: int) -> int:
        """The height at which the tallest picture fills its panel."""
        return round(full_height(column_of(width, 0)[1], self.look.em))

    def row_box(self, column: int, row: int) -> QRectF:
        """Where a row of the message is drawn in one panel."""
        return row_box(self._message_box(column), row, self._message)

    def draw(self, brush: Brush) -> None:
        for column, panel in enumerate(self.panels):
            draw_card(brush, self._card(column))
            draw_captions(brush, self._card(column), panel)
            draw_message(
                brush, self._message_box(column), self._message, panel, self._images[column]
            )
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
        narrowest = min(self._card(each).width() for each in range(COLUMNS))  # one size for all
        return message_box(self._card(column), narrowest, self.look.em, self._message)

    def _row_at(self, point: QPointF) -> int | None:
        for box in map(self._message_box, range(COLUMNS)):
            if box.adjusted(0, 0, GUTTER_EMS * self.look.em, -0.01).contains(point):
                return int((point.y() - box.top()) / box.height() * len(self._message.rows))
        return None

    def _draw_current(self, brush: Brush, row: QRectF) -> None:
        """A pointer in the margin. The row is framed only while it is being chosen."""
        draw_pointer(brush, row)
        if self.underMouse() or self.hasFocus():
            brush.box(row.adjusted(-1, -1, 1, 1), None, self.look.pen(brush.colours.accent, 1.2))
