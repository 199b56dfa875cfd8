"""The main window."""

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import (
    QCloseEvent,
    QContextMenuEvent,
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QIcon,
)
from PySide6.QtWidgets import QApplication, QBoxLayout, QDialog, QMainWindow, QMenu, QWidget

from zerogui.assets import resource
from zerogui.scenario.scenario import Scenario
from zerogui.session.session import Session
from zerogui.ui.decode.page import DecodePage
from zerogui.ui.export.menu import ExportMenu
from zerogui.ui.jobs import Workers
from zerogui.ui.lecture.lectures import Lectures
from zerogui.ui.page import Page, Workbench
from zerogui.ui.present.presenter import Presenter
from zerogui.ui.shell.dialogs import NotesDialog
from zerogui.ui.shell.file_kinds import FileKind
from zerogui.ui.shell.files import Files
from zerogui.ui.shell.header import Header
from zerogui.ui.shell.help import help_menu
from zerogui.ui.shell.pages import PAGES, Pages
from zerogui.ui.shell.settings import load_settings, save_settings
from zerogui.ui.shell.view import View
from zerogui.ui.theme.look import Look
from zerogui.ui.theme.style import dress
from zerogui.ui.widgets.actions import action, fill
from zerogui.ui.widgets.controls import column, row
from zerogui.ui.widgets.drops import FieldGuard, accept_file
from zerogui.ui.words.word_input import WordInput

if TYPE_CHECKING:
    from zerogui.ui.checking.window import CasesWindow


