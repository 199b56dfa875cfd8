"""Several received words, each with its verdict, beside the Decode page."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFontMetrics
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QTableView, QWidget

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.explain.table import Table
from zerogui.lab.outcome import Outcome
from zerogui.reports.word_list import HEADERS, WordList
from zerogui.scenario import edits
from zerogui.ui.page import Page, Workbench
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import STRETCH, Card, button, label, named, row, set_role, tooltip
from zerogui.words.reading import Entry

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_VERDICT = HEADERS.index("Verdict")
_MEASURED_ROWS = 20
_WIDTHS = (16, 22)  # in ems: the least, and the most
_HINT = "Click a word to decode it."


class _WordsModel(QAbstractTableModel):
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


class ListCard(Card):
    """The list, beside `page` and on show with it.

    The verdicts follow the open design and radius, and unless blind the sent word.
    """

    def __init__(self, bench: Workbench, page: Page, save: Callable[[Table], None]) -> None:
        super().__init__()
        self._bench, self._page, self._job = bench, page, bench.workers.job()
        scenario = bench.document.scenario
        self._model = _WordsModel(WordList((), scenario.channel, scenario, True), bench.look, self)
        self.summary, self.hint = label(wrap=True), label(_HINT, "muted", wrap=True)
        self.title = label(role="heading")
        self.put_away = named(button("✕", self._close, "quiet"), "Close the list")
        self.next = button("Next failure", self._go_to_failure)
        self.save = button("Save…", lambda: save(self.words.table), tip="As CSV")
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
        self.body.addLayout(row(self.title, STRETCH, self.put_away))
        for widget in (self.summary, table, self.hint):
            self.body.addWidget(widget)
        self.body.addLayout(row(self.next, self.save, gap=4))
        self.setProperty("role", "compact")
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)

        table.clicked.connect(self._decode)
        table.selectionModel().currentRowChanged.connect(self._decode)
        self._job.progressed.connect(self._refresh)
        for watched in (page, page.window()):
            watched.installEventFilter(self)
        bench.session.player.changed.connect(self._follow_page)
        bench.document.edited.connect(self._follow_document)
        bench.look.changed.connect(self._fit_columns)

    @property
    def words(self) -> WordList:
        """What is listed."""
        return self._model.words

    def sizeHint(self) -> QSize:
        least, most = map(self._bench.look.pixels, _WIDTHS)
        spare = self.window().width() - self._bench.look.pixels(self._page.least_ems + 4)
        return QSize(max(min(spare, most), least), 0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide, QEvent.Type.Resize):
            self._follow_page()
        return False

    def show_words(self, entries: Sequence[Entry], blind: bool) -> None:
        """Replace the list, and choose its first word."""
        scenario = self._bench.document.scenario
        self.title.setText(counted(len(entries), "word"))
        self._list(WordList(entries, scenario.channel, scenario, blind))
        self._start()
        self._fit_columns()
        self.table.selectRow(self.words.first)
        self.table.setFocus()

    def _list(self, words: WordList) -> None:
        self._model.beginResetModel()
        self._model.words = words
        self._model.endResetModel()
        self._follow_page()

    def _close(self) -> None:
        self._job.cancel()
        self._list(WordList((), self.words.channel, self.words.scenario, True))

    def _follow_page(self) -> None:
        """A lesson needs the room for its guide."""
        playing = self._bench.session.player.lesson is not None
        self.setVisible(bool(self.words.entries) and self._page.isVisible() and not playing)
        self.updateGeometry()

    def _follow_document(self) -> None:
        scenario, words = self._bench.document.scenario, self.words
        if words.entries and not words.holds_for(scenario):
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
