"""The two windows of a presentation, and the bar of commands that both have."""

import time
from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt, QTime, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QResizeEvent, QScreen
from PySide6.QtWidgets import QListWidget, QSizePolicy, QWidget

from zerogui.drawing.projection import Projection
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.session.moment import Remark
from zerogui.ui.present.slide_view import SlideView
from zerogui.ui.theme.look import Look
from zerogui.ui.theme.style import dress
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import GAP, STRETCH, Card, column, label, named, row, set_role
from zerogui.ui.widgets.prose import Prose

_BAR_MS = 2500  # after the pointer has last moved
_BAR_EMS = 78  # the width of the bar, with its longest verdict


class SlideFrame(NamedTuple):
    """All that the screens show of one press. It is worked out on a thread."""

    projection: Projection
    picture: Picture
    narration: tuple[Remark, ...]
    verdict: Remark | None  # of a "what if?"
    refusal: str  # why the latest request changed nothing
    t: int | None  # None if the slide cannot be changed


def frame_of(projection: Projection, refusal: str = "") -> SlideFrame:
    """This may decode, and it draws."""
    show, view = projection.show, projection.show.view
    told = (view.slip, Remark(view.told.text)) if view and view.is_of_a_step else ()
    t = view.run.plan.t if view and show.can_edit else None
    return SlideFrame(
        projection, projection.picture, tuple(filter(None, told)), show.verdict, refusal, t
    )


