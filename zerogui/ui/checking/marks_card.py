"""The table of a class's marks, and what can be saved of it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFileDialog, QStyledItemDelegate, QStyleOptionViewItem

from zerogui.explain.notation import counted
from zerogui.export.csv_table import csv_of
from zerogui.reports.checking.marks import Mark, marks_table, reports_of
from zerogui.ui.export.notice import Notice
from zerogui.ui.page import Workbench
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import GAP, STRETCH, Card, button, label, row
from zerogui.ui.widgets.dialogs import ask_where_to_save, complain
from zerogui.ui.widgets.table_view import TableView
from zerogui.words.writing import write_files


class _GreenWhenRight(QStyledItemDelegate):
    def __init__(self, table: TableView, look: Look) -> None:
        super().__init__(table)
        self._look = look

    def initStyleOption(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().initStyleOption(option, index)
        right, _, out_of = index.data().partition(" of ")
        if index.column() and right in (out_of, "all right"):
            for role in QPalette.ColorRole.Text, QPalette.ColorRole.HighlightedText:
                option.palette.setColor(role, self._look.colours.good)


class MarksCard(Card):
    """`opened` is called when the user asks for a student's first wrong case."""

    chosen = Signal(Mark)
    clicked = Signal(Mark)

    def __init__(self, bench: Workbench, opened: Callable[[Mark], object]) -> None:
        super().__init__()
        self._marks: list[Mark] = []
        self._folder, self._saving = Path(), bench.workers.job()
        self.table = TableView(bench.look, "The marks")
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectRows)
        self.table.setItemDelegate(_GreenWhenRight(self.table, bench.look))
        self.count, self.warning = label("", "muted"), label("", "muted", wrap=True)
        self.opener = button("Open its first wrong case", lambda: opened(self._current))
        self.csv = button("Save as CSV…", self._save_table)
        self.reports = button("Write a report for each…", self._save_reports)
        self._notice = Notice(self)
        self.body.setSpacing(GAP)
        self.body.addWidget(self.table)
        self.body.addWidget(self.warning)
        self.body.addLayout(row(self.opener, self.csv, self.reports, STRETCH, self.count))

        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.table.clicked.connect(lambda: self.clicked.emit(self._current))
        self.table.activated.connect(lambda: opened(self._current))
        self._saving.refused.connect(partial(complain, self))

    def show_marks(self, marks: list[Mark], warning: str, folder: Path) -> None:
        """The first file that is not all right is chosen. `folder` is proposed for saving."""
        self._marks, self._folder = marks, folder
        rights = [mark.summary.all_right for mark in marks]
        self.count.setText(f"Full marks: {sum(rights):,} of {counted(len(marks), 'file')}")
        self.warning.setText(warning)
        self.warning.setVisible(bool(warning))
        self.table.set_table(marks_table(marks))
        self.table.selectRow(0 if all(rights) else rights.index(False))
        self.table.setFocus()

    @property
    def _current(self) -> Mark:
        return self._marks[self.table.currentIndex().row()]

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.opener.setEnabled(not self._current.summary.all_right)
            self.chosen.emit(self._current)

    def _save_table(self) -> None:
        text = csv_of(marks_table(self._marks, for_sums=True))
        if path := ask_where_to_save(
            self, "Save as CSV", self._folder / "marks.csv", "CSV (*.csv)"
        ):
            self._write(lambda: {path: text.encode("utf-8-sig")}, path)

    def _save_reports(self) -> None:
        title = "Which folder is for the reports?"
        if name := QFileDialog.getExistingDirectory(self, title, str(self._folder)):
            self._write(partial(reports_of, self._marks, Path(name)), Path(name))

    def _write(self, files: Callable[[], dict[Path, bytes]], path: Path) -> None:
        self._notice.setParent(self.window())
        self._notice.show_pending("Saving…")
        done = partial(self._notice.show_done, f"Saved to {path.name}")
        self._saving.enqueue(lambda _: write_files(files()), lambda _: done())
