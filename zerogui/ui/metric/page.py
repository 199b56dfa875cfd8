"""The four topics, behind a row of tabs."""

from PySide6.QtWidgets import QStackedLayout, QTabBar

from zerogui.ui.metric.algorithm import Algorithm
from zerogui.ui.metric.distances import Distances
from zerogui.ui.metric.markers import Markers
from zerogui.ui.metric.sigma_codes import SigmaCodes
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.controls import GAP, column

TOPICS = ("Distances", "Markers", "σ-codes", "Algorithm 1")


class MetricPage(Page):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.distances, self.markers = Distances(bench), Markers(bench)
        self.codes, self.algorithm = SigmaCodes(bench), Algorithm(bench)
        self.tabs = QTabBar(usesScrollButtons=False, expanding=False)
        self.tabs.setAccessibleName("Which topic")
        topics = QStackedLayout()
        rows = column(self.tabs, topics, gap=GAP // 2)
        rows.setContentsMargins(GAP, 0, GAP, GAP)
        self.setLayout(rows)  # first, or the first topic would flash up as a window of its own
        views = (self.distances, self.markers, self.codes, self.algorithm)
        for name, view in zip(TOPICS, views, strict=True):
            self.tabs.addTab(name)
            topics.addWidget(view)
        self.tabs.currentChanged.connect(topics.setCurrentIndex)
        self.codes.chosen.connect(self.algorithm.set_codeword)
        self.codes.opened.connect(self._open_codeword)
        self.codes.count()

    def start_over(self) -> None:
        for topic in (self.distances, self.markers, self.codes):
            topic.start_over()  # the last chooses Algorithm 1's word afresh

    def show_topic(self, name: str) -> None:
        self.tabs.setCurrentIndex(TOPICS.index(name))

    def _open_codeword(self) -> None:
        self.show_topic("Algorithm 1")
        self.algorithm.forward.setFocus()
