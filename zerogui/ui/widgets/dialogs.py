"""Messages and small dialogs. None of them takes a user's text for markup."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from zerogui.ui.widgets.controls import STRETCH, column, row


def message(parent: QWidget, title: str, text: str) -> QMessageBox:
    box = QMessageBox(parent, text=text, textFormat=Qt.TextFormat.PlainText)
    box.setWindowTitle(title)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def complain(parent: QWidget, text: str) -> None:
    message(parent, "zerogui", text).open()


def ask_where_to_save(parent: QWidget, title: str, proposed: Path, kinds: str) -> Path | None:
    """A name typed without a suffix gets that of `proposed`, before any warning to overwrite."""
    dialog = QFileDialog(parent, title, str(proposed), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(proposed.suffix)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


class Sheet(QDialog):
    """A dialog that is deleted when closed, with `content` above a row of `buttons`."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def arrange(self, content: list[QWidget], *buttons: QWidget) -> None:
        self.setLayout(column(*content, row(STRETCH, *buttons), margin=12))
