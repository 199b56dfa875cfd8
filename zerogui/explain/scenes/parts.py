"""The parts of pictures that several algorithms share."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from zerogui.explain import notation
from zerogui.explain.scenes.picture import (
    CHIP_HEIGHT,
    LEFT,
    NOTHING,
    Picture,
    above,
    beside,
    caption,
    chip,
    grid,
    rule,
    space,
    text,
)
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import Damage, damage_between
from zerogui.picture import styles
from zerogui.picture.styles import Style

BIT_WIDTH, BIT_GAP = 1.35, 0.1
MOST_BITS = 36  # in one row of a picture
_MOST_COUNTS = 12  # on a scale
_LONGEST_BAR = 30.0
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


def bit_row(word: str, style: Style, most: int = MOST_BITS) -> Picture:
    """A word, less its middle if it is long."""
    if not word:
        return caption("the empty word")
    places = excerpt(len(word), [0, len(word) - 1], most)
    return beside(
        *(gap_mark() if at is None else bit(word[at], style) for at in places), gap=BIT_GAP
    )


def working(*lines: tuple[str, Picture | str]) -> Picture:
    """Lines of a calculation, each with a plain word for what is done."""
    rows = [
        [caption(name), text(value, size=1.12) if isinstance(value, str) else value]
        for name, value in lines
    ]
    return grid(rows, [LEFT], gap=1.4, line_gap=0.45)


def result(words: str, name: str = "") -> Picture:
    """What a step has found."""
    return text(words, styles.RESULT, 1.25, name)


def labelled(picture: Picture, label: str, ink: str = "muted", bold: bool = False) -> Picture:
    """A picture with a line and a name under it."""
    words = caption(label, Style(ink, bold=bold))
    return above(picture, rule(max(picture.width, words.width), ink), words, gap=0.25)


def error_chips(count: int, sign: str, style: Style) -> Picture:
    """A cell for each error, or one cell that says how many."""
    if count > _MOST_COUNTS:
        return chip(f"{sign} × {count:,}", style)
    return beside(*[bit(sign, style)] * count, gap=BIT_GAP) if count else chip("none", styles.MUTED)


def fraction(top: Picture, bottom: Picture) -> Picture:
    """One picture over another, with a bar between."""
    return above(top, rule(max(top.width, bottom.width) + 0.6), bottom, gap=0.3)


def amounts(*rows: tuple[str, int, Style]) -> Picture:
    """Named amounts, drawn to scale."""
    unit = min(_LONGEST_BAR / max(1, *(amount for _, amount, _ in rows)), BIT_WIDTH)
    return working(
        *(
            (name, beside(chip("", style, n * unit), text(f"{n:,}", styles.STRONG), gap=0.5))
            for name, n, style in rows
        )
    )


def bars(*rows: tuple[str, int, Style]) -> Picture:
    """Two lengths drawn to scale, with the zeros that the second has gained or lost."""
    (_, expected, _), (_, found, _) = rows[:2]
    common, excess = min(expected, found), abs(found - expected)
    unit = _LONGEST_BAR / max(expected, found, 1)
    if excess <= _MOST_COUNTS:  # then each zero of the difference gets a whole cell
        unit = min((_LONGEST_BAR - excess * BIT_WIDTH) / max(common, 1), BIT_WIDTH)

    def difference(sign: str, style: Style) -> Picture:
        if excess > _MOST_COUNTS:
            return chip(f"{excess:,}" if sign else "", style, excess * unit)
        return beside(*[bit(sign, style)] * excess, gap=BIT_GAP)

    def bar(amount: int, style: Style, end: Picture) -> Picture:
        body = chip("", style, common * unit) if common else NOTHING
        return beside(body, end, space(0.3), text(f"{amount:,}", styles.STRONG), gap=BIT_GAP)

    ends = (
        (difference("", rows[0][2]), difference("−", styles.DELETED))
        if found < expected
        else (NOTHING, difference("+", styles.INSERTED))
    )
    return working(
        *((name, bar(n, style, end)) for (name, n, style), end in zip(rows, ends, strict=True))
    )


def lined_up(
    upper: tuple[str, str],
    lower: tuple[str, str],
    most: int = MOST_BITS,
    mended: bool = False,
    damage: Damage | None = None,
) -> list[tuple[str, Picture]]:
    """Lines for `working`: two named words, lined up on their ones. The lower has the errors.

    With `mended` the lower word is drawn first, and the zeros that were put back are marked.
    `damage` tells which zeros of a run to mark, where that is known.
    """
    damage = damage or damage_between(upper[1], lower[1])
    if damage is None:
        return [(name, bit_row(word, styles.IDLE, most)) for name, word in (upper, lower)]
    alignment = Alignment(upper[1], lower[1], damage)
    clean, damaged = [], []
    for column in excerpt(alignment.columns, alignment.inserted + alignment.deleted, most):
        if column is None:
            pair = gap_mark(), gap_mark()
        elif column in alignment.inserted:
            pair = space(BIT_WIDTH, CHIP_HEIGHT), bit("0", styles.INSERTED)
        elif column in alignment.deleted:
            pair = bit("0", styles.GOOD if mended else styles.DATA), bit("−", styles.DELETED)
        else:
            pair = (bit(alignment.sent_bit(column), styles.DATA),) * 2
        clean.append(pair[0])
        damaged.append(pair[1])
    lines = [(upper[0], beside(*clean, gap=BIT_GAP)), (lower[0], beside(*damaged, gap=BIT_GAP))]
    return lines[::-1] if mended else lines


def scale(distance: int, limit: int) -> Picture:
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
