"""The parts of figures that several algorithms share."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import pairwise
from math import ceil
from typing import TypeAlias

from zerogui.explain import notation
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import Damage, damage_between
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    CENTRE,
    CHIP_HEIGHT,
    LEFT,
    Figure,
    Flexible,
    above,
    beside,
    blank,
    caption,
    chip,
    chip_width,
    fits,
    grid,
    line,
    row,
    rule,
    text,
    then,
)
from zerogui.picture.shapes import NOTHING, Cell, Picture, Space, arrow
from zerogui.picture.styles import Style

Working: TypeAlias = tuple[str, Figure | str]  # what is done, and what it gives

BIT_WIDTH, BIT_GAP = 1.35, 0.1
MOST_BITS = 36  # in one row of a figure
_FEWEST_BITS = 7
_MOST_COUNTS = 12  # on a scale
_LONGEST_BAR = 30.0
_LEAST_VALUE = 26.0  # in less room, a line of working has its name above it
_MOST_VALUE_BITS = 14_000  # Python writes no integer of more than 4,300 digits


def excerpt(total: int, wanted: Iterable[int], most: int) -> list[int | None]:
    """At most `most` places out of `total`, round the wanted ones. None stands for a gap.

    >>> excerpt(100, [10, 50], 9)
    [None, 9, 10, 11, None, 49, 50, 51, None]
    """
    if total <= most:
        return list(range(total))
    centres = sorted([at for at in dict.fromkeys(wanted) if 0 <= at < total][: (most - 1) // 2])
    best: list[int | None] = []
    for reach in range(most):
        near = {at for c in centres or [0] for at in range(c - reach, c + reach + 1)}
        places: list[int | None] = []
        for before, at in pairwise([-1, *sorted(at for at in near if 0 <= at < total), total]):
            places += [] if at == before + 1 else [before + 1 if at == before + 2 else None]
            places.append(at)
        if len(places) - 1 > most:
            break
        best = places[:-1]
    return best


def gap_mark(width: float = BIT_WIDTH) -> Picture:
    """Stands where an excerpt leaves something out."""
    return chip("…", styles.MUTED, width)


def bit(value: str, style: Style, name: str = "") -> Picture:
    """One bit. Ones are bold, as in the word."""
    return chip(value, style._replace(bold=style.bold or value == "1"), BIT_WIDTH, name)


def bit_row(word: str, style: Style, most: int = MOST_BITS) -> Figure:
    """A word, less its middle if it is long."""

    def lay(space: Space) -> Picture:
        places = excerpt(len(word), [0, len(word) - 1], bits_across(space, most))
        return bits(gap_mark() if at is None else bit(word[at], style) for at in places)

    return Flexible(lay) if word else caption("the empty word")


def bits(cells: Iterable[Picture]) -> Picture:
    """Cells of one bit's width, in a row."""
    return row(*cells, gap=BIT_GAP)


def bits_across(space: Space, most: int) -> int:
    return space.holds(BIT_WIDTH + BIT_GAP, most, min(most, _FEWEST_BITS))


def working(*lines: Working) -> Figure:
    """Lines of a calculation, each with a plain word for what is done."""
    names = [name for name, _ in lines]
    values = [text(value, size=1.12) if isinstance(value, str) else value for _, value in lines]

    def lay(space: Space) -> Figure:
        room = space.less(max(map(text_width, names)) + 1.2)
        laid = [value.fit(room._replace(width=max(room.width, _LEAST_VALUE))) for value in values]
        if all(fits(each, room) for each in laid):
            rows: list[list[Figure]] = [
                [line(name, styles.MUTED), each] for name, each in zip(names, laid, strict=True)
            ]
            return grid(rows, [LEFT], gap=1.2, line_gap=0.45)
        pairs = zip(names, values, strict=True)
        blocks = (above(caption(n) if n else NOTHING, v, gap=0.1, align=LEFT) for n, v in pairs)
        return above(*blocks, gap=0.55, align=LEFT)

    return Flexible(lay)


