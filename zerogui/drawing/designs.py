"""The Designs page's pictures: the candidates, their curves, and Table III."""

from collections.abc import Iterator, Mapping, Sequence
from enum import Enum
from itertools import accumulate
from math import inf, log2
from typing import NamedTuple

from zerogui.codes.choice import plan_for, rule_bases
from zerogui.codes.design import Design, Plan
from zerogui.codes.survey import SURVEY_K, TABLE_T, Role, Sample, Stretch, overhead, redundancy_of
from zerogui.drawing.parts import key, swatch
from zerogui.explain.notation import sup
from zerogui.explain.table import Table
from zerogui.limits import MAX_DESIGN_K, MAX_T
from zerogui.picture.chart import Axis, Chart, Readout, Series
from zerogui.picture.colours import tint
from zerogui.picture.font import first_fitting, text_width
from zerogui.picture.layout import LINE_HEIGHT, Figure, line
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Bars, Cell, Line, Picture, Shape, Space, Target
from zerogui.picture.styles import GOOD, MUTED, RESULT, STRONG, TEXT, Style, fill_of
from zerogui.reports import designs
from zerogui.reports.designs import FLOOR, YARDSTICK, amount, power_or_number

CANDIDATE_EMS, ROW_EMS = 2.7, 1.4  # the usual heights of a candidate, and of a row of the table
_LOWEST = 2.45  # a candidate that would have less height is left out
_SERIES = "SMIWR"
_LONGEST = 4  # times the winner's r; a longer layout is cut short
_DATA_SHARE, _STUB = 0.3, 5.5  # information that would take more of the width becomes a stub
_OUTLINED = 0.23  # outlines would hide the colour of anything thinner
_EXCERPT_ROW, _EXCERPT_COLUMN = 1.7, 3.9
_INSET, _K_COLUMN = 0.4, 2.4
_PLAIN_POWERS = 11  # an axis that goes higher is labelled in powers of two
_TICKS = {"k": (1, 1 << 8, 1 << 16, 1 << 24, MAX_DESIGN_K), "t": (1, 4, 16, 64, MAX_T)}
_DEEPEST_R_BITS, _DEEPEST_OVERHEAD = 14, 4
_STRONGEST = 0.46  # the most ink that ordinary text stays legible on, in every theme


def candidates_picture(plans: Sequence[Plan], room: Room) -> Picture:
    """Each as a codeword, on a common scale. The winner is first, and a low room drops the last."""
    if not plans:
        return NOTHING
    width, height = room.ems
    scale = _Scale.of(plans, width - 2 * _INSET)
    entries = [(swatch(fill_of(role)), role.value) for role in Role]
    legend = key(entries + [(line("//"), "cut short")] * scale.cuts).fit(Space(width - _INSET))
    shown = plans[: int(min((height - legend.height) / _LOWEST, len(plans))) or 1]
    pitch = min((height - legend.height) / len(shown), 3.5 if height == inf else 4.4)
    bar = min(pitch - LINE_HEIGHT - 0.05, 2)
    shapes: list[Shape] = []
    for index, plan in enumerate(shown):
        top = index * pitch + (pitch - bar - LINE_HEIGHT) / 2 - 0.05
        parts = (
            *_caption(plan, plans[0], scale.width),
            *(shape.moved(0, LINE_HEIGHT) for shape in scale.bar(plan, bar)),
        )
        shapes += (shape.moved(_INSET, top + 0.05) for shape in parts)
        place = f"Candidate {index + 1} of {len(plans)}{'' if index else ', chosen'}"
        hint = room.hint("to open it on the Decode page.")
        tip = f"{place}\n{designs.description(plan)}\n{hint}".strip()
        shapes.append(Cell(0, index * pitch, width, pitch, target=Target("plan", index), tip=tip))
    shapes += legend.at(_INSET, pitch * len(shown))
    spoken = designs.spoken_candidates(plans)
    tall = pitch * len(shown) + legend.height
    return Picture(width, tall, tuple(shapes), spoken).scaled(room.text)


