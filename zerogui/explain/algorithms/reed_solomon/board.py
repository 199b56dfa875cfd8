"""Base S's symbols, all at once, with the budget of checks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from zerogui.explain.notation import counted, symbol_name
from zerogui.explain.scenes.parts import excerpt, gap_mark
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    BRIEF,
    BRIEFEST,
    CHIP_HEIGHT,
    Figure,
    Flexible,
    above,
    bands,
    beside,
    caption,
    chip,
    chip_width,
    line,
    optional,
    row,
)
from zerogui.picture.shapes import NOTHING, Cell, Picture, Space, Target
from zerogui.picture.styles import Style

OFF_BY = "off by"  # a row that is shown only between the two whose difference it is
_ROW_EMS, _GAP = 54.0, 0.18
_MOST_BANDS = (3, 2, 1, 1)  # at each brevity
_MOST_CHECKS = 16


@dataclass(frozen=True, slots=True)
class Symbol:
    """How one symbol stands in one row of the board."""

    text: str = ""
    style: Style | None = None  # None: nothing is special about it
    step: int | None = None
    tip: str = ""


def board(rows: Mapping[str, Sequence[Symbol]], checks: int, widest: str) -> Figure:
    """The latest of some named rows of symbols. The last `checks` symbols are the checks.

    Where they are too many for a few bands, the special ones are shown, under a map of all.
    """
    size = len(next(iter(rows.values())))
    width = max(chip_width(widest), text_width(symbol_name(size - 1)))

    def cell(symbol: Symbol, place: int) -> Picture:
        plain = styles.BASE if place < size - checks else styles.CHECK
        style = symbol.style or (plain if symbol.text else styles.EMPTY)
        target = None if symbol.step is None else Target("step", symbol.step)
        return chip(symbol.text, style, width, target=target, tip=symbol.tip)

    def lay(space: Space) -> Figure:
        room = Space(min(space.width, _ROW_EMS), space.brevity)
        across = room.less(max(map(text_width, rows)) + 0.8).holds(width + _GAP, size, 3)
        most = 2 + (OFF_BY in rows) if size > across or space.brevity >= BRIEF else 4
        kept = dict(list(rows.items())[-most:])
        special = [at for each in [*kept.values()][::-1] for at, s in enumerate(each) if s.style]
        places = excerpt(size, [*special, 0, size - 1], across * _MOST_BANDS[space.brevity])
        heads = [NOTHING if at is None else line(symbol_name(at), styles.MUTED) for at in places]
        cells = [
            [gap_mark(width) if at is None else cell(symbols[at], at) for at in places]
            for symbols in kept.values()
        ]
        names = [NOTHING, *(line(name, styles.MUTED) for name in kept)]
        table = bands(names, [heads, *cells], _GAP, 0.2).fit(room)
        if None not in places:
            return table
        whole = _map(list(kept.values())[-1], special, checks, table.width)
        return above(optional(whole, brevity=BRIEFEST), table)

    return Flexible(lay)


def budget(checks: int, erased: int, wrong: int) -> Figure:
    """An erased symbol costs one check, and a wrong symbol two."""
    spent = erased + 2 * wrong
    count = f"{spent} of {counted(checks, 'check')} by the decoder's count"
    words = f"{count}: an erasure costs 1, a wrong symbol 2"
    unit = min(2.6, 21 / max(checks, spent))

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
    return beside(caption("budget"), row(*boxes, gap=_GAP), caption(words), gap=0.9)


def _map(symbols: Sequence[Symbol], special: list[int], checks: int, width: float) -> Figure:
    unit, data = width / len(symbols), len(symbols) - checks
    cells = [
        Cell(0, 0, data * unit, 0.7, style=styles.BASE),
        Cell(data * unit, 0, checks * unit, 0.7, style=styles.CHECK),
        *(
            Cell(min(at * unit, width - 0.3), 0, max(unit, 0.3), 0.7, style=Style(fill="warning"))
            for at in special[:: len(special) // 200 + 1]
        ),
    ]
    name = caption(f"all {len(symbols):,} symbols")
    return above(name, Picture(width, 0.7, tuple(cells)), gap=0.1)
