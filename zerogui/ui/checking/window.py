"""A window of its own, so that it can stand beside the Decode page."""

from pathlib import Path

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QCloseEvent, QShortcut
from PySide6.QtWidgets import (
    QListWidget,
    QMainWindow,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.lab.checking.comparison import compare
from zerogui.reports.checking.finding import Explanation, Finding
from zerogui.reports.checking.summary import Summary, summary_of
from zerogui.scenario.cases_file import read_answers
from zerogui.ui.checking.case_card import CaseCard
from zerogui.ui.jobs import Progress
from zerogui.ui.page import Workbench
from zerogui.ui.theme.style import dress
from zerogui.ui.widgets.controls import (
    GAP,
    STRETCH,
    Card,
    column,
    label,
    row,
    set_role,
    shares,
)
from zerogui.ui.widgets.dialogs import complain
from zerogui.words.files import read_file

_WAIT = 0.1  # seconds: quicker work is shown with no state in between
_FULL_EMS, _SCORES_EMS = (92, 46), (40, 8)


class _RoomyRows(QStyledItemDelegate):
    """Qt cuts off the last line of a wrapped item that has only the height it asks for."""

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        return super().sizeHint(option, index) + QSize(0, GAP)


class CasesWindow(QMainWindow):
    """The groups of wrong answers on the left, and the chosen case on the right.

    It has no parent, because a child would always cover the main window.
    """

    def __init__(self, main: QWidget, bench: Workbench) -> None:
        super().__init__()
        self._main, self._bench = main, bench
        self._findings: tuple[Finding, ...] = ()
        self._case: Explanation | None = None
        self._wants_opening = self._is_waiting = False
        self._comparing, self._explaining = bench.workers.job(), bench.workers.job()
        self.scores = label(), label()
        self.remarks = label("", "muted", wrap=True)
        self.groups, self.lines = QListWidget(), QListWidget()
        self.card = CaseCard(bench.look, self._go_to_case)
        self._arrange()
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, on=False)
        self.setWindowIcon(main.windowIcon())
        self._panels.hide()
        self.resize(*map(bench.look.pixels, _SCORES_EMS))
        self._dress()

        bench.look.changed.connect(self._dress)
        self._comparing.refused.connect(self._refuse)
        self.groups.currentRowChanged.connect(self._list_cases)
        self.lines.currentRowChanged.connect(self._explain)
        self.lines.itemClicked.connect(self._open_case)
        self.lines.itemActivated.connect(self._go_to_case)
        for keys in ("Esc", "Ctrl+W"):
            QShortcut(keys, self).activated.connect(self.close)
        main.destroyed.connect(self.deleteLater)

    def open(self, path: Path) -> None:
        """Read and compare a file. A file that is refused leaves the window as it was."""

        def work(progress: Progress) -> Summary:
            return summary_of(compare(read_answers(read_file(path), path), progress.report))

        self._comparing.start(work, lambda summary: self.show_summary(summary, path.name), _WAIT)
        if self._comparing.busy and not self.isVisible():
            self._show_scores(path.name, [("Comparing…", "pending"), ("", "")], ())
            self._show_panels(False)
            self._is_waiting = True
            self._come_forward()

    def show_summary(self, summary: Summary, name: str) -> None:
        """List the groups, and explain the simplest case of the first."""
        self.groups.setCurrentRow(-1)  # or `clear` would step through the old groups
        self.groups.clear()
        self._findings, self._is_waiting = summary.findings, False
        roles = {True: ("✓ ", "good"), False: ("✗ ", "bad"), None: ("", "pending")}
        scores = [(roles[s.right][0] + s.text, roles[s.right][1]) for s in summary.scores]
        remarks = summary.remarks if summary.findings else ("No answer differs.", *summary.remarks)
        self._show_scores(name, scores, remarks)
        self.groups.addItems(
            [f"{f.side}, {counted(len(f.lines), 'case')}: {f.subject}" for f in summary.findings]
        )
        self._show_panels(bool(summary.findings))
        self._come_forward()
        self.groups.setCurrentRow(0)
        self.groups.setFocus()

    def closeEvent(self, event: QCloseEvent) -> None:
        """Closing cancels a comparison."""
        self._comparing.cancel()

    def _arrange(self) -> None:
        self.groups.setWordWrap(True)
        self.groups.setStyleSheet("QListView::item { padding: 0; }")  # or it wraps by another width
        self.groups.setItemDelegate(_RoomyRows(self.groups))
        self.groups.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lines.setUniformItemSizes(True)
        lists = QWidget()
        lists.setLayout(
            column(_card("Groups", self.groups), _card("Cases, simplest first", self.lines))
        )
        self._panels, centre = QWidget(), QWidget()
        self._panels.setLayout(shares((lists, 1), (self.card, 3)))
        rows = self._rows = column(row(*self.scores, STRETCH), self.remarks, margin=GAP)
        rows.addWidget(self._panels, 1)
        rows.addStretch()
        centre.setLayout(rows)
        self.setCentralWidget(centre)

    def _dress(self) -> None:
        dress(self, self._bench.look)

    def _show_panels(self, shown: bool) -> None:
        """Without them the window is small."""
        if shown == self._panels.isHidden():
            self._panels.setVisible(shown)
            self._rows.activate()
            self.setMinimumSize(0, 0)
            wanted = QSize(*map(self._bench.look.pixels, _FULL_EMS if shown else _SCORES_EMS))
            self.resize(wanted.boundedTo(self._main.screen().availableSize() * 0.95))

    def _come_forward(self) -> None:
        self.show()
        self.raise_()
        self.activateWindow()

    def _show_scores(
        self, name: str, scores: list[tuple[str, str]], remarks: tuple[str, ...]
    ) -> None:
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')} – zerogui compare")  # Qt's own mark
        for widget, (text, role) in zip(self.scores, scores, strict=True):
            widget.setText(text)
            set_role(widget, role)
        self.remarks.setText(" ".join(remarks))
        self.remarks.setVisible(bool(remarks))

    def _refuse(self, text: str) -> None:
        if self._is_waiting:
            self.hide()
        complain(self._main, text)

    def _list_cases(self, group: int) -> None:
        self.lines.setCurrentRow(-1)
        self.lines.clear()
        if group >= 0:
            self.lines.addItems([_case_name(lines) for lines in self._findings[group].cases])
            self.lines.setCurrentRow(0)

    def _explain(self, index: int) -> None:
        self._case, self._wants_opening = None, False
        if index < 0:
            self._explaining.cancel()
            return
        finding = self._findings[self.groups.currentRow()]

        def show(case: Explanation) -> None:
            self._case = case
            self.card.show_case(finding, case)
            if self._wants_opening:
                self._open_case()

        self._explaining.start(lambda _: finding.explain(index), show, _WAIT)

    def _go_to_case(self) -> None:
        if self._open_case():
            self._main.raise_()
            self._main.activateWindow()

    def _open_case(self) -> bool:
        """If the case is not explained yet, it is opened when it is."""
        self._wants_opening = self._case is None
        try:
            if self._case:
                self._bench.open_scenario(self._case.scenario)
        except InputError as error:
            complain(self, f"The Decode page cannot show this case. {error}")
            return False
        return True


def _case_name(lines: tuple[int, ...]) -> str:
    again = f" and {counted(len(lines) - 1, 'repeat')}" if len(lines) > 1 else ""
    return f"Line {lines[0]:,}{again}"


def _card(title: str, items: QListWidget) -> Card:
    card = Card(title)
    items.setAccessibleName(title)
    card.body.addWidget(items)
    return card
