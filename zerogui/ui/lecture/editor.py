"""The controls for the chosen stop, under the page."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QPlainTextEdit, QSizePolicy

from zerogui.lessons.lesson import Stop
from zerogui.lessons.pages import PAGE_KEYS
from zerogui.lessons.panels import Panel
from zerogui.lessons.stop_reader import LONGEST_TEXT
from zerogui.session.lecture import panels_of
from zerogui.session.stop_summary import StopSummary
from zerogui.ui.lecture.asking import AskDialog
from zerogui.ui.lecture.previews import Previews
from zerogui.ui.lecture.strip import Attempt
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.controls import (
    STRETCH,
    Card,
    button,
    caption,
    combo_box,
    guarded,
    label,
    named,
    row,
)

_OF_DECODE = (
    *(Panel.WORD, Panel.LADDER, Panel.DECODED, Panel.STAGE),
    *(Panel.NARRATION, Panel.LISTING, Panel.VERDICT),
)


class StopEditor(Card):
    """Its words, its panels, its walk and its question."""

    def __init__(
        self, bench: Workbench, previews: Previews, attempt: Attempt, update: Callable[[], object]
    ) -> None:
        super().__init__()
        self._bench, self._previews, self._attempt = bench, previews, attempt
        self._lecture = lecture = bench.session.lecture
        self._listed: StopSummary | None = None
        self.title = self._field("title", "The slide's title")
        self.caption = self._field("caption", "One sentence under the slide")
        self.notes = guarded(named(QPlainTextEdit(tabChangesFocus=True), "The speaker's notes"))
        self.notes.setPlaceholderText("For you alone")
        self.notes.setUndoRedoEnabled(False)
        # With some notes, a bar that comes and goes changes their lines, and never comes to rest.
        self.notes.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.notes.document().setDocumentMargin(0)  # Qt tells of this as of a change of the text
        self.panels = {
            panel: button(panel.value, partial(self._toggle, panel), tip="Show this on the slide")
            for panel in Panel
            if panel in _OF_DECODE or any(panel in page.pictures for page in PAGE_KEYS.values())
        }
        for chip in self.panels.values():
            chip.setCheckable(True)
        self.first, self.last = combo_box("The first step", ()), combo_box("The last step", ())
        self.renew = button("Update from view", update, tip="Give this stop what is on show now")
        self.ask = button("", self._ask)
        self._lay_out()
        self.notes.textChanged.connect(lambda: self._write("notes", self.notes.toPlainText()))
        for box, walk in ((self.first, lecture.walk_from), (self.last, lecture.walk_to)):
            box.activated.connect(lambda _, b=box, w=walk: attempt(partial(w, b.currentData())))
        lecture.edited.connect(self._follow)
        previews.arrived.connect(self._follow)
        bench.look.changed.connect(self._fit)
        self._fit()
        self._follow()

    def _field(self, key: str, name: str) -> QLineEdit:
        field = guarded(named(QLineEdit(maxLength=LONGEST_TEXT, placeholderText=name), name))
        field.textEdited.connect(partial(self._write, key))
        return field

    def _lay_out(self) -> None:
        words = row(self.title, caption("Caption", self.caption), self.caption)
        words.setStretch(0, 2)
        words.setStretch(2, 5)
        self._walk, self._to = caption("Walk", self.first), caption("to", self.last)
        last = row(self.first, self._to, self.last, caption("Notes", self.notes))
        last.addWidget(self.notes, 3)
        for box in (self.first, self.last):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            last.setStretchFactor(box, 2)
        grid = QGridLayout()
        grid.setVerticalSpacing(4)
        names = caption("Title", self.title), label("Show"), self._walk
        for at, line in enumerate((words, row(*self.panels.values(), STRETCH, gap=4), last)):
            grid.addWidget(names[at], at, 0)
            grid.addLayout(line, at, 1, 1, 1 + (line is last))
        grid.addWidget(self.renew, 0, 2)
        grid.addWidget(self.ask, 1, 2)
        grid.setColumnStretch(1, 1)
        self.body.addLayout(grid)
        self.setProperty("role", "compact")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def _fit(self) -> None:
        self.notes.setFixedHeight(self._bench.look.pixels(3.4))

    def _write(self, key: str, text: str) -> None:
        stop = self._lecture.stop
        if stop and text != stop.entry.get(key, ""):
            self._attempt(lambda: self._lecture.write(key, text))

    def _toggle(self, panel: Panel) -> None:
        self._attempt(lambda: self._lecture.show_panel(panel, self.panels[panel].isChecked()))

    def _ask(self) -> None:
        AskDialog(self.window(), self._bench.session.lecture).open()

    def _follow(self) -> None:
        stop = self._lecture.stop
        self.setEnabled(stop is not None)
        entry = stop.entry if stop else {}
        for key, field in (("title", self.title), ("caption", self.caption)):
            if field.text() != entry.get(key, ""):
                field.setText(entry.get(key, ""))
                field.setCursorPosition(0)
        if self.notes.toPlainText() != entry.get("notes", ""):
            self.notes.setPlainText(entry.get("notes", ""))
        has_text = stop and (stop.asks or stop.text != stop.caption)
        self.ask.setText("Text and question…" if has_text else "Ask a question…")
        self._show_panels(stop)
        preview = stop and self._previews.of(stop)
        self._show_walk(preview.summary if preview else None)

    def _show_panels(self, stop: Stop | None) -> None:
        page = stop and PAGE_KEYS.get(stop.sight)
        for panel, chip in self.panels.items():
            shown = bool(stop and panel in panels_of(stop))
            chip.setVisible(panel in (page.pictures if page else _OF_DECODE))
            chip.setChecked(shown)
            chip.setText(f"✓ {panel.value}" if shown else panel.value)

    def _show_walk(self, summary: StopSummary | None) -> None:
        if summary:
            self.title.setPlaceholderText(summary.subject)
        if summary is None or summary != self._listed:
            self._listed, steps = summary, summary.steps if summary else ()
            later = [("no further", ""), *steps[summary.own + 1 :]] if summary and steps else []
            for box, choices in ((self.first, steps), (self.last, later)):
                box.clear()
                for name, address in choices:
                    box.addItem(name, address)
                box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + self.notes.height())
        if summary:
            self.first.setCurrentIndex(summary.own)
            self.last.setCurrentIndex(self.last.findData(summary.last))
        stop = self._lecture.stop
        for each in (self._walk, self.first, self._to, self.last):
            each.setVisible(stop is None or stop.sight.on_decode_page)
