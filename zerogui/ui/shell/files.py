"""The files of one window: who opens each kind, the recent ones, and its documents' savers."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import received_word
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.session.document import Document
from zerogui.ui.jobs import Workers
from zerogui.ui.shell.file_kinds import OPEN_FILTER, FileKind, kind_of
from zerogui.ui.shell.header import Banner
from zerogui.ui.shell.saving import FileFormat, Saver
from zerogui.ui.shell.settings import Settings
from zerogui.words.files import remark_on_encoding


class Files(QObject):
    """`scenario` is the saver of the window's own document."""

    remembered = Signal()  # the recent files have changed
    announced = Signal(QWidget)  # a banner, for the window to show

    def __init__(
        self, window: QWidget, document: Document, workers: Workers, settings: Settings, state: Path
    ) -> None:
        super().__init__(window)
        self._window, self._settings, self._job = window, settings, workers.job()
        self._savers: list[Saver[Any]] = []
        self.scenario = Saver(
            window,
            workers,
            state,
            document,
            FileFormat("scenario", file.SUFFIX, _load_scenario, _scenario_text, worked_example),
            shown=lambda: document.scenario,
            changes=(document.moved, document.edited),
            reveal=document.take_back,
        )
        self.openers: dict[FileKind, Callable[[Path], object]] = {
            FileKind.SCENARIO: self.scenario.open
        }
        self.recent = QMenu("Open &recent", window)
        self.recent.aboutToShow.connect(self._list_recent)

    def keep(self, saver: Saver[Any]) -> None:
        """From now on, closing asks about its work, and such work left by a kill is offered."""
        self._savers.append(saver)
        saver.folder = self._folder
        saver.used.connect(self._remember)
        saver.recovery.found.connect(partial(self._offer, saver))
        saver.recovery.look_for_abandoned()

    def choose(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self._window, "Open", str(self._folder), OPEN_FILTER)
        if name:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        kind = kind_of(path)
        self.openers[kind](path)
        if kind in (FileKind.SCENARIO, FileKind.LESSON):
            self._job.start(lambda _: remark_on_encoding(path), self._remark)

    def may_leave(self) -> bool:
        """Whether all the user's work is saved, or they have agreed to lose it."""
        return all(saver.may_leave() for saver in self._savers)

    def keep_now(self) -> None:
        """Copy all unsaved work to the disk at once."""
        for saver in self._savers:
            saver.recovery.keep_now()

    def close(self, keep: bool) -> None:
        """Call this once the workers have stopped. With `keep`, unsaved work is left behind."""
        for saver in self._savers:
            saver.recovery.close(keep)

    @property
    def _folder(self) -> Path:
        return Path(self._settings.recent[0]).parent if self._settings.recent else Path()

    def _offer(self, saver: Saver[Any], copy: Path) -> None:
        def settle() -> None:
            saver.recovery.settle(copy)
            banner.deleteLater()

        origin = saver.recovery.origin_of(copy)
        work = f"changes to {origin.path.name}" if origin else f"a {saver.kind.noun}"
        answers = {"Restore it": lambda: saver.restore(copy, settle), "Discard it": settle}
        banner = Banner(f"zerogui was stopped before you had saved {work}.", answers)
        self.announced.emit(banner)

    def _remark(self, text: str) -> None:
        def close() -> None:
            banner.deleteLater()

        if text:
            banner = Banner(text, {"Close": close})
            self.announced.emit(banner)

    def _remember(self, path: Path) -> None:
        self._settings.remember(path)
        for saver in self._savers:
            saver.folder = self._folder
        self.remembered.emit()

    def _list_recent(self) -> None:
        self.recent.clear()
        for name in self._settings.recent:
            entry = self.recent.addAction(name.replace("&", "&&"))
            entry.triggered.connect(lambda *_, name=name: self.open(Path(name)))
        if not self._settings.recent:
            self.recent.addAction("Nothing yet").setEnabled(False)


def _load_scenario(path: Path) -> Scenario:
    scenario = file.load(path)
    try:
        buildable_plan(scenario.design, MAX_WINDOW_K)
    except InputError as error:
        raise InputError(f"The window cannot show {path}. {error}") from None
    return scenario


def _scenario_text(scenario: Scenario) -> str:
    return file.text_of(scenario, received_word(scenario))
