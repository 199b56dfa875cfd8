"""Figures: texts and boxes that are put together, and laid out again for each width.

A figure that is too wide wraps or stacks. One that is too tall first closes its gaps, and then
drops what is `optional`. Lengths are in ems, and an em is the size of the smallest text.
"""

from collections.abc import Callable, Sequence
from itertools import accumulate, zip_longest
from math import ceil, inf
from typing import TypeAlias

from zerogui.picture.font import text_width, wrapped
from zerogui.picture.shapes import NOTHING, UNLIMITED, Cell, Line, Picture, Shape, Space, Target
from zerogui.picture.styles import MUTED, TEXT, Style

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0  # where a picture stands in the room that it is given
TOP = LEFT
TIGHT, BRIEF, BRIEFEST = 1, 2, 3  # degrees of brevity
CHIP_HEIGHT, LINE_HEIGHT = 1.8, 1.35
_CHIP_PADDING = 0.8
_SLACK = 1e-6  # for rounding
_NARROWEST_COLUMN = 6.0


class Flexible:
    """A figure whose layout depends on the space. `lay` may return another figure.

    Where its widest layout fits, that is used, unless it must `always` follow the space.
    """

    def __init__(self, lay: "Callable[[Space], Figure]", always: bool = False) -> None:
        self._lay, self._always = lay, always
        self._widest: dict[int, Picture] = {}

    def fit(self, space: Space = UNLIMITED) -> Picture:
        """No wider than the space, if it can be."""
        if self._always:
            return self._lay(space).fit(space)
        if space.brevity not in self._widest:
            unlimited = Space(inf, space.brevity)
            self._widest[space.brevity] = self._lay(unlimited).fit(unlimited)
        widest = self._widest[space.brevity]
        return widest if fits(widest, space) else self._lay(space).fit(space)


Figure: TypeAlias = Picture | Flexible


def fits(picture: Picture, space: Space) -> bool:
    return picture.width <= space.width + _SLACK


def either(*figures: Figure) -> Figure:
    """The first that fits the width as it is, or else the last, laid out to fit."""

    def lay(space: Space) -> Figure:
        unlimited = Space(inf, space.brevity)
        return next((f for f in figures[:-1] if fits(f.fit(unlimited), space)), figures[-1])

    return Flexible(lay)


def optional(figure: Figure, instead: Figure = NOTHING, brevity: int = BRIEF) -> Figure:
    """What is second in importance. It gives way in a low room, from that `brevity` on."""
    return Flexible(lambda space: figure if space.brevity < brevity else instead)


def then(figure: Figure, change: Callable[[Picture], Picture]) -> Figure:
    """The figure, changed once it has been laid out: for lines and boxes that follow its cells."""
    return Flexible(lambda space: change(figure.fit(space)))


def text(
    words: str,
    style: Style = TEXT,
    size: float = 1.0,
    name: str = "",
    tip: str = "",
    align: float = LEFT,
) -> Figure:
    """Words or a formula, in as many lines as it needs."""

    def lay(space: Space) -> Picture:
        first, *others = wrapped(words, space.width / size + _SLACK, style.bold)
        top = line(first, style, size, name, tip)
        if not others:
            return top
        return _stack([top, *(line(each, style, size, tip=tip) for each in others)], 0, align)

    return Flexible(lay) if " " in words or len(words) > 8 else line(words, style, size, name, tip)


def line(
    words: str, style: Style = TEXT, size: float = 1.0, name: str = "", tip: str = ""
) -> Picture:
    """A text that is never broken."""
    width, height = size * text_width(words, style.bold), size * LINE_HEIGHT
    cell = Cell(0, 0, width, height, words, style.as_text, size, name, tip=tip)
    return Picture(width, height, (cell,))


def caption(words: str, style: Style = MUTED) -> Figure:
    return text(words, style)


def chip(
    words: str,
    style: Style,
    width: float = CHIP_HEIGHT,
    name: str = "",
    struck: bool = False,
    target: Target | None = None,
    tip: str = "",
) -> Picture:
    """A short text in a box, which is at least `width` wide."""
    if len(words) > 1:
        width = max(width, chip_width(words))
    cell = Cell(0, 0, width, CHIP_HEIGHT, words, style, 1.0, name, struck, target, tip)
    return Picture(width, CHIP_HEIGHT, (cell,))


def chip_width(*texts: str) -> float:
    """A width that suits a chip for any of the texts."""
    return max([CHIP_HEIGHT, *(text_width(words, True) + _CHIP_PADDING for words in texts)])


def banner(words: str, style: Style, target: Target | None = None) -> Figure:
    """A chip for a sentence, which may take several lines."""

    def lay(space: Space) -> Picture:
        inside = text(words, style, align=CENTRE).fit(space.less(_CHIP_PADDING))
        width, height = inside.width + _CHIP_PADDING, inside.height + CHIP_HEIGHT - LINE_HEIGHT
        box = Cell(0, 0, width, height, style=style, target=target)
        lines = inside.at(_CHIP_PADDING / 2, (height - inside.height) / 2)
        return Picture(width, height, (box, *lines))

    return either(chip(words, style, target=target), Flexible(lay))


def blank(width: float = 0.0, height: float = 0.0) -> Picture:
    return Picture(width, height)


def rule(width: float, ink: str = "text") -> Picture:
    """A horizontal line, such as the bar of a fraction."""
    return Picture(width, 0, (Line(((0, 0), (width, 0)), ink, 1.5),))


def padded(figure: Figure, width: float = 0.0, height: float = 0.0, across: float = LEFT) -> Figure:
    """At the top of that much room, so that it keeps its place as it grows from step to step."""

    def lay(space: Space) -> Picture:
        picture = figure.fit(space)
        wide = max(picture.width, min(width, space.width))
        high = max(picture.height, 0 if space.brevity or wide < width else height)
        return Picture(wide, high, picture.at((wide - picture.width) * across, 0))

    return Flexible(lay)


