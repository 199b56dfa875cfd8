"""The pages. Each is imported and built when first shown, which keeps the start quick."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QScrollArea, QStackedWidget

from zerogui.ui.decode.page import DecodePage
from zerogui.ui.page import Page, Workbench


def _channel(bench: Workbench) -> Page:
    from zerogui.ui.channel.page import ChannelPage

    return ChannelPage(bench)


def _stress(bench: Workbench) -> Page:
    from zerogui.ui.stress.page import StressPage

    return StressPage(bench)


def _designs(bench: Workbench) -> Page:
    from zerogui.ui.designs.page import DesignsPage

    return DesignsPage(bench)


def _metric(bench: Workbench) -> Page:
    from zerogui.ui.metric.page import MetricPage

    return MetricPage(bench)


def _lessons(bench: Workbench) -> Page:
    from zerogui.ui.lessons.page import LessonsPage

    return LessonsPage(bench)


PAGES: dict[str, Callable[[Workbench], Page]] = {
    "Decode": DecodePage,
    "Channel": _channel,
    "Stress test": _stress,
    "Designs": _designs,
    "Metric": _metric,
    "Lessons": _lessons,
}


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

    def page(self, name: str) -> Page:
        if name not in self._built:
            self._built[name] = PAGES[name](self._bench)
            self.addWidget(_Scroller(self._built[name]))
        return self._built[name]

    def show_page(self, name: str) -> Page:
        page = self.page(name)
        self.setCurrentIndex(list(self._built).index(name))
        return page
