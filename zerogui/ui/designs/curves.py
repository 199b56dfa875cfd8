"""r against k or against t for each base code, on logarithmic axes."""

from math import log2

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from zerogui.codes.choice import rule_bases
from zerogui.codes.survey import Sample
from zerogui.explain.notation import sup
from zerogui.reports.designs import YARDSTICK, plot_title, power_or_number, reading
from zerogui.ui.designs.key import base_ink
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL
from zerogui.ui.widgets.plot import Plot

_PLAIN_POWERS = 11  # an axis that goes higher is labelled in powers of two
_Points = list[tuple[float, float]]
# How far along the axis each label stands, since I, R and W often run together.
_LABEL_AT = {"W": 0.37, "R": 0.62, "I": 0.75, "M": 0.87, "S": 1, YARDSTICK: 0.62}


class Curves(Plot):
    chosen = Signal(object)  # the k or t that was clicked

    def __init__(self, look: Look, variable: str, ticks: list[int]) -> None:
        super().__init__(look, f"Redundancy against {variable}")
        self.samples: dict[int, Sample] = {}
        self._variable, self._current = variable, 1
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the map and the fields do the same by key
        self.getAxis("bottom").setTicks([[(log2(x), power_or_number(x)) for x in ticks]])
        self.setXRange(0, log2(ticks[-1]), padding=0.08)
        self.redraw()

    def set_samples(self, samples: dict[int, Sample], current: int) -> None:
        self.samples, self._current = samples, current
        self.setAccessibleDescription(reading(samples[current]))
        self.redraw()

    def redraw(self) -> None:
        colours, samples = self.look.colours, self.samples.items()
        self.clear()
        self.getAxis("left").setWidth(self.look.pixels(2.6))
        if not samples:
            return
        # Base I always has a length, and a curve far above it is of no interest.
        top = log2(max(sample.least["I"] for _, sample in samples)) + 1
        here = self.samples[self._current]
        floor = min(*here.least.values(), *(at.yardstick or at.t for _, at in samples))
        self._set_heights(log2(max(floor, 1)), top)
        self._set_title(plot_title(self._variable, here))
        self.addItem(pg.InfiniteLine(log2(self._current), pen=self.line_pen(colours.muted, 1)))
        bound = _logarithms({x: sample.yardstick for x, sample in samples})
        self._add_curve(YARDSTICK, bound, colours.text, top)
        for letter in (base.letter for base in rule_bases()):
            points = _logarithms({x: sample.least.get(letter, 0) for x, sample in samples})
            self._add_curve(letter, points, base_ink(colours, letter), top)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.samples and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self._value_at(event.position()))

    def tip_at(self, point: QPointF) -> str:
        return reading(self.samples[self._value_at(point)]) if self.samples else ""

    def _value_at(self, point: QPointF) -> int:
        x = self.x_at(point)
        return min(self.samples, key=lambda value: abs(log2(value) - x))

    def _set_title(self, text: str) -> None:
        self.setTitle(text, color=self.look.colours.text, size=f"{self.look.em}px")
        title = self.getPlotItem().titleLabel
        title.item.setFont(self.look.font(bold=True))
        title.setMaximumHeight(self.look.pixels(1.7))  # pyqtgraph fixes it at 30 pixels
        self.getPlotItem().layout.setRowFixedHeight(0, self.look.pixels(1.7))

    def _set_heights(self, low: float, high: float) -> None:
        step = 1 + int(high - low) // 6
        powers = range(0, int(high) + 1, step)
        names = (f"2{sup(power)}" if high > _PLAIN_POWERS else str(1 << power) for power in powers)
        self.getAxis("left").setTicks([list(zip(powers, names, strict=True))])
        self.setYRange(low, high, padding=0.05)

    def _add_curve(self, name: str, points: _Points, ink: str, top: float) -> None:
        shown = [point for point in points if point[1] <= top]
        if not shown:
            return
        dashed = name == YARDSTICK
        pen = self.line_pen(ink, 1.2 if dashed else 1.8, dashed)
        xs, ys = zip(*points[: points.index(shown[-1]) + 2], strict=True)
        self.addItem(pg.PlotCurveItem(list(xs), list(ys), pen=pen, antialias=True, name=name))
        wanted = _LABEL_AT[name] * log2(max(self.samples))
        fill = None if dashed else self.look.colours.card
        text = pg.TextItem(name, ink, anchor=(0.1, -0.1) if dashed else (0.5, 0.5), fill=fill)
        text.textItem.document().setDocumentMargin(1)
        text.setFont(self.look.font(SMALL, bold=not dashed))
        text.setPos(*min(shown, key=lambda point: abs(point[0] - wanted)))
        text.setZValue(1)
        self.addItem(text)


def _logarithms(values: dict[int, float]) -> _Points:
    return [(log2(x), log2(y)) for x, y in values.items() if y > 0]
