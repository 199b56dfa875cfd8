"""The dialogs for a scenario's title and notes, and for a fault in zerogui itself."""

from dataclasses import replace

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from zerogui.session.document import Document
from zerogui.ui.widgets.controls import button, caption, label, named
from zerogui.ui.widgets.dialogs import Sheet


class NotesDialog(Sheet):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, "Title and notes")
        self._document, scenario = document, document.scenario
        self.title = QLineEdit(maxLength=1 << 30)
        self.title.setText(scenario.title)
        self.notes = QPlainTextEdit(scenario.notes, tabChangesFocus=True)
        self.keep = button("Keep", self._keep, "primary")
        content = [
            caption("Title", self.title),
            self.title,
            caption("Notes", self.notes),
            self.notes,
        ]
        self.arrange(content, button("Cancel", self.reject), self.keep)
        self.keep.setDefault(True)
        self.resize(520, 340)

    def _keep(self) -> None:
        title, notes = self.title.text(), self.notes.toPlainText()
        self._document.edit(replace(self._document.scenario, title=title, notes=notes))
        self.accept()


class FaultDialog(Sheet):
    def __init__(self, parent: QWidget, report: str) -> None:
        super().__init__(parent, "zerogui has met a fault")
        self.report = named(QPlainTextEdit(report, readOnly=True), "The report")
        text = (
            "Something went wrong inside zerogui. Your work is still open, and can be saved. "
            "The report below will help whoever mends this."
        )
        copy = button("Copy the report", lambda: QGuiApplication.clipboard().setText(report))
        self.arrange(
            [label(text, wrap=True), self.report], copy, button("Go on", self.accept, "primary")
        )
        self.resize(680, 400)
