"""The scenes of bases R and M: a block is found, and turned into its bits."""

from zerogui.codes.bases.limited_magnitude import RankedBlock
from zerogui.explain.algorithms.extract.scene import marker_picture
from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import (
    bars,
    bit,
    bit_row,
    excerpt,
    gap_mark,
    labelled,
)
from zerogui.explain.scenes.picture import (
    NOTHING,
    Cell,
    Picture,
    above,
    beside,
    caption,
    grid,
    text,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, Zeros, passed_up, show
from zerogui.picture import styles
from zerogui.trace.records import blocks as steps
from zerogui.words.buckets import bits_of

_MOST_BITS = 28
_LISTED = 5  # words of base M


@show.register
def _(step: steps.KeyIndexChosen, at: SceneContext) -> Scene:
    return Scene(marker_picture(at, step.rest, step.index, at.cursor.known(steps.BudgetSplit)))


@show.register
def _(step: steps.NotSplit | steps.NotCorrected, at: SceneContext) -> Scene:
    return passed_up(f"So block {step.block + 1} cannot be read.", at)


@show.register
def _(step: steps.BlockTaken, at: SceneContext) -> Scene:
    lengths = bars(
        ("bits in a block", step.length, styles.IDLE),
        (f"bits in block {step.block + 1}", step.span.size, styles.BASE),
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


def _repeats(bits: str, t: int) -> Picture:
    """Each bit under its t + 1 copies."""
    blocks, values = [caption("the block")], [caption("its bits")]
    for place in excerpt(len(bits), [0, len(bits) - 1], max(_MOST_BITS // min(t + 1, 5), 5)):
        if place is None:
            blocks.append(gap_mark())
            values.append(gap_mark())
        else:
            blocks.append(bit_row(bits[place] * (t + 1), styles.BASE, 5))
            values.append(bit(bits[place], styles.CURRENT))
    rule = caption(f"Each bit is written t + 1 = {counted(t + 1, 'time')}.")
    return above(grid([blocks, values], gap=0.7, line_gap=0.5), rule, gap=0.7)


def _list_of_words(bits: str, t: int) -> Picture:
    """The words next to this one in base M's list. A word's place in the list is its value."""
    block, rank = RankedBlock(len(bits), t), int(bits, 2)
    first = max(min(rank - _LISTED // 2, (1 << block.k) - _LISTED), 0)
    rows = [[caption("number"), caption("word"), caption("its bits")]]
    for place in range(first, min(first + _LISTED, 1 << block.k)):
        value = bits_of(place, block.k)
        style, name = (styles.STRONG, "row") if place == rank else (styles.MUTED, "")
        texts = f"{place:,}", _end_of(block.write(value), 44), _end_of(value, 32)
        rows.append([text(each, style, name=name if each is texts[0] else "") for each in texts])
    table = grid([[NOTHING, *row, NOTHING] for row in rows], gap=1.4, line_gap=0.25)
    row = table.cell("row")
    return table.over(Cell(0, row.y - 0.1, table.width, row.height + 0.2, style=styles.BAND))


def _end_of(word: str, most: int) -> str:
    """Neighbours in the list differ at their ends, so those are kept."""
    return word if len(word) <= most else f"…{word[1 - most :]}"
