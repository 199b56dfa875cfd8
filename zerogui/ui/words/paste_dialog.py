"""Takes words from the clipboard, the keyboard or a file, and shows what it has read."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFileDialog, QPushButton, QWidget

from zerogui.codes.choice import plan_for
from zerogui.errors import InputError
from zerogui.reports.preview import FORM_NAMES, NO_WORD, Preview, preview_of
from zerogui.reports.word_list import WordList
from zerogui.scenario import edits
from zerogui.scenario.scenario import Channel
from zerogui.ui.jobs import Job, JobProgress
from zerogui.ui.page import Workbench
from zerogui.ui.widgets import controls
from zerogui.ui.widgets.controls import STRETCH, button, column, label, named, row
from zerogui.ui.widgets.dialogs import Sheet
from zerogui.ui.words.word_editor import WordEditor
from zerogui.words.files import read_bytes

_WAIT = 0.05  # seconds: a reading this quick is shown with no "Reading…" in between


class PasteDialog(Sheet):
    """`job` does the reading, which for a long input takes seconds."""

    listed = Signal(object, bool)  # several accepted entries, and whether they are decoded blind

    def __init__(self, parent: QWidget, bench: Workbench, job: Job) -> None:
        super().__init__(parent, "Paste a word, or several")
        self._document, self._job = bench.document, job
        self._preview: Preview | None = None  # None while it is being made
        self._pending: Callable[[Preview], None] | None = None  # a button pressed meanwhile
        self._by_lines: bool | None = None  # None until the user chooses
        scenario = self._document.scenario
        what = "line signal" if scenario.channel is Channel.STICKY else "received word"
        prompt = (
            f"The {what}, for the design that is open (k = {scenario.design.k:,}, t = "
            f"{scenario.design.t}). Groups, lists, 0b, 0x and what NumPy, R or MATLAB print are "
            "understood. A blind decode knows only the design, not what was sent."
        )
        self.editor = named(WordEditor(), f"The {what}")
        forms = ((name, form) for form, name in FORM_NAMES.items())
        self.form = controls.combo_box("How the input stands for bits", forms)
        self.lines = QCheckBox("A word in each line")
        self.summary, self.sample = label(wrap=True), label(role="muted", wrap=True)
        self.encode = self._button("Use as information", self._encode)
        self.blind = self._button("Decode blind", partial(self._decode, blind=True))
        self.compare = self._button(
            "Compare with the sent word", partial(self._decode, blind=False)
        )
        self._lay_out(prompt, bench)

        self.editor.changed.connect(self._read)
        self.form.activated.connect(self._read)
        self.lines.clicked.connect(self._choose_lines)
        self.finished.connect(job.cancel)

    def load(self, path: Path) -> None:
        """Read a file in place of the text."""

        def work(_: JobProgress) -> bytes | Preview:
            try:
                return read_bytes(path)
            except InputError as error:
                return Preview(str(error))

        def done(read: bytes | Preview) -> None:
            if isinstance(read, Preview):
                self._show(read)
            else:
                self._by_lines = None
                self.editor.fill(read)

        self._show(None)
        self._job.start(work, done, _WAIT)

    def _lay_out(self, prompt: str, bench: Workbench) -> None:
        choose = button("From a file…", self._choose_file)
        options = row(
            controls.caption("Read as", self.form), self.form, self.lines, STRETCH, choose
        )
        found = controls.Card()
        found.setMinimumHeight(bench.look.pixels(7))
        for widget in (self.summary, self.sample):
            found.body.addWidget(widget)
        found.body.addStretch()
        cancel = button("Cancel", self.reject)
        buttons = row(cancel, STRETCH, self.encode, self.blind, self.compare)
        layout = column(label(prompt, wrap=True), self.editor, options, found, buttons, margin=12)
        layout.setStretchFactor(self.editor, 1)
        self.setLayout(layout)
        self.resize(bench.look.pixels(50), bench.look.pixels(31))

    def _button(self, text: str, use: Callable[[Preview], None]) -> QPushButton:
        return button(text, lambda: self._take(use))

    def _choose_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, "Read words from a file")
        if name:
            self.load(Path(name))

    def _choose_lines(self, checked: bool) -> None:
        self._by_lines = checked
        self._read()

    def _read(self) -> None:
        scenario = self._document.scenario
        length = plan_for(scenario.design).n + (scenario.channel is Channel.STICKY)
        given = self.editor.content, self.form.currentData(), self._by_lines, length
        self._preview = None
        self._job.start(lambda progress: preview_of(*given, progress.checkpoint), self._show, _WAIT)
        if self._job.busy:
            self._show(None)

    def _show(self, preview: Preview | None) -> None:
        self._preview = preview
        is_refused = preview is not None and not preview.entries
        self._say(preview.summary if preview else "Reading…", is_fault=is_refused)
        self.sample.setText(preview.sample if preview else "")
        if preview:
            self.lines.setChecked(preview.by_lines)
        self._offer_buttons(is_refused, is_list=preview is not None and len(preview.entries) > 1)
        if preview:
            pending, self._pending = self._pending, None
            if pending and not is_refused:
                self._take(pending)

    def _offer_buttons(self, is_refused: bool, is_list: bool) -> None:
        has_sent = self._document.scenario.data is not None
        self.encode.setEnabled(not is_refused and not is_list)
        self.blind.setEnabled(not is_refused)
        self.compare.setEnabled(not is_refused and has_sent)
        # Several words seldom come from the one word that was sent.
        default = self.compare if has_sent and not is_list else self.blind
        default.setDefault(True)
        for choice in (self.blind, self.compare):
            controls.set_role(choice, "primary" if choice is default else "")

    def _say(self, text: str, is_fault: bool) -> None:
        self.summary.setText(text)
        controls.set_role(self.summary, "error" if is_fault and text != NO_WORD else "")

    def _take(self, use: Callable[[Preview], None]) -> None:
        if self._preview is None:
            self._pending = use
            return
        try:
            use(self._preview)
        except InputError as error:
            self._say(str(error), is_fault=True)
        else:
            self.accept()

    def _encode(self, preview: Preview) -> None:
        if len(preview.entries) > 1:
            raise InputError("The information is one word, not several.")
        scenario = edits.with_data(self._document.scenario, preview.entries[0].word)
        self._document.edit(edits.without_errors(scenario))

    def _decode(self, preview: Preview, blind: bool) -> None:
        scenario = self._document.scenario
        words = WordList(preview.entries, scenario.channel, scenario, blind)
        self._document.edit(edits.with_received(scenario, words.word(words.first), blind))
        if len(preview.entries) > 1:
            self.listed.emit(preview.entries, blind)
