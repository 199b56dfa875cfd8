"""The scenes of bases R and M: a block is found, and turned into its bits."""

from zerogui.codes.bases.limited_magnitude import RankedBlock
from zerogui.explain.algorithms.common.narration import subject
from zerogui.explain.algorithms.extract.scene import marker_picture
from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import (
    BIT_GAP,
    BIT_WIDTH,
    bars,
    bit,
    bit_row,
    excerpt,
    gap_mark,
    labelled,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, Zeros, passed_up, show
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    Figure,
    Flexible,
    above,
    bands,
    beside,
    blank,
    caption,
    grid,
    line,
)
from zerogui.picture.shapes import Cell, Picture, Space
from zerogui.trace.records import blocks as steps
from zerogui.words.buckets import bits_of

_MOST_BITS = 28
_LISTED = (5, 5, 3, 3)  # words of base M, at each brevity


@show.register
def _(step: steps.KeyIndexChosen, at: SceneContext) -> Scene:
    return Scene(marker_picture(at, step.rest, step.index, at.cursor.known(steps.BudgetSplit)))


@show.register
def _(step: steps.NotSplit | steps.NotCorrected, at: SceneContext) -> Scene:
    return passed_up(f"So {subject(at)} cannot be read.", at)


@show.register
def _(step: steps.BlockTaken, at: SceneContext) -> Scene:
    lengths = bars(
        ("bits in a block", step.length, styles.IDLE),
        (f"bits received for {subject(at)}", step.span.size, styles.BASE),
    )
    return Scene(lengths, at.buckets, Zeros.BITS)


@show.register
def _(step: steps.BlockRead | steps.BlockWritten, at: SceneContext) -> Scene:
    call = at.cursor.frame.call
    assert isinstance(call, steps.Decode | steps.Encode)
    if call.letter == "R":
        return Scene(_repeats(step.bits, call.t), at.buckets, Zeros.BITS)
    note = "all such words, in the order of a dictionary"
    return Scene(_list_of_words(step.bits, call.t), at.buckets, Zeros.BITS, note=note)


@show.register
def _(step: steps.BlockMarkerWritten, at: SceneContext) -> Scene:
    word, block = at.cursor.trace.word, at.cursor.known(steps.BlockWritten)
    return Scene(
        beside(
            labelled(bit_row(block.span.of(word), styles.BASE, 24), f"block {block.block + 1}"),
            labelled(bit_row(step.span.of(word), styles.MARKER, 9), "marker", "accent"),
        )
    )


def _repeats(bits: str, t: int) -> Figure:
    """Each bit under its t + 1 copies."""
    names, copies = [line(name, styles.MUTED) for name in ("the block", "its bits")], min(t + 1, 5)

    def lay(space: Space) -> Figure:
        most = max(_MOST_BITS // copies, 5)
        if space.brevity:  # one band only
            most = space.less(5.5).holds(copies * (BIT_WIDTH + BIT_GAP) + 0.6, most, 3)
        blocks, values = [], []
        for at in excerpt(len(bits), [0, len(bits) - 1], most):
            blocks.append(
                gap_mark() if at is None else bit_row(bits[at] * (t + 1), styles.BASE, 5).fit()
            )
            values.append(gap_mark() if at is None else bit(bits[at], styles.CURRENT))
        return bands(names, [blocks, values], gap=0.7, line_gap=0.5)

    rule = caption(f"Each bit is written t + 1 = {counted(t + 1, 'time')}.")
    return above(Flexible(lay), rule, gap=0.7)


def _list_of_words(bits: str, t: int) -> Figure:
    """The words next to this one in base M's list. A word's place in the list is its value."""
    block, rank = RankedBlock(len(bits), t), int(bits, 2)

    def lay(space: Space) -> Picture:
        listed = _LISTED[space.brevity]
        first = max(min(rank - listed // 2, (1 << block.k) - listed), 0)
        places = range(first, min(first + listed, 1 << block.k))
        digits = space.less(text_width(f"{places[-1]:,}") + 7).holds(0.66, 76, 12)
        short = min(len(bits), digits * 2 // 5)
        rows = [[line(name, styles.MUTED) for name in ("number", "word", "its bits")]]
        for place in places:
            value = bits_of(place, block.k)
            style, name = (styles.STRONG, "row") if place == rank else (styles.MUTED, "")
            words = _end_of(block.write(value), min(digits - short, 44)), _end_of(value, short + 2)
            rows.append([line(f"{place:,}", style, name=name), *(line(w, style) for w in words)])
        table = grid([[blank(0.01), *row, blank(0.01)] for row in rows], gap=1, line_gap=0.25).fit()
        row = table.cell("row")
        return table.over(Cell(0, row.y - 0.1, table.width, row.height + 0.2, style=styles.BAND))

    return Flexible(lay)


def _end_of(word: str, most: int) -> str:
    """Neighbours in the list differ at their ends, so those are kept."""
    return word if len(word) <= most else f"…{word[1 - most :]}"
