"""Brings what a stop points at into view, and draws a ring round it."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from zerogui.lessons.lesson import Sight
from zerogui.ui.decode.page import DecodePage
from zerogui.ui.metric.page import MetricPage
from zerogui.ui.page import Page, Workbench
from zerogui.ui.theme.look import Look

_PAGES = {Sight.STRESS_PAGE: "Stress test", Sight.DESIGNS_PAGE: "Designs"}
_TOPICS = {Sight.DISTANCES: "Distances", Sight.MARKERS: "Markers", Sight.SIGMA_CODES: "σ-codes"}
_TABS = {Sight.WORKING: "Working", Sight.ERRORS: "Errors"}
_RING_WIDTH = 2.5
_ROOMY_EMS = 58  # in a lower window, the guide takes the place of the design's controls


class Pointer:
    def __init__(self, bench: Workbench) -> None:
        self._bench = bench
        self.ring: Ring | None = None
        self._folded: QWidget | None = None

    def point_at(self, sight: Sight, hands_on: bool) -> Page:
        """For a task, the keys go straight to what is to be edited."""
        self.clear()
        page = self._bench.show_page("Metric" if sight in _TOPICS else _PAGES.get(sight, "Decode"))
        if isinstance(page, MetricPage):
            page.show_topic(_TOPICS[sight])
        if isinstance(page, DecodePage):
            self.ring = Ring(_panel(page, sight), self._bench.look)
            if hands_on:
                page.word.strip.caret = 0
                (page.stage.view if sight is Sight.BUCKETS else page.word.strip).setFocus()
            short = page.window().height() < self._bench.look.pixels(_ROOMY_EMS)
            if short and sight is not Sight.DESIGN:
                self._folded = page.design.choices
                self._folded.hide()
        return page

    def clear(self) -> None:
        if self._folded:
            self._folded.show()
            self._folded = None
        if self.ring:
            self.ring.hide()
            self.ring.deleteLater()
            self.ring = None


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
