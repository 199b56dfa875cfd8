"""The two tables of the exhaustive test. A click or Enter on a cell opens its case."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from zerogui.drawing.stress import count_picture
from zerogui.explain.table import table_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.verification import SphereCounts, Verification
from zerogui.picture.shapes import Cell
from zerogui.picture.styles import Style
from zerogui.reports.stress import rows_table
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.painter import PicturePainter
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
        self._rows: tuple[SphereCounts, ...] = ()
        self.setItemDelegate(_ShareBars(self))
        self.horizontalHeader().setStretchLastSection(False)

    def show_result(self, result: Verification | None) -> None:
        self._rows = result.rows if result else ()
        self.set_table(rows_table(result) if result else table_of("", (), ()))
        header = self.horizontalHeader()
        header.setMinimumSectionSize(self.look.pixels(3))
        for column in COLUMNS.values() if result else ():
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def cell_at(self, index: _Index) -> tuple[SphereCounts, Outcome] | None:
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
        (row, outcome), look, box = cell, self._table.look, option.rect
        words, width, height = (
            index.data() + " ›" * bool(row.count(outcome)),
            box.width(),
            box.height(),
        )
        picture = count_picture(row, outcome, words, (width - 3) / look.em, (height - 3) / look.em)
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_HasFocus):
            size = 1.5 if option.state & QStyle.StateFlag.State_HasFocus else 0.8
            ring = Cell(0, 0, picture.width, picture.height, style=Style(edge="accent"), size=size)
            picture = picture.under(ring)
        painter.save()
        painter.fillRect(box, look.colours.card)  # over the style's selection
        PicturePainter(painter, look.colours).draw(
            picture.scaled(look.em).at(box.left() + 1.5, box.top() + 1.5)
        )
        painter.restore()
