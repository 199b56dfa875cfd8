"""The scenes of base W: the ones are counted."""

from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import (
    BIT_GAP,
    bit,
    bit_row,
    excerpt,
    gap_mark,
    number,
    result,
    working,
)
from zerogui.explain.scenes.picture import NOTHING, Picture, caption, grid
from zerogui.explain.scenes.scene import Scene, SceneContext, failure, show
from zerogui.picture import styles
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


def _value_lines(at: SceneContext) -> list[tuple[str, Picture | str]]:
    return [("given", bit_row(at.data, styles.DATA)), ("as a number", result(number(at.data)))]


def _counted_ones(at: SceneContext) -> Picture:
    """The word, with a running count under each 1."""
    word = at.code.span.of(at.cursor.trace.word)
    if not word:
        return bit_row(word, styles.BASE)
    bits, counts = [], []
    for place in excerpt(len(word), [0, max(word.rfind("1"), 0)], _MOST_BITS):
        if place is not None and word[place] == "1":
            bits.append(bit("1", styles.CURRENT))
            counts.append(caption(str(word.count("1", 0, place + 1)), styles.RESULT))
        else:
            bits.append(gap_mark() if place is None else bit("0", styles.IDLE))
            counts.append(NOTHING)
    return grid([bits, counts], gap=(2 if word.count("1") < 100 else 5) * BIT_GAP, line_gap=0.1)
