"""A presentation under way: its keys, and which screen shows what."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from random import Random
from typing import TypeAlias

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence, QScreen
from PySide6.QtWidgets import QWidget

from zerogui.drawing.projection import Projection
from zerogui.drawing.slide import prepared
from zerogui.errors import InputError
from zerogui.lessons.lesson import Sight, Stop
from zerogui.picture.room import Room, screen
from zerogui.picture.shapes import NOTHING, Picture, Target
from zerogui.session.slideshow import Slideshow
from zerogui.session.stop_summary import name_of, names_of
from zerogui.ui.jobs import Job
from zerogui.ui.present.awake import screen_kept_on
from zerogui.ui.present.screens import ClassScreen, FullScreen, SlideFrame, SpeakerScreen, frame_of
from zerogui.ui.theme.look import Look

_Intent: TypeAlias = Callable[[Projection], Projection]
_ONCE = Qt.ConnectionType.UniqueConnection
_WAIT = 0.05  # seconds: a slide that is drawn this quickly shows at once


class Presentation(QObject):
    """It starts when it is made. Slides are drawn on a thread, and no press is lost meanwhile."""

    ended = Signal()

    def __init__(
        self, window: QWidget, look: Look, jobs: tuple[Job, Job, Job], start: Projection
    ) -> None:
        """The `jobs` draw the slide, draw the next one, and prepare the other stops."""
        super().__init__(window)
        self._window, self._look, (self._job, self._ahead, self._later) = window, look, jobs
        self.projection = start
        self._frame: SlideFrame | None = None
        self._waiting: list[_Intent] = []  # what has been asked since `projection`
        self.blank = self._swapped = False
        self._started, self._rng, self._held = time.monotonic(), Random(), ExitStack()
        self._make_commands()
        self.slides: ClassScreen | None = None
        self.speaker: SpeakerScreen | None = None
        # A projector announces itself in several steps, and only the last one counts.
        self._settling = QTimer(self, singleShot=True, interval=200)
        self._settling.timeout.connect(self._take_screens)
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.screenAdded.connect(self._follow_screens)
        application.screenRemoved.connect(self._follow_screens)
        if application.platformName() != "offscreen":
            self._held.enter_context(screen_kept_on())
        self._take_screens()

    def end(self) -> None:
        """Close its windows."""
        if self.slides:
            self._settling.timeout.disconnect()
            self._job.cancel()
            self._ahead.cancel()
            self._drop_screens()
            self._held.close()
            self.ended.emit()

    def _make_commands(self) -> None:
        def command(name: str, run: Callable[[], object], *keys: str) -> QAction:
            made = QAction(name, self)
            made.setShortcuts([QKeySequence(key) for key in keys])
            made.triggered.connect(lambda: run())  # noqa: PLW0108 - drops Qt's `checked`
            return made

        def change(how: Callable[..., Slideshow], *arguments: object) -> Callable[[], None]:
            return partial(self._change, how, *arguments)

        back, on = partial(self._move, Projection.back), partial(self._move, Projection.forward)
        rng, last = self._rng, len(self.projection.show.lesson.stops)
        self._what_if = {
            "−": command("Correct one error fewer", change(Slideshow.with_t, -1), "-"),
            "+": command("Correct one error more", change(Slideshow.with_t, +1), "+", "="),
            "Random error": command("Add an error", change(Slideshow.with_random_error, rng), "E"),
            "One too many": command("t + 1 errors", change(Slideshow.with_one_too_many, rng), "M"),
            "Flip a bit": command("Flip a bit", change(Slideshow.with_flipped_bit, rng), "F"),
            "Reset": command("As it was written", change(Slideshow.reset), "R"),
        }
        self._buttons = {
            "◀": command("Back", back, "PgUp", "Left", "Up", "Backspace"),
            "▶": command("Go on", on, "PgDown", "Right", "Down", "Space", "Return"),
            **self._what_if,
            "Stage alone": command("The stage alone, or the whole slide", change(_zoomed), "Z"),
            "Blank": command("Blank the screen", self._toggle_blank, "B", "."),
            "Swap": command("Swap the screens", self._swap, "S"),
            "Leave": command("Leave", self.end, "Esc", "F11"),
        }
        self._commands = [
            *self._buttons.values(),
            command("The first slide", partial(self._jump, 0), "Home"),
            command("The last slide", partial(self._jump, last), "End"),
        ]

    def _move(self, intent: _Intent) -> None:
        """After a blank screen, the class first sees the slide that it had."""
        if self.blank:
            self._toggle_blank()
        else:
            self._send(intent)

    def _jump(self, stop: int) -> None:
        self._send(lambda now: Projection(now.show.jump(stop), now.room))

    def _change(self, how: Callable[..., Slideshow], *arguments: object) -> None:
        self._send(lambda now: replace(now, show=how(now.show, *arguments)))

    def _edit(self, target: Target, change: int) -> None:
        how = Slideshow.with_bucket if target.kind == "bucket" else Slideshow.with_zeros
        self._change(how, target.value, change)

    def _toggle_blank(self) -> None:
        self.blank = not self.blank
        self._refresh()

    def _swap(self) -> None:
        if self.speaker:
            self._swapped = not self._swapped
            self._take_screens()

    def _send(self, intent: _Intent) -> None:
        self._waiting.append(intent)
        work = partial(_carried_out, self.projection, tuple(self._waiting))
        self._job.start(lambda job: work(job.checkpoint), self._arrive, _WAIT)

    def _arrive(self, frame: SlideFrame) -> None:
        self._frame, self.projection, self._waiting = frame, frame.projection, []
        self._refresh()
        if frame.refusal and self.slides and not self.speaker:
            self.slides.show_bar()

    def _refresh(self) -> None:
        if (frame := self._frame) is None:
            return
        for command in self._what_if.values():
            command.setEnabled(frame.t is not None)
        for each in filter(None, (self.slides, self.speaker)):
            each.show_frame(frame, self.blank)
        self._ahead.start(lambda _: _next_picture(frame.projection), self._show_next)

    def _show_next(self, picture: Picture) -> None:
        if self.speaker:
            self.speaker.following.show_picture(picture)

    def _follow_screens(self) -> None:
        self._settling.start()

    def _take_screens(self) -> None:
        """New windows are surer than moved ones: window managers differ on moving a full one."""
        self._drop_screens()
        own, *others = _screens(self._window.screen())
        laptop, projector = (own, others[0]) if others else (None, own)
        if laptop and self._swapped:
            laptop, projector = projector, laptop
        buttons = {text: each for text, each in self._buttons.items() if laptop or text != "Swap"}
        self.slides = ClassScreen(self._look, buttons)
        self.slides.resized.connect(self._fit)
        self._open(self.slides, projector)
        if laptop:
            stops = self.projection.show.lesson.stops
            self.speaker = SpeakerScreen(self._look, buttons, self._started)
            self.speaker.name_stops(list(map(name_of, stops)))
            self._later.start(lambda _: names_of(stops), self.speaker.name_stops)
            self.speaker.chosen.connect(self._jump)
            self._open(self.speaker, laptop)
        self._fit()
        show = self.projection.show
        for stop in show.lesson.stops[show.stop + 1 :]:
            if stop.sight is Sight.STRESS_PAGE:  # too slow to start on one slide ahead
                self._later.enqueue(partial(_prepare, stop), lambda _: None)

    def _open(self, window: FullScreen, where: QScreen) -> None:
        window.addActions(self._commands)
        window.setWindowIcon(self._window.windowIcon())
        window.left.connect(self.end)
        window.slide.edited.connect(self._edit)
        for each in QGuiApplication.screens():
            each.geometryChanged.connect(self._follow_screens, _ONCE)
        window.fill(where)
        window.activateWindow()

    def _drop_screens(self) -> None:
        self._later.cancel()
        for window in filter(None, (self.slides, self.speaker)):
            window.blockSignals(True)
            window.close()
            window.deleteLater()
        self.slides = self.speaker = None

    def _fit(self) -> None:
        if self.slides:
            room = _room_of(self.slides)
            self._send(lambda now: now if now.room == room else replace(now, room=room))


def _carried_out(
    projection: Projection, intents: tuple[_Intent, ...], checkpoint: Callable[[], None]
) -> SlideFrame:
    """The frame after them all."""
    refusal = ""
    for intent in intents:
        checkpoint()
        try:
            projection, refusal = intent(projection), ""
        except InputError as error:
            refusal = str(error)
    return frame_of(projection, refusal)


def _prepare(stop: Stop, _: object) -> None:
    prepared(stop)


def _next_picture(projection: Projection) -> Picture:
    return projection.following.picture if projection.following else NOTHING


def _zoomed(show: Slideshow) -> Slideshow:
    return replace(show, alone=not show.alone)


def _room_of(window: QWidget) -> Room:
    return screen(max(window.width(), 320), max(window.height(), 240))


def _screens(first: QScreen) -> list[QScreen]:
    """Those that show different things. A projector that mirrors the laptop is no second screen."""
    place = first.geometry()
    return [first, *(s for s in QGuiApplication.screens() if not s.geometry().intersects(place))]
