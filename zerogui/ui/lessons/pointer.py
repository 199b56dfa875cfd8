"""Shows what a stop needs of a page. On the whole Decode page, it draws a ring round it."""

from functools import cached_property
from typing import Any

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from zerogui.errors import InputError
from zerogui.lessons.lesson import Sight, Stop
from zerogui.lessons.pages import PAGE_KEYS, values_written
from zerogui.lessons.panels import Panel
from zerogui.lessons.stop_reader import sending_written
from zerogui.reports.channel.parts import ChannelPart
from zerogui.ui.channel.page import ChannelPage
from zerogui.ui.decode.page import DecodePage
from zerogui.ui.designs.page import DesignsPage
from zerogui.ui.metric.page import TOPICS, MetricPage
from zerogui.ui.page import Page, Workbench
from zerogui.ui.stress.page import StressPage
from zerogui.ui.theme.look import Look

_TOPICS = {sight: keys.name for sight, keys in PAGE_KEYS.items() if keys.name in TOPICS}
_PAGES = {
    Sight.CHANNEL_PAGE: "Channel",
    Sight.STRESS_PAGE: "Stress test",
    Sight.DESIGNS_PAGE: "Designs",
    **dict.fromkeys(_TOPICS, "Metric"),
}
_TABS = {Sight.WORKING: "Working", Sight.ERRORS: "Errors"}
_PARTS = {Panel.RATE: ChannelPart.RATE, Panel.CLOSE_UP: ChannelPart.CLOSE_UP}
_RING_WIDTH = 2.5
_ROOMY_EMS = 58  # in a lower window, a guide above the page takes the place of the design


class PagePointer:
    """Sets the pages for a stop. Whatever it hides or rings, `clear` undoes."""

    def __init__(self, bench: Workbench) -> None:
        self._bench = bench
        self.ring: Ring | None = None
        self._channel: ChannelPage | None = None  # while a stop has it
        self._stress: StressPage | None = None  # the same

    @cached_property
    def decode(self) -> DecodePage:
        """The first use turns to it."""
        page = self._bench.show_page("Decode")
        assert isinstance(page, DecodePage)
        return page

    def point_at(self, stop: Stop) -> Page:
        """Turn to the stop's page, as it is at the start of the stop."""
        decode, page = self.decode, self._bench.show_page(_PAGES.get(stop.sight, "Decode"))
        if page is decode:
            self._clear_marks()
            self._set_decode(stop)
        elif isinstance(page, ChannelPage) and stop.sending:
            self._channel = None
            self.clear()
            parts = [part for panel, part in _PARTS.items() if stop.shows(panel)]
            page.show_setup(stop.sending, tuple(ChannelPart) if stop.panels is None else parts)
            self._channel = page
        else:
            self.clear()
            page.start_over()
        if isinstance(page, StressPage):
            page.show_counts_alone(not stop.shows(Panel.SIMULATION))
            self._stress = page
        if isinstance(page, MetricPage):
            page.show_topic(_TOPICS[stop.sight])
        if stop.values:
            page.show_values(dict(stop.values))
        return page

    def clear(self) -> None:
        """Show all of every page again."""
        self._clear_marks()
        self.decode.show_only(None)

    def _clear_marks(self) -> None:
        if self._channel:
            self._channel.start_over()
            self._channel = None
        if self._stress:
            self._stress.show_counts_alone(False)
            self._stress = None
        if self.ring:
            self.ring.hide()
            self.ring.deleteLater()
            self.ring = None

    def _set_decode(self, stop: Stop) -> None:
        """For a task, the keys go straight to what is to be edited."""
        page, panels = self.decode, stop.panels or frozenset(Panel)
        short = page.window().height() < self._bench.look.pixels(_ROOMY_EMS)
        if stop.panels is None and short and stop.sight is not Sight.DESIGN:
            panels -= {Panel.DESIGN}
        page.show_only(panels)
        if stop.panels is None:
            self.ring = Ring(_panel(page, stop.sight), self._bench.look)
        if stop.task:
            page.word.strip.caret = 0
            on_stage = stop.sight is Sight.BUCKETS or not stop.shows(Panel.WORD)
            (page.stage.view if on_stage else page.word.strip).setFocus()


def keys_for(page: Page) -> dict[str, Any] | None:
    """The keys of a stop that shows the page as it is now. None for the Decode page."""
    if isinstance(page, DecodePage):
        return None
    if isinstance(page, ChannelPage):
        return {"look": Sight.CHANNEL_PAGE.value, "send": sending_written(page.setup)}
    if isinstance(page, MetricPage):
        sight = list(_TOPICS)[page.tabs.currentIndex()]
    elif isinstance(page, StressPage | DesignsPage):
        sight = Sight.STRESS_PAGE if isinstance(page, StressPage) else Sight.DESIGNS_PAGE
    else:
        raise InputError("Turn to the page that the stop is to show, or start a lesson.")
    return {"look": sight.value, "values": values_written(page.values, sight)}


class Ring(QWidget):
    """It lies over its panel, so that nothing in the panel moves."""

    def __init__(self, panel: QWidget, look: Look) -> None:
        super().__init__(panel)
        self._look = look
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setGeometry(panel.rect())
        panel.installEventFilter(self)
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.setGeometry(watched.rect())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        pen = self._look.pen(self._look.colours.accent, _RING_WIDTH)
        inset, radius = pen.widthF() / 2, self._look.pixels(0.4)
        outline = QRectF(self.rect()).adjusted(inset, inset, -inset, -inset)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen)
            painter.drawRoundedRect(outline, radius, radius)


def _panel(page: DecodePage, sight: Sight) -> QWidget:
    """A presentation hides some panels. The narration then speaks for them."""
    page.inspector.show_tab(_TABS.get(sight, "Listing"))
    panels: dict[Sight, QWidget] = {
        Sight.WORD: page.word,
        Sight.BUCKETS: page.stage,
        Sight.LISTING: page.inspector,
        Sight.DESIGN: page.design,
        **dict.fromkeys(_TABS, page.inspector),
    }
    panel = panels.get(sight, page.story)
    return panel if panel.isVisibleTo(page) else page.story
