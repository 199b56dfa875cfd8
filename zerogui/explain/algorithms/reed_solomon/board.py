"""Base S's symbols, all at once, with the budget of checks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from zerogui.explain.notation import counted, symbol_name
from zerogui.explain.scenes.parts import excerpt, gap_mark
from zerogui.explain.scenes.picture import (
    CHIP_HEIGHT,
    LEFT,
    NOTHING,
    Cell,
    Picture,
    above,
    beside,
    caption,
    chip,
    chip_width,
    grid,
    space,
)
from zerogui.picture import styles
from zerogui.picture.styles import Style

ROW_EMS, _GAP = 48.0, 0.18
_MOST_CHECKS = 16


@dataclass(frozen=True, slots=True)
class Symbol:
    """How one symbol stands in one row of the board."""

    text: str = ""
    style: Style | None = None  # None: nothing is special about it
    step: int | None = None


def board(
    rows: Mapping[str, Sequence[Symbol]], checks: int, widest: str, bands: int = 3
) -> Picture:
    """Named rows of symbols, wrapped into at most `bands`. The last `checks` are the checks.

    Where they are too many, the special ones are shown, under a map of all.
    """
    size, width = len(next(iter(rows.values()))), chip_width(widest)
    width = max(width, caption(symbol_name(size - 1)).width)
    across = max(int(ROW_EMS / (width + _GAP)), 3)
    special = [at for row in [*rows.values()][::-1] for at, each in enumerate(row) if each.style]
    places = excerpt(size, [*special, 0, size - 1], across * bands)
    across = -(-len(places) // -(-len(places) // across))

    def cell(symbol: Symbol, place: int) -> Picture:
        plain = styles.BASE if place < size - checks else styles.CHECK
        style = symbol.style or (plain if symbol.text else styles.EMPTY)
        return chip(symbol.text, style, width, step=symbol.step)

    lines: list[list[Picture]] = []
    for start in range(0, len(places), across):
        band = places[start : start + across]
        lines.append(
            [NOTHING, *(NOTHING if at is None else caption(symbol_name(at)) for at in band)]
        )
        for name, row in rows.items():
            cells = (gap_mark() if at is None else cell(row[at], at) for at in band)
            lines.append([beside(caption(name), space(0.6), gap=0), *cells])
    table = grid(lines, [LEFT, 0.5], gap=_GAP, line_gap=0.2)
    if None not in places:
        return table
    return above(_map(list(rows.values())[-1], special, checks, table.width), table)


def budget(checks: int, erased: int, wrong: int) -> Picture:
    """An erased symbol costs one check, and a wrong symbol two."""
    spent = erased + 2 * wrong
    words = f"{spent} of {counted(checks, 'check')}: an erasure costs 1, a wrong symbol 2"
    unit = min(2.6, 24 / max(checks, spent))

    def box(slots: int, style: Style, sign: str = "") -> Picture:
        cell = Cell(0, 0, slots * unit, CHIP_HEIGHT, sign if slots * unit > 1 else "", style)
        return Picture(cell.width, cell.height, (cell,))

    kinds = (
        (min(erased, checks), 1, styles.WARNING, "?"),
        (max(erased - checks, 0), 1, styles.BAD, "?"),
        (wrong, 2, styles.BAD, "✗"),
        (max(checks - spent, 0), 1, styles.OUTLINE, ""),
    )
    if max(checks, spent) > _MOST_CHECKS:
        boxes = [box(count * cost, style, sign) for count, cost, style, sign in kinds if count]
    else:
        boxes = [box(cost, style, sign) for count, cost, style, sign in kinds for _ in range(count)]
    return beside(caption("budget"), beside(*boxes, gap=_GAP), caption(words), gap=0.9)


def _map(row: Sequence[Symbol], special: list[int], checks: int, width: float) -> Picture:
    unit, data = width / len(row), len(row) - checks
    cells = [
        Cell(0, 0, data * unit, 0.7, style=styles.BASE),
        Cell(data * unit, 0, checks * unit, 0.7, style=styles.CHECK),
        *(
            Cell(min(at * unit, width - 0.3), 0, max(unit, 0.3), 0.7, style=Style(fill="warning"))
            for at in special[:: len(special) // 200 + 1]
        ),
    ]
    name = caption(f"all {len(row):,} symbols")
    return above(name, Picture(width, 0.7, tuple(cells)), gap=0.1)
