"""The field for the information, typed as bits or as text."""

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from zerogui.errors import InputError
from zerogui.explain import notation
from zerogui.scenario.scenario import text_of_bits
from zerogui.ui.widgets.controls import is_undo_or_redo, named
from zerogui.words.reading import StrayLetterError, bits_of_text, read_word

_LONGEST_SHOWN = 1024  # characters; QLineEdit lays out all its text at every repaint


class InformationField(QLineEdit):
    """A long entry is kept whole, and shown as a summary that typing or pasting replaces."""

    entered = Signal()

    def __init__(self) -> None:
        super().__init__(maxLength=1 << 30)  # the default would cut a paste short in silence
        named(self, "The information. k follows its length")
        self.as_text = False
        self._entry = ""
        self.textEdited.connect(self._enter)

    @property
    def is_empty(self) -> bool:
        return not self._entry

    def bits(self) -> str:
        try:
            return (bits_of_text if self.as_text else read_word)(self._entry)
        except StrayLetterError as error:
            place = str(error).replace("Line 1, column", "In column")
            raise InputError(f"{place} Type 0 and 1, or choose “text” to send letters.") from None

    def show_bits(self, data: str | None) -> None:
        self.as_text, self._entry = False, data or ""
        if data and len(data) < _LONGEST_SHOWN * 4 // 5:
            self._entry = " ".join(data[at : at + 4] for at in range(0, len(data), 4))
        self._show("not known" if data is None else "")
        self.setCursorPosition(0)

    def show_text(self, data: str) -> None:
        """Show the text that those bits spell."""
        self.as_text, self._entry = True, text_of_bits(data) or ""
        self._show("")
        self.setCursorPosition(0)

    def start_text(self) -> None:
        self.as_text, self._entry = True, ""
        self._show("type a few letters")

    def conceal(self, hidden: bool) -> None:
        self.setEnabled(not hidden)
        self.setEchoMode(QLineEdit.EchoMode.Password if hidden else QLineEdit.EchoMode.Normal)

    def event(self, event: QEvent) -> bool:
        if is_undo_or_redo(event) and not (self.isUndoAvailable() or self.isRedoAvailable()):
            event.ignore()  # the window undoes the last edit
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        pasted = (
            QGuiApplication.clipboard().text()
            if event.matches(QKeySequence.StandardKey.Paste)
            else ""
        )
        if len(pasted) > _LONGEST_SHOWN:
            self._enter(pasted)
        elif event.matches(QKeySequence.StandardKey.Copy) and not self.text():
            QGuiApplication.clipboard().setText(self._entry)
        else:
            super().keyPressEvent(event)

    def _enter(self, entry: str) -> None:
        self._entry = entry
        self._show("")
        self.entered.emit()

    def _show(self, prompt: str) -> None:
        long = len(self._entry) > _LONGEST_SHOWN
        if self.text() != (shown := "" if long else self._entry):
            self.setText(shown)
        summary = f"{notation.bits(self._entry, 24)}  (too long to edit here)"
        self.setPlaceholderText(summary if long else prompt)
