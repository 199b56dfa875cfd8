"""Messages and small dialogs. None of them takes a user's text for markup."""

import os
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from zerogui.ui.widgets.controls import STRETCH, column, row
from zerogui.ui.widgets.drops import FieldGuard

_Button = QMessageBox.StandardButton


def message(parent: QWidget, title: str, text: str) -> QMessageBox:
    box = QMessageBox(parent, text=text, textFormat=Qt.TextFormat.PlainText)
    box.setWindowTitle(title)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def complain(parent: QWidget, text: str) -> None:
    message(parent, "zerogui", text).open()


def ask_where_to_save(parent: QWidget, title: str, proposed: Path, kinds: str) -> Path | None:
    """A name typed without a suffix gets that of `proposed`. No file is replaced unasked."""
    # The dialog has no default suffix, since with GTK that is added after the dialog's own warning.
    while typed := _typed_name(parent, title, proposed, kinds):
        if typed.suffix not in ("", "."):  # from Python 3.14, a last dot counts as a suffix
            return typed
        proposed = typed.with_name(typed.name.removesuffix(".") + proposed.suffix)
        if may_replace(parent, proposed, f"{proposed.name} already exists."):
            return proposed
    return None


def may_replace(parent: QWidget, path: Path, warning: str) -> bool:
    """Whether there is no such file, or the user agrees to lose it."""
    if not os.path.lexists(path):
        return True
    box = message(parent, "zerogui", f"{warning} Replace that file?")
    box.setStandardButtons(_Button.Yes | _Button.No)
    box.setDefaultButton(_Button.No)
    return box.exec() == _Button.Yes


def _typed_name(parent: QWidget, title: str, proposed: Path, kinds: str) -> Path | None:
    dialog = QFileDialog(parent, title, str(proposed), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


class Sheet(QDialog):
    """A dialog that is deleted when closed, with `content` above a row of `buttons`."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        FieldGuard(self)

    def arrange(self, content: list[QWidget], *buttons: QWidget) -> None:
        self.setLayout(column(*content, row(STRETCH, *buttons), margin=12))
