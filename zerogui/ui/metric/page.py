"""The four topics, behind a row of tabs."""

from functools import cached_property
from typing import TypeVar

from PySide6.QtWidgets import QSpinBox, QStackedLayout, QTabBar, QWidget

from zerogui.lessons.lesson import PageValues
from zerogui.ui.metric.algorithm import Algorithm
from zerogui.ui.metric.distances import Distances
from zerogui.ui.metric.editing import WordField
from zerogui.ui.metric.markers import Markers
from zerogui.ui.metric.sigma_codes import SigmaCodes
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.controls import GAP, column

TOPICS = ("Distances", "Markers", "σ-codes", "Algorithm 1")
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
        for topic in map(self._topics.widget, range(self._topics.count())):
            if isinstance(topic, Distances | Markers | SigmaCodes):
                topic.start_over()  # the last chooses Algorithm 1's word afresh

    def show_topic(self, name: str) -> None:
        self.tabs.setCurrentIndex(TOPICS.index(name))

    @property
    def typed(self) -> dict[str, str | int]:
        """What a stop keeps of the topic on show, by the names of `PageValues`."""
        fields = self._fields.items()
        return {key: f.word if isinstance(f, WordField) else f.value() for key, f in fields}

    def show_values(self, values: PageValues) -> None:
        """Type those values into the topic on show."""
        for key, field in self._fields.items():
            if (value := getattr(values, key)) is None:
                continue
            if isinstance(field, WordField):
                field.set_word(value)
                field.changed.emit()
            else:
                field.setValue(value)

    @property
    def _fields(self) -> dict[str, WordField | QSpinBox]:
        match topic := self._topics.currentWidget():
            case Distances():
                return {"x": topic.x_field, "y": topic.y_field}
            case Markers():
                return {"x": topic.head, "t": topic.t}
            case SigmaCodes():
                return {"n": topic.n, "t": topic.t}
        return {}

    def _added(self, topic: _Topic) -> _Topic:
        self._topics.addWidget(topic)
        return topic

    def _turn_to(self, index: int) -> None:
        name = ("distances", "markers", "codes", "algorithm")[index]
        self._topics.setCurrentWidget(getattr(self, name))

    def _open_codeword(self) -> None:
        self.show_topic("Algorithm 1")
        self.algorithm.forward.setFocus()