def table(
    heads: Sequence[str],
    rows: Iterable[Sequence[Figure]],
    across: Sequence[float] = (CENTRE,),
    gap: float = 1.8,
    line_gap: float = 0.4,
) -> Figure:
    """Rows under their headings. Where that is too wide, each row repeats the headings."""
    rows = list(rows)
    named = ([p for p in zip(heads, cells, strict=False) if p[1] != NOTHING] for cells in rows)
    blocks = above(*(working(*lines) for lines in named), gap=1.4, align=LEFT)
    divider = Picture(0, 0, (Cell(0, 0, 0, 0, name="divider"),))

    def ruled(picture: Picture) -> Picture:
        places = [cell.y for cell in picture.cells if cell.name == "divider"]
        return picture.under(*(rule(picture.width, "border").at(0, y)[0] for y in places))

    lines: list[Sequence[Figure]] = [[caption(head) for head in heads], [divider], *rows]
    return then(grid(lines, across, gap, line_gap, otherwise=blocks), ruled)


def result(words: str, name: str = "", tip: str = "") -> Figure:
    """What a step has found."""
    return text(words, styles.RESULT, 1.25, name, tip)


def labelled(figure: Figure, label: str, ink: str = "muted", bold: bool = False) -> Figure:
    """A figure with a line and a name under it."""
    return _divided(figure, caption(label, Style(ink, bold=bold)), ink, 0, 0.25)


def fraction(top: Figure, bottom: Figure) -> Figure:
    """One figure over another, with a bar between."""
    return _divided(top, bottom, "text", 0.6, 0.3)


def long_fraction(upper: Sequence[Picture], lower: Sequence[Picture]) -> Figure:
    """Factors over factors, column by column. It goes on in further lines if it must."""

    def lay(space: Space) -> Figure:
        most = space.less(0.6).holds(max(each.width for each in upper) + 0.2, len(upper))
        size = ceil(len(upper) / ceil(len(upper) / most))
        parts = (
            fraction(*(row(*cells[start : start + size], gap=0.2) for cells in (upper, lower)))
            for start in range(0, len(upper), size)
        )
        return above(*parts, gap=0.9, align=LEFT)

    return Flexible(lay)


def arrow_down(ink: str = "muted", label: str = "", height: float = 1.3) -> Picture:
    """The arrow is in the middle, so that it lines up with what is above and below."""
    words = line(label, Style(ink))
    half = words.width + 0.5
    shaft = arrow((half, 0), (half, height), ink=ink)
    return Picture(2 * half, height, (*shaft, *words.at(half + 0.5, (height - words.height) / 2)))


def error_chips(count: int, sign: str, style: Style) -> Picture:
    """A cell for each error, or one cell that says how many."""
    if count > _MOST_COUNTS:
        return chip(f"{sign} × {count:,}", style)
    return bits([bit(sign, style)] * count) if count else chip("none", styles.MUTED)


def amounts(*rows: tuple[str, int, Style]) -> Figure:
    """Named amounts, drawn to scale."""
    largest = max(1, *(amount for _, amount, _ in rows))

    def bar(amount: int, style: Style, space: Space) -> Picture:
        unit = min(_bar_room(space, largest) / largest, BIT_WIDTH)
        return row(chip("", style, amount * unit), line(f"{amount:,}", styles.STRONG), gap=0.5)

    return working(*((name, _alike(bar, n, style)) for name, n, style in rows))


def bars(*rows: tuple[str, int, Style]) -> Figure:
    """Two lengths drawn to scale, with the zeros that the second has gained or lost."""
    (_, expected, first), (_, found, _) = rows
    common, excess = min(expected, found), abs(found - expected)
    ends = (
        [("", first), ("−", styles.DELETED)] if found < expected else [None, ("+", styles.INSERTED)]
    )

    def bar(place: int, style: Style, space: Space) -> Picture:
        room, end = _bar_room(space.less(1.3), max(expected, found)), ends[place]
        if excess > _MOST_COUNTS:
            unit = room / max(expected, found)
            tail = chip("", end[1], excess * unit) if end else NOTHING
            if end and end[0] and tail.width >= chip_width(f"{excess:,}"):
                tail = chip(f"{excess:,}", end[1], tail.width)
        else:  # each zero of the difference gets a whole cell
            unit = min((room - excess * BIT_WIDTH) / max(common, 1), BIT_WIDTH)
            tail = bits([bit(*end)] * excess) if end else NOTHING
        body = chip("", style, common * unit) if common else NOTHING
        return bits([body, tail, blank(0.3), line(f"{rows[place][1]:,}", styles.STRONG)])

    return working(*((name, _alike(bar, at, style)) for at, (name, _, style) in enumerate(rows)))


