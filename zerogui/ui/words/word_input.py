"""The way into the window for words from the clipboard and from files."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QBoxLayout

from zerogui.explain.table import Table
from zerogui.ui.page import Page, Workbench
from zerogui.words.reading import Entry

if TYPE_CHECKING:  # they are imported on first use, so that the window starts sooner
    from zerogui.ui.words.list_card import ListCard
    from zerogui.ui.words.paste_dialog import PasteDialog


class WordInput(QObject):
    """Opens the paste dialog, and the list if several words are accepted there.

    The list stands in `beside` while `page` is on show, and hands its results to `save`.
    """

    def __init__(
        self, page: Page, bench: Workbench, beside: QBoxLayout, save: Callable[[Table], None]
    ) -> None:
        super().__init__(page)
        self._beside, self._save = beside, save
        self._page, self._bench, self._job = page, bench, bench.workers.job()
        self.list: ListCard | None = None

    def paste(self, text: str | None = None) -> None:
        """Show `text`, or else the clipboard, in the dialog."""
        self._dialog().editor.fill(QGuiApplication.clipboard().text() if text is None else text)

    def open(self, path: Path) -> None:
        """Show a file in the dialog."""
        self._dialog().load(path)

    def _dialog(self) -> "PasteDialog":
        from zerogui.ui.words.paste_dialog import PasteDialog

        dialog = PasteDialog(self._page.window(), self._bench, self._job)
        dialog.listed.connect(self._show_list)
        dialog.accepted.connect(lambda: self._bench.show_page("Decode"))
        dialog.open()
        return dialog

    def _show_list(self, entries: Sequence[Entry], blind: bool) -> None:
        from zerogui.ui.words.list_card import ListCard

        if self.list is None:
            self.list = ListCard(self._bench, self._page, self._save)
            self._beside.addWidget(self.list)
        self.list.show_words(entries, blind)