def row(*pictures: Picture, gap: float = 0.6, align: float = CENTRE) -> Picture:
    """Side by side, whatever the space."""
    shown = [each for each in pictures if each != NOTHING]
    return _table([shown], (LEFT,), gap, 0, align)


def beside(
    *figures: Figure, gap: float = 0.6, align: float = CENTRE, across: float = CENTRE
) -> Figure:
    """Side by side, and on further lines when the space is full. `NOTHING` leaves no gap."""

    def lay(space: Space) -> Picture:
        lines: list[list[Picture]] = [[]]
        taken = 0.0
        for picture in _laid_out(figures, space):
            if lines[-1] and taken + picture.width > space.width + _SLACK:
                lines.append([])
                taken = 0.0
            lines[-1].append(picture)
            taken += picture.width + gap
        rows = [row(*each, gap=gap, align=align) for each in lines]
        return rows[0] if len(rows) == 1 else _stack(rows, _gap(min(gap + 0.1, 1), space), across)

    return Flexible(lay)


def above(*figures: Figure, gap: float = 0.4, align: float = CENTRE) -> Figure:
    """Each above the next. `NOTHING` leaves no gap."""
    return Flexible(lambda space: _stack(_laid_out(figures, space), _gap(gap, space), align))


def grid(
    rows: Sequence[Sequence[Figure]],
    across: Sequence[float] = (CENTRE,),
    gap: float = 1.0,
    line_gap: float = 0.3,
    down: float = CENTRE,
    otherwise: Figure | None = None,
) -> Figure:
    """A table. `across` aligns each column, and its last entry stands for all later columns.

    In a narrow space its widest columns wrap. If that is not enough, `otherwise` stands in for it,
    or else each row is a block by itself.
    """

    def lay(space: Space) -> Figure:
        cells = [[each.fit(Space(inf, space.brevity)) for each in figures] for figures in rows]
        widths = _widths(cells)
        for between in (gap, min(gap, 0.7)):
            room = space.less(between * (len(widths) - 1))
            fitting = cells if sum(widths) <= room.width + _SLACK else None
            if fitting is None and between <= 0.7:
                fitting = _squeezed(rows, widths, room)
            if fitting is not None:
                return _table(fitting, across, between, _gap(line_gap, space), down)
        blocks = (beside(*figures, gap=min(gap, 0.7), across=LEFT) for figures in rows)
        return otherwise or above(*blocks, gap=line_gap + 0.6, align=LEFT)

    return Flexible(lay)


def bands(
    names: Sequence[Picture],
    rows: Sequence[Sequence[Picture]],
    gap: float = 0.2,
    line_gap: float = 0.3,
) -> Figure:
    """Named rows whose cells line up in columns. Columns that do not fit start another band."""

    def lay(space: Space) -> Figure:
        widths, gutter = _widths(rows), max(name.width for name in names) + 0.8
        room = space.less(gutter)
        count = (
            1
            if sum(widths) + gap * len(widths) <= room.width
            else ceil(len(widths) / room.holds(max(widths) + gap, len(widths)))
        )
        size = max(ceil(len(widths) / count), 1)
        parts = []
        for start in range(0, max(len(widths), 1), size):
            lines = [
                [name._replace(width=gutter - gap), *cells[start : start + size]]
                for name, cells in zip(names, rows, strict=True)
            ]
            parts.append(_table(lines, (LEFT, CENTRE), gap, _gap(line_gap, space), CENTRE))
        return above(*parts, gap=0.8, align=LEFT)

    return Flexible(lay)


def _laid_out(figures: Sequence[Figure], space: Space) -> list[Picture]:
    return [picture for figure in figures if (picture := figure.fit(space)) != NOTHING]


def _gap(gap: float, space: Space) -> float:
    """A gap between lines closes in a low room."""
    return min(gap, 0.15 + 0.25 * gap) if space.brevity else gap


def _widths(rows: Sequence[Sequence[Picture]]) -> list[float]:
    return [max(each.width for each in column) for column in zip_longest(*rows, fillvalue=NOTHING)]


def _squeezed(
    rows: Sequence[Sequence[Figure]], widths: list[float], space: Space
) -> list[list[Picture]] | None:
    """The cells, with the widest columns cut to one common width. None if that is too narrow."""
    limit = max(widths) - 1
    while limit >= _NARROWEST_COLUMN:
        if sum(min(width, limit) for width in widths) <= space.width:
            cells = [[each.fit(Space(limit, space.brevity)) for each in row] for row in rows]
            if sum(_widths(cells)) <= space.width:
                return cells
        limit -= 1
    return None


def _stack(pictures: Sequence[Picture], gap: float, align: float) -> Picture:
    return _table([[each] for each in pictures], (align,), 0, gap, TOP)


def _table(
    rows: Sequence[Sequence[Picture]],
    across: Sequence[float],
    gap: float,
    line_gap: float,
    down: float,
) -> Picture:
    widths = _widths(rows)
    if not widths:
        return NOTHING
    lefts = list(accumulate((width + gap for width in widths), initial=0.0))
    shapes: list[Shape] = []
    top = 0.0
    for cells in rows:
        if all(each == NOTHING for each in cells):
            continue
        height = max(each.height for each in cells)
        for column, each in enumerate(cells):
            slack = (widths[column] - each.width) * across[min(column, len(across) - 1)]
            shapes += each.at(lefts[column] + slack, top + (height - each.height) * down)
        top += height + line_gap
    return Picture(lefts[-1] - gap, max(top - line_gap, 0), tuple(shapes))
