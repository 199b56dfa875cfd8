"""The Stress test page's pictures: the counts at each distance, and the simulated rates."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil, inf, log10

from zerogui.drawing.parts import INKS, key, saying, spoken_rows
from zerogui.lab.outcome import Outcome
from zerogui.lab.simulation import Experiment, Point
from zerogui.lab.verification import SphereCounts, Verification
from zerogui.picture.chart import Axis, Chart, Dot, Series, symbol
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    BRIEF,
    LEFT,
    Figure,
    Flexible,
    above,
    either,
    grid,
    line,
    text,
)
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Line, Picture, Shape, Space, Target
from zerogui.picture.styles import MUTED, Style
from zerogui.reports.stress import name_of, percent, rows_table

_CEILINGS = (*(float(f"{digit}e{power}") for power in range(-6, 0) for digit in (1, 2, 5)), 1.0)
_MOST_STEPS = 3  # between the labelled powers of ten
_APART = 0.11  # the designs stand a little apart at a whole number, so that none hides another
_UNDER = 2.35  # what the ticks and the title of x add to the lowest band
_LAST_ROWS = 8  # of the counts, in a low room


def count_picture(
    row: SphereCounts, outcome: Outcome, words: str, width: float, height: float
) -> Picture:
    """A count, on a bar that shows its share of the row."""
    count, ink = row.count(outcome), INKS[outcome]
    label = line(words, Style(ink, bold=True) if count else MUTED)
    bar = Cell(0, 0, max(width * count / row.decoded, 0.6), height, style=Style(fill=f"{ink}_fill"))
    shapes = (*[bar] * bool(count), *label.at(0.3, (height - label.height) / 2))
    return Picture(width, height, shapes)


def counts_figure(result: Verification) -> Figure:
    """The outcomes at each distance. A narrow room leaves out the first and the last columns."""
    table = rows_table(result)

    def columns(kept: Sequence[int], width: float, brevity: int) -> Figure:
        lines: list[list[Figure]] = [[text(table.headers[at], MUTED) for at in kept]]
        rows = list(enumerate(result.rows))
        for errors, row in rows[-_LAST_ROWS:] if brevity >= BRIEF else rows:
            words = table.row(errors)
            cells: list[Figure] = list(map(line, words))
            for at, outcome in enumerate(Outcome, start=2):
                cells[at] = count_picture(row, outcome, words[at], width, 1.5)
            lines.append([cells[at] for at in kept])
        return grid(lines, (LEFT,), gap=0.8)

    figure = Flexible(
        lambda space: either(
            columns(range(6), 7.5, space.brevity), columns((0, 2, 3, 4), 6.8, space.brevity)
        )
    )
    return saying(spoken_rows(table, range(len(result.rows))), figure)


def mark_of(target: Target) -> tuple[int, Outcome]:
    """The index of the point that a mark of the plot stands for, and its outcome."""
    index, band = divmod(target.value, len(Outcome))
    return index, list(Outcome)[band]


def target_of(index: int, outcome: Outcome) -> Target:
    return Target("mark", index * len(Outcome) + list(Outcome).index(outcome))


def rates_picture(
    experiment: Experiment, points: Sequence[Point], logarithmic: bool, room: Room
) -> Picture:
    """A band for each outcome, and in it a curve for each design. A hollow mark is a count of 0."""
    width, height = room.ems
    names = [name_of(receiver) for receiver in experiment.receivers]
    legend = key([(_sample(number), name) for number, name in enumerate(names)]).fit(Space(width))
    band = 8 if height == inf else (height - legend.height - _UNDER) / len(Outcome)
    scales = {each: _scale(experiment, points, each, logarithmic) for each in Outcome}
    margin = max(text_width(percent(r)) for rates, _ in scales.values() for r in rates) + 0.5
    x, bands = _levels(experiment), []
    for outcome, (rates, share) in scales.items():
        last = outcome is Outcome.MISCORRECTED
        chart = Chart(
            x if last else x._replace(ticks=(), title=""),
            Axis(0, 1, [(share(rate), percent(rate)) for rate in rates]),
            list(_curves(experiment, points, outcome, share)),
            outcome.value.capitalize(),
            ruled=True,
            margin=margin,
        )
        bands.append(chart.sized(width, band + _UNDER * last))
    picture = above(*bands, legend, gap=0, align=LEFT).fit()
    return picture._replace(spoken=f"For {'; '.join(names)}.").scaled(room.text)


def _sample(number: int) -> Picture:
    ink = f"series{number}"
    shapes: tuple[Shape, ...] = (Line(((0, 0.5), (1.6, 0.5)), ink), symbol(number, ink, 0.8, 0.5))
    return Picture(1.6, 1, shapes)


def _levels(experiment: Experiment) -> Axis:
    levels, title = experiment.levels, "{} (bars: 95% intervals)"
    if experiment.by_probability:
        ticks = [(p, f"{p:g}") for p in levels if f"{p:e}"[0] in "13"]
        meaning = title.format("Probability p of an error")
        return Axis(levels[0] / 1.25, levels[-1] * 1.25, ticks, True, meaning)
    margin = max((levels[-1] - levels[0]) / len(levels) / 2, 0.4)
    ticks, meaning = [(x, f"{x:g}") for x in levels], title.format("Number of errors")
    return Axis(levels[0] - margin, levels[-1] + margin, ticks, title=meaning)


def _scale(
    experiment: Experiment, points: Sequence[Point], outcome: Outcome, logarithmic: bool
) -> tuple[list[float], Callable[[float], float]]:
    """The rates that get a label, and the place of any rate in its band, from 0 to 1.

    Miscorrections are rare, so on a linear axis their band has a top of its own. On a logarithmic
    one a rate of 0 stands below the others, with room above it for the interval of a single case.
    """
    if not logarithmic:
        rare = points if outcome is Outcome.MISCORRECTED else ()
        highest = max((point.interval(outcome)[1] for point in rare), default=1.0)
        top = next(top for top in _CEILINGS if top >= highest)
        return [0, top / 2, top], lambda rate: rate / top
    decades = max(ceil(log10(experiment.trials)), 1)
    step = ceil(decades / _MOST_STEPS)
    rates = [0, *(10.0**-power for power in range(0, decades + 1, step)[::-1])]
    return rates, lambda rate: max(1 + log10(rate) / (decades + step), 0) if rate else 0


def _curves(
    experiment: Experiment,
    points: Sequence[Point],
    outcome: Outcome,
    share: Callable[[float], float],
) -> Iterator[Series]:
    receivers = experiment.receivers
    for number, receiver in enumerate(receivers):
        shift = 0 if experiment.by_probability else (number - (len(receivers) - 1) / 2) * _APART
        dots = [
            Dot(
                point.level + shift,
                share(point.rate(outcome)),
                share(point.interval(outcome)[0]),
                share(point.interval(outcome)[1]),
                hollow=not point.counts[outcome],
                target=target_of(index, outcome),
            )
            for index, point in enumerate(points)
            if point.receiver == receiver
        ]
        yield Series([dot[:2] for dot in dots], f"series{number}", dots=dots, symbol=number)
