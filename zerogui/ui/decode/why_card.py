"""Why this verdict? The chain of links, in the narration's place."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea

from zerogui.drawing.chain import chain_picture
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Picture, Target
from zerogui.session.moment import Moment
from zerogui.session.stepper import Stepper
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import Card, button
from zerogui.ui.widgets.picture_view import MARGIN, PictureView


class ChainView(PictureView):
    """As tall as its picture, which is laid out for the height of the area that scrolls it."""

    def __init__(self, look: Look, area: QScrollArea) -> None:
        super().__init__(look, "Why this verdict?")
        self._area = area
        self.moment: Moment | None = None
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    @property
    def room(self) -> Room:
        return super().room._replace(height=self._area.height() - 2 * MARGIN)

    def picture(self, room: Room) -> Picture:
        moment = self.moment
        if moment is None or moment.chain is None:
            return NOTHING
        return chain_picture(moment.chain, room, moment.cursor.index)

    def refresh(self) -> None:
        super().refresh()
        self.setMinimumHeight(round(self.shown.height) + 2 * MARGIN)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()


class WhyCard(Card):
    """On show while the moment is `explaining`. A click on a link opens its step."""

    def __init__(self, stepper: Stepper, look: Look) -> None:
        self.dismiss = button("Close", stepper.close_chain, "link", "Back to the narration (Esc)")
        super().__init__("Why this verdict?", self.dismiss)
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view = ChainView(look, self._area)
        self._area.setWidget(self.view)
        self.view.setAutoFillBackground(False)
        self._area.viewport().setAutoFillBackground(False)
        self.body.setSpacing(0)
        self.body.addWidget(self._area, 1)
        self.view.chosen.connect(lambda target: stepper.open_link(target.value))

    def show_moment(self, moment: Moment) -> None:
        view, index = self.view, moment.cursor.index
        view.moment, view.current = moment, Target("link", index)
        view.refresh()
        box = view.box_of(view.current).toRect()
        self._area.ensureVisible(0, box.center().y(), 0, box.height() // 2 + MARGIN)
        links = moment.chain.links if moment.chain else ()
        speech.announce(self.window(), *(link.text for link in links if link.index == index))
