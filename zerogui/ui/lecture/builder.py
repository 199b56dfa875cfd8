"""Joins the strip and the editor to the lecture, and the lecture to the pages."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from zerogui.errors import InputError
from zerogui.session.lecture import Entry
from zerogui.ui.lecture.borrowing import BorrowDialog
from zerogui.ui.lecture.editor import StopEditor
from zerogui.ui.lecture.previews import Previews
from zerogui.ui.lecture.strip import StopStrip
from zerogui.ui.lessons.pointer import PagePointer, keys_for
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.actions import action, fill
from zerogui.ui.widgets.dialogs import complain


class Builder(QObject):
    """The strip and the editor. `menu` holds what can be done with the whole lecture."""

    def __init__(
        self,
        window: QWidget,
        bench: Workbench,
        page: Callable[[], Page],
        add: QAction,
        menu: QMenu,
        close: Callable[[], object],
    ) -> None:
        super().__init__(window)
        self._window, self._bench, self._page = window, bench, page
        self._lecture = lecture = bench.session.lecture
        self._pointer, previews = PagePointer(bench), Previews(bench, self)
        self._job = bench.workers.job()
        self.visible = self._capturing = False
        self.strip = StopStrip(bench, previews, self.attempt, add, self._borrow, menu, close)
        self.editor = StopEditor(bench, previews, self.attempt, self._update_view)
        self.trial = action(self.strip, "&Try it as a student", self._try)
        fill(menu, self.trial)
        lecture.chosen.connect(self._point)
        self.set_visible(False)
        self._point()

    @property
    def has_focus(self) -> bool:
        """Whether the keys go to the builder, and not to the page."""
        focus = QApplication.focusWidget()
        return focus is not None and any(p.isAncestorOf(focus) for p in (self.strip, self.editor))

    def set_visible(self, visible: bool) -> None:
        """On coming back after a lesson, it shows the chosen stop again."""
        self.visible = visible
        for panel in (self.strip, self.editor):
            panel.setVisible(visible)
        if visible and not self._bench.document.borrowed:  # a lesson has ended, and turns the page
            QTimer.singleShot(0, self, lambda: self._lecture.choose(self._lecture.index))

    def attempt(self, edit: Callable[[], object]) -> None:
        """Make an edit, or say why it cannot be made."""
        try:
            edit()
        except InputError as error:
            complain(self._window, f"{error} The lecture is as it was.")
            self._lecture.edited.emit()  # the controls go back

    def add_view(self) -> None:
        """Make a stop of the page on show, or of the stop of a lesson that is on show."""
        lecture, player = self._lecture, self._bench.session.player
        played = player.lesson and self._bench.document.borrowed
        self._capture(partial(lecture.add_played, player.stop) if played else lecture.add_view)

    def _update_view(self) -> None:
        self._capture(self._lecture.update_view)

    def _capture(self, edit: Callable[[Entry | None], object]) -> None:
        """The page already shows the stop, so it is left as the user has it."""
        self._capturing = True
        try:
            self.attempt(lambda: edit(keys_for(self._page())))
        finally:
            self._capturing = False

    def _borrow(self) -> None:
        dialog = BorrowDialog(self._window, self._job)
        dialog.chosen.connect(lambda stops: self.attempt(partial(self._lecture.insert, stops)))
        dialog.open()

    def _try(self) -> None:
        if self._lecture.stop:
            self._bench.show_page("Lessons")  # which shows whatever the player plays
            self._bench.session.player.start(self._lecture.lesson)
            self._bench.session.player.go(self._lecture.index)

    def _point(self) -> None:
        """The whole page stays on show, since the stop is changed with its controls."""
        stop = self._lecture.stop
        if stop is None or self._capturing or self._bench.session.player.lesson:
            return
        self._bench.session.stepper.pause()
        focus = QApplication.focusWidget() if self.has_focus else None
        if stop.sight.on_decode_page:
            self._bench.show_page("Decode")
        else:
            self._pointer.point_at(replace(stop, panels=None))
        if focus:
            focus.setFocus()
