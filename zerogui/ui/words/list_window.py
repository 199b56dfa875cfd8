"""A tool window that lists several received words, each with its verdict."""

from collections.abc import Sequence

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QColor, QFontMetrics
from PySide6.QtWidgets import QDialog, QHeaderView, QTableView, QWidget

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.lab.outcome import Outcome
from zerogui.reports.word_list import HEADERS, WordList
from zerogui.scenario import edits
from zerogui.ui.page import Workbench
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import button, column, label, row, set_role, tooltip
from zerogui.words.reading import Entry

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_VERDICT = HEADERS.index("Verdict")
_MEASURED_ROWS = 20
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
    """The verdicts follow the design, radius and information of the main window."""

    def __init__(self, parent: QWidget, bench: Workbench) -> None:
        super().__init__(parent, Qt.WindowType.Tool)
        self._bench, self._job = bench, bench.workers.job()
        scenario = bench.document.scenario
        self._model = _Model(WordList((), scenario.channel, scenario), bench.look, self)
        self.summary, self.hint = label(role="heading", wrap=True), label(_HINT, "muted", wrap=True)
        self.next = button("Next failure", self._go_to_failure)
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
        footer = row(self.hint, self.next)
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

    def show_words(self, entries: Sequence[Entry]) -> None:
        """Replace the list, and choose its first word."""
        scenario = self._bench.document.scenario
        self.setWindowTitle(counted(len(entries), "word"))
        self._model.beginResetModel()
        self._model.words = WordList(entries, scenario.channel, scenario)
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
            self._model.words = WordList(words.entries, words.channel, scenario)
            self._start()

    def _start(self) -> None:
        words = self.words
        self._job.start(lambda progress: words.decode(progress.report), lambda _: self._refresh())
        self._refresh()

    def _refresh(self) -> None:
        self.summary.setText(self.words.summary)
        self.next.setEnabled(self.words.has_failures)
        self.table.viewport().update()

    def _decode(self, index: QModelIndex) -> None:
        if not index.isValid():
            return
        document = self._bench.document
        try:
            word = self.words.word(index.row())
            document.edit(edits.with_received(document.scenario, word, blind=False), gesture=self)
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
        """At the lower right, where it leaves the word and the verdict in view."""
        look, owner = self._bench.look, self.parentWidget()
        assert owner
        main = owner.window().geometry()
        width = sum(map(self.table.columnWidth, range(len(HEADERS) - 1))) + look.pixels(18)
        self.resize(min(width, main.width()), min(look.pixels(20), main.height()))
        margin = look.pixels(1), look.pixels(7)
        self.move(
            max(main.right() - self.width() - margin[0], main.left()),
            max(main.bottom() - self.height() - margin[1], main.top()),
        )
