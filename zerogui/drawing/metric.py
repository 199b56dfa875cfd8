"""The Metric page's pictures: other channels, what a marker withstands, and the σ-classes."""

from collections.abc import Iterator
from itertools import product
from math import inf

from zerogui.drawing.parts import key
from zerogui.explain.notation import minus
from zerogui.lab.census import Weight
from zerogui.lab.markers import Framing, Immunity
from zerogui.picture.chart import Axis, Chart, Readout, Series, whole_ticks
from zerogui.picture.font import first_fitting
from zerogui.picture.layout import LINE_HEIGHT, line
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Line, Picture, Shape, Space, Target, waveform
from zerogui.picture.styles import IDLE, MUTED, RESULT, STRONG, Style
from zerogui.reports.metric import channels
from zerogui.reports.metric.markers import IMMUNITY_TEXTS, errors_text, spoken_map

MAP_SIDE = 7  # cells, for 0 … 6 errors of each kind
_GUTTER, _WIDEST, _TALLEST = 1.6, 2.2, 4.6  # before a word, of one symbol, and of one word
_LEFT, _TOP = 6.2, 2.8  # the margins of the map
_SIGNS = {  # sign, colour and meaning
    Immunity.ALWAYS: ("✓", "good", "always right"),
    Immunity.SOMETIMES: ("?", "warning", "depends where"),
    Immunity.NEVER: ("✗", "bad", "always wrong"),
}
_MOST_BARS = 60  # more classes are drawn as one outline


def comparison_picture(comparison: channels.ChannelComparison, room: Room) -> Picture:
    """Two words as another channel sees them, with the numbers that it reads off each."""
    width, height = room.ems
    longest = max(len(comparison.x.symbols), len(comparison.y.symbols), 1)
    pitch, tall = min((width - _GUTTER) / longest, _WIDEST), min(height / 2, _TALLEST)
    shapes: list[Shape] = []
    for place, (name, reading) in enumerate((("X", comparison.x), ("Y", comparison.y))):
        shapes.append(Cell(0, place * tall + 0.2, 1, tall - 2.3, name, STRONG))
        parts = _reading(comparison, reading, pitch, tall - 2.3)
        shapes += (shape.moved(_GUTTER, place * tall + 0.2) for shape in parts)
    picture = Picture(_GUTTER + pitch * longest, 2 * tall, tuple(shapes), comparison.description)
    return picture.scaled(room.text)


def _reading(
    comparison: channels.ChannelComparison,
    reading: channels.ChannelReading,
    pitch: float,
    height: float,
) -> Iterator[Shape]:
    edges = [at * pitch for at in range(len(reading.symbols) + 1)]
    if comparison.signal:
        yield Line(waveform(reading.symbols, edges, 0, height), "text", 1.6)
    else:
        for x, bit in zip(edges, reading.symbols, strict=False):
            style = Style(fill="accent_fill", bold=True) if bit == "1" else IDLE
            yield Cell(x, 0, pitch - 0.08, height, first_fitting([bit], pitch, True), style)
    top = height + 0.3
    for place, (span, number) in enumerate(zip(reading.spans, reading.numbers, strict=True)):
        differs, left, right = comparison.differs(place), edges[span.start], edges[span.stop]
        style = RESULT if differs else MUTED
        if not comparison.signal:  # whose own edges part the runs
            yield Line(((left + 0.1, top), (right - 0.2, top)), style.ink, 1 + differs)
        words = first_fitting([minus(number)], right - left, differs)
        yield Cell(left, top, right - left, LINE_HEIGHT, words, style)


def immunity_picture(framing: Framing, current: tuple[int, int] | None, room: Room) -> Picture:
    """The errors that a marker withstands: deletions down, insertions across."""
    width, height = room.ems
    signs = [(Picture(1.4, 1.4, (_sign(i, 0, 0, 1.4, 1.4),)), _SIGNS[i][2]) for i in _SIGNS]
    legend = key(signs).fit(Space(width))
    across = min((width - _LEFT) / MAP_SIDE, 6)
    down = min((height - _TOP - legend.height - 0.5) / MAP_SIDE, 2.2 if height == inf else across)
    bottom = _TOP + MAP_SIDE * down
    shapes: list[Shape] = [
        Cell(_LEFT, 0, MAP_SIDE * across, LINE_HEIGHT, "insertions", MUTED),
        *line("deletions", MUTED).at(0, (_TOP + bottom - LINE_HEIGHT) / 2),
        *legend.at(0, bottom + 0.5),
    ]
    for errors in range(MAP_SIDE):
        shapes.append(Cell(_LEFT + errors * across, _TOP - 1.4, across, 1.4, str(errors), MUTED))
        shapes.append(Cell(_LEFT - 1.3, _TOP + errors * down, 1, down, str(errors), MUTED))
    cells = {(d, i): framing.immunity(d, i) for d, i in product(range(MAP_SIDE), repeat=2)}
    for number, (pair, immunity) in enumerate(cells.items()):
        x, y = _LEFT + pair[1] * across + 0.1, _TOP + pair[0] * down + 0.1
        box, tip = (across - 0.2, down - 0.2), f"{errors_text(*pair)}: {IMMUNITY_TEXTS[immunity]}."
        if immunity:
            shapes.append(_sign(immunity, x, y, *box))
        if pair == current:
            shapes.append(Cell(x, y, *box, style=Style(edge="text"), size=1.5))
        shapes.append(Cell(x, y, *box, target=immunity and Target("errors", number), tip=tip))
    spoken = spoken_map(cells)
    size = max(_LEFT + MAP_SIDE * across, legend.width), bottom + 0.5 + legend.height
    return Picture(*size, tuple(shapes), spoken).scaled(room.text)


def _sign(immunity: Immunity, x: float, y: float, width: float, height: float) -> Cell:
    sign, ink, _ = _SIGNS[immunity]
    return Cell(
        x, y, width, height, sign, Style(ink, f"{ink}_fill", bold=True), max(height / 2.4, 1)
    )


def classes_chart(weight: Weight, current: int) -> Chart:
    """The sizes of one weight's σ-classes, the largest first, against the paper's bound."""
    sizes, bound, last = weight.sizes, weight.bound, len(weight.sizes)
    bars = list(enumerate(sizes, start=1))
    if last <= _MOST_BARS:
        series = [Series(bars, "zero_fill", kind="bars")]
    else:  # sizes fall, so the classes of one size make one wide bar
        stops = {size: place for place, size in bars}
        series = [
            Series([((stop + 1) / 2, size)], "zero_fill", kind="bars", width=stop)
            for size, stop in stops.items()
        ]
    low, high = 0.5 - last / 40, 0.5 + last * 1.02
    series += [
        Series([bars[current]], kind="bars", width=max(0.8, last / 150)),
        Series([(low, bound), (high, bound)], "text", f"bound: {bound:,}", dashed=True),
    ]
    return Chart(
        Axis(low, high, whole_ticks(1, last), title="Words in each class, the largest first"),
        Axis(0, sizes[0] * 1.1, whole_ticks(0, sizes[0])),
        series,
        readings=[Readout(place, "", Target("class", place - 1)) for place, _ in bars],
    )
