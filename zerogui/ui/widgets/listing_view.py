"""An algorithm's lines, with the current one, their values and their breakpoints."""

import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent

from zerogui.explain.glossary import meanings
from zerogui.explain.listing import Line
from zerogui.explain.spoken import Spoken, listing_texts, sentences
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas

_GUTTER_EMS = 0.9
_OTHER_EMS = 14.5  # beside the text of a line: its number, its value and its mark
_ROW_EMS = (1.15, 2.0)  # least and most
_LONGEST = 11  # lines in any listing
_LAST_LATIN = 0x24F
_B_ON_LINUX, _B_ON_WINDOWS, _B_ON_MACOS = 56, 0x30, 0x0B  # the codes of the physical key
_GUTTER_TIP = "Click for a breakpoint at every level, Shift+click for one at this level only."


@dataclass(frozen=True, slots=True)
class ListingPicture:
    lines: Sequence[Line] = ()
    current: str = ""
    stops: Mapping[str, bool] = field(default_factory=dict)  # whether at every level, by line
    agrees: Sequence[bool | None] | None = None  # by step, if the truth is known


class ListingView(Canvas):
    chosen = Signal(str)
    breakpoint_toggled = Signal(str, bool)  # the line, and whether at every level
    pointed = Signal(int)  # the step of the line under the pointer, or −1

    def __init__(self, look: Look, breakable: bool = True) -> None:
        super().__init__(look, "The listing")
        self._breakable = breakable
        self.picture = ListingPicture()
        self._hovered: int | None = None
        self._lit = ""
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def set_picture(self, picture: ListingPicture) -> None:
        self.picture = picture
        self.update()

    def light(self, line: str) -> None:
        if line != self._lit:
            self._lit = line
            self.update()

    def least_ems(self) -> tuple[float, float]:
        return 20, _LONGEST * _ROW_EMS[0]

    @property
    def em(self) -> int:
        """A little smaller than usual, if that keeps the lines whole."""
        look = self.look
        texts = max(
            (look.text_width(line.text, bold=True) for line in self.picture.lines), default=0
        )
        fitting = self.width() / (texts / look.em + _OTHER_EMS)
        return int(min(max(fitting, 0.85 * look.em), look.em))

    def row_box(self, row: int) -> QRectF:
        height = min(self.height() / max(len(self.picture.lines), 1), _ROW_EMS[1] * self.look.em)
        return QRectF(0, row * height, self.width(), height)

    def draw(self, brush: Brush) -> None:
        brush = brush.with_em(self.em)
        lines, em = self.picture.lines, brush.em
        left = (2 * _GUTTER_EMS + 3.2) * em
        texts = max((brush.width(line.text, bold=True) for line in lines), default=0)
        values = min(left + texts + 1.5 * em, self.width() - 7.5 * em)
        for row, line in enumerate(lines):
            box, current = self.row_box(row), line.name == self.picture.current
            if current:
                brush.box(box, brush.colours.accent_fill)
            if brush.on_screen and (row == self._hovered or line.name == self._lit):
                brush.box(box.adjusted(1, 1, -1, -1), None, self.look.pen(brush.colours.muted))
            self._draw_gutter(brush, box, line, current, self._breakable and row == self._hovered)
            self._draw_line(brush, box, line, current, left, values)

    def spoken(self) -> Spoken:
        picture = self.picture
        agrees = [mark is not False for mark in picture.agrees or ()]
        lines = listing_texts(picture.lines, picture.current, picture.stops, agrees)
        row = min(self._hovered or 0, len(lines) - 1)
        return Spoken(sentences(*lines[1:]), lines[row]) if lines else Spoken()

    def tip_at(self, point: QPointF) -> str:
        row = self._row_at(point)
        if row is None or (self._breakable and point.x() < 2 * _GUTTER_EMS * self.em):
            return "" if row is None else _GUTTER_TIP
        line = self.picture.lines[row]
        return f"{line.text}   {line.value}\n{meanings(line.text)}".strip()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self._row_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def focusOutEvent(self, event: QEvent) -> None:
        self._hover(None)

    def focusInEvent(self, event: QEvent) -> None:
        self._hover(0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = self._row_at(event.position())
        if row is not None and event.button() == Qt.MouseButton.LeftButton:
            self._act(row, event.position().x() < 2 * _GUTTER_EMS * self.em, event.modifiers())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, last = event.key(), len(self.picture.lines) - 1
        row = min(self._hovered or 0, last)
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._hover(min(max(row + (1 if key == Qt.Key.Key_Down else -1), 0), last))
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or _is_b(event):
            self._act(row, _is_b(event), event.modifiers())
        else:
            event.ignore()

    def _act(self, row: int, on_gutter: bool, held: Qt.KeyboardModifier) -> None:
        name = self.picture.lines[row].name
        if on_gutter and self._breakable:
            self.breakpoint_toggled.emit(name, not held & Qt.KeyboardModifier.ShiftModifier)
        else:
            self.chosen.emit(name)

    def _row_at(self, point: QPointF) -> int | None:
        row = int(point.y() // self.row_box(0).height())
        return row if 0 <= row < len(self.picture.lines) else None

    def _hover(self, row: int | None) -> None:
        if row != self._hovered:
            self._hovered = row
            index = None if row is None else self.picture.lines[row].index
            self.pointed.emit(-1 if index is None else index)
            self.update()

    def _draw_gutter(
        self, brush: Brush, box: QRectF, line: Line, current: bool, hovered: bool
    ) -> None:
        colours, em = brush.colours, brush.em
        everywhere = self.picture.stops.get(line.name)
        if everywhere is not None or (hovered and brush.on_screen):
            ink = colours.muted if everywhere is None else colours.bad
            brush.painter.setPen(self.look.pen(ink, 1 if everywhere is None else 2))
            brush.painter.setBrush(QColor(ink) if everywhere else Qt.BrushStyle.NoBrush)
            brush.painter.drawEllipse(QPointF(0.55 * em, box.center().y()), 0.3 * em, 0.3 * em)
        arrow = QRectF(_GUTTER_EMS * em, box.top(), _GUTTER_EMS * em, box.height())
        if current:
            brush.text(arrow, "▶", colours.accent, LEFT, ems=0.8)
        number = QRectF(arrow.right(), box.top(), 3.2 * em, box.height())
        brush.text(number, line.number, colours.muted, LEFT, ems=0.85)

    def _draw_line(
        self, brush: Brush, box: QRectF, line: Line, current: bool, left: float, values: float
    ) -> None:
        colours, em, agrees = brush.colours, brush.em, self.picture.agrees
        ink = colours.muted if line.index is None else colours.text
        right = box.right() - (1.4 if agrees else 0.3) * em
        # Values line up, unless one is long or its text is.
        text_end = left + brush.width(line.text, bold=current) + 0.5 * em
        values = max(min(values, right - brush.width(line.value)), min(text_end, right - 2 * em))
        brush.text(
            _between(box, left, values if line.value else right), line.text, ink, LEFT, bold=current
        )
        brush.text(_between(box, values, right), line.value, colours.accent, LEFT)
        if agrees and line.index is not None and agrees[line.index] is not None:
            mark, ink = ("✓", colours.good) if agrees[line.index] else ("✗", colours.bad)
            brush.text(_between(box, right, box.right()), mark, ink, ems=SMALL)


def _between(box: QRectF, left: float, right: float) -> QRectF:
    return QRectF(left, box.top(), right - left, box.height())


def _is_b(event: QKeyEvent) -> bool:
    """On a layout without Latin letters, the key that is B on the US layout stands in."""
    if event.key() <= _LAST_LATIN or not event.text().isalpha():
        return event.key() == Qt.Key.Key_B
    if sys.platform == "darwin":
        return event.nativeVirtualKey() == _B_ON_MACOS
    return event.nativeScanCode() == (_B_ON_WINDOWS if sys.platform == "win32" else _B_ON_LINUX)
