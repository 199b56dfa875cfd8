"""The pages. Each is imported and built when first shown, which keeps the start quick."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop, Qt
from PySide6.QtWidgets import QScrollArea, QStackedWidget

from zerogui.ui.decode.page import DecodePage
from zerogui.ui.page import Page, Workbench

_NO_INPUT = QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents


def _channel() -> type[Page]:
    from zerogui.ui.channel.page import ChannelPage

    return ChannelPage


def _stress() -> type[Page]:
    from zerogui.ui.stress.page import StressPage

    return StressPage


def _designs() -> type[Page]:
    from zerogui.ui.designs.page import DesignsPage

    return DesignsPage


def _metric() -> type[Page]:
    from zerogui.ui.metric.page import MetricPage

    return MetricPage


def _lessons() -> type[Page]:
    from zerogui.ui.lessons.page import LessonsPage

    return LessonsPage


PAGES: dict[str, Callable[[], type[Page]]] = {
    "Decode": lambda: DecodePage,
    "Channel": _channel,
    "Stress test": _stress,
    "Designs": _designs,
    "Metric": _metric,
    "Lessons": _lessons,
}
_IMPORTS = {"Lessons": ("Channel", "Stress test", "Metric")}  # too much for one turn


class _Scroller(QScrollArea):
    """A page that does not fit, as at a high zoom, scrolls; and then it need not be cramped."""

    def __init__(self, page: Page) -> None:
        self._page = page
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(page)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            least, room = self._page.minimumSizeHint(), self.size()
            width, height = map(self._page.bench.look.pixels, self._page.roomy_ems)
            self._page.setMinimumSize(
                max(least.width(), width * (least.width() > room.width())),
                max(least.height(), height * (least.height() > room.height())),
            )
        return super().event(event)


class Pages(QStackedWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._built: dict[str, Page] = {}
        self._scrollers: dict[str, _Scroller] = {}

    def page(self, name: str) -> Page:
        page = self._build(name)
        if name not in self._scrollers:
            self._scrollers[name] = _Scroller(page)
            self.addWidget(self._scrollers[name])
        return page

    def prepare(self, name: str) -> None:
        """Import, build and style a page, and let the window draw in between. Input waits."""
        if name not in self._scrollers:
            stages: list[Callable[[], object]] = [PAGES[each] for each in _IMPORTS.get(name, ())]
            stages += [PAGES[name], partial(self._build, name), partial(self.page, name)]
            for stage in stages:
                self._draw()
                stage()
            self._draw()

    def show_page(self, name: str) -> Page:
        page = self.page(name)
        self.setCurrentWidget(self._scrollers[name])
        return page

    def _build(self, name: str) -> Page:
        if name not in self._built:
            self._built[name] = PAGES[name]()(self._bench)
        return self._built[name]

    def _draw(self) -> None:
        """Work that the new page has started stays paused, so that it does not delay the page."""
        self._bench.workers.pause_for_drawing()
        QCoreApplication.processEvents(_NO_INPUT)
        self._bench.workers.pause_for_drawing()
