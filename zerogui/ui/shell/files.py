"""Opening and saving scenarios."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import received_word
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.ui.document import Document
from zerogui.ui.jobs import Workers
from zerogui.ui.shell.file_kinds import OPEN_FILTER, FileKind, kind_of
from zerogui.ui.shell.settings import Settings
from zerogui.ui.widgets.dialogs import ask_where_to_save, complain, message

_FILTER = f"zerogui scenarios (*{file.SUFFIX});;All files (*)"
_Button = QMessageBox.StandardButton


class Files(QObject):
    opened = Signal()
    remembered = Signal()  # the recent files have changed

    def __init__(
        self, window: QWidget, document: Document, workers: Workers, settings: Settings
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._settings = window, document, settings
        self._job = workers.job()
        self._job.refused.connect(partial(complain, window))
        self.openers: dict[FileKind, Callable[[Path], object]] = {}  # for all but scenarios
        self.recent = QMenu("Open &recent", window)
        self.recent.aboutToShow.connect(self._list_recent)

    def new(self) -> None:
        self._adopt(worked_example(), None)

    def choose(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self._window, "Open", self._folder, OPEN_FILTER)
        if name:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        self.openers.get(kind_of(path), self._open_scenario)(path)

    def restore(self, copy: Path, then: Callable[[], object]) -> None:
        """Recovered work comes back as an edit: unsaved, and with nothing else lost."""

        def adopt(scenario: Scenario) -> None:
            self._document.take_back()  # or a lesson's next stop would replace it
            if self._document.path:  # or Save would write it over that file
                if not self.may_leave():
                    return
                self._document.open(worked_example())
            self._document.edit(scenario)
            self.opened.emit()
            then()

        self._job.start(lambda _: file.load(copy), adopt, 0.1)

    def save(self) -> bool:
        return self._write(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        proposed = self._document.path or Path(self._folder, f"scenario{file.SUFFIX}")
        name = ask_where_to_save(self._window, "Save the scenario", proposed, _FILTER)
        return name is not None and self._write(name)

    def may_leave(self) -> bool:
        """Whether the user's own work is saved, or they have agreed to lose it."""
        if self._document.unsaved_work is None:
            return True
        box = message(self._window, "zerogui", "Save this scenario first?")
        box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
        answer = box.exec()
        if answer == _Button.Save:
            self._document.take_back()
            return self.save()
        return answer == _Button.Discard

    @property
    def _folder(self) -> str:
        return str(Path(self._settings.recent[0]).parent) if self._settings.recent else ""

    def _open_scenario(self, path: Path) -> None:
        self._job.start(lambda _: file.load(path), lambda loaded: self._adopt(loaded, path), 0.1)

    def _adopt(self, scenario: Scenario, path: Path | None) -> None:
        try:
            buildable_plan(scenario.design, MAX_WINDOW_K)
        except InputError as error:
            complain(self._window, f"The window cannot show {path}. {error}")
            return
        if self.may_leave():
            self._document.open(scenario, path)
            self._remember(path)
            self.opened.emit()

    def _write(self, path: Path) -> bool:
        scenario = self._document.scenario
        try:
            file.save(path, scenario, received_word(scenario))
        except InputError as error:
            complain(self._window, f"{error} Your work is still open.")
            return False
        self._document.mark_saved(path)
        self._remember(path)
        return True

    def _remember(self, path: Path | None) -> None:
        if path:
            self._settings.remember(path)
            self.remembered.emit()

    def _list_recent(self) -> None:
        self.recent.clear()
        for name in self._settings.recent:
            entry = self.recent.addAction(name.replace("&", "&&"))
            entry.triggered.connect(lambda *_, name=name: self.open(Path(name)))
        if not self._settings.recent:
            self.recent.addAction("Nothing yet").setEnabled(False)
