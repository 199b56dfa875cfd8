"""A chart: curves, areas and bars between two axes, with each curve named where it ends."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import cos, floor, inf, log, log10, pi, sin
from typing import Literal, NamedTuple

from zerogui.picture.font import text_width
from zerogui.picture.layout import LINE_HEIGHT, Figure, Flexible, line, text
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Bars, Cell, Line, Picture, Point, Shape, Space, Target
from zerogui.picture.styles import MUTED, STRONG, Style

_GAP = 0.45  # between a label and what it names
_PITCH = 1.15  # of labels above one another
_SYMBOLS = ((16, 0), (4, 0.125), (3, 0.75), (4, 0), (3, 0.25), (5, 0.75), (3, 0))  # corners, turn


class Axis(NamedTuple):
    """It runs from `low` to `high`. Ticks that would touch are left out."""

    low: float
    high: float
    ticks: Sequence[tuple[float, str]] = ()
    logarithmic: bool = False
    title: str = ""  # only the horizontal axis shows one

    def share(self, value: float) -> float:
        """How far along it a value lies, from 0 to 1."""
        if self.logarithmic:
            return log(value / self.low) / log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


class Dot(NamedTuple):
    """A symbol on a curve, with an interval from `low` to `high`."""

    x: float
    y: float
    low: float
    high: float
    hollow: bool = False
    target: Target | None = None
    tip: str = ""


class Series(NamedTuple):
    """Points in the order of x. An area is a curve that is filled down to the axis."""

    points: Sequence[Point]
    ink: str = "accent"
    label: str = ""  # at its end
    kind: Literal["curve", "area", "bars"] = "curve"
    dashed: bool = False
    note: str = ""  # inside an area
    width: float = 0.8  # of each bar, in units of x
    dots: Sequence[Dot] = ()
    symbol: int = 0  # so that colour is not the only sign of whose a dot is


class Readout(NamedTuple):
    """What the pointer finds anywhere above this x."""

    x: float
    tip: str
    target: Target | None = None


class Chart(NamedTuple):
    """Curves are cut off where they leave the axes."""

    x: Axis
    y: Axis
    series: Sequence[Series]
    title: str = ""
    readings: Sequence[Readout] = ()
    marked: float | None = None  # an x that gets an upright line
    ruled: bool = False  # a faint line at each tick of y
    margin: float = 0.0  # the least left margin, for charts that stand above one another

    def picture(self, room: Room, spoken: str = "") -> Picture:
        """Filling the room, in pixels."""
        width, height = room.ems
        height = min(max(width / 2.2, 16), 26) if height == inf else height
        return self.sized(width, height).scaled(room.text)._replace(spoken=spoken)

    def figure(self, width: float = 40, height: float = 18) -> Figure:
        """To stand among other figures. It gives way in a narrow or low space."""
        return Flexible(
            lambda space: self.sized(min(width, space.width), height * 0.82**space.brevity)
        )

    def sized(self, width: float, height: float) -> Picture:
        """In ems."""
        title = text(self.title, STRONG).fit(Space(width)) if self.title else NOTHING
        foot = text(self.x.title, MUTED).fit(Space(width)) if self.x.title else NOTHING
        labels = [_label(each, width) for each in self.series]
        left = max([self.margin, *(text_width(name) + _GAP for _, name in self.y.ticks)])
        right = width - max([0.4, *(each.width + _GAP for each in labels)])
        top = title.height + 0.75
        bottom = height - foot.height - (LINE_HEIGHT + 0.35 if self.x.ticks else 0.7)
        frame = _Axes(self.x, self.y, left, top, max(right, left + 1), max(bottom, top + 1))
        indent = min(max((left + right - foot.width) / 2, 0), width - foot.width)
        shapes = [
            *title.shapes,
            *frame.rules(self.ruled),
            *(shape for each in self.series for shape in frame.series(each)),
            *frame.axes(width, self.marked),
            *frame.names(self.series, labels),
            *frame.strips(self.readings),
            *foot.at(indent, height - foot.height),
        ]
        return Picture(width, height, tuple(shapes))


def whole_ticks(first: int, last: float, most: int = 5) -> list[tuple[float, str]]:
    """At `first`, and at round numbers up to `last`.

    >>> [name for _, name in whole_ticks(1, 49)]
    ['1', '10', '20', '30', '40']
    """
    unit = 10 ** floor(log10(max(last / most, 1)))
    step = next(unit * factor for factor in (1, 2, 5, 10) if last <= most * unit * factor)
    values = sorted({first, *(v for v in range(step, int(last) + 1, step) if v > first)})
    return [(value, f"{value:,}") for value in values]


def symbol(number: int, ink: str, x: float, y: float, hollow: bool = False) -> Line:
    """A circle, a square, a triangle and so on, round that point."""
    corners, turn = _SYMBOLS[number % len(_SYMBOLS)]
    radius = 0.28 + 0.36 / corners
    angles = (2 * pi * (turn + corner / corners) for corner in range(corners + 2))
    points = tuple((x + radius * cos(angle), y + radius * sin(angle)) for angle in angles)
    return Line(points, ink, fill="card" if hollow else ink)


def spread(wanted: list[float], gap: float, low: float, high: float) -> list[float]:
    """Rising places from `low` to `high`, near those wanted but at least `gap` apart.

    >>> spread([1, 5, 5, 5, 20], 2, 0, 12)
    [1.0, 3.0, 5.0, 7.0, 12]
    """
    groups: list[list[float]] = []  # places that touch; each less the gaps that lie below it
    for index, place in enumerate(wanted):
        groups.append([place - index * gap])
        while len(groups) > 1 and _mean(groups[-2]) > _mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    highest = high - (len(wanted) - 1) * gap
    starts = (max(min(_mean(group), highest), low) for group in groups for _ in group)
    return [start + index * gap for index, start in enumerate(starts)]


def _label(series: Series, width: float) -> Picture:
    style = Style(series.ink, bold=not series.dashed)
    return text(series.label, style).fit(Space(width / 3.5)) if series.label else NOTHING


class _Axes(NamedTuple):
    """The axes, and where they stand."""

    x: Axis
    y: Axis
    left: float
    top: float
    right: float
    bottom: float

    def across(self, value: float) -> float:
        return self.left + self.x.share(value) * (self.right - self.left)

    def up(self, value: float) -> float:
        return self.bottom - self.y.share(value) * (self.bottom - self.top)

    def curve(self, series: Series) -> list[Point]:
        """Cut off at the top and the bottom."""
        given = (point for point in series.points if point[1] > 0 or not self.y.logarithmic)
        points = [(self.across(x), self.up(y)) for x, y in given]
        crossings = [
            (x1 + (x2 - x1) * (edge - y1) / (y2 - y1), edge)
            for (x1, y1), (x2, y2) in pairwise(points)
            for edge in (self.top, self.bottom)
            if min(y1, y2) < edge < max(y1, y2)
        ]
        inside = [(x, y) for x, y in points if self.top - 1e-9 <= y <= self.bottom + 1e-9]
        return sorted(crossings + inside, key=lambda point: point[0])

    def rules(self, ruled: bool) -> Iterator[Shape]:
        for value, _ in self.y.ticks if ruled else ():
            yield Line(((self.left, self.up(value)), (self.right, self.up(value))), "idle", 1)

    def axes(self, width: float, marked: float | None) -> Iterator[Shape]:
        left, top, right, bottom = self[2:]
        yield Line(((left, top), (left, bottom), (right, bottom)), "border")
        if marked is not None:
            yield Line(((self.across(marked), top), (self.across(marked), bottom)), weight=0.9)
        heights = [self.up(value) for value, _ in self.y.ticks]
        for at in _clear(heights, [_PITCH] * len(heights)):
            name = line(self.y.ticks[at][1], MUTED)
            yield from name.at(left - _GAP - name.width, heights[at] - name.height / 2)
        names = [line(name, MUTED) for _, name in self.x.ticks]
        places = [self.across(value) for value, _ in self.x.ticks]
        centres = [
            min(max(x, name.width / 2), width - name.width / 2)
            for x, name in zip(places, names, strict=True)
        ]
        for at in _clear(centres, [name.width + 0.7 for name in names]):
            yield Line(((places[at], bottom), (places[at], bottom + 0.25)), "border")
            yield from names[at].at(centres[at] - names[at].width / 2, bottom + 0.35)

    def series(self, series: Series) -> Iterator[Shape]:
        ink = series.ink
        if series.kind == "bars":
            half = series.width / 2
            edges = ((self.across(x - half), self.across(x + half), y) for x, y in series.points)
            yield Bars(
                tuple((a, self.up(y), b - a, self.bottom - self.up(y)) for a, b, y in edges), ink
            )
            return
        points = self.curve(series)
        if series.kind == "area" and points:
            floor_ = (points[-1][0], self.bottom), (points[0][0], self.bottom)
            yield Line((*points, *floor_), weight=0, fill="idle")
            yield from self._note(series.note, points)
        if len(points) > 1:
            yield Line(tuple(points), ink, 1.3 if series.dashed else 1.9, series.dashed)
        for dot in series.dots:
            x, y = self.across(dot.x), self.up(dot.y)
            yield Line(((x, self.up(dot.low)), (x, self.up(dot.high))), ink)
            yield symbol(series.symbol, ink, x, y, dot.hollow)
            yield Cell(x - 0.6, y - 0.6, 1.2, 1.2, target=dot.target, tip=dot.tip)

    def names(self, series: Sequence[Series], labels: Sequence[Picture]) -> Iterator[Shape]:
        """In the right margin; or, for a curve that leaves at the top, just there."""
        ends = []
        taken = -inf
        curves = ((self.curve(s), label) for s, label in zip(series, labels, strict=True))
        named = ((points[-1], label) for points, label in curves if points and label != NOTHING)
        for (x, y), label in sorted(named, key=lambda pair: pair[0]):
            if y <= self.top and taken < x < self.right - label.width - 2 * _GAP:
                taken = x + label.width + _GAP
                yield from label.at(x + _GAP, y - 0.2)
            else:
                ends.append((y, label))
        ends.sort(key=lambda end: end[0])
        pitch = max((label.height for _, label in ends), default=0) - (LINE_HEIGHT - _PITCH)
        margin = pitch / 2 - 0.6
        heights = spread([y for y, _ in ends], pitch, self.top + margin, self.bottom - margin - 0.4)
        for y, (_, label) in zip(heights, ends, strict=True):
            yield from label.at(self.right + _GAP, y - label.height / 2)

    def strips(self, readings: Sequence[Readout]) -> Iterator[Shape]:
        places = [self.across(each.x) for each in readings]
        edges = [self.left, *map(_mean, pairwise(places)), self.right]
        for each, (a, b) in zip(readings, pairwise(edges), strict=False):
            yield Cell(a, self.top, b - a, self.bottom - self.top, target=each.target, tip=each.tip)

    def _note(self, note: str, points: list[Point]) -> tuple[Shape, ...]:
        """Low on the right, if the area has room for it there."""
        words = text(note, MUTED).fit(Space((self.right - self.left) / 2.4))
        x, y = points[-1][0] - words.width - 0.8, self.bottom - words.height - 0.4
        before = [point for point in points if point[0] <= x][-1:]
        under = all(b <= y for _, b in before + [point for point in points if point[0] > x])
        return words.at(x, y) if note and before and under else ()


def _clear(places: Sequence[float], sizes: Sequence[float]) -> range:
    """Every label, or every second one, or every third: as many as do not touch."""
    for step in range(1, len(places) + 1):
        kept = range(0, len(places), step)
        if all(abs(places[b] - places[a]) >= (sizes[a] + sizes[b]) / 2 for a, b in pairwise(kept)):
            return kept
    return range(0)


def _mean(values: Sequence[float]) -> float:
    """The module `statistics` is slow to import, and charts are imported at the start."""
    return sum(values) / len(values)