def _caption(plan: Plan, winner: Plan, width: float) -> Iterator[Shape]:
    chosen = plan is winner
    name = line(designs.name_of(plan), STRONG)
    total = line(f"r = {amount(plan.r)}", STRONG if chosen else TEXT)
    verdict = line("✓ chosen", GOOD) if chosen else line(designs.difference(plan, winner), MUTED)
    left = width - max(verdict.width + 1, 5.5) - total.width
    detail = designs.base_detail(plan.base)
    wordings = (detail + ", not systematic" * (not plan.systematic), detail.partition(",")[0])
    yield from name.shapes
    yield from line(first_fitting(wordings, left - name.width - 1), MUTED).at(name.width + 0.5, 0)
    yield from total.at(left, 0)
    yield from verdict.at(width - verdict.width, 0)


class _Scale(NamedTuple):
    width: float
    bit: float
    data: float  # the width of the information
    cuts: bool  # whether anything is cut short

    @classmethod
    def of(cls, plans: Sequence[Plan], width: float) -> "_Scale":
        k, reach = plans[0].k, _LONGEST * max(plans[0].r, plans[0].t + 1)
        span, cuts = max(plan.r for plan in plans if plan.r <= reach), plans[-1].r > reach
        bits = (span * 1.12 if cuts else span) or reach
        if k <= _DATA_SHARE * (k + bits):
            return cls(width, width / (k + bits), k * width / (k + bits), cuts)
        return cls(width, (width - _STUB) / bits, _STUB, True)

    def bar(self, plan: Plan, height: float) -> Iterator[Shape]:
        """Information that is not systematic has no place of its own."""
        stretches = [(Stretch(Role.BASE, plan.t, plan.n), self.data + plan.r * self.bit)]
        if plan.systematic:
            stretches = [(Stretch(Role.DATA, plan.t, plan.k), self.data)]
            stretches += [(each, each.bits * self.bit) for each in redundancy_of(plan)]
        left = 0.0
        for stretch, wanted in stretches:
            right = min(left + wanted, self.width)
            corners = (left, 0), (right, 0), (right, height), (left, height), (left, 0)
            outlined, cut = right - left > _OUTLINED, stretch.bits * self.bit > right - left + 0.04
            yield Line(corners, weight=0.35 * outlined, fill=fill_of(stretch.role))
            if outlined:
                inside = max(right - left - cut, 0)
                label = first_fitting(designs.stretch_labels(plan, stretch), inside - 0.3)
                yield Cell(left, 0, inside, height, label)
            for x in (right - 0.8, right - 0.5) if cut and outlined else ():
                yield Line(((x, height), (x + 0.3, 0)), "text", 1)
            if (left := right) >= self.width:
                return


