"""The window's Present command: what it shows, and where the window is afterwards."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, SignalInstance
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from zerogui.errors import InputError
from zerogui.lessons.lesson import Lesson, Outline
from zerogui.lessons.stop_reader import StopReader, written
from zerogui.ui.lecture.lectures import Lectures
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.actions import action

if TYPE_CHECKING:
    from zerogui.drawing.projection import Projection
    from zerogui.session.slideshow import Slideshow
    from zerogui.ui.present.presentation import Presentation


class Presenter(QObject):
    """Presents the lecture that is being built, or the lesson being played, or the page on show.

    A clicker sends F5 and Esc in turn from one button. So F5 presents whenever there is a lecture,
    a lesson or a presentation to return to, and otherwise starts Play, which Esc pauses.
    """

    def __init__(
        self, window: QWidget, bench: Workbench, lectures: Lectures, page: Callable[[], Page]
    ) -> None:
        super().__init__(window)
        self._window, self._bench, self._lectures, self._page = window, bench, lectures, page
        self._jobs = bench.workers.job(), bench.workers.job(), bench.workers.job()
        self.presentation: Presentation | None = None
        self._left: tuple[object, Projection] | None = None  # the window's state, and the slide
        self.command = action(window, "&Present", self.start, "F11")
        lectures.menu.addAction(self.command)

    def share_f5_with(self, play: QAction) -> None:
        """From now on, F5 goes to whichever of the two should have it."""
        self._play, session = play, self._bench.session
        for changed in (self._lectures.changed, session.player.changed, session.document.moved):
            changed.connect(self._share_f5)
        pause = action(self._window, "Pause", session.stepper.pause, "Esc")
        pause.setEnabled(False)
        play.toggled.connect(pause.setEnabled)

    def start(self, afresh: bool = False) -> None:
        """If nothing has changed since the last presentation was left, go on with that one."""
        from zerogui.drawing.projection import Projection
        from zerogui.picture.room import screen
        from zerogui.ui.present.presentation import Presentation

        if self.presentation:
            return
        self._bench.session.stepper.pause()
        if self._left and self._can_return:
            first = self._left[1]
        else:
            show, size = self.slideshow(), self._window.screen().size()
            first = Projection(
                show.jump(0) if afresh else show, screen(size.width(), size.height())
            )
        self.presentation = Presentation(self._window, self._bench.look, self._jobs, first)
        self.presentation.ended.connect(self._return)

    def start_after(self, opened: SignalInstance) -> None:
        """Present a file that is being opened, from its first slide."""

        def begin() -> None:
            self.start(afresh=True)

        opened.connect(begin, Qt.ConnectionType.SingleShotConnection)

    def end(self) -> None:
        """Close the slides, if they are on show."""
        if self.presentation:
            self.presentation.end()

    def slideshow(self) -> "Slideshow":
        """What would be presented now."""
        from zerogui.session.slideshow import Slideshow, lesson_of

        session, show = self._bench.session, partial(Slideshow, form=self._bench.session.form)
        if self._lectures.building and session.lecture.stop:
            return show(session.lecture.lesson, session.lecture.index)
        if session.player.lesson:
            return show(session.player.lesson, session.player.index)
        scenario = session.document.scenario
        if lesson := self._page_as_lesson():
            return show(lesson)
        return show(lesson_of(scenario), step=scenario.step)

    def _page_as_lesson(self) -> Lesson | None:
        """None for the Decode page, and for a page that makes no slide."""
        from zerogui.ui.lessons.pointer import keys_for

        try:
            keys = keys_for(self._page())
        except InputError:
            return None
        if keys is None:
            return None
        scenario = replace(self._bench.document.scenario, notes="")
        entry = {"scenario": written(scenario), "caption": ""} | keys
        return Lesson(
            Outline(Path(), "zerogui", "", 1), (StopReader(Path(), None).stop(entry, None),)
        )

    @property
    def _state(self) -> object:
        session = self._bench.session
        lecture, player = session.lecture, session.player
        if self._lectures.building and lecture.stop:
            return id(lecture.lesson), lecture.index
        if player.lesson:
            return id(player.lesson), player.index
        return session.document.scenario, session.form, self._page()

    @property
    def _can_return(self) -> bool:
        return self._left is not None and self._left[0] == self._state

    def _share_f5(self) -> None:
        ours = bool(
            self._lectures.building or self._bench.session.player.lesson or self._can_return
        )
        if ours == bool(self._play.shortcuts()):
            keys = ("F5", "Shift+F5", "F11") if ours else ("F11",)
            self.command.setShortcuts([QKeySequence(key) for key in keys])
            self._play.setShortcuts([] if ours else [QKeySequence("F5")])

    def _return(self) -> None:
        """The window goes to the stop or the step that was on show."""
        assert self.presentation is not None
        last, session = self.presentation.projection, self._bench.session
        self.presentation.deleteLater()
        self.presentation, show, document = None, last.show, session.document
        stop, can_return = min(show.stop, len(show.lesson.stops) - 1), not show.closing
        if show.lesson is session.lecture.lesson:
            session.lecture.choose(stop)
        elif show.lesson is session.player.lesson:
            if stop != session.player.index:
                session.player.go(stop)
        elif not show.lesson.stops[0].sight.on_decode_page:
            can_return = False  # such a page keeps its changes to itself
        elif can_return:
            step = replace(document.scenario, step=show.reset().step)
            session.stepper.move(lambda _: document.run.cursor(step))
        self._left = (self._state, last) if can_return else None
        self._share_f5()
        self._window.activateWindow()
