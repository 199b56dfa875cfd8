"""The simulated rates: a band for each outcome, and in it a curve for each design."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from zerogui.explain.spoken import Spoken
from zerogui.lab.outcome import Outcome
from zerogui.lab.simulation import Experiment, Point
from zerogui.reports.stress import name_of, percent, point_text
from zerogui.ui.stress.rate_scale import LinearScale, LogScale
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL
from zerogui.ui.widgets.plot import Plot

SYMBOLS = ("o", "s", "t1", "d", "t", "p")  # one for each design, so colour is not the only sign
_PITCH = 1.4  # from one band to the next; a band is 1 high
_FLOORS = {outcome: _PITCH * (2 - band) for band, outcome in enumerate(Outcome)}
_MOST_TICKS = 12
_REACH_EMS, _SYMBOL_EMS = 1.2, 0.65
_LINE_WIDTHS = (1.2, 1.8)  # of an interval, and of a curve
_PREFERRED = Qt.SizeHint.PreferredSize


class Mark(NamedTuple):
    point: Point
    outcome: Outcome


class RatesPlot(Plot):
    """Left and Right move along a curve, Up and Down between curves, and Enter opens a case."""

    pointed = Signal(object)  # a Mark
    opened = Signal(object)

    def __init__(self, look: Look) -> None:
        self._experiment: Experiment | None = None
        self._points: Sequence[Point] = ()
        self._logarithmic = False
        self.current: Mark | None = None
        super().__init__(look, "Simulated rates")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._ring = pg.ScatterPlotItem()
        self.screen_only.append(self._ring)
        self._legend = pg.LegendItem(verSpacing=-6)
        layout = self.getPlotItem().layout
        layout.addItem(self._legend, layout.rowCount(), 1, Qt.AlignmentFlag.AlignLeft)

    def show_points(self, experiment: Experiment, points: Sequence[Point]) -> None:
        self._experiment, self._points = experiment, points
        if self.current and not any(point is self.current.point for point in points):
            self.current = None
        self.redraw()

    def set_logarithmic(self, logarithmic: bool) -> None:
        """Choose the axis of the rates."""
        self._logarithmic = logarithmic
        self.redraw()

    def redraw(self) -> None:
        if self._experiment is None:
            return
        self.getPlotItem().clear()
        self._legend.clear()
        self._scales = self._choose_scales(self._experiment.trials)
        self._draw_axes(self._experiment)
        for number, receiver in enumerate(self._experiment.receivers):
            points = [point for point in self._points if point.receiver == receiver]
            for outcome in Outcome if points else ():
                self._draw_curve(number, points, outcome)
            self._add_to_legend(number, name_of(receiver))
        self._legend.setMaximumSize(self._legend.layout.effectiveSizeHint(_PREFERRED))
        self.addItem(self._ring)
        self._draw_ring()

    def minimumSizeHint(self) -> QSize:
        return QSize(self.look.pixels(14), self.look.pixels(22))

    def spoken(self) -> Spoken:
        if self._experiment is None:
            return Spoken()
        names = "; ".join(map(name_of, self._experiment.receivers))
        content = f"For {names}. The arrow keys choose a point. Enter opens one of its cases."
        mark, by_probability = self.current, self._experiment.by_probability
        return Spoken(content, point_text(*mark, by_probability) if mark else "")

    def place_of(self, mark: Mark) -> QPointF:
        """In the widget's own pixels."""
        place = QPointF(self._x(mark.point), self._y(mark.outcome, mark.point.rate(mark.outcome)))
        return QPointF(self.mapFromScene(self.getViewBox().mapViewToScene(place)))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        mark = self._mark_at(event.position())
        if mark:
            self._choose(mark)
        live = mark and mark.point.counts[mark.outcome]
        shape = Qt.CursorShape.PointingHandCursor if live else Qt.CursorShape.ArrowCursor
        self.viewport().setCursor(shape)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (
            mark := self._mark_at(event.position())
        ):
            self._choose(mark)
            self.opened.emit(mark)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        moves = {
            Qt.Key.Key_Left: (0, -1),
            Qt.Key.Key_Right: (0, 1),
            Qt.Key.Key_Up: (-1, 0),
            Qt.Key.Key_Down: (1, 0),
        }
        key = Qt.Key(event.key())
        if key in moves and self._points:
            self._move(*moves[key])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current:
            self.opened.emit(self.current)
        else:
            event.ignore()

    def _marks(self) -> list[Mark]:
        return [Mark(point, outcome) for outcome in Outcome for point in self._points]

    def _mark_at(self, position: QPointF) -> Mark | None:
        def away(mark: Mark) -> float:
            return math.hypot(*(self.place_of(mark) - position).toTuple())

        mark = min(self._marks(), key=away, default=None)
        return mark if mark and away(mark) <= self.look.em * _REACH_EMS else None

    def _move(self, down: int, right: int) -> None:
        marks, now = self._marks(), self.current
        if now is None:
            self._choose(marks[0])
            return
        if down:
            line = [mark for mark in marks if mark.point.level == now.point.level]
        else:
            curve = (now.point.receiver, now.outcome)
            line = [mark for mark in marks if (mark.point.receiver, mark.outcome) == curve]
        self._choose(line[min(max(line.index(now) + down + right, 0), len(line) - 1)])

    def _choose(self, mark: Mark) -> None:
        self.current = mark
        self._draw_ring()
        self.pointed.emit(mark)

    def _along(self, level: float) -> float:
        return math.log10(level) if self._experiment and self._experiment.by_probability else level

    def _x(self, point: Point) -> float:
        """At a whole number the designs stand a little apart, so that none hides another."""
        assert self._experiment
        if self._experiment.by_probability:
            return self._along(point.level)
        receivers = self._experiment.receivers
        shift = receivers.index(point.receiver) - (len(receivers) - 1) / 2
        return point.level + shift * 0.11

    def _y(self, outcome: Outcome, rate: float) -> float:
        return _FLOORS[outcome] + self._scales[outcome].height(rate)

    def _choose_scales(self, trials: int) -> dict[Outcome, LinearScale | LogScale]:
        """Miscorrections are rare, so on a linear axis their band has its own scale."""
        if self._logarithmic:
            return dict.fromkeys(Outcome, LogScale(trials))
        highest = max((p.interval(Outcome.MISCORRECTED)[1] for p in self._points), default=1.0)
        return {
            outcome: LinearScale.holding(highest if outcome is Outcome.MISCORRECTED else 1)
            for outcome in Outcome
        }

    def _draw_axes(self, experiment: Experiment) -> None:
        levels, colours = experiment.levels, self.look.colours
        first, last = self._along(levels[0]), self._along(levels[-1])
        margin = (last - first) / len(levels) / 2
        self.setRange(xRange=(first - margin, last + margin), yRange=(-0.12, 4.15), padding=0)

        ticks: list[tuple[float, str]] = []
        rules: dict[str, list[float]] = {colours.idle: [], colours.border: []}
        for outcome, scale in self._scales.items():
            for rate in scale.ticks:
                ticks.append((self._y(outcome, rate), percent(rate)))
                rules[colours.idle if rate else colours.border] += [ticks[-1][0]] * 2
            title = pg.TextItem(outcome.value.capitalize(), colours.text, anchor=(0, 1.05))
            title.setFont(self.look.font(SMALL, bold=True))
            title.setPos(first - margin, _FLOORS[outcome] + 1)
            self.addItem(title)
        for ink, heights in rules.items():
            ends = np.resize([first - margin, last + margin], len(heights))
            self.addItem(pg.PlotCurveItem(ends, np.array(heights), connect="pairs", pen=ink))
        self.getAxis("left").setTicks([ticks])
        widest = max(self.look.text_width(text, SMALL) for _, text in ticks)
        self.getAxis("left").setWidth(max(self.look.pixels(3.8), widest + self.look.em))

        if experiment.by_probability:
            shown = [p for p in levels if f"{p:e}"[0] in "13"]
        else:
            shown = list(levels[:: math.ceil(len(levels) / _MOST_TICKS)])
        self.getAxis("bottom").setTicks([[(self._along(x), f"{x:g}") for x in shown]])
        meaning = "Probability p of an error" if experiment.by_probability else "Number of errors"
        self.setLabel("bottom", f"{meaning} (bars: 95% intervals)", color=colours.muted)

    def _draw_curve(self, number: int, points: list[Point], outcome: Outcome) -> None:
        """A hollow symbol is a count of 0. These plain items are quicker to make than `plot`'s."""
        look, ink = self.look, self.look.colours.series[number]
        x = np.array([self._x(point) for point in points])
        y = np.array([self._y(outcome, point.rate(outcome)) for point in points])
        ends = [self._y(outcome, end) for point in points for end in point.interval(outcome)]
        thin, thick = (pg.mkPen(ink, width=width * look.zoom) for width in _LINE_WIDTHS)
        hollow, full = pg.mkBrush(look.colours.card), pg.mkBrush(ink)
        fills = [full if point.counts[outcome] else hollow for point in points]
        style = {"symbol": SYMBOLS[number], "size": look.pixels(_SYMBOL_EMS), "pen": thin}
        for item in (
            pg.PlotCurveItem(
                x.repeat(2), np.array(ends), connect="pairs", pen=thin, antialias=True
            ),
            pg.PlotCurveItem(x, y, pen=thick, antialias=True),
            pg.ScatterPlotItem(x, y, brush=fills, antialias=True, **style),
        ):
            self.addItem(item, ignoreBounds=True)

    def _add_to_legend(self, number: int, name: str) -> None:
        look, ink = self.look, self.look.colours.series[number]
        thin, thick = (pg.mkPen(ink, width=width * look.zoom) for width in _LINE_WIDTHS)
        style = {"symbol": SYMBOLS[number], "symbolSize": look.pixels(_SYMBOL_EMS)}
        curve = pg.PlotDataItem([0], [0], pen=thick, symbolPen=thin, symbolBrush=ink, **style)
        self._legend.addItem(curve, name)
        text = self._legend.getLabel(curve)
        text.setText(name, color=self.look.colours.text, size=f"{self.look.pixels(SMALL)}px")
        text.item.setFont(self.look.font(SMALL))

    def _draw_ring(self) -> None:
        marks = [self.current] if self.current else []
        self._ring.setData(
            [self._x(point) for point, _ in marks],
            [self._y(outcome, point.rate(outcome)) for point, outcome in marks],
            size=self.look.pixels(1.4),
            pen=pg.mkPen(self.look.colours.text, width=1.5 * self.look.zoom),
            brush=None,
        )
