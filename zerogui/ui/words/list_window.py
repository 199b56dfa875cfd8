"""A tool window that lists several received words, each with its verdict."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    QRect,
    Qt,
)
from PySide6.QtGui import QColor, QFontMetrics
from PySide6.QtWidgets import QDialog, QHeaderView, QTableView, QWidget

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.explain.table import Table
from zerogui.lab.outcome import Outcome
from zerogui.reports.word_list import HEADERS, WordList
from zerogui.scenario import edits
from zerogui.ui.page import Workbench
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import GAP, button, column, label, row, set_role, tooltip
from zerogui.words.reading import Entry

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_VERDICT = HEADERS.index("Verdict")
_MEASURED_ROWS = 20
_FRAME_EMS = 2.4  # of height, for the title bar and the border
_NOTICE_EMS = 3.6  # of height, for the notice that a failed word puts above the stage
_HINT = "Click a word to decode it in the main window."


class _Model(QAbstractTableModel):
    """Makes only the rows in view. Unlike `TableView`'s, its rows change while they are shown."""

    def __init__(self, words: WordList, look: Look, parent: QWidget) -> None:
        super().__init__(parent)
        self.words, self._look = words, look

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.words.entries)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(HEADERS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        named = role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return HEADERS[section] if named else None

    def data(self, index: _Index, role: int = 0) -> object:
        at, verdicts = index.row(), self.words.verdicts
        if role in (_Role.DisplayRole, _Role.ToolTipRole):
            text = self.words.row(at)[index.column()]
            return text if role == _Role.DisplayRole else tooltip(text)
        if role == _Role.ForegroundRole and index.column() == _VERDICT and at < len(verdicts):
            colours = self._look.colours
            inks = {Outcome.CORRECTED: colours.good, Outcome.DETECTED: colours.warning, None: None}
            return QColor(inks.get(verdicts[at].outcome) or colours.bad)
        return None


class ListWindow(QDialog):
    """The verdicts follow the main window's design and radius, and unless blind its sent word."""

    def __init__(
        self, parent: QWidget, bench: Workbench, stage: QWidget, save: Callable[[Table], None]
    ) -> None:
        super().__init__(parent, Qt.WindowType.Tool)
        self._bench, self._stage, self._job = bench, stage, bench.workers.job()
        scenario = bench.document.scenario
        self._model = _Model(WordList((), scenario.channel, scenario, True), bench.look, self)
        self.summary, self.hint = label(role="heading", wrap=True), label(_HINT, "muted", wrap=True)
        self.next = button("Next failure", self._go_to_failure)
        self.save = button("Save as CSV…", lambda: save(self.words.table))
        self.table = table = QTableView(showGrid=False, wordWrap=False)
        table.setTabKeyNavigation(False)
        table.setAccessibleName("The words and their verdicts")
        table.setModel(self._model)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.verticalHeader().hide()
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = table.horizontalHeader()
        header.setStretchLastSection(True)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        # Asked which columns are selected, Qt would visit every row.
        header.setSelectionModel(QItemSelectionModel(self._model, self))
        footer = row(self.hint, self.next, self.save)
        footer.setStretch(0, 1)
        self.setLayout(column(self.summary, table, footer, margin=10))

        table.clicked.connect(self._decode)
        table.selectionModel().currentRowChanged.connect(self._decode)
        self._job.progressed.connect(self._refresh)
        self.finished.connect(self._job.cancel)
        bench.document.edited.connect(self._follow_document)
        bench.look.changed.connect(self._fit_columns)

    @property
    def words(self) -> WordList:
        """What is listed."""
        return self._model.words

    def show_words(self, entries: Sequence[Entry], blind: bool) -> None:
        """Replace the list, and choose its first word."""
        scenario = self._bench.document.scenario
        self.setWindowTitle(counted(len(entries), "word"))
        self._model.beginResetModel()
        self._model.words = WordList(entries, scenario.channel, scenario, blind)
        self._model.endResetModel()
        self._start()
        self._fit_columns()
        if not self.isVisible():
            self._place()
        self.show()
        self.table.selectRow(self.words.first)

    def _follow_document(self) -> None:
        scenario, words = self._bench.document.scenario, self.words
        if self.isVisible() and not words.holds_for(scenario):
            self._model.words = WordList(words.entries, words.channel, scenario, words.blind)
            self._start()

    def _start(self) -> None:
        words = self.words
        self._job.start(lambda progress: words.decode(progress.report), lambda _: self._refresh())
        self._refresh()

    def _refresh(self) -> None:
        self.summary.setText(self.words.summary)
        self.next.setEnabled(self.words.has_failures)
        self.save.setEnabled(self.words.is_done)
        self.table.viewport().update()

    def _decode(self, index: QModelIndex) -> None:
        if not index.isValid():
            return
        document = self._bench.document
        try:
            word = self.words.word(index.row())
            scenario = edits.with_received(document.scenario, word, self.words.blind)
            document.edit(scenario, gesture=self)
        except InputError as error:
            self._say(str(error), "error")
        else:
            self._say(_HINT, "muted")
            self._bench.show_page("Decode")

    def _say(self, text: str, role: str) -> None:
        self.hint.setText(text)
        set_role(self.hint, role)

    def _go_to_failure(self) -> None:
        if (at := self.words.next_failure(self.table.currentIndex().row())) is not None:
            self.table.selectRow(at)

    def _fit_columns(self) -> None:
        """Qt would measure a thousand rows. A few, and the last, are enough."""
        look, every = self._bench.look, range(len(self.words.entries))
        metrics = QFontMetrics(look.font())
        rows = [HEADERS, *map(self.words.row, [*every[:_MEASURED_ROWS], *every[-1:]])]
        for at in range(len(HEADERS) - 1):
            widest = max(metrics.horizontalAdvance(cells[at]) for cells in rows)
            least = look.pixels(10) if at == _VERDICT else 0
            self.table.setColumnWidth(at, max(widest, least) + look.pixels(1.2))
        self.table.verticalHeader().setDefaultSectionSize(look.pixels(1.8))

    def _place(self) -> None:
        """Over the stage, which leaves the word, the verdict and the narration in view."""
        look, stage = self._bench.look, self._stage
        area = QRect(stage.mapToGlobal(QPoint()), stage.size())
        area.setTop(area.top() + look.pixels(_NOTICE_EMS))
        frame = look.pixels(_FRAME_EMS)  # its true size is known only once the window is shown
        width = sum(map(self.table.columnWidth, range(len(HEADERS) - 1))) + look.pixels(18)
        self.resize(min(width, area.width() - GAP), min(look.pixels(24), area.height() - frame))
        self.move(area.left(), max(area.bottom() - self.height() - frame, area.top()))
