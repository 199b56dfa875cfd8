"""A window's lecture: its file and its commands. The builder itself is made on first need."""

from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from zerogui.assets import resource
from zerogui.lessons import file
from zerogui.session.lecture import READY_LECTURE, blank_lecture
from zerogui.ui.page import Page, Workbench
from zerogui.ui.shell.saving import FileFormat, Saver
from zerogui.ui.widgets.actions import action
from zerogui.ui.widgets.dialogs import complain

if TYPE_CHECKING:
    from zerogui.ui.lecture.builder import Builder

LESSON_FILTER = f"zerogui lessons (*{file.SUFFIX});;All files (*)"


class Lectures(QObject):
    """`page` gives the page on show. `dock` puts the strip beside it, and the editor under it."""

    changed = Signal()  # the lecture, or whether it is being built

    def __init__(
        self,
        window: QWidget,
        bench: Workbench,
        folder: Path,
        page: Callable[[], Page],
        dock: Callable[[QWidget, QWidget], object],
    ) -> None:
        super().__init__(window)
        self._window, self._bench, self._page, self._dock = window, bench, page, dock
        self.lecture = lecture = bench.session.lecture
        self._job = bench.workers.job()
        self._job.refused.connect(partial(complain, window))
        self.is_open = False
        self.saver = Saver(
            *(window, bench.workers, folder, lecture),
            FileFormat("lecture", file.SUFFIX, file.load, file.text_of, blank_lecture),
            shown=lambda: lecture.lesson,
            changes=(lecture.edited,),
        )
        command = partial(action, window)
        self.add_view = command("Add this &view to the lecture", self._add_view, "Ctrl+M")
        self.menu = QMenu(window)  # under the strip: what can be done with the whole lecture
        self.entries = (
            command("New le&cture", self.saver.new, "Ctrl+Shift+N"),
            command("New from the read&y lecture", partial(self.open, resource(READY_LECTURE))),
            command("E&dit a lecture or lesson…", self._choose, "Ctrl+Shift+O"),
        )
        self.saver.opened.connect(self._show)
        lecture.edited.connect(self.changed.emit)
        bench.session.player.changed.connect(self._follow_player)

    @property
    def building(self) -> bool:
        """Whether the builder is on show. It steps aside while a lesson is played."""
        return self.is_open and self._bench.session.player.lesson is None

    @cached_property
    def builder(self) -> "Builder":
        """Its widgets."""
        from zerogui.ui.lecture.builder import Builder

        builder = Builder(
            self._window, self._bench, self._page, self.add_view, self.menu, self.close
        )
        self._dock(builder.strip, builder.editor)
        return builder

    def open(self, path: Path) -> None:
        """A lesson that comes with zerogui is opened as a copy."""
        if path.resolve().is_relative_to(resource("lessons").parent.resolve()):
            self._job.start(lambda job: file.load(path, job.checkpoint), self.saver.adopt, 0.1)
        else:
            self.saver.open(path)

    def close(self) -> None:
        """Put the builder away, once its work is saved or given up."""
        if self.saver.may_leave():
            self.is_open = False
            self.lecture.open(blank_lecture())
            self.builder.set_visible(False)
            self._bench.document.take_back()

    def undo(self) -> None:
        """Undo the page's change if it has one and has the keys, and else the lecture's."""
        document = self._bench.document
        (self.lecture if self._comes_first(document.can_undo) else document).undo()

    def redo(self) -> None:
        """The same for Redo."""
        document = self._bench.document
        (self.lecture if self._comes_first(document.can_redo) else document).redo()

    def _comes_first(self, page_can: bool) -> bool:
        return self.building and (self.builder.has_focus or not page_can)

    def _choose(self) -> None:
        title, folder = "Edit a lecture or lesson", str(self.saver.folder)
        if name := QFileDialog.getOpenFileName(self._window, title, folder, LESSON_FILTER)[0]:
            self.open(Path(name))

    def _add_view(self) -> None:
        self.builder.add_view()
        if self.lecture.stop:
            self._show()

    def _show(self) -> None:
        self.is_open = True
        if self._bench.session.player.lesson:
            self._bench.session.player.leave()
        self._follow_player()

    def _follow_player(self) -> None:
        if self.is_open and self.builder.visible != self.building:
            self.builder.set_visible(self.building)
            self.changed.emit()
