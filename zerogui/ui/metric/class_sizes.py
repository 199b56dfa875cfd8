"""The sizes of one weight's σ-classes, the largest first, against the paper's bound."""

import math

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from zerogui.explain.spoken import Spoken
from zerogui.lab.census import Weight
from zerogui.reports.metric.census import class_reading, spoken_classes
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL
from zerogui.ui.widgets.plot import Plot

_MOST_BARS = 60  # more classes are drawn as one outline
_BAR = 0.8
_TICKS = 5


class ClassSizes(Plot):
    chosen = Signal(int)  # a place in the order of size, from 0

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The sizes of the classes")
        self.weight: Weight | None = None
        self.current = 0

    def set_weight(self, weight: Weight, current: int) -> None:
        self.weight, self.current = weight, current
        self.redraw()

    def redraw(self) -> None:
        self.clear()
        if self.weight is None:
            return
        look, sizes, bound = self.look, self.weight.sizes, self.weight.bound
        colours, last = look.colours, len(sizes)
        if last <= _MOST_BARS:
            self._add_bars(list(range(1, last + 1)), sizes, _BAR, colours.zero_fill)
        else:
            # Sizes fall, so the classes of one size make one wide bar.
            stops = {size: place for place, size in enumerate(sizes, start=1)}
            for size, stop in stops.items():
                self._add_bars([(stop + 1) / 2], [size], stop, colours.zero_fill)
        width = max(_BAR, last / 150)
        self._add_bars([self.current + 1], [sizes[self.current]], width, colours.accent)
        pen = self.line_pen(colours.text, 1.4, dashed=True)
        self.addItem(pg.InfiniteLine(bound, angle=0, pen=pen))
        text = pg.TextItem(f"bound: {bound:,}", colours.text, anchor=(1, 1))
        text.setFont(look.font(SMALL))
        text.setPos(last + 0.5, bound)
        self.addItem(text)
        self.getAxis("left").setWidth(look.pixels(2.9))
        self.getAxis("left").setTicks([_whole_ticks(0, sizes[0])])
        self.getAxis("bottom").setTicks([_whole_ticks(1, last)])
        self.setLabel("bottom", "Words in each class, the largest first", color=colours.muted)
        self.setRange(xRange=(0.5 - last / 40, 0.5 + last * 1.04), padding=0)
        self.setYRange(0, sizes[0] * 1.25, padding=0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.weight and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self._place_at(event.position()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.weight and event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            step = 1 if event.key() == Qt.Key.Key_Right else -1
            self.chosen.emit((self.current + step) % len(self.weight.checks))
        else:
            event.ignore()

    def spoken(self) -> Spoken:
        return spoken_classes(self.weight, self.current) if self.weight else Spoken()

    def tip_at(self, point: QPointF) -> str:
        return class_reading(self.weight, self._place_at(point)) if self.weight else ""

    def _place_at(self, point: QPointF) -> int:
        assert self.weight is not None
        return min(max(round(self.x_at(point)), 1), len(self.weight.checks)) - 1

    def _add_bars(self, xs: list[float], heights: list[int], width: float, fill: str) -> None:
        self.addItem(
            pg.BarGraphItem(x=xs, height=heights, width=width, brush=fill, pen=pg.mkPen(None))
        )


def _whole_ticks(first: int, last: int) -> list[tuple[int, str]]:
    """
    >>> [value for value, _ in _whole_ticks(1, 49)]
    [1, 10, 20, 30, 40]
    """
    unit = 10 ** int(math.log10(max(last / _TICKS, 1)))
    step = next(unit * factor for factor in (1, 2, 5, 10) if last <= _TICKS * unit * factor)
    return [(value, f"{value:,}") for value in sorted({first, *range(step, last + 1, step)})]
