"""Table III as a heat map: a row for each k, a column for each t."""

from collections.abc import Mapping, Sequence
from itertools import product

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QMoveEvent, QPainter, QPaintEvent, QPixmap

from zerogui.codes.design import Plan
from zerogui.codes.survey import SURVEY_K, TABLE_T, nearest
from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.reports.designs import description, power_or_number
from zerogui.ui.designs.key import KEY_EMS, draw_key
from zerogui.ui.designs.shading import Shading, cell_of, key_of
from zerogui.ui.designs.work import Cell
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.brush import RIGHT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.figure import Figure

_ROW_EMS, _COLUMN_EMS, _MARGIN_EMS = 1.4, 2.85, 2.4
_MOVES: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_PageUp: (-10, 0),
    Qt.Key.Key_PageDown: (10, 0),
    Qt.Key.Key_Home: (-len(SURVEY_K), 0),
    Qt.Key.Key_End: (len(SURVEY_K), 0),
}


class HeatMap(Canvas):
    """As tall as all its rows, for a scroll area. A k or t between cells marks the nearest."""

    chosen = Signal(object, object)  # k and t; a Qt int is too small for 2³²
    activated = Signal()

    def __init__(self, look: Look) -> None:
        super().__init__(look, "Table III")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.plans: Mapping[Cell, Plan] = {}
        self.shading = Shading.REDUNDANCY
        self._current, self._exact = (SURVEY_K[0], TABLE_T[0]), True
        self._cache = QPixmap()
        self._cached_state: object = None
        self._cached_rows: set[int] = set()  # by their k

    def set_plans(self, plans: Mapping[Cell, Plan]) -> None:
        """Fill the cells."""
        self.plans = plans
        self.update()

    def set_shading(self, shading: Shading) -> None:
        """Choose what the cells show."""
        self.shading = shading
        self.update()

    def mark(self, k: int, t: int) -> None:
        """Mark the cell that is nearest to k and t."""
        self._current = nearest(SURVEY_K, k), nearest(TABLE_T, t)
        self._exact = self._current == (k, t)
        self.update()

    def least_ems(self) -> tuple[float, float]:
        return _MARGIN_EMS + _COLUMN_EMS * len(TABLE_T), _ROW_EMS * (len(SURVEY_K) + 1)

    def box_of(self, cell: Cell | None = None) -> QRectF:
        """Of the marked cell, unless another is given."""
        k, t = cell or self._current
        margin, width, height = self._grid()
        left, top = margin + TABLE_T.index(t) * width, (SURVEY_K.index(k) + 1) * height
        # On whole pixels, so that the gaps between cells are even.
        return QRectF(QPointF(int(left), int(top)), QPointF(int(left + width), int(top + height)))

    def draw(self, brush: Brush) -> None:
        self._draw_cells(brush, SURVEY_K)
        self._draw_marks(brush, 0)

    @property
    def table(self) -> Table | None:
        plans, shading, colours = self.plans, self.shading, self.look.colours

        def row(index: int) -> list[str]:
            k = SURVEY_K[index]
            return [str(k), *(cell_of(plans[k, t], shading, colours)[1] for t in TABLE_T)]

        headers = ("k \\ t", *map(str, TABLE_T))
        return Table(shading.value, headers, len(SURVEY_K), row) if plans else None

    def figure(self) -> Figure:
        """With the key, which on the page stands outside the scroll area."""
        key = QRectF(0, self.height() + self.look.em / 2, self.width(), KEY_EMS * self.look.em)

        def paint(painter: QPainter) -> None:
            self.draw(Brush(painter, self.look))
            draw_key(Brush(painter, self.look), key, key_of(self.shading, self.look.colours))

        return Figure(self.width(), key.bottom(), paint)

    def spoken(self) -> Spoken:
        plan = self.plans.get(self._current)
        content = "A row for each k, and a column for each t. Enter opens the design."
        return Spoken(content, description(plan) if plan else "")

    def tip_at(self, point: QPointF) -> str:
        cell = self._cell_at(point)
        return description(self.plans[cell]) if cell and cell in self.plans else ""

    def paintEvent(self, event: QPaintEvent) -> None:
        """On the screen the heading stays in view, and the cells come from a cache."""
        cells = self._cached_cells(QRectF(event.rect()))
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, cells)
            self._draw_marks(Brush(painter, self.look, on_screen=True), -self.y())
        speech.changed(self)

    def moveEvent(self, event: QMoveEvent) -> None:
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (at := self._cell_at(event.position())):
            self.chosen.emit(*at)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._cell_at(event.position()):
            self.activated.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.activated.emit()
        elif event.key() in _MOVES:
            (k, t), (down, right) = self._current, _MOVES[event.key()]
            self.chosen.emit(_moved(SURVEY_K, k, down), _moved(TABLE_T, t, right))
        else:
            super().keyPressEvent(event)

    def _grid(self) -> tuple[float, float, float]:
        """The width of the margin, and the width and height of a cell."""
        margin = _MARGIN_EMS * self.look.em
        return margin, (self.width() - margin) / len(TABLE_T), self.height() / (len(SURVEY_K) + 1)

    def _cell_at(self, point: QPointF) -> Cell | None:
        margin, width, height = self._grid()
        row, column = int(point.y() // height) - 1, int((point.x() - margin) // width)
        under_heading = point.y() + self.y() < height
        if under_heading or row >= len(SURVEY_K) or not 0 <= column < len(TABLE_T):
            return None
        return SURVEY_K[row], TABLE_T[column]

    def _cached_cells(self, area: QRectF) -> QPixmap:
        """There are hundreds of texts, so a row is drawn once, when it first comes into view."""
        ratio = self.devicePixelRatioF()
        state = (self.size(), ratio, self.look.em, self.look.colours, self.shading, len(self.plans))
        if state != self._cached_state:
            self._cached_state, self._cache = state, QPixmap(self.size() * ratio)
            self._cache.setDevicePixelRatio(ratio)
            self._cache.fill(QColor(self.look.colours.card))
            self._cached_rows = set()
        boxes = ((k, self.box_of((k, TABLE_T[0]))) for k in SURVEY_K if k not in self._cached_rows)
        rows = [k for k, box in boxes if box.bottom() >= area.top() and box.top() <= area.bottom()]
        with QPainter(self._cache) as painter:
            self._draw_cells(Brush(painter, self.look), rows)
        self._cached_rows.update(rows)
        return self._cache

    def _draw_cells(self, brush: Brush, rows: Sequence[int]) -> None:
        for cell in product(rows, TABLE_T) if self.plans else ():
            plan = self.plans[cell]
            box, (fill, text) = self.box_of(cell), cell_of(plan, self.shading, brush.colours)
            brush.painter.fillRect(box.adjusted(0, 0, -1, -1), QColor(fill))
            brush.label(box, text, text.replace(" ", ""), colour=brush.colours.text, ems=0.85)
            if cell[1] == TABLE_T[0]:
                self._draw_k(brush, cell[0], marked=False)

    def _draw_marks(self, brush: Brush, top: float) -> None:
        ink = brush.colours.text if brush.on_screen and self.hasFocus() else brush.colours.accent
        frame = self.box_of().adjusted(0.5, 0.5, -1.5, -1.5)
        self._draw_k(brush, self._current[0], marked=True)
        brush.box(frame, None, self.look.pen(ink, 2, dashed=not self._exact))
        self._draw_heading(brush, top)

    def _draw_k(self, brush: Brush, k: int, marked: bool) -> None:
        colours, first = brush.colours, self.box_of((k, TABLE_T[0]))
        margin = QRectF(0, first.top(), first.left() - 0.4 * self.look.em, first.height())
        brush.painter.fillRect(margin, QColor(colours.card))
        ink = colours.accent if marked else colours.muted
        brush.text(margin, power_or_number(k), ink, RIGHT, SMALL, bold=marked)

    def _draw_heading(self, brush: Brush, top: float) -> None:
        colours, (margin, width, height) = brush.colours, self._grid()
        brush.painter.fillRect(QRectF(0, top, self.width(), height - 1), QColor(colours.card))
        brush.label(QRectF(0, top, margin, height), "k \\ t", colour=colours.muted)
        for column, t in enumerate(TABLE_T):
            marked = t == self._current[1]
            box = QRectF(margin + column * width, top, width, height)
            ink = colours.accent if marked else colours.muted
            brush.label(box, str(t), colour=ink, bold=marked)


def _moved(values: tuple[int, ...], value: int, steps: int) -> int:
    return values[min(max(values.index(value) + steps, 0), len(values) - 1)]