class Window(QMainWindow):
    """`folder` holds the settings, and the copy of unsaved work."""

    closed = Signal()

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._abandoned = False
        settings = load_settings(folder)
        look, workers = Look(settings.theme, self), Workers(self)
        look.zoom, look.motion = settings.zoom, settings.motion
        session = Session(runner=workers.job())
        document = session.document
        self.bench = Workbench(
            *(look, workers, session, self._open_scenario, self.show_page, self._add_guide, folder),
            edit_lesson=lambda path: self.lectures.open(path),  # noqa: PLW0108 - not made yet
        )
        self.lectures = Lectures(self, self.bench, folder, lambda: self.page, self._dock_builder)
        self.presenter = Presenter(self, self.bench, self.lectures, lambda: self.page)
        self.view = View(self, look, settings, self.presenter.command)
        self.files = Files(self, document, workers, settings, folder)
        self.header, self.pages = Header(PAGES, self.view, look), Pages(self.bench)
        decode = self.pages.page("Decode")
        assert isinstance(decode, DecodePage)
        self.decode = decode
        self.presenter.share_f5_with(decode.commands.play)
        decode.stepper.set_pace(settings.every_step)
        decode.stepper.pace_changed.connect(
            lambda: self.view.remember_pace(decode.stepper.every_step)
        )
        self.exports = ExportMenu(self, self.bench)
        self._body = column(self.pages, gap=0)
        self._under = column(self._body, gap=0)
        self._beside = row(self._under, gap=0)
        self._rows = column(self.header, self._beside, gap=0)
        self.words = WordInput(decode, self.bench, self._beside, self.exports.save_verdicts)
        centre = QWidget()
        centre.setLayout(self._rows)
        self.setCentralWidget(centre)
        self._make_menus()
        self.setWindowIcon(QIcon(str(resource("icons", "zerogui.svg"))))
        self.setAcceptDrops(True)
        FieldGuard(self)
        self.setMinimumSize(640, 480)
        dress(self, look)  # last, so that each widget is styled once

        look.changed.connect(lambda: dress(self, look))
        document.edited.connect(self._follow_document)
        self.lectures.changed.connect(self._follow_document)
        self.header.tabs.currentChanged.connect(lambda index: self._turn_to(list(PAGES)[index]))
        self.files.announced.connect(lambda banner: self._rows.insertWidget(1, banner))
        self.files.scenario.opened.connect(lambda: self.show_page("Decode"))
        self.files.openers[FileKind.LESSON] = self._open_lesson
        self.files.openers[FileKind.WORDS] = self.words.open
        decode.word.paste_requested.connect(self.words.paste)
        self.files.openers[FileKind.ANSWERS] = self._open_answers
        for signal in (self.view.chosen, self.files.remembered):
            signal.connect(lambda: save_settings(folder, settings))
        self._follow_document()
        self.files.keep(self.lectures.saver)
        self.files.keep(self.files.scenario)

    @property
    def page(self) -> Page:
        """The one on show."""
        return self.pages.page(list(PAGES)[self.header.tabs.currentIndex()])

    @cached_property
    def cases(self) -> "CasesWindow":
        """The window for another implementation's answers. It is made on first need."""
        from zerogui.ui.checking.window import CasesWindow

        return CasesWindow(self, self.bench)

    def show_page(self, name: str) -> Page:
        page = self.pages.show_page(name)
        self.header.tabs.setCurrentIndex(list(PAGES).index(name))
        commands = self.decode.commands
        for menu in (commands.step_menu, commands.debug_menu):
            menu.menuAction().setEnabled(page is self.decode)
        for entry in filter(None, commands.edit_entries):
            entry.setVisible(page is self.decode)
        return page

    def abandon(self) -> None:
        """Close with no question. The next window offers any unsaved work back."""
        self._abandoned = True
        for dialog in self.findChildren(QDialog):
            dialog.reject()
        if popup := QApplication.activePopupWidget():
            popup.close()
        self.hide()
        QTimer.singleShot(0, self, self.close)  # once the code that waits for a dialog has ended

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self._abandoned or self.files.may_leave()):
            event.ignore()
            return
        self.presenter.end()
        self.exports.finish()
        self.bench.workers.close()
        self.files.close(keep=self._abandoned)
        self.closed.emit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_key = event.reason() == QContextMenuEvent.Reason.Keyboard
        under = self.focusWidget() if by_key else self.childAt(event.pos())
        self.exports.exporter.offer(under, event.globalPos())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        accept_file(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        accept_file(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if path := accept_file(event):
            self.files.open(path)

    def _make_menus(self) -> None:
        document, files, commands = self.bench.document, self.files, self.decode.commands
        command = partial(action, self)
        self._undo = command("&Undo", self.lectures.undo, "Ctrl+Z")
        self._redo = command("&Redo", self.lectures.redo, "Ctrl+Shift+Z", "Ctrl+Y")
        slides = command("S&lides as PDF…", self._save_slides)
        self.lectures.menu.addAction(slides)
        self.file_menu = fill(
            QMenu("&File", self),
            command("&New, from the worked example", files.scenario.new, "Ctrl+N"),
            command("&Open…", files.choose, "Ctrl+O"),
            *(files.recent, None),
            *(*self.lectures.entries, None),
            command("&Save", self._save, "Ctrl+S"),
            command("Save &as…", partial(self._save, anew=True), "Ctrl+Shift+S"),
            command("&Title and notes…", lambda: NotesDialog(self, document).open(), "Ctrl+T"),
            *(None, slides, *self.exports.entries, None),
            command("&Programming assignment…", self._ask_for_assignment),
            *(command("&Mark answers…", self._ask_for_answers), None),
            command("&Quit", self.close, "Ctrl+Q"),
        )
        edit = fill(
            QMenu("&Edit", self),
            self._undo,
            self._redo,
            self.lectures.add_view,
            None,
            *commands.edit_entries,
        )
        pages = [
            command(f"{name} page", partial(self._turn_to, name), f"Ctrl+{number}")
            for number, name in enumerate(PAGES, start=1)
        ]
        view = fill(self.view.menu, self.decode.forms, self.decode.inspect, None, *pages)
        bar = self.header.menus
        for menu in (self.file_menu, edit, view, commands.step_menu, commands.debug_menu):
            bar.addMenu(menu)
        bar.addMenu(help_menu(self, bar))

    def _save(self, anew: bool = False) -> None:
        saver = self.lectures.saver if self.lectures.building else self.files.scenario
        (saver.save_as if anew else saver.save)()

    def _save_slides(self) -> None:
        source = self.lectures.lecture if self.lectures.building else self.bench.document
        self.exports.exporter.save_slides(self.presenter.slideshow(), source.path)

    def _dock_builder(self, strip: QWidget, editor: QWidget) -> None:
        self._beside.insertWidget(0, strip)
        self._under.addWidget(editor)

    def _turn_to(self, name: str) -> None:
        self.pages.prepare(name)
        self.show_page(name)

    def _open_scenario(self, scenario: Scenario) -> None:
        """Another page hands over a case. What the user wrote and set stays with the document."""
        now = self.bench.document.scenario
        kept = replace(scenario, title=now.title, notes=now.notes, breakpoints=now.breakpoints)
        self.bench.document.edit(kept)
        self.show_page("Decode")

    def _open_lesson(self, path: Path) -> None:
        from zerogui.ui.lessons.page import LessonsPage

        if self.lectures.building:
            self.lectures.open(path)
            return
        lessons = self.pages.page("Lessons")
        assert isinstance(lessons, LessonsPage)
        lessons.open(path)

    def _open_answers(self, path: Path) -> None:
        self.cases.open(path)

    def _ask_for_assignment(self) -> None:
        from zerogui.ui.checking.dialogs import AssignmentDialog

        AssignmentDialog(self, self.bench).open()

    def _ask_for_answers(self) -> None:
        from zerogui.ui.checking.dialogs import files_to_mark

        if files := files_to_mark(self):
            self.cases.mark(*files)

    def _add_guide(self, guide: QWidget) -> QBoxLayout:
        self._body.insertWidget(0, guide)
        return self._body

    def _follow_document(self) -> None:
        document, lecture = self.bench.document, self.lectures.lecture
        name = document.scenario.title or (document.path.name if document.path else "")
        modified, building = document.modified, self.lectures.building
        if building:
            name = lecture.path.name if lecture.path else lecture.lesson.outline.title
            modified = lecture.unsaved_work is not None
        name = " ".join(name[:80].split()).replace("[*]", "[*][*]")  # Qt's mark for "modified"
        self.setWindowTitle(f"{name}[*] – zerogui" if name else "zerogui[*]")
        self.setWindowModified(modified)
        self._undo.setEnabled(document.can_undo or (building and lecture.can_undo))
        self._redo.setEnabled(document.can_redo or (building and lecture.can_redo))
