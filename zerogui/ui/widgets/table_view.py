"""Shows a `Table`. Its cells can be selected and copied."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFontMetrics,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QResizeEvent,
)
from PySide6.QtWidgets import QHeaderView, QTableView

from zerogui.explain.table import Table, table_of
from zerogui.export.csv_table import tabbed
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import tooltip

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_SHOWN = 400  # characters of a cell; copying takes them all
_MEASURED_ROWS = 12
_WIDEST_EMS = 24


class _Model(QAbstractTableModel):
    def __init__(self, look: Look, parent: QTableView) -> None:
        super().__init__(parent)
        self._look = look
        self.table = table_of("", (), ())
        self._rows: dict[int, tuple[str, ...]] = {}

    def set_table(self, table: Table) -> None:
        self.beginResetModel()
        self.table, self._rows = table, {}
        self.endResetModel()

    def cell(self, row: int, column: int) -> str:
        if row not in self._rows:
            self._rows[row] = tuple(self.table.row(row))
        return self._rows[row][column]

    def rowCount(self, parent: _Index | None = None) -> int:
        return self.table.size

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.table.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        named = role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.table.headers[section] if named and section < self.columnCount() else None

    def data(self, index: _Index, role: int = 0) -> object:
        if role == _Role.DisplayRole:
            return self.cell(index.row(), index.column())[:_SHOWN]
        if role == _Role.BackgroundRole and index.row() == self.table.current:
            return QColor(self._look.colours.accent_fill)
        if role == _Role.ToolTipRole:
            return tooltip(self.cell(index.row(), index.column())[:_SHOWN])
        return None


class TableView(QTableView):
    def __init__(self, look: Look, name: str) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setAccessibleName(name)
        self._look = look
        self._model = _Model(look, self)
        self.setModel(self._model)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(_LEFT)
        look.changed.connect(self._fit)

    @property
    def table(self) -> Table:
        return self._model.table

    def set_table(self, table: Table) -> None:
        self._model.set_table(table)
        self.setAccessibleDescription(table.title)
        self._fit()
        self._reveal_current()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._reveal_current()

    def minimumSizeHint(self) -> QSize:
        return QSize(self._look.pixels(14), self._look.pixels(3))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        rows: dict[int, list[str]] = {}
        for row, column in sorted((i.row(), i.column()) for i in self.selectedIndexes()):
            rows.setdefault(row, []).append(self._model.cell(row, column))
        QGuiApplication.clipboard().setText(tabbed(list(rows.values())))

    def _reveal_current(self) -> None:
        if self.table.current is not None:
            self.scrollTo(self._model.index(self.table.current, 0))

    def _fit(self) -> None:
        """Qt would measure a thousand rows. A few, and the last, are enough."""
        look, table = self._look, self.table
        metrics = QFontMetrics(look.font())
        self.verticalHeader().setDefaultSectionSize(look.pixels(1.65))
        first = max((table.current or 0) - _MEASURED_ROWS // 2, 0)
        rows = [*range(table.size)[first : first + _MEASURED_ROWS], *range(table.size)[-1:]]
        for column, header in enumerate(table.headers):
            texts = [header, *(self._model.cell(row, column)[:80] for row in rows)]
            widest = min(max(map(metrics.horizontalAdvance, texts)), look.pixels(_WIDEST_EMS))
            self.setColumnWidth(column, widest + look.pixels(1.4))


class ShortTable(TableView):
    """As tall as its few rows, so that it never scrolls."""

    def minimumSizeHint(self) -> QSize:
        rows = self.verticalHeader().defaultSectionSize() * self.table.size
        return QSize(self._look.pixels(14), self.horizontalHeader().sizeHint().height() + rows + 2)

    def _fit(self) -> None:
        super()._fit()
        self.updateGeometry()
