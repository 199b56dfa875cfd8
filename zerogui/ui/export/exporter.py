"""Asks what to export and where to, and does the work in the background."""

import re
import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData, QObject, QPoint
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from zerogui.errors import InputError
from zerogui.explain.table import Table
from zerogui.export.csv_table import csv_of
from zerogui.export.destination import WEB_PAGES, key_beside, suffix_of
from zerogui.export.handout import handout
from zerogui.export.tex_table import latex_of_table
from zerogui.export.web.exported import lesson_page, scenario_page
from zerogui.lessons import file as lesson_file
from zerogui.picture.colours import Colours
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.scenario.run import run_of
from zerogui.session.slideshow import Slideshow
from zerogui.ui.export.files import FIGURES, document_of, figure_of, slides_of
from zerogui.ui.export.notice import Notice
from zerogui.ui.export.worksheet_dialog import WorksheetDialog
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.actions import action
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.dialogs import ask_where_to_save, complain, may_replace
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.table_view import TableView
from zerogui.words.writing import write_files

_NAMES = {
    ".svg": "SVG",
    ".png": "PNG",
    ".pdf": "PDF",
    ".csv": "CSV",
    ".tex": "LaTeX",
    ".html": "HTML",
}
_MIME = {
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".pdf": "application/pdf",
    ".csv": "text/csv",
    ".tex": "text/x-tex",
}
_TABLES, _DOCUMENTS = (".csv", ".tex"), (".pdf", ".tex")
_ROOM = Room(858)  # for a figure, whatever room the window has for it

View = Canvas | Plot | TableView


