"""The two tables of the exhaustive test. A click or Enter on a cell opens its case."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from zerogui.explain.table import table_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.verification import Row, Verification
from zerogui.reports.stress import rows_table
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, Brush
from zerogui.ui.widgets.table_view import TableView

_Index = QModelIndex | QPersistentModelIndex
COLUMNS = dict(zip(Outcome, (2, 3, 4), strict=True))
_OUTCOMES = {column: outcome for outcome, column in COLUMNS.items()}


class OpeningTable(TableView):
    opened = Signal(QModelIndex)

    def __init__(self, look: Look, name: str) -> None:
        super().__init__(look, name)
        self.setMouseTracking(True)
        self.clicked.connect(self._open)

    def opens(self, index: _Index) -> bool:
        return index.isValid()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        live = self.opens(self.indexAt(event.position().toPoint()))
        shape = Qt.CursorShape.PointingHandCursor if live else Qt.CursorShape.ArrowCursor
        self.viewport().setCursor(shape)

    def _open(self, index: QModelIndex) -> None:
        if self.opens(index):
            self.opened.emit(index)


class CountsTable(OpeningTable):
    """Behind each count, a bar shows its share of the row."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, "Outcomes at each distance")
        self.look = look
        self._rows: tuple[Row, ...] = ()
        self.setItemDelegate(_ShareBars(self))
        self.horizontalHeader().setStretchLastSection(False)

    def show_result(self, result: Verification | None) -> None:
        self._rows = result.rows if result else ()
        self.set_table(rows_table(result) if result else table_of("", (), ()))
        header = self.horizontalHeader()
        header.setMinimumSectionSize(self.look.pixels(3))
        for column in COLUMNS.values() if result else ():
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def cell_at(self, index: _Index) -> tuple[Row, Outcome] | None:
        if 0 <= index.row() < len(self._rows) and index.column() in _OUTCOMES:
            return self._rows[index.row()], _OUTCOMES[index.column()]
        return None

    def opens(self, index: _Index) -> bool:
        cell = self.cell_at(index)
        return cell is not None and cell[0].count(cell[1]) > 0


class _ShareBars(QStyledItemDelegate):
    def __init__(self, table: CountsTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        cell = self._table.cell_at(index)
        if cell is None:
            super().paint(painter, option, index)
            return
        painter.save()
        brush = Brush(painter, self._table.look)
        painter.fillRect(option.rect, brush.colours.card)  # over the style's selection
        box = QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5)
        _draw_count(brush, box, *cell, index.data())
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus):
            focused = bool(option.state & QStyle.StateFlag.State_HasFocus)
            brush.box(box, None, brush.look.pen(brush.colours.accent, 2 if focused else 1))
        painter.restore()


def _draw_count(brush: Brush, box: QRectF, row: Row, outcome: Outcome, text: str) -> None:
    colours, count, pad = brush.colours, row.count(outcome), brush.look.em * 0.3
    ink, fill = {
        Outcome.CORRECTED: (colours.good, colours.good_fill),
        Outcome.DETECTED: (colours.warning, colours.warning_fill),
        Outcome.MISCORRECTED: (colours.bad, colours.bad_fill),
    }[outcome]
    if count:
        bar = QRectF(box)
        bar.setWidth(max(box.width() * count / row.decoded, 2 * pad))
        brush.box(bar, fill)
        text += " ›"
    inside = box.adjusted(pad, 0, 0, 0)
    brush.text(inside, text, ink if count else colours.muted, LEFT, bold=count > 0)
