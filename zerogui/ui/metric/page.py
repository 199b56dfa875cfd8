"""The four topics, behind a row of tabs."""

from functools import cached_property
from typing import TypeVar

from PySide6.QtWidgets import QStackedLayout, QTabBar, QWidget

from zerogui.ui.metric.algorithm import Algorithm
from zerogui.ui.metric.distances import Distances
from zerogui.ui.metric.markers import Markers
from zerogui.ui.metric.sigma_codes import SigmaCodes
from zerogui.ui.page import Page, Values, Workbench
from zerogui.ui.widgets.controls import GAP, column

TOPICS = ("Distances", "Markers", "σ-codes", "Algorithm 1")
_AnyTopic = Distances | Markers | SigmaCodes | Algorithm
_Topic = TypeVar("_Topic", bound=QWidget)


class MetricPage(Page):
    """Each topic is built on first need, since all four at once would stall the window."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.tabs = QTabBar(usesScrollButtons=False, expanding=False)
        self.tabs.setAccessibleName("Which topic")
        self._topics = QStackedLayout()
        rows = column(self.tabs, self._topics, gap=GAP // 2)
        rows.setContentsMargins(GAP, 0, GAP, GAP)
        self.setLayout(rows)  # first, or the first topic would flash up as a window of its own
        for name in TOPICS:
            self.tabs.addTab(name)
        self.tabs.currentChanged.connect(self._turn_to)
        self._turn_to(0)

    @cached_property
    def distances(self) -> Distances:
        return self._added(Distances(self.bench))

    @cached_property
    def markers(self) -> Markers:
        return self._added(Markers(self.bench))

    @cached_property
    def codes(self) -> SigmaCodes:
        codes = self._added(SigmaCodes(self.bench))
        codes.opened.connect(self._open_codeword)
        codes.count()
        return codes

    @cached_property
    def algorithm(self) -> Algorithm:
        algorithm = self._added(Algorithm(self.bench))
        self.codes.chosen.connect(algorithm.set_codeword)
        if self.codes.choice:
            algorithm.set_codeword(*self.codes.choice)
        return algorithm

    def start_over(self) -> None:
        built = map(self._topics.widget, range(self._topics.count()))
        # σ-codes comes last, since it chooses Algorithm 1's word afresh.
        for topic in sorted(built, key=lambda each: isinstance(each, SigmaCodes)):
            assert isinstance(topic, _AnyTopic)
            topic.start_over()

    def show_topic(self, name: str) -> None:
        self.tabs.setCurrentIndex(TOPICS.index(name))

    @property
    def values(self) -> Values:
        """Those of the topic on show."""
        return self._topic.values

    def show_values(self, values: Values) -> None:
        self._topic.show_values(values)
        if isinstance(self._topic, Algorithm):
            self.codes.show_values(self._topic.values)

    @property
    def _topic(self) -> _AnyTopic:
        topic = self._topics.currentWidget()
        assert isinstance(topic, _AnyTopic)
        return topic

    def _added(self, topic: _Topic) -> _Topic:
        self._topics.addWidget(topic)
        return topic

    def _turn_to(self, index: int) -> None:
        name = ("distances", "markers", "codes", "algorithm")[index]
        self._topics.setCurrentWidget(getattr(self, name))

    def _open_codeword(self) -> None:
        self.show_topic("Algorithm 1")
        self.algorithm.forward.setFocus()
