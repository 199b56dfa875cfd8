"""r against k or against t for each base code and for the floor, on logarithmic axes."""

from itertools import pairwise
from math import log2
from statistics import fmean

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from zerogui.codes.choice import rule_bases
from zerogui.codes.survey import Sample
from zerogui.explain.notation import sup
from zerogui.explain.spoken import Spoken
from zerogui.reports.designs import FLOOR, plot_title, power_or_number, reading
from zerogui.ui.designs.key import base_ink
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL
from zerogui.ui.widgets.plot import Plot

_PLAIN_POWERS = 11  # an axis that goes higher is labelled in powers of two
_Points = list[tuple[float, float]]
_LEFT_EMS, _LABEL_EMS = 0.8, 1.05  # the margin before the curves, and the height of a label


class Curves(Plot):
    """Each curve is named where it ends: in the right margin, or where it leaves at the top."""

    chosen = Signal(object)  # the k or t that was clicked

    def __init__(self, look: Look, variable: str, ticks: list[int]) -> None:
        super().__init__(look, f"Redundancy against {variable}")
        self.samples: dict[int, Sample] = {}
        self._variable, self._current, self._end = variable, 1, log2(ticks[-1])
        self._labels: list[tuple[float, pg.TextItem]] = []  # in the margin, with their heights
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the map and the fields do the same by key
        self.getAxis("bottom").setTicks([[(log2(x), power_or_number(x)) for x in ticks]])
        self.getViewBox().sigResized.connect(self._fit_margin)
        self.redraw()

    def set_samples(self, samples: dict[int, Sample], current: int) -> None:
        """`current` is the k or t that is marked."""
        self.samples, self._current = samples, current
        self.redraw()

    def redraw(self) -> None:
        colours, samples = self.look.colours, self.samples.items()
        self.clear()
        self._labels = []
        self.getAxis("left").setWidth(self.look.pixels(2.6))
        if not samples:
            return
        # Base I always has a length, and a curve far above it is of no interest.
        top = log2(max(sample.least["I"] for _, sample in samples)) + 1
        here = self.samples[self._current]
        bottom = log2(max(min(at.floor for _, at in samples), 1))
        self._set_heights(bottom, top)
        self._set_title(plot_title(self._variable, here))
        self.addItem(pg.InfiniteLine(log2(self._current), pen=self.line_pen(colours.muted, 1)))
        floor = _between(_logarithms({x: sample.floor for x, sample in samples}), bottom, top)
        self._add_curve(FLOOR, floor, colours.muted, bottom)
        for letter in (base.letter for base in rule_bases()):
            points = _logarithms({x: sample.least.get(letter, 0) for x, sample in samples})
            self._add_curve(letter, _between(points, bottom, top), base_ink(colours, letter))
        self._fit_margin()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.samples and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self._value_at(event.position()))

    def spoken(self) -> Spoken:
        return Spoken(reading(self.samples[self._current]) if self.samples else "")

    def tip_at(self, point: QPointF) -> str:
        return reading(self.samples[self._value_at(point)]) if self.samples else ""

    def _value_at(self, point: QPointF) -> int:
        x = self.x_at(point)
        return min(self.samples, key=lambda value: abs(log2(value) - x))

    def _set_title(self, text: str) -> None:
        self.setTitle(text, color=self.look.colours.text, size=f"{self.look.em}px")
        title = self.getPlotItem().titleLabel
        title.item.setFont(self.look.font(bold=True))
        title.setMinimumWidth(0)  # or a long title pushes the plot out of its widget
        title.setMaximumHeight(self.look.pixels(1.7))  # pyqtgraph fixes it at 30 pixels
        self.getPlotItem().layout.setRowFixedHeight(0, self.look.pixels(1.7))

    def _set_heights(self, low: float, high: float) -> None:
        step = 1 + int(high - low) // 5
        powers = range(0, int(high) + 1, step)
        names = (f"2{sup(power)}" if high > _PLAIN_POWERS else str(1 << power) for power in powers)
        self.getAxis("left").setTicks([list(zip(powers, names, strict=True))])
        self.setYRange(low, high, padding=0.05)

    def _add_curve(self, name: str, points: _Points, ink: str, ground: float | None = None) -> None:
        """With a `ground`, all between that height and the curve is shaded."""
        if not points:
            return
        pen = self.line_pen(ink, 1.8)
        xs, ys = zip(*points, strict=True)
        shade = {"fillLevel": ground, "brush": self.look.colours.idle}
        self.addItem(
            pg.PlotCurveItem(list(xs), list(ys), pen=pen, antialias=True, name=name, **shade)
        )
        text = pg.TextItem(name, ink, anchor=(0, 0.5))
        text.setFont(self.look.font(SMALL, bold=True))
        self.addItem(text)
        x, y = points[-1]
        if x >= self._end:
            self._labels.append((y, text))
        else:
            text.setAnchor((0, 0.2))
            text.setPos(x, y)

    def _fit_margin(self) -> None:
        """Labels keep their size in pixels, so their room depends on the size of the plot."""
        look, box = self.look, self.getViewBox()
        left, right = _LEFT_EMS * look.em, look.text_width(FLOOR, SMALL) + 1.4 * look.em
        per_pixel = self._end / max(box.width() - left - right, 1)
        self.setXRange(-left * per_pixel, self._end + right * per_pixel, padding=0)
        low, high = box.viewRange()[1]
        gap = _LABEL_EMS * look.em * (high - low) / max(box.height(), 1)
        labels = sorted(self._labels, key=lambda label: label[0])
        heights = spread([y for y, _ in labels], gap, low + gap / 2, high - gap / 2)
        for (_, text), y in zip(labels, heights, strict=True):
            text.setPos(self._end, y)


def spread(wanted: list[float], gap: float, low: float, high: float) -> list[float]:
    """Rising places from `low` to `high`, near those wanted but at least `gap` apart.

    >>> spread([1, 5, 5, 5, 20], 2, 0, 12)
    [1.0, 3.0, 5.0, 7.0, 12]
    """
    groups: list[list[float]] = []  # places that touch; each less the gaps that lie below it
    for index, place in enumerate(wanted):
        groups.append([place - index * gap])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    highest = high - (len(wanted) - 1) * gap
    starts = (min(max(fmean(group), low), highest) for group in groups for _ in group)
    return [start + index * gap for index, start in enumerate(starts)]


def _between(points: _Points, low: float, high: float) -> _Points:
    """The curve, cut off at those heights. Some programs ignore the clip of an SVG file.

    >>> _between([(0, 0), (2, 2), (3, 6)], 1, 4)
    [(1.0, 1), (2, 2), (2.5, 4)]
    """
    crossings = [
        (x1 + (x2 - x1) * (edge - y1) / (y2 - y1), edge)
        for (x1, y1), (x2, y2) in pairwise(points)
        for edge in (low, high)
        if min(y1, y2) < edge < max(y1, y2)
    ]
    return sorted(crossings + [(x, y) for x, y in points if low <= y <= high])


def _logarithms(values: dict[int, float]) -> _Points:
    return [(log2(x), log2(y)) for x, y in values.items() if y > 0]
