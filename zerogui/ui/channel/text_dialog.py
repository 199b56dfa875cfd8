"""Asks for a text to send."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from zerogui.errors import InputError
from zerogui.lab.messages import text_message
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import button, label, named
from zerogui.ui.widgets.dialogs import Sheet


class TextDialog(Sheet):
    """It stays open, with all that was typed, until the text can be sent."""

    chosen = Signal(str)

    def __init__(self, parent: QWidget, look: Look, text: str) -> None:
        super().__init__(parent, "Send my own text")
        self.field = named(QPlainTextEdit(tabChangesFocus=True), "The text to send")
        self.field.setPlainText(text)
        self.field.selectAll()
        self.problem = label(role="error", wrap=True)
        self.send = button("Send", self._send, "primary")
        self.arrange([self.field, self.problem], button("Cancel", self.reject), self.send)
        self.resize(look.pixels(38), look.pixels(22))

    def _send(self) -> None:
        text = self.field.toPlainText()
        try:
            text_message(text)
        except InputError as error:
            self.problem.setText(str(error))
            return
        self.chosen.emit(text)
        self.accept()
