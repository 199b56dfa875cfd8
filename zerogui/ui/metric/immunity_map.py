"""A map of the errors that a marker withstands: deletions down, insertions across."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from zerogui.explain.spoken import Spoken
from zerogui.lab.markers import Framing, Immunity
from zerogui.reports.metric.markers import IMMUNITY_TEXTS, errors_text, spoken_map
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, RIGHT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas

_SIDE = 7  # cells, for 0 … 6 errors of each kind
_LEFT_EMS, _TOP_EMS, _KEY_EMS = 6.2, 3.0, 2.0
_LOOKS = {  # sign, colour and legend
    Immunity.ALWAYS: ("✓", "good", "always right"),
    Immunity.SOMETIMES: ("?", "warning", "depends where"),
    Immunity.NEVER: ("✗", "bad", "always wrong"),
}
_MOVES = {
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
}


class ImmunityMap(Canvas):
    chosen = Signal(int, int)  # deletions, insertions

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The errors that the marker withstands")
        self.immunities: dict[tuple[int, int], Immunity | None] = {}
        self.current = (0, 0)
        self._framing: Framing | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def set_framing(self, framing: Framing, current: tuple[int, int]) -> None:
        self._framing = framing
        cells = (divmod(number, _SIDE) for number in range(_SIDE**2))
        self.immunities, self.current = {cell: framing.immunity(*cell) for cell in cells}, current
        self.update()

    def least_ems(self) -> tuple[float, float]:
        return 27, _TOP_EMS + _KEY_EMS + 1.6 * _SIDE

    def box_of(self, deletions: int, insertions: int) -> QRectF:
        left, top = _LEFT_EMS * self.look.em, _TOP_EMS * self.look.em
        width = (self.width() - left - 2) / _SIDE
        height = min((self.height() - top - _KEY_EMS * self.look.em) / _SIDE, width)
        return QRectF(left + insertions * width, top + deletions * height, width, height)

    def draw(self, brush: Brush) -> None:
        colours = brush.colours
        for cell, immunity in self.immunities.items():
            box = self.box_of(*cell).adjusted(1.5, 1.5, -1.5, -1.5)
            if immunity:
                self._draw_cell(brush, box, immunity)
            if cell == self.current:
                ink = colours.accent if brush.on_screen and self.hasFocus() else colours.text
                brush.box(box, None, self.look.pen(ink, 2.2))
        self._draw_axes(brush)
        self._draw_key(brush)

    def spoken(self) -> Spoken:
        return (
            spoken_map(self._framing, self.immunities, self.current) if self._framing else Spoken()
        )

    def tip_at(self, point: QPointF) -> str:
        cell = self._cell_at(point)
        return f"{errors_text(*cell)}: {IMMUNITY_TEXTS[self.immunities[cell]]}." if cell else ""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._choose(self._cell_at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        move = next((_MOVES[key] for key in _MOVES if key == event.key()), None)
        if move:
            deletions, insertions = (min(errors, _SIDE - 1) for errors in self.current)
            self._choose((deletions + move[0], insertions + move[1]))
        else:
            event.ignore()

    def _choose(self, cell: tuple[int, int] | None) -> None:
        if cell and self.immunities.get(cell):
            self.chosen.emit(*cell)

    def _cell_at(self, point: QPointF) -> tuple[int, int] | None:
        return next((cell for cell in self.immunities if self.box_of(*cell).contains(point)), None)

    def _draw_cell(self, brush: Brush, box: QRectF, immunity: Immunity) -> None:
        sign, tone, _ = _LOOKS[immunity]
        brush.box(box, getattr(brush.colours, f"{tone}_fill"))
        brush.text(box, sign, getattr(brush.colours, tone), bold=True)

    def _draw_axes(self, brush: Brush) -> None:
        em, ink = self.look.em, brush.colours.muted
        for errors in range(_SIDE):
            across, down = self.box_of(0, errors), self.box_of(errors, 0)
            above = QRectF(across.left(), across.top() - 1.5 * em, across.width(), 1.5 * em)
            beside = QRectF(down.left() - 1.5 * em, down.top(), em, down.height())
            brush.text(above, str(errors), ink, ems=SMALL)
            brush.text(beside, str(errors), ink, RIGHT, ems=SMALL)
        whole = self.box_of(0, 0).united(self.box_of(_SIDE - 1, _SIDE - 1))
        brush.text(QRectF(whole.left(), 0, whole.width(), 1.5 * em), "insertions", ink, ems=SMALL)
        beside = QRectF(0, whole.top(), whole.left() - 1.5 * em, whole.height())
        brush.text(beside, "deletions", ink, LEFT, ems=SMALL)

    def _draw_key(self, brush: Brush) -> None:
        em, width = self.look.em, self.width() / len(_LOOKS)
        top = self.box_of(_SIDE, 0).top() + 0.5 * em
        for place, (immunity, (_, _, legend)) in enumerate(_LOOKS.items()):
            self._draw_cell(brush, QRectF(place * width, top, 1.4 * em, 1.4 * em), immunity)
            box = QRectF(place * width + 1.8 * em, top, width - 1.8 * em, 1.4 * em)
            brush.text(box, legend, brush.colours.muted, LEFT, ems=SMALL)