def curves_chart(variable: str, samples: Mapping[int, Sample], current: int) -> Chart:
    """r against k or against t for each base code and for the floor, on logarithmic axes."""
    # Base I always has a length, and a curve far above it is of no interest.
    high = 2.5 * max(sample.least["I"] for sample in samples.values())
    low = 0.8 * max(min(sample.floor for sample in samples.values()), 1)
    powers = range(0, int(log2(high)) + 1, 1 + int(log2(high / low)) // 5)
    heights = [
        (1 << p, f"2{sup(p)}" if log2(high) > _PLAIN_POWERS else str(1 << p))
        for p in powers
        if 1 << p >= low
    ]
    series = [Series([(x, at.floor) for x, at in samples.items()], "muted", FLOOR, "area")]
    for letter in (base.letter for base in rule_bases()):
        points = [(x, at.least.get(letter, 0)) for x, at in samples.items()]
        series.append(Series(points, _ink(letter), letter))
    ticks = _TICKS[variable]
    return Chart(
        Axis(1, ticks[-1], [(x, power_or_number(x)) for x in ticks], logarithmic=True),
        Axis(low, high, heights, logarithmic=True),
        series,
        designs.plot_title(variable, samples[current]),
        [Readout(x, designs.reading(at), Target(variable, x)) for x, at in samples.items()],
        marked=current,
    )


def _ink(letter: str) -> str:
    return f"series{_SERIES.index(letter)}"


class Shading(Enum):
    """What the cells of Table III show."""

    REDUNDANCY = "Redundancy r"
    OVERHEAD = f"r ÷ {YARDSTICK}"
    BASE = "Base code and its level"

    def cell(self, plan: Plan) -> tuple[str, str]:
        """Its fill and its text."""
        if self is Shading.BASE:
            return self._fill(plan.base.letter), f"{plan.base.letter} {plan.base.t}"
        if self is Shading.REDUNDANCY:
            return self._fill(plan.r), str(plan.r)
        ratio = overhead(plan)
        return self._fill(ratio or 0), "–" if ratio is None else f"{ratio:.2f}"

    @property
    def key(self) -> Figure:
        entries: dict[float | str, str]
        if self is Shading.BASE:
            entries = {base.letter: f"{base.letter} {base.name}" for base in rule_bases()}
        elif self is Shading.REDUNDANCY:
            entries = {r: f"{r:,} bits" for r in (10, 100, 1000, 10_000)}
        else:
            entries = {n: f"{n} × {YARDSTICK}" for n in range(1, _DEEPEST_OVERHEAD + 1)}
        return key([(swatch(self._fill(value)), meaning) for value, meaning in entries.items()])

    def _fill(self, value: float | str) -> str:
        if isinstance(value, str):
            return tint(_ink(value), 0.65 * _STRONGEST)
        if self is Shading.REDUNDANCY:
            return tint("accent", _STRONGEST * min(log2(value + 1) / _DEEPEST_R_BITS, 1) ** 1.2)
        return tint("inserted", _STRONGEST * min(value / _DEEPEST_OVERHEAD, 1) ** 1.2)


def excerpt_picture(k: int, t: int, shading: Shading, room: Room) -> Picture:
    """As much of Table III as fits, round the cell of k and t."""
    width, height = room.ems
    legend = shading.key.fit(Space(width))
    ks = _round(SURVEY_K, k, int(min((height - legend.height - 0.5) / _EXCERPT_ROW, 15)) - 1)
    ts = _round(TABLE_T, t, int((width - _EXCERPT_COLUMN) / _EXCERPT_COLUMN))
    across = min(width / (len(ts) + 1), 2 * _EXCERPT_COLUMN)

    def cell(row: int, column: int, words: str, style: Style) -> Cell:
        box = column * across, row * _EXCERPT_ROW, across - 0.1, _EXCERPT_ROW - 0.1
        return Cell(*box, words, style)

    shapes: list[Shape] = [cell(0, 0, "k \\ t", MUTED)]
    shapes += (cell(0, at, str(each), MUTED) for at, each in enumerate(ts, start=1))
    for row, each_k in enumerate(ks, start=1):
        shapes.append(cell(row, 0, power_or_number(each_k), MUTED))
        for column, each_t in enumerate(ts, start=1):
            fill, words = shading.cell(plan_for(Design(each_k, each_t)))
            edge = "text" if (each_k, each_t) == (k, t) else None
            shapes.append(cell(row, column, words, Style(fill=fill, edge=edge)))
    bottom = (len(ks) + 1) * _EXCERPT_ROW + 0.5
    size = max(across * (len(ts) + 1), legend.width), bottom + legend.height
    spoken = f"{shading.value}, with a row for each k and a column for each t."
    return Picture(*size, (*shapes, *legend.at(0, bottom)), spoken).scaled(room.text)


def _round(values: Sequence[int], own: int, count: int) -> list[int]:
    """So many of them in a row, with `own` as near the middle as it can be."""
    every = sorted({*values, own})
    first = max(min(every.index(own) - count // 2, len(every) - count), 0)
    return every[first : first + max(count, 1)]


class Survey:
    """Table III as a heat map: a row for each k, a column for each t."""

    def __init__(self, plans: Mapping[tuple[int, int], Plan], shading: Shading) -> None:
        self.plans, self.shading = plans, shading
        self._cells = {pair: shading.cell(plan) for pair, plan in plans.items()}
        self._needs = [
            max([2.3, *(text_width(self._cells[k, t][1]) + 0.3 for k in SURVEY_K if plans)])
            for t in TABLE_T
        ]

    @property
    def least_ems(self) -> tuple[float, float]:
        return _K_COLUMN + sum(self._needs), ROW_EMS * (len(SURVEY_K) + 1)

    @property
    def table(self) -> Table:
        def row(index: int) -> list[str]:
            k = SURVEY_K[index]
            return [str(k), *(self._cells[k, t][1] for t in TABLE_T)]

        headers = ("k \\ t", *map(str, TABLE_T))
        return Table(self.shading.value, headers, len(SURVEY_K) if self.plans else 0, row)

    @staticmethod
    def pair_of(target: Target) -> tuple[int, int]:
        row, column = divmod(target.value, len(TABLE_T))
        return SURVEY_K[row], TABLE_T[column]

    @staticmethod
    def target_of(k: int, t: int) -> Target:
        return Target("design", SURVEY_K.index(k) * len(TABLE_T) + TABLE_T.index(t))

    def picture(self, room: Room) -> Picture:
        """Its cells alone. They are many, and need not be laid out again when the marks move."""
        edges, em = self._edges(room), room.text
        shapes: list[Shape] = []
        for row, k in enumerate(SURVEY_K):
            top, bottom = (round((row + line_) * ROW_EMS * em) for line_ in (1, 2))
            shapes.append(self._k_cell(k, room, MUTED))
            for column, t in enumerate(TABLE_T):
                fill, words = self._cells.get((k, t), (None, ""))
                box = edges[column], top, edges[column + 1] - edges[column] - 1, bottom - top - 1
                target = Target("design", row * len(TABLE_T) + column)
                shapes.append(Cell(*box, words, Style(fill=fill), em, target=target))
        spoken = "A row for each k, and a column for each t."
        return Picture(edges[-1], round(self.least_ems[1] * em), tuple(shapes), spoken)

    def marks(
        self, cells: Picture, pair: tuple[int, int], room: Room, edge: Style, top: float = 0
    ) -> Iterator[Shape]:
        """A frame round one cell, and the heading, which stays at the `top` of what is in view."""
        target = self.target_of(*pair)
        cell = next(cell for cell in cells.cells if cell.target == target)
        (k, t), edges, height = pair, self._edges(room), ROW_EMS * room.text
        yield Bars(((0, cell.y, edges[0] - 1, cell.height),), "card")
        yield self._k_cell(k, room, RESULT)
        yield Cell(*cell[:4], style=edge, size=1.4 * room.text)
        yield Bars(((-2, top - 2, edges[-1] + 4, height + 1),), "card")
        yield Cell(0, top, edges[0], height, "k \\ t", MUTED, room.text)
        for column, each in enumerate(TABLE_T):
            box = edges[column], top, edges[column + 1] - edges[column], height
            yield Cell(*box, str(each), RESULT if each == t else MUTED, room.text)

    def _edges(self, room: Room) -> list[int]:
        """On whole pixels, so that the gaps between cells are even."""
        slack = max(room.ems[0] - self.least_ems[0], 0) / len(TABLE_T)
        edges = accumulate((need + slack for need in self._needs), initial=_K_COLUMN)
        return [int(edge * room.text) for edge in edges]

    @staticmethod
    def _k_cell(k: int, room: Room, style: Style) -> Cell:
        name = power_or_number(k)
        width, top = text_width(name, style.bold), (SURVEY_K.index(k) + 1) * ROW_EMS
        return Cell(_K_COLUMN - 0.4 - width, top, width, ROW_EMS, name, style).scaled(room.text)
