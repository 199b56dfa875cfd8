"""The simulated rates, with marks that can be read and opened."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from zerogui.drawing.stress import mark_of, rates_picture, target_of
from zerogui.explain.spoken import Spoken
from zerogui.lab.outcome import Outcome
from zerogui.lab.simulation import Experiment, Point
from zerogui.picture.shapes import Target
from zerogui.reports.stress import point_text
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.plot import ChartPlot


class RatesPlot(ChartPlot):
    """Left and Right move along a curve, Up and Down between curves, and Enter opens a case."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, "Simulated rates", (14, 22))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._points: Sequence[Point] = ()
        self._by_probability = False

    def show_points(self, experiment: Experiment, points: Sequence[Point], log: bool) -> None:
        kept = self.mark(self.current)[0] if self.current else None
        index = next((at for at, point in enumerate(points) if point is kept), None)
        if self.current:
            self.current = None if index is None else target_of(index, mark_of(self.current)[1])
        self._points, self._by_probability = points, experiment.by_probability
        self.set_drawing(lambda room: rates_picture(experiment, points, log, room))

    def mark(self, target: Target) -> tuple[Point, Outcome]:
        index, outcome = mark_of(target)
        return self._points[index], outcome

    def reading(self, target: Target) -> str:
        return point_text(*self.mark(target), self._by_probability)

    def spoken(self) -> Spoken:
        keys = "The arrow keys choose a point. Enter opens one of its cases."
        item = self.reading(self.current) if self.current else ""
        return Spoken(f"{self.shown.spoken} {keys}", item)

    def neighbour(self, right: int, down: int) -> Target | None:
        if self.current is None:
            return super().neighbour(right, down)
        now, outcome = self.mark(self.current)
        line = [
            target_of(index, band)
            for band in (Outcome if down else [outcome])
            for index, point in enumerate(self._points)
            if (point.level == now.level if down else point.receiver == now.receiver)
        ]
        return line[min(max(line.index(self.current) + down + right, 0), len(line) - 1)]
