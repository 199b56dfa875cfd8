"""Editing the received word, by mouse and by keyboard."""

import math

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from zerogui.explain.notation import Form
from zerogui.explain.spoken import Spoken, column_text, word_text
from zerogui.picture.shapes import Cell, Line, Shape
from zerogui.picture.styles import Style
from zerogui.session.session import ENCODER_STAYS
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.word_viewer import WordViewer
from zerogui.words.span import Span

_Key = Qt.Key
_GAP_SHARE = 0.24  # of a cell, at each side, counts as the gap there
_ONES_STAY = "Ones cannot be edited: this channel inserts and deletes only zeros."
_RUNS_STAY = "A run of one symbol cannot be dropped: the sticky channel never loses a whole run."
_SENT_STAYS = "The upper row stays as it is. Make errors in the row below it."


class WordStrip(WordViewer):
    """It changes nothing itself: it asks for an edit, and is then given a new picture."""

    edited = Signal(int, int)  # (column, change): +1 zero before that column, or −1 at it
    refused = Signal(str)
    pointed = Signal(int)  # the column under the pointer, or −1
    chosen = Signal(int)  # the step that a clicked rung leads to

    def __init__(self, look: Look, name: str = "The word") -> None:
        super().__init__(look, name)
        self.caret = 0  # the gap before this column
        self.form = Form.INTEGER
        self._offer: tuple[int, int] | None = None  # the edit that a click would make
        self._held: QPointF | None = None  # where a drag of the lens began
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def keep_caret(self, position: int) -> None:
        """Put the caret after the first `position` received bits, wherever those now stand."""
        self.caret = self.picture.alignment.column_of_received(position - 1) + 1 if position else 0

    def overlay(self) -> list[Shape]:
        shapes = super().overlay()
        if self.picture.encoding:
            return shapes
        if self.hasFocus():
            shapes += self._caret(min(self.caret, self.ruler.columns), "accent")
        return shapes + (self._badge(*self._offer) if self._offer else [])

    def spoken(self) -> Spoken:
        """The bit after the caret, as in a text."""
        return Spoken(word_text(self.picture), column_text(self.picture, self.caret))

    def tip_at(self, point: QPointF) -> str:
        ruler, layout, decoded = self.ruler, self.picture.layout, self.picture.decoded
        column, row = math.floor(ruler.column_at(point.x())), ruler.row_at(point.y())
        if segment := self._segment_at(point):
            return f"{segment.tip}\nClick to go there.".strip()
        if row == "decoded" and decoded:
            return decoded.notes[0]
        if layout and column in ruler.shown and row in ("parts", "pieces", "sent"):
            part = layout.part_at(self.picture.alignment.sent_before(column))
            return layout.describe(part, self.form)
        return ""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, ruler = event.position(), self.ruler
        if event.buttons() and self._held and abs(point.x() - self._held.x()) > self.em:
            self._move_lens(point)
        offer = self._edit_at(point, event.modifiers())
        self._set_offer(offer if isinstance(offer, tuple) else None)
        column = math.floor(ruler.column_at(point.x()))
        on_a_bit = ruler.row_at(point.y()) in ("sent", "line", "received")
        self.pointed.emit(column if on_a_bit and column in ruler.shown else -1)
        clickable = self._offer or self._segment_at(point) or self._outside_the_lens(point)
        self.setCursor(
            Qt.CursorShape.PointingHandCursor if clickable else Qt.CursorShape.ArrowCursor
        )

    def leaveEvent(self, event: QEvent) -> None:
        self._set_offer(None)
        self.pointed.emit(-1)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._held = event.position() if self._outside_the_lens(event.position()) else None
        if self._held:
            self._move_lens(event.position(), glide=True)
            return
        if (segment := self._segment_at(event.position())) and segment.target:
            self.chosen.emit(segment.target.value)
            return
        edit = self._edit_at(event.position(), event.modifiers())
        if isinstance(edit, tuple):
            self._edit(*edit)
            self._set_offer(None)
        elif edit:
            self.refused.emit(edit)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, columns = event.key(), self.ruler.columns
        self.caret = min(self.caret, columns)
        stride = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
        moves: dict[int, int] = {
            _Key.Key_Left: self.caret - stride,
            _Key.Key_Right: self.caret + stride,
            _Key.Key_Home: 0,
            _Key.Key_End: columns,
        }
        if key in moves:
            self.caret = min(max(moves[key], 0), columns)
        elif key in (_Key.Key_0, _Key.Key_Insert):
            self._edit(self.caret, +1)
        elif key in (_Key.Key_Backspace, _Key.Key_Delete):
            self._erase(-1 if key == _Key.Key_Backspace else +1)
        elif key == _Key.Key_1:
            self.refused.emit(_ONES_STAY)
        elif key in (_Key.Key_Plus, _Key.Key_Equal, _Key.Key_Minus):
            self.zoom(0.8 if key == _Key.Key_Minus else 1.25)
        else:
            event.ignore()
            return
        self.reveal(Span(max(self.caret - 1, 0), min(self.caret + 1, self.ruler.columns)))
        self.update()

    def _edit_at(self, point: QPointF, held: Qt.KeyboardModifier) -> tuple[int, int] | str:
        """The edit that a click there asks for, or else why there is none."""
        ruler, alignment = self.ruler, self.picture.alignment
        row, place = ruler.row_at(point.y()), ruler.column_at(point.x())
        column = math.floor(place)
        if row not in ("sent", "line", "received") or point.x() < ruler.left - 1.2 * self.em:
            return ""
        if self._outside_the_lens(point):
            return ""
        if self.picture.encoding:
            return ENCODER_STAYS
        if row == "sent":
            return _SENT_STAYS if alignment.sent else ""
        inside = column in ruler.visible
        if row == "line" and held & Qt.KeyboardModifier.ShiftModifier:
            return self._dropped_symbol(min(column, ruler.columns - 1))
        if not inside:
            return (ruler.visible.start if column < ruler.offset else ruler.visible.stop), +1
        bit = alignment.received_bit(column)
        if row == "line":
            return column + bool(bit), +1
        if abs(place - round(place)) < _GAP_SHARE:
            return round(place), +1
        return _ONES_STAY if bit == "1" else (column, -1 if bit else +1)

    def _dropped_symbol(self, column: int) -> tuple[int, int] | str:
        """A run of the line is a 1 and the zeros after it."""
        alignment = self.picture.alignment
        position = alignment.received_before(max(column, 0))
        position += column >= 0 and alignment.received_bit(column) == "1"
        if alignment.received[position : position + 1] != "0":
            return _RUNS_STAY
        return alignment.column_of_received(position), -1

    def _erase(self, direction: int) -> None:
        alignment = self.picture.alignment
        position = alignment.received_before(self.caret) - (direction < 0)
        if not 0 <= position < len(alignment.received):
            return
        if alignment.received[position] == "1":
            self.refused.emit(_ONES_STAY)
        else:
            self._edit(alignment.column_of_received(position), -1)

    def _edit(self, column: int, change: int) -> None:
        if self.picture.encoding:
            self.refused.emit(ENCODER_STAYS)
            return
        self.caret = column + (change > 0)
        self.edited.emit(column, change)

    def _segment_at(self, point: QPointF) -> Cell | None:
        cell = self.line.picture.target_at(point.x(), point.y())
        return cell if cell and cell.target and cell.target.kind == "step" else None

    def _outside_the_lens(self, point: QPointF) -> bool:
        ruler = self.ruler
        column = math.floor(ruler.column_at(point.x()))
        on_the_word = ruler.row_at(point.y()) not in ("ladder", "decoded") and column in ruler.shown
        return on_the_word and column not in ruler.visible

    def _move_lens(self, point: QPointF, glide: bool = False) -> None:
        """In a long word a pixel is many bits, so aiming near an error must be enough."""
        ruler, alignment = self.ruler, self.picture.alignment
        if glide:
            away = {
                abs(ruler.x_of(c + 0.5) - point.x()): c
                for c in alignment.inserted + alignment.deleted
            }
            near = min(away, default=math.inf)
            target = away[near] if near < 0.6 * self.em else ruler.column_at(point.x())
        else:  # a drag follows the pointer evenly, while the ruler changes under it
            target = (point.x() - ruler.left) / (ruler.right - ruler.left) * ruler.columns
        self.scroll_to(target - ruler.capacity / 2, glide)

    def _set_offer(self, offer: tuple[int, int] | None) -> None:
        if offer != self._offer:
            self._offer = offer
            self.update()

    def _caret(self, column: int, ink: str) -> list[Shape]:
        ruler = self.ruler
        x, (top, height) = ruler.x_of(column), ruler.rows["received"]
        line = Line(((x, top), (x, top + height)), ink, 2, size=self.em)
        return [line] if ruler.left - 1 <= x <= ruler.right + 1 else []

    def _badge(self, column: int, change: int) -> list[Shape]:
        """The edit that a click would make."""
        ruler, size = self.ruler, self.em
        sign, ink = ("+", "inserted") if change > 0 else ("−", "deleted")
        on_a_cell = change < 0 or column in self.picture.alignment.deleted
        x, y = ruler.x_of(column + 0.5 * on_a_cell), max(ruler.rows["received"][0] - size / 2, 0)
        badge = Cell(x - size / 2, y, size, size, sign, Style("card", ink, bold=True), size)
        return [badge] if on_a_cell else [*self._caret(column, ink), badge]
