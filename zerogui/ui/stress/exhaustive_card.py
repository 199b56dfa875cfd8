"""Every word near the codeword, counted by outcome; and the words behind each count."""

from functools import partial

from PySide6.QtCore import QModelIndex, QSignalBlocker

from zerogui.explain.table import table_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.receiver import MAX_ERRORS, Receiver
from zerogui.lab.verification import SphereCounts, Verification, verification_cost, verify
from zerogui.reports import stress
from zerogui.ui.page import Workbench
from zerogui.ui.stress.tables import COLUMNS, CountsTable, OpeningTable
from zerogui.ui.stress.task_card import TaskCard
from zerogui.ui.widgets.controls import STRETCH, caption, combo_box, label, row, spin_box

_SECONDS = 10  # the most that the first choice of limit should cost
_LIMITS = [10**power for power in range(1, 7)]


class ExhaustiveCard(TaskCard):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Decode every nearby word")
        self._result: Verification | None = None
        self._cells: list[tuple[SphereCounts, Outcome]] = []  # those that `cell` offers
        self.errors = spin_box("The most errors to make", 0, MAX_ERRORS)
        self.limit = combo_box(
            "A distance with more words than this is sampled",
            [(f"{limit:,} words", limit) for limit in _LIMITS],
        )
        self.counts = CountsTable(bench.look)
        self.note = label(role="muted", wrap=True)
        self.cell = combo_box("The count whose cases are listed", ())
        self.cases = OpeningTable(bench.look, "Cases")
        self._lay_out()

        self.errors.valueChanged.connect(self.refresh)
        self.limit.currentIndexChanged.connect(self.refresh)
        self.counts.selectionModel().currentChanged.connect(self._follow)
        self.counts.opened.connect(self._open_first)
        self.cell.currentIndexChanged.connect(self._list_cases)
        self.cases.opened.connect(lambda index: self._open(index.row()))

    def set_subject(self, receiver: Receiver, data: str, same_code: bool) -> None:
        self._receiver, self._data = receiver, data
        if not same_code:
            errors = receiver.telling_errors
            quick = [n for n in _LIMITS if verification_cost(receiver, errors, n) <= _SECONDS]
            with QSignalBlocker(self.errors), QSignalBlocker(self.limit):
                self.errors.setValue(errors)
                self.limit.setCurrentIndex(max(len(quick) - 1, 0))
        self.refresh()

    def cost(self) -> float:
        return verification_cost(self._receiver, self.errors.value(), self.limit.currentData())

    def run(self) -> None:
        errors, limit = self.errors.value(), self.limit.currentData()
        self.start(partial(verify, self._receiver, self._data, errors, limit, 0), self._finish)

    def clear(self) -> None:
        self._show(None)

    def show_partial(self, so_far: object) -> None:
        if isinstance(so_far, Verification) and so_far is not self._result:
            self._show(so_far)

    def _lay_out(self) -> None:
        errors, limit = caption("Errors up to", self.errors), caption("Sample above", self.limit)
        self.body.addLayout(row(errors, self.errors, limit, self.limit, STRETCH))
        self.body.addWidget(self.counts, 1)
        self.body.addWidget(self.note)
        self.body.addWidget(self.status)
        self.body.addLayout(row(caption("Cases with", self.cell), self.cell, STRETCH))
        self.body.addWidget(self.cases, 1)

    def _finish(self, result: Verification) -> None:
        self._show(result)
        mark, role = ("✓", "good") if result.kept else ("✗", "bad")
        self.say(f"{mark} {stress.verdict_beside_counts(result)}", role)

    def _show(self, result: Verification | None) -> None:
        self._result, rows = result, result.rows if result else ()
        self.counts.show_result(result)
        self.note.setText(stress.sampling_note(result) if result else "")
        self.note.setVisible(bool(self.note.text()))
        self._cells = [
            (each, outcome) for each in rows for outcome in Outcome if each.count(outcome)
        ]
        broken = [at for at, (each, outcome) in enumerate(self._cells) if each.broken[outcome]]
        with QSignalBlocker(self.cell):
            self.cell.clear()
            self.cell.addItems([stress.cell_name(*cell) for cell in self._cells])
            self.cell.setCurrentIndex(broken[0] if broken else len(self._cells) - 1)
        self.cell.setEnabled(bool(self._cells))
        self._list_cases()

    def _follow(self, index: QModelIndex) -> None:
        for at, (each, outcome) in enumerate(self._cells):
            if (each.errors, COLUMNS[outcome]) == (index.row(), index.column()):
                self.cell.setCurrentIndex(at)

    def _list_cases(self) -> None:
        if not (self._result and self._cells):
            self.cases.set_table(table_of("", (), ()))
            return
        each, outcome = self._cells[self.cell.currentIndex()]
        self.cases.set_table(stress.cases_table(self._result, each.errors, each.cases(outcome)))
        self.counts.setCurrentIndex(self.counts.model().index(each.errors, COLUMNS[outcome]))

    def _open_first(self, index: QModelIndex) -> None:
        self._follow(index)
        self._open(0)

    def _open(self, number: int) -> None:
        if self._result:
            each, outcome = self._cells[self.cell.currentIndex()]
            case = self._result.case(each.errors, each.cases(outcome)[number])
            self.chosen.emit(self._receiver, case)
