"""The paste dialog's editor, which can also hold what it cannot show."""

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import QKeyEvent, QTextOption
from PySide6.QtWidgets import QPlainTextEdit

from zerogui.explain.notation import counted
from zerogui.words.files import decode_text
from zerogui.words.reading.forms import is_binary

_LONGEST_SHOWN = 20_000  # characters; with more, the editor would crawl


class WordEditor(QPlainTextEdit):
    """`content` is the text, or a file's bytes until the user edits them."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setWordWrapMode(QTextOption.WrapMode.WrapAnywhere)
        self.content: str | bytes = ""
        self._is_filling = False
        self.textChanged.connect(self._follow_typing)

    def fill(self, content: str | bytes) -> None:
        """Replace what the editor holds."""
        text, note = "", "0100 0101 …"
        if len(content) > _LONGEST_SHOWN:
            unit = "character" if isinstance(content, str) else "byte"
            note = f"{counted(len(content), unit)}, too many to show here."
        elif isinstance(content, str):
            text = content
        elif is_binary(content):
            note = f"A binary file of {counted(len(content), 'byte')}."
        else:
            text = decode_text(content)
        self._is_filling = True
        self.setPlainText(text)
        self._is_filling = False
        self.setPlaceholderText(note)
        self.selectAll()
        self.content = content
        self.changed.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Until the user types, Enter is left to the dialog: it would replace all the content."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and not self.document().isModified():
            event.ignore()
        else:
            super().keyPressEvent(event)

    def insertFromMimeData(self, source: QMimeData) -> None:
        """A long paste is joined to the text here, and never reaches the editor."""
        if len(source.text()) <= _LONGEST_SHOWN:
            super().insertFromMimeData(source)
            return
        cursor, text = self.textCursor(), self.toPlainText()
        self.fill(text[: cursor.selectionStart()] + source.text() + text[cursor.selectionEnd() :])

    def _follow_typing(self) -> None:
        if not self._is_filling:
            self.content = self.toPlainText()
            self.setPlaceholderText("")
            self.changed.emit()