def lined_up(
    upper: tuple[str, str],
    lower: tuple[str, str],
    most: int = MOST_BITS,
    mended: bool = False,
    damage: Damage | None = None,
) -> list[Working]:
    """Lines for `working`: two named words, lined up on their ones. The lower has the errors.

    With `mended` the lower word is drawn first, and the zeros that were put back are marked.
    `damage` tells which zeros of a run to mark, where that is known.
    """
    damage = damage or damage_between(upper[1], lower[1])
    if damage is None:
        return [(name, bit_row(word, styles.IDLE, most)) for name, word in (upper, lower)]
    alignment = Alignment(upper[1], lower[1], damage)

    def pair(column: int | None) -> tuple[Picture, Picture]:
        if column is None:
            return gap_mark(), gap_mark()
        if column in alignment.inserted:
            return blank(BIT_WIDTH, CHIP_HEIGHT), bit("0", styles.INSERTED)
        if column in alignment.deleted:
            return bit("0", styles.GOOD if mended else styles.DATA), bit("−", styles.DELETED)
        return (bit(alignment.sent_bit(column), styles.DATA),) * 2

    def word(which: int, space: Space) -> Picture:
        errors = alignment.inserted + alignment.deleted
        columns = excerpt(alignment.columns, errors, bits_across(space, most))
        return bits(pair(column)[which] for column in columns)

    lines: list[Working] = [
        (name, Flexible(partial(word, which))) for which, (name, _) in enumerate((upper, lower))
    ]
    return lines[::-1] if mended else lines


def scale(distance: int, limit: int) -> Figure:
    """The numbers of errors that are accepted and refused, with `distance` picked out."""
    counts = excerpt(max(distance, limit + 1) + 1, [distance, limit, limit + 1, 0], _MOST_COUNTS)
    groups: dict[bool, list[Picture]] = {True: [], False: []}
    accepted = True
    for count in counts:
        if count is None:
            groups[accepted].append(gap_mark())
            continue
        accepted = count <= limit
        style = (styles.GOOD if accepted else styles.BAD) if count == distance else styles.IDLE
        groups[accepted].append(
            chip(str(count), style, name="distance" if count == distance else "")
        )
    names = {True: f"✓ accept up to {limit}", False: "✗ refuse"}
    sides = (
        labelled(beside(*groups[side], gap=0.25), names[side], ink if chosen else "muted", chosen)
        for side, ink in ((True, "good"), (False, "bad"))
        for chosen in [side == (distance <= limit)]
    )
    return beside(*sides, gap=1.0)


def error_name(bucket: int, change: int) -> str:
    """What is wrong with a bucket to which `change` zeros must be added.

    >>> error_name(2, -1), error_name(4, 3)
    ('bucket 2: 1 too many', 'bucket 4: 3 too few')
    """
    return f"bucket {bucket}: {abs(change)} too {'few' if change > 0 else 'many'}"


def error_style(change: int) -> Style:
    """The style of the error that adding `change` zeros undoes."""
    return styles.DELETED if change > 0 else styles.INSERTED


def shortened(terms: Sequence[str], joint: str, most: int) -> str:
    """The terms joined, less those before the last that are too many.

    >>> shortened(["1", "2", "3", "4", "5"], " + ", 4)
    '1 + 2 + … + 5'
    """
    return joint.join(terms if len(terms) <= most else [*terms[: most - 2], "…", terms[-1]])


def number(bits: str) -> str:
    """The value of some bits, less its middle digits if it has many."""
    return (
        notation.bits(str(int(bits, 2)), 16)
        if len(bits) <= _MOST_VALUE_BITS
        else "too long to write"
    )


def _divided(top: Figure, bottom: Figure, ink: str, overhang: float, gap: float) -> Figure:
    def lay(space: Space) -> Figure:
        upper, lower = top.fit(space.less(overhang)), bottom.fit(space.less(overhang))
        bar = rule(max(upper.width, lower.width) + overhang, ink)
        return above(upper, bar, lower, gap=gap).fit()

    return Flexible(lay)


def _bar_room(space: Space, largest: int) -> float:
    return min(space.width - text_width(f"{largest:,}", bold=True) - 0.8, _LONGEST_BAR)


def _alike(bar: Callable[[int, Style, Space], Picture], value: int, style: Style) -> Figure:
    """Bars share a scale, so a short one must be laid out again whenever the longest is."""
    return Flexible(lambda space: bar(value, style, space), always=True)
