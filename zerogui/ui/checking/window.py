"""Shows a class's marks, or one comparison. It is a window, to stand beside the Decode page."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QCloseEvent, QShortcut
from PySide6.QtWidgets import (
    QListWidget,
    QMainWindow,
    QSplitter,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.lab.checking.comparison import Judge
from zerogui.reports.checking.finding import Explanation, Finding
from zerogui.reports.checking.marks import GIVEN_AWAY, Mark, marks_of
from zerogui.reports.checking.summary import Score, Summary, summary_of
from zerogui.scenario.cases_file import read_answers, read_questions
from zerogui.scenario.scenario import Scenario
from zerogui.ui.checking.case_card import CaseCard
from zerogui.ui.checking.marks_card import MarksCard
from zerogui.ui.jobs import JobProgress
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
from zerogui.words.files import read_bytes

_WAIT = 0.1  # seconds: quicker work is shown with no state in between
_FULL_EMS, _SCORES_EMS = (92, 54), (40, 8)
_Value = TypeVar("_Value")


class _RoomyRows(QStyledItemDelegate):
    """Qt cuts off the last line of a wrapped item that has only the height it asks for."""

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        return super().sizeHint(option, index) + QSize(0, GAP)


class CasesWindow(QMainWindow):
    """The groups of wrong answers on the left, and the chosen case on the right.

    When a class is marked, its table stands above them, and they show the chosen row.
    It has no parent, because a child would always cover the main window.
    """

    def __init__(self, main: QWidget, bench: Workbench) -> None:
        super().__init__()
        self._main, self._bench = main, bench
        self._findings: tuple[Finding, ...] = ()
        self._case: Explanation | None = None
        self._wants_opening = self._is_waiting = self._is_large = False
        self._comparing, self._explaining = bench.workers.job(), bench.workers.job()
        self.scores = label(), label()
        self.remarks = label("", wrap=True)
        self.groups, self.lines = QListWidget(), QListWidget()
        self.card = CaseCard(bench.look, self._go_to_case)
        self.marks = MarksCard(bench, self._go_to_first_case)
        self._arrange()
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, on=False)
        self.setWindowIcon(main.windowIcon())
        self._panels.hide()
        self.marks.hide()
        self.resize(*map(bench.look.pixels, _SCORES_EMS))
        self._dress()

        bench.look.changed.connect(self._dress)
        self._comparing.refused.connect(self._refuse)
        self.marks.chosen.connect(lambda mark: self._list_groups(mark.summary))
        self.marks.clicked.connect(self._open_first_case)
        self.groups.currentRowChanged.connect(self._list_cases)
        self.lines.currentRowChanged.connect(self._explain)
        self.lines.itemClicked.connect(self._open_case)
        self.lines.itemActivated.connect(self._go_to_case)
        for keys in ("Esc", "Ctrl+W"):
            QShortcut(keys, self).activated.connect(self.close)
        main.destroyed.connect(self.deleteLater)

    def open(self, path: Path) -> None:
        """Read and compare a file. A file that is refused leaves the window as it was."""

        def work(progress: JobProgress) -> Summary:
            answers = read_answers(read_bytes(path), path)
            return summary_of(Judge().compare(answers, progress.report))

        self._start("Comparing…", path, work, lambda summary: self.show_summary(summary, path.name))

    def mark(self, path: Path, answers: Sequence[Path]) -> None:
        """Hold each file of answers against the questions in `path`."""

        def work(progress: JobProgress) -> tuple[list[Mark], bool]:
            questions = read_questions(path)
            return marks_of(questions, answers, progress.report), questions.give_answers_away

        def show(result: tuple[list[Mark], bool]) -> None:
            self._come_forward(path.name, with_marks=True, large=True)
            self.marks.show_marks(result[0], GIVEN_AWAY if result[1] else "", path.parent)

        self._start("Marking…", path, work, show)

    def show_summary(self, summary: Summary, name: str) -> None:
        """One file that was compared."""
        self._come_forward(name, with_marks=False, large=bool(summary.findings))
        self._list_groups(summary)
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
        student, details = QWidget(), column(row(*self.scores, STRETCH), self.remarks)
        details.addWidget(self._panels, 1)
        details.addStretch()
        student.setLayout(details)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=GAP)
        halves.addWidget(self.marks)
        halves.addWidget(student)
        halves.setSizes([1000, 2000])  # shares of the height
        rows = self._rows = column(halves, margin=GAP)
        centre.setLayout(rows)
        self.setCentralWidget(centre)

    def _dress(self) -> None:
        dress(self, self._bench.look)

    def _start(
        self,
        doing: str,
        path: Path,
        work: Callable[[JobProgress], _Value],
        show: Callable[[_Value], None],
    ) -> None:
        self._comparing.start(work, show, _WAIT)
        if self._comparing.busy and not self.isVisible():
            self._come_forward(path.name, with_marks=False, large=False)
            self._show_scores([(doing, "pending"), ("", "")], ())
            self._is_waiting = True

    def _come_forward(self, name: str, with_marks: bool, large: bool) -> None:
        command = "mark" if with_marks else "compare"
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')} – zerogui {command}")  # Qt's own mark
        self.marks.setVisible(with_marks)
        self._panels.setVisible(large)
        self._is_waiting = False
        if large != self._is_large:
            self._is_large = large
            self._rows.activate()
            self.setMinimumSize(0, 0)
            wanted = QSize(*map(self._bench.look.pixels, _FULL_EMS if large else _SCORES_EMS))
            self.resize(wanted.boundedTo(self._main.screen().availableSize() * 0.95))
        self.show()
        self.raise_()
        self.activateWindow()

    def _list_groups(self, summary: Summary) -> None:
        """This also explains the simplest case of the first."""
        self.groups.setCurrentRow(-1)  # or `clear` would step through the old groups
        self.groups.clear()
        self._findings = summary.findings
        agrees = ("No answer differs.",) if summary.all_right else ()
        self._show_scores(list(map(_marked, summary.scores)), (*agrees, *summary.remarks))
        self.groups.addItems(
            [f"{f.side}, {counted(len(f.lines), 'case')}: {f.subject}" for f in summary.findings]
        )
        self._panels.setVisible(bool(summary.findings))
        self.groups.setCurrentRow(0)

    def _show_scores(self, scores: list[tuple[str, str]], remarks: tuple[str, ...]) -> None:
        for widget, (text, role) in zip(self.scores, scores, strict=True):
            widget.setText(text)
            set_role(widget, role)
        between = " " if self._findings else "\n"  # a case below them needs the height
        self.remarks.setText(between.join(remarks))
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
            self._raise_main()

    def _go_to_first_case(self, mark: Mark) -> None:
        if self._open_first_case(mark):
            self._raise_main()

    def _raise_main(self) -> None:
        self._main.raise_()
        self._main.activateWindow()

    def _open_first_case(self, mark: Mark) -> bool:
        if not mark.summary.findings:
            return bool(mark.unanswered and self._open(mark.unanswered))
        self.groups.setCurrentRow(0)
        self.lines.setCurrentRow(0)
        return self._open_case()

    def _open_case(self) -> bool:
        """If the case is not explained yet, it is opened when it is."""
        self._wants_opening = self._case is None
        return self._case is None or self._open(self._case.scenario)

    def _open(self, scenario: Scenario) -> bool:
        try:
            self._bench.open_scenario(scenario)
        except InputError as error:
            complain(self, f"The Decode page cannot show this case. {error}")
            return False
        return True


def _marked(score: Score) -> tuple[str, str]:
    if not score.out_of:
        return score.text, "pending"
    return (
        (f"✓ {score.text}", "good") if score.right == score.out_of else (f"✗ {score.text}", "bad")
    )


def _case_name(lines: tuple[int, ...]) -> str:
    again = f" and {counted(len(lines) - 1, 'repeat')}" if len(lines) > 1 else ""
    return f"Line {lines[0]:,}{again}"


def _card(title: str, items: QListWidget) -> Card:
    card = Card(title)
    items.setAccessibleName(title)
    card.body.addWidget(items)
    return card
