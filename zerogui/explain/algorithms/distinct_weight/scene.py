"""The scenes of base W: the ones are counted."""

from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import (
    BIT_GAP,
    BIT_WIDTH,
    Working,
    bit,
    bit_row,
    excerpt,
    gap_mark,
    number,
    result,
    working,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, failure, show
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import Figure, Flexible, grid, line
from zerogui.picture.shapes import NOTHING, Space
from zerogui.trace.records import distinct_weight as steps

_MOST_BITS = 28


@show.register
def _(step: steps.OnesCounted, at: SceneContext) -> Scene:
    return Scene(
        working(
            ("count the ones", _counted_ones(at)),
            ("there are", result(f"{step.ones:,}")),
            (f"in {counted(at.code.k, 'bit')}", bit_row(step.data, styles.DATA)),
        )
    )


@show.register
def _(step: steps.TooManyOnes, at: SceneContext) -> Scene:
    reason = f"{counted(step.ones, 'one')}, and no codeword has more than {at.code.n:,}"
    return Scene(failure(reason, working(("count the ones", _counted_ones(at)))))


@show.register
def _(step: steps.ValueWritten, at: SceneContext) -> Scene:
    return Scene(working(*_value_lines(at)))


@show.register
def _(step: steps.PaddingWritten, at: SceneContext) -> Scene:
    return Scene(
        working(
            *_value_lines(at),
            ("ones to add", f"{number(at.data)} − {at.data.count('1')} = {step.ones:,}"),
            ("count the ones", _counted_ones(at)),
        )
    )


def _value_lines(at: SceneContext) -> list[Working]:
    return [("given", bit_row(at.data, styles.DATA)), ("as a number", result(number(at.data)))]


def _counted_ones(at: SceneContext) -> Figure:
    """The word, with a running count under each 1."""
    word = at.code.span.of(at.cursor.trace.word)
    pitch = max(BIT_WIDTH, text_width(str(word.count("1")), bold=True)) + 2 * BIT_GAP

    def lay(space: Space) -> Figure:
        cells, counts = [], []
        for place in excerpt(
            len(word), [0, max(word.rfind("1"), 0)], space.holds(pitch, _MOST_BITS)
        ):
            if place is not None and word[place] == "1":
                cells.append(bit("1", styles.CURRENT))
                counts.append(line(str(word.count("1", 0, place + 1)), styles.RESULT))
            else:
                cells.append(gap_mark() if place is None else bit("0", styles.IDLE))
                counts.append(NOTHING)
        return grid([cells, counts], gap=2 * BIT_GAP, line_gap=0.1)

    return Flexible(lay) if word else bit_row(word, styles.BASE)
