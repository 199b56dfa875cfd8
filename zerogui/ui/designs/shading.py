"""What a cell of the heat map says and how it is coloured, in each of the map's modes."""

from enum import Enum
from math import log2

from zerogui.codes.choice import rule_bases
from zerogui.codes.design import Plan
from zerogui.codes.survey import overhead
from zerogui.picture.colours import Colours
from zerogui.reports.designs import YARDSTICK
from zerogui.ui.designs.key import Entry, base_ink, tint

_DEEPEST_R_BITS = 14
_DEEPEST_OVERHEAD = 4


class Shading(Enum):
    """What the cells of the table show."""

    REDUNDANCY = "Redundancy r"
    OVERHEAD = f"r ÷ {YARDSTICK}"
    BASE = "Base code and its level"


def cell_of(plan: Plan, shading: Shading, colours: Colours) -> Entry:
    """The colour and the text of a cell."""
    if shading is Shading.BASE:
        return _base_fill(colours, plan.base.letter), f"{plan.base.letter} {plan.base.t}"
    if shading is Shading.REDUNDANCY:
        return _redundancy_fill(colours, plan.r), str(plan.r)
    ratio = overhead(plan)
    return _overhead_fill(colours, ratio or 0), "–" if ratio is None else f"{ratio:.2f}"


def key_of(shading: Shading, colours: Colours) -> list[Entry]:
    """The colours in use, each with its meaning."""
    if shading is Shading.BASE:
        return [
            (_base_fill(colours, base.letter), f"{base.letter} {base.name}")
            for base in rule_bases()
        ]
    if shading is Shading.REDUNDANCY:
        steps = (10, 100, 1000, 10_000)
        return [(_redundancy_fill(colours, r), f"{r:,} bits") for r in steps]
    ratios = range(1, _DEEPEST_OVERHEAD + 1)
    return [(_overhead_fill(colours, ratio), f"{ratio} × {YARDSTICK}") for ratio in ratios]


def _base_fill(colours: Colours, letter: str) -> str:
    return tint(colours, base_ink(colours, letter), 0.5)


def _redundancy_fill(colours: Colours, r: int) -> str:
    depth = min(log2(r + 1) / _DEEPEST_R_BITS, 1)
    return tint(colours, colours.accent, depth**1.5)


def _overhead_fill(colours: Colours, ratio: float) -> str:
    return tint(colours, colours.inserted, min(ratio / _DEEPEST_OVERHEAD, 1) ** 1.5)
