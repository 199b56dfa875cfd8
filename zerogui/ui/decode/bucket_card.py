"""The buckets of the level in play; or, while Algorithm 2 runs, its symbols."""

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QStackedLayout

from zerogui.explain.buckets import buckets_at
from zerogui.explain.working import symbol_decode, symbol_table
from zerogui.scenario import edits
from zerogui.ui.decode.moment import Moment
from zerogui.ui.document import Document
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.buckets.plot import BucketPlot
from zerogui.ui.widgets.controls import Card, label, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.table_view import TableView


class BucketCard(Card):
    zeros_changed = Signal(int, int, object)  # place, change, gesture

    def __init__(self, document: Document, look: Look) -> None:
        super().__init__()
        self._document, self._place, self._gesture = document, 0, object()
        self.title, self.facts = TextLine(look, bold=True), label(role="muted")
        self.plot, self.symbols = BucketPlot(look), TableView(look, "The symbols")
        self._views = QStackedLayout()
        self._views.addWidget(self.plot)
        self._views.addWidget(self.symbols)
        self.body.addLayout(row(self.title, self.facts))
        self.body.addLayout(self._views, 1)
        self.plot.grabbed.connect(self._grab)
        self.plot.nudged.connect(self._nudge)
        self.symbols.activated.connect(self._enter_symbol)

    def show_moment(self, moment: Moment) -> None:
        buckets = buckets_at(moment.cursor, moment.truth)
        table = symbol_table(moment.cursor, moment.form)
        self.plot.set_buckets(buckets, moment.form)
        self._views.setCurrentWidget(self.symbols if table else self.plot)
        if table:
            self.symbols.set_table(table)
            self.title.set_text(table.title)
            self.facts.setText("Double-click a symbol to step into it")
        else:
            self.title.set_text(f"Buckets · {buckets.title}", shorter=buckets.title)
            self.facts.setText("" if moment.withheld else buckets.caption)

    def _grab(self, bucket: int) -> None:
        run, span = self._document.run, self.plot.buckets.span_of(bucket)
        self._gesture = object()
        if self._document.cursor.trace is run.encoding:
            self._place = span.stop if run.damage else -1
        else:
            self._place = edits.place_of_run(run, span)

    def _nudge(self, change: int) -> None:
        if self._place >= 0:
            self.zeros_changed.emit(self._place, change, self._gesture)

    def _enter_symbol(self, index: QModelIndex) -> None:
        if inside := symbol_decode(self._document.cursor, index.row()):
            self._document.go(inside)