class CommandBar(Card):
    """A button for each command. Its tip names the key."""

    def __init__(self, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self.buttons = {text: button_for(command, text) for text, command in commands.items()}
        for each in self.buttons.values():
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Space goes on, whatever was clicked
        self.t, self.verdict, self.refusal = label(), label(), label(role="error", wrap=True)
        buttons: list[QWidget] = [*self.buttons.values()]
        buttons.insert(list(commands).index("+"), self.t)
        # The verdict comes and goes in the middle, so that no button moves from under the pointer.
        middle = buttons.index(self.buttons["Reset"]) + 1
        line = row(
            *buttons[:middle], STRETCH, self.verdict, STRETCH, *buttons[middle:], gap=GAP // 2
        )
        self.body.setContentsMargins(GAP, 2, GAP, 2)
        self.body.addWidget(self.refusal)
        self.body.addLayout(line)

    def show_frame(self, frame: SlideFrame) -> None:
        self.t.setText("t" if frame.t is None else f"t = {frame.t}")
        self.t.setEnabled(frame.t is not None)
        self.verdict.setText(frame.verdict.text if frame.verdict else "")
        set_role(self.verdict, frame.verdict.tone if frame.verdict else "")
        self.refusal.setText(frame.refusal)
        for each in (self.verdict, self.refusal):
            each.setVisible(bool(each.text()))


class FullScreen(QWidget):
    """A window that fills one screen for as long as it lives."""

    left = Signal()  # it was closed, or the window manager took it out of full screen

    def __init__(self, look: Look, title: str, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self.look, self.bar, self.slide = look, CommandBar(commands), SlideView(look, "The slide")
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        dress(self, look)

    def show_frame(self, frame: SlideFrame, blank: bool) -> None:
        """`blank` says that the class sees a black screen."""
        raise NotImplementedError

    def fill(self, screen: QScreen) -> None:
        self.setScreen(screen)
        self.setGeometry(screen.geometry())
        self.showFullScreen()

    def resizeEvent(self, event: QResizeEvent) -> None:
        em = min(self.width(), 2 * self.height()) // _BAR_EMS
        padding = f"{0.25 * em:.0f}px {0.45 * em:.0f}px"
        self.bar.setStyleSheet(f"QPushButton, QLabel {{ font-size: {em}px; padding: {padding}; }}")
        self.bar.t.setMinimumWidth(4 * em)  # whatever its digits

    def changeEvent(self, event: QEvent) -> None:
        gone = not (self.isFullScreen() or self.isMinimized())
        if event.type() == QEvent.Type.WindowStateChange and self.isVisible() and gone:
            self.left.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.left.emit()


class ClassScreen(FullScreen):
    """The slide alone. The bar and the pointer show only while the pointer moves."""

    resized = Signal()

    def __init__(self, look: Look, commands: Mapping[str, QAction]) -> None:
        super().__init__(look, "Slides – zerogui", commands)
        self.setLayout(column(self.slide))
        self.bar.setParent(self)
        self._timer = QTimer(self, singleShot=True, interval=_BAR_MS)
        self._timer.timeout.connect(self._hide_bar)
        self.slide.stirred.connect(self.show_bar)
        self._hide_bar()

    def show_frame(self, frame: SlideFrame, blank: bool) -> None:
        self.slide.show_picture(frame.picture, frame.t is not None, blank)
        self.bar.show_frame(frame)
        self.bar.setVisible(self.bar.isVisible() and not blank)
        self._place_bar()

    def show_bar(self) -> None:
        self.slide.unsetCursor()
        self.bar.setVisible(not self.slide.blank)
        self._place_bar()
        self._timer.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_bar()
        self.resized.emit()

    def _place_bar(self) -> None:
        """It is low enough to leave the caption free."""
        layout = self.bar.layout()
        assert layout is not None
        layout.activate()
        height = max(self.bar.heightForWidth(self.width()), self.bar.minimumSizeHint().height())
        self.bar.setGeometry(0, self.height() - height, self.width(), height)

    def _hide_bar(self) -> None:
        if self.bar.isVisible() and self.bar.underMouse():
            self._timer.start()
        else:
            self.bar.hide()
            self.slide.setCursor(Qt.CursorShape.BlankCursor)


class SpeakerScreen(FullScreen):
    """The slide and the next, the notes, the narration, the time, and the stops to jump to."""

    chosen = Signal(int)  # a stop

    def __init__(self, look: Look, commands: Mapping[str, QAction], started: float) -> None:
        """`started` is a reading of `time.monotonic`."""
        super().__init__(look, "Speaker's screen – zerogui", commands)
        self._started, self.following = started, SlideView(look, "The next slide")
        self.notes, self.narration = Prose(look, "Your notes"), Prose(look, "The narration")
        self.notes.fit_between(look.pixels(1.1), look.pixels(1.8))
        self.narration.fit_between(look.em, look.pixels(1.4))
        self.clock, self.stops = label(role="title"), named(QListWidget(), "Go to a stop")
        self.clock.setStyleSheet(f"font-size: {look.pixels(2.2)}px")
        self.stops.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.stops.clicked.connect(lambda index: self.chosen.emit(index.row()))
        for each in (self.stops, self.notes, self.narration):
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the keys are the clicker's
        self._now = _card("On the projector", self.slide)
        left, middle, right = column(), column(), column(self.clock, _card("Stops", self.stops))
        left.addWidget(self._now, 11)
        left.addWidget(_card("Notes", self.notes), 8)
        middle.addWidget(_card("Next", self.following), 11)
        self._told = _card("Narration", self.narration)
        middle.addWidget(self._told, 8)
        panels = row()
        for panel, share in ((left, 10), (middle, 8), (right, 4)):
            panels.addLayout(panel, share)
        whole = column(panels, self.bar, margin=GAP)
        whole.setStretch(0, 1)
        self.setLayout(whole)
        timer = QTimer(self)
        timer.timeout.connect(self._tell_time)
        timer.start(1000)
        self._tell_time()

    def show_frame(self, frame: SlideFrame, blank: bool) -> None:
        show = frame.projection.show
        self._now.heading.setText("The projector is blank" if blank else "On the projector")
        self.slide.show_picture(frame.picture, frame.t is not None)
        self.following.show_picture(NOTHING)
        self.notes.set_paragraphs(*((each, "text") for each in show.notes.splitlines() if each))
        self.narration.set_paragraphs(*((each.marked, each.tone) for each in frame.narration))
        self._told.setVisible(bool(frame.narration))
        self.stops.setCurrentRow(show.stop)
        self.bar.show_frame(frame)

    def name_stops(self, names: list[str]) -> None:
        current = self.stops.currentRow()
        self.stops.clear()
        self.stops.addItems([f"{at}  {name}" for at, name in enumerate([*names, "The end"], 1)])
        self.stops.setCurrentRow(current)

    def _tell_time(self) -> None:
        minutes, seconds = divmod(int(time.monotonic() - self._started), 60)
        self.clock.setText(f"{minutes}:{seconds:02}  ·  {QTime.currentTime().toString('hh:mm')}")


def _card(title: str, content: QWidget) -> Card:
    card = Card(title)
    card.body.addWidget(content, 1)
    card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    return card
