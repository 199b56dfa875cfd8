"""Takes a received word from the clipboard, the keyboard or a file."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QTextOption
from PySide6.QtWidgets import QDialog, QFileDialog, QPlainTextEdit, QWidget

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.scenario import edits
from zerogui.scenario.scenario import Channel
from zerogui.ui.document import Document
from zerogui.ui.widgets.controls import STRETCH, button, column, label, named, row
from zerogui.words.files import read_file

_LONGEST_SHOWN = 20_000  # characters; more are kept aside, as the editor would crawl


class PasteDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, text: str | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Paste a received word")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._aside = document, ""
        scenario = document.scenario
        what = "line signal" if scenario.channel is Channel.STICKY else "received word"
        self.editor = named(QPlainTextEdit(tabChangesFocus=True), f"The {what}")
        self.editor.setWordWrapMode(QTextOption.WrapMode.WrapAnywhere)
        self.problem = label(role="error", wrap=True)
        self.blind = button("Decode blind", lambda: self._take(blind=True))
        self.compare = button("Compare with the sent word", lambda: self._take(blind=False))
        self.compare.setEnabled(scenario.data is not None)
        prompt = (
            f"The {what}, for the design that is open (k = {scenario.design.k}, t = "
            f"{scenario.design.t}). Groups, lists, 0b and 0x are understood. A blind decode knows "
            "only the design, not what was sent."
        )
        others = button("From a file…", self._choose_file), STRETCH, button("Cancel", self.reject)
        buttons = row(*others, self.blind, self.compare)
        self.setLayout(
            column(label(prompt, wrap=True), self.editor, self.problem, buttons, margin=12)
        )
        (self.blind if scenario.data is None else self.compare).setDefault(True)
        self._fill(QGuiApplication.clipboard().text() if text is None else text)

    def _fill(self, text: str) -> None:
        self._aside = text if len(text) > _LONGEST_SHOWN else ""
        self.editor.setPlainText("" if self._aside else text)
        held = f"{counted(len(text), 'character')} are ready, too many to show here."
        self.editor.setPlaceholderText(held if self._aside else "0100 0101 …")
        self.editor.selectAll()

    def _choose_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, "Read a word from a file")
        try:
            if name:
                self._fill(read_file(Path(name)))
        except InputError as error:
            self.problem.setText(str(error))

    def _take(self, blind: bool) -> None:
        document, text = self._document, self.editor.toPlainText() or self._aside
        try:
            if not text:
                raise InputError("Paste or type a word first. For the empty word, write λ.")
            document.edit(edits.with_received(document.scenario, document.run, text, blind))
        except InputError as error:
            self.problem.setText(str(error))
        else:
            self.accept()