class Exporter(QObject):
    """Exports wait for their turn: unlike other work, a later one does not replace an earlier."""

    def __init__(self, window: QWidget, bench: Workbench) -> None:
        super().__init__(window)
        self._window, self._document, self._look = window, bench.document, bench.look
        self._folder: Path | None = None  # of the last export
        self.notice, self._job = Notice(window), bench.workers.job()
        self._job.busy_changed.connect(self._show_busy)
        self._job.refused.connect(partial(complain, window))

    def finish(self) -> None:
        """The window is closing, and what was asked for must not be lost."""
        self._job.finish()

    def offer(self, widget: QWidget | None, point: QPoint) -> None:
        """Opens the menu of the view that `widget` belongs to, if there is one."""
        if (view := view_at(widget)) is not None:
            menu = self._fill(QMenu(self._window), view)
            menu.aboutToHide.connect(menu.deleteLater)
            menu.popup(point)

    def list_views(self, menu: QMenu) -> None:
        for earlier in menu.findChildren(QMenu):
            earlier.deleteLater()
        menu.clear()
        for view in views_in(self._window):
            self._fill(menu.addMenu(view.accessibleName().replace("&", "&&")), view)
        if menu.isEmpty():
            menu.addAction("This page has none").setEnabled(False)

    def copy(self, view: View, suffix: str) -> None:
        content, name = _content_of(view, suffix), view.accessibleName()

        def copy_data(data: bytes) -> None:
            clip = QMimeData()
            clip.setData(_MIME[suffix], data)
            if suffix == ".png":
                clip.setImageData(QImage.fromData(data))
            elif suffix != ".pdf":
                clip.setText(data.decode("utf-8-sig"))
            QGuiApplication.clipboard().setMimeData(clip)
            self.notice.show_done(f"Copied as {_NAMES[suffix]}")

        self._job.enqueue(lambda _: _encoded(content, name, suffix, self._look.colours), copy_data)

    def save(self, view: View, suffix: str) -> None:
        content, name = _content_of(view, suffix), view.accessibleName()
        stem = "-".join(re.findall(r"\w+", name.lower().removeprefix("the "))) or "figure"
        colours = self._look.colours
        known = _TABLES if suffix in _TABLES else FIGURES
        if path := self._ask(self._window, stem, suffix, known):
            self._write(lambda: {path: _encoded(content, name, path.suffix.lower(), colours)})

    def save_table(self, table: Table, stem: str) -> None:
        """As CSV, for a table that is no view of the window."""
        if path := self._ask(self._window, stem, ".csv", (".csv",)):
            self._write(lambda: {path: _encoded(table, stem, ".csv", self._look.colours)})

    def save_handout(self, suffix: str, key_steps: bool = False) -> None:
        document = self._document
        scenario, run = document.scenario, None if document.busy else document.run

        def files(path: Path) -> dict[Path, bytes]:
            article = handout(scenario, run or run_of(scenario), key_steps)
            return {path: document_of(article, path.suffix.lower())}

        stem = document.path.stem if document.path else "handout"
        if path := self._ask(self._window, stem, suffix, _DOCUMENTS):
            self._write(partial(files, path))

    def save_slides(self, show: Slideshow, source: Path | None) -> None:
        """All its slides, wherever it stands. They are named after the `source` file."""
        if path := self._ask(self._window, source.stem if source else "slides", ".pdf", (".pdf",)):
            self._write(lambda: {path: slides_of(show)[0]})

    def save_web_page(self) -> None:
        """The decode, or the encode if that is on show, as a page to step through."""
        document = self._document
        scenario, run = document.scenario, None if document.busy else document.run
        stem = document.path.stem if document.path else "decode"
        if path := self._ask(self._window, stem, ".html", WEB_PAGES):
            self._write(lambda: {path: scenario_page(scenario, run or run_of(scenario)).content})

    def list_lessons(self, menu: QMenu) -> None:
        menu.clear()
        for number, outline in enumerate(lesson_file.course(), start=1):
            name = f"{number}. {outline.title}…".replace("&", "&&")
            action(menu, name, partial(self.save_lesson, outline.path))
        menu.addSeparator()
        action(menu, "&A lesson file…", self._ask_for_lesson)

    def save_lesson(self, source: Path) -> None:
        """The lesson in that file, as a page to step through."""
        if path := self._ask(self._window, source.stem, ".html", WEB_PAGES):
            self._write(lambda: {path: lesson_page(lesson_file.load(source)).content})

    def ask_for_worksheet(self) -> None:
        dialog = WorksheetDialog(self._window, self._document.scenario.design)
        dialog.chosen.connect(partial(self._save_worksheet, dialog))
        dialog.open()

    def _ask_for_lesson(self) -> None:
        kinds = f"zerogui lessons (*{lesson_file.SUFFIX});;All files (*)"
        if name := QFileDialog.getOpenFileName(self._window, "Which lesson?", "", kinds)[0]:
            self.save_lesson(Path(name))

    def _save_worksheet(self, dialog: WorksheetDialog) -> None:
        make = dialog.order

        def files(path: Path, key: Path) -> dict[Path, bytes]:
            made, suffix = make(), path.suffix.lower()
            return {path: document_of(made.exercises, suffix), key: document_of(made.key, suffix)}

        path = self._ask(dialog, "worksheet", dialog.kind.currentData(), _DOCUMENTS)
        if path is None:
            return
        key = key_beside(path)
        if may_replace(dialog, key, f"The answer key goes to {key.name}."):
            dialog.accept()
            self._write(partial(files, path, key))

    def _write(self, make_files: Callable[[], Mapping[Path, bytes]]) -> None:
        def work() -> str:
            files = make_files()
            write_files(files)
            return f"Saved {' and '.join(path.name for path in files)}"

        self._job.enqueue(lambda _: work(), self.notice.show_done)

    def _show_busy(self, busy: bool) -> None:
        if busy:
            self.notice.show_pending("Exporting…")
        else:
            self.notice.hide()

    def _ask(self, parent: QWidget, stem: str, suffix: str, known: tuple[str, ...]) -> Path | None:
        """The suffix that the user types decides the format."""
        opened = self._document.path
        proposed = (self._folder or (opened.parent if opened else Path())) / f"{stem}{suffix}"
        kind = _NAMES[suffix]
        path = ask_where_to_save(parent, f"Save as {kind}", proposed, f"{kind} (*{suffix})")
        if path is None:
            return None
        try:
            suffix_of(path, known)
        except InputError as error:
            complain(parent, str(error))
            return None
        self._folder = path.parent
        return path

    def _fill(self, menu: QMenu, view: View) -> QMenu:
        for text, command in (("Copy as {}", self.copy), ("Save as {}…", self.save)):
            for suffix in _suffixes(view):
                # On macOS, Qt gives a PDF a private clipboard type that no other program reads.
                if (sys.platform, command, suffix) != ("darwin", self.copy, ".pdf"):
                    action(menu, text.format(_NAMES[suffix]), partial(command, view, suffix))
            menu.addSeparator()
        return menu


def views_in(window: QWidget) -> list[View]:
    """Those on show, from the top."""
    views = [w for w in window.findChildren(QWidget) if view_at(w) is w and w.isVisible()]
    return sorted(views, key=lambda view: view.mapTo(window, view.rect().topLeft()).toTuple()[::-1])


def view_at(widget: QWidget | None) -> View | None:
    """The view that `widget` is, or is a part of."""
    while widget is not None:
        if isinstance(widget, TableView):
            return widget if widget.table.size else None
        if isinstance(widget, Plot) or (isinstance(widget, Canvas) and widget.exportable):
            return widget
        widget = widget.parentWidget()
    return None


def _encoded(content: Picture | Table, name: str, suffix: str, colours: Colours) -> bytes:
    if isinstance(content, Picture):
        return figure_of(content, suffix, name, colours)
    if suffix == ".csv":
        # Without the byte-order mark, Excel takes UTF-8 for the system's code page.
        return csv_of(content).encode("utf-8-sig")
    return latex_of_table(content).encode("ascii")


def _suffixes(view: View) -> tuple[str, ...]:
    return (() if isinstance(view, TableView) else FIGURES) + (_TABLES if _table_in(view) else ())


def _table_in(view: View) -> Table | None:
    return None if isinstance(view, Plot) else view.table


def _content_of(view: View, suffix: str) -> Picture | Table:
    """Taken before any dialog opens, since the view may move on behind it."""
    if suffix in _TABLES and (table := _table_in(view)):
        return table
    assert not isinstance(view, TableView)
    return view.exported(_ROOM)
