"""An algorithm's lines, with the current one, their values and their breakpoints."""

import sys

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from zerogui.drawing.steps import GUTTER, ShownListing, listing_picture
from zerogui.explain.glossary import meanings
from zerogui.explain.spoken import Spoken, sentences
from zerogui.picture.chart import symbol
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Picture
from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.painter import PicturePainter

_LEAST = (20, 11 * 1.15)  # ems; no listing has more than 11 lines
_LAST_LATIN = 0x24F
_B_ON_LINUX, _B_ON_WINDOWS, _B_ON_MACOS = 56, 0x30, 0x0B  # the codes of the physical key
_GUTTER_TIP = "Click for a breakpoint at every level, Shift+click for one at this level only."


class ListingView(Canvas):
    chosen = Signal(str)
    breakpoint_toggled = Signal(str, bool)  # the line, and whether at every level
    pointed = Signal(int)  # the step of the line under the pointer, or −1

    def __init__(self, look: Look, breakable: bool = True) -> None:
        super().__init__(look, "The listing", _LEAST)
        self._breakable = breakable
        self.picture = ShownListing()
        self._hovered: int | None = None
        self._lit = ""
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def set_picture(self, picture: ShownListing) -> None:
        self.picture = picture
        self.update()

    def light(self, line: str) -> None:
        if line != self._lit:
            self._lit = line
            self.update()

    @property
    def room(self) -> Room:
        """Its text is a little smaller than usual, if that keeps the lines whole."""
        em = int(min(max(self.width() / self.picture.widest, 0.85 * self.look.em), self.look.em))
        return Room(self.width(), self.height(), em)

    def row_box(self, row: int) -> QRectF:
        height = self.picture.pitch(self.room) * self.room.text
        return QRectF(0, row * height, self.width(), height)

    def exported(self, room: Room) -> Picture:
        return listing_picture(self.picture, room)

    def draw(self, painter: PicturePainter) -> None:
        em = self.room.text
        painter.paint(listing_picture(self.picture, self.room))
        for row, line in enumerate(self.picture.lines):
            box = self.row_box(row).adjusted(1, 1, -1, -1)
            if row == self._hovered or line.name == self._lit:
                size = box.width(), box.height()
                painter.draw([Cell(1, box.top(), *size, style=Style(edge="muted"), size=0.8 * em)])
            if row == self._hovered and self._breakable and line.name not in self.picture.stops:
                painter.draw([symbol(0, "muted", 0.5, box.center().y() / em, True).scaled(em)])

    def spoken(self) -> Spoken:
        lines = self.picture.texts
        row = min(self._hovered or 0, len(lines) - 1)
        return Spoken(sentences(*lines[1:]), lines[row]) if lines else Spoken()

    def tip_at(self, point: QPointF) -> str:
        row = self._row_at(point)
        if row is None or (self._breakable and point.x() < GUTTER * self.room.text):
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
            self._act(row, event.position().x() < GUTTER * self.room.text, event.modifiers())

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


def _is_b(event: QKeyEvent) -> bool:
    """On a layout without Latin letters, the key that is B on the US layout stands in."""
    if event.key() <= _LAST_LATIN or not event.text().isalpha():
        return event.key() == Qt.Key.Key_B
    if sys.platform == "darwin":
        return event.nativeVirtualKey() == _B_ON_MACOS
    return event.nativeScanCode() == (_B_ON_WINDOWS if sys.platform == "win32" else _B_ON_LINUX)
