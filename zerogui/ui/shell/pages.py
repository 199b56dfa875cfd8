"""The pages. Each is imported and built when first shown, which keeps the start quick."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QStackedWidget

from zerogui.ui.decode.page import DecodePage
from zerogui.ui.page import Page, Workbench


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
    "Stress test": _stress,
    "Designs": _designs,
    "Metric": _metric,
    "Lessons": _lessons,
}


class Pages(QStackedWidget):
    """A page that does not fit, as at a high zoom, scrolls rather than being clipped."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._built: dict[str, Page] = {}

    def page(self, name: str) -> Page:
        if name not in self._built:
            area = QScrollArea(widgetResizable=True)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self._built[name] = PAGES[name](self._bench)
            area.setWidget(self._built[name])
            self.addWidget(area)
        return self._built[name]

    def show_page(self, name: str) -> Page:
        page = self.page(name)
        self.setCurrentIndex(list(self._built).index(name))
        return page
