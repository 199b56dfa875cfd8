"""The way into the window for words from the clipboard and from files."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from zerogui.explain.table import Table
from zerogui.ui.page import Workbench
from zerogui.words.reading import Entry

if TYPE_CHECKING:  # they are imported on first use, so that the window starts sooner
    from zerogui.ui.words.list_window import ListWindow
    from zerogui.ui.words.paste_dialog import PasteDialog


class WordInput(QObject):
    """Opens the paste dialog, and the list if several words are accepted there.

    The list opens over `stage`, and hands its results to `save`.
    """

    def __init__(
        self, parent: QWidget, bench: Workbench, stage: QWidget, save: Callable[[Table], None]
    ) -> None:
        super().__init__(parent)
        self._stage, self._save = stage, save
        self._parent, self._bench, self._job = parent, bench, bench.workers.job()
        self.list: ListWindow | None = None

    def paste(self, text: str | None = None) -> None:
        """Show `text`, or else the clipboard, in the dialog."""
        self._dialog().editor.fill(QGuiApplication.clipboard().text() if text is None else text)

    def open(self, path: Path) -> None:
        """Show a file in the dialog."""
        self._dialog().load(path)

    def _dialog(self) -> "PasteDialog":
        from zerogui.ui.words.paste_dialog import PasteDialog

        dialog = PasteDialog(self._parent, self._bench, self._job)
        dialog.listed.connect(self._show_list)
        dialog.accepted.connect(lambda: self._bench.show_page("Decode"))
        dialog.open()
        return dialog

    def _show_list(self, entries: Sequence[Entry], blind: bool) -> None:
        from zerogui.ui.words.list_window import ListWindow

        self.list = self.list or ListWindow(self._parent, self._bench, self._stage, self._save)
        self.list.show_words(entries, blind)
