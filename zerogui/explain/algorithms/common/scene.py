"""The scenes that several decoders share: the length, the budget and the last test."""

from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.explain.notation import counted, minus
from zerogui.explain.scenes.parts import (
    arrow_down,
    bars,
    bit_row,
    error_chips,
    labelled,
    lined_up,
    result,
    scale,
    working,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, Zeros, failure, show
from zerogui.picture import styles
from zerogui.picture.layout import (
    BRIEFEST,
    Figure,
    above,
    banner,
    beside,
    blank,
    optional,
    row,
    text,
)
from zerogui.trace.records import common


def budget_picture(step: common.BudgetSplit, symbol: str) -> Figure:
    """How t errors and a change of length bound the errors of each kind."""
    t, delta = step.minus + step.plus, minus(step.delta)
    subtracted = f"({delta})" if step.delta < 0 else delta
    deletions = labelled(
        error_chips(step.minus, "−", styles.DELETED),
        f"deletions: τ₋ = ({t} − {subtracted}) div 2 = {step.minus}",
        "deleted",
    )
    insertions = labelled(
        error_chips(step.plus, "+", styles.INSERTED),
        f"insertions: τ₊ = {t} − {step.minus} = {step.plus}",
        "inserted",
    )
    is_spare = step.minus + step.delta < step.plus
    spare = [("1 of τ₊ is spare", f"one more insertion alone would change {symbol}")]
    return working(
        ("the budget", f"insertions + deletions ≤ t = {t}"),
        ("the change in length", f"insertions − deletions = {symbol} = {delta}"),
        ("so at most", beside(deletions, insertions, gap=1.5)),
        *(spare if is_spare else ()),
    )


def last_test(at: SceneContext, data: str, distance: int | None, limit: int | None) -> Scene:
    """The codeword of an estimate against the received word, and the distance against `limit`."""
    codeword, received = _codeword(at, data), at.code.span.of(at.cursor.trace.word)
    words = working(
        ("the estimate", bit_row(data, styles.DATA, 24)),
        ("encode it", row(blank(2), arrow_down())),
        *lined_up(("its codeword", codeword), ("received", received)),
    )
    if distance is None:
        ones = f"{counted(codeword.count('1'), 'one')} against {received.count('1'):,}"
        verdict = failure(f"{ones}: no 0-errors do that")
    elif limit is None:
        verdict = banner("✓ any distance is accepted", styles.GOOD)
    else:
        verdict = scale(distance, limit)
    apart = result("no path" if distance is None else f"{counted(distance, 'error')} apart")
    note = "within a run of zeros, an error is the same at any place" if distance else ""
    return Scene(above(words, beside(apart, verdict, gap=2), gap=1.2), note=note)


@show.register
def _(step: common.LengthCompared, at: SceneContext) -> Scene:
    return Scene(above(_lengths(at), result(_difference(at)), gap=0.7), at.buckets, Zeros.BITS)


@show.register
def _(step: common.LengthRefused, at: SceneContext) -> Scene:
    reason = f"that takes {counted(abs(step.delta), 'error')}, and t = {at.code.t}"
    evidence = above(optional(_lengths(at), brevity=BRIEFEST), text(_difference(at)))
    return Scene(failure(reason, evidence), at.buckets, Zeros.BITS)


@show.register
def _(step: common.BudgetSplit, at: SceneContext) -> Scene:
    return Scene(budget_picture(step, "δ"), at.buckets)


@show.register
def _(step: common.Estimated, at: SceneContext) -> Scene:
    codeword = _codeword(at, step.data)
    picture = above(
        labelled(bit_row(step.data, styles.DATA), f"the estimate, {counted(at.code.k, 'bit')}"),
        arrow_down(label="encode", height=2),
        labelled(bit_row(codeword, styles.DATA), f"its codeword, {counted(len(codeword), 'bit')}"),
        gap=0.8,
    )
    return Scene(picture)


@show.register
def _(step: common.Judged, at: SceneContext) -> Scene:
    return last_test(at, at.cursor.known(common.Estimated).data, step.distance, step.limit)


def _lengths(at: SceneContext) -> Figure:
    return bars(
        ("bits in a codeword", at.code.n, styles.IDLE),
        ("bits received", at.code.span.size, styles.DATA),
    )


def _difference(at: SceneContext) -> str:
    size, n = at.code.span.size, at.code.n
    return f"δ = {size:,} − {n:,} = {minus(size - n)}"


def _codeword(at: SceneContext, data: str) -> str:
    """The trace holds no codeword, so the level in play encodes its estimate again."""
    assert at.plan is not None
    levels = tuple(level for level in at.plan.levels if level.t <= at.code.t)
    return code_for(Plan(levels, at.plan.base).design).encode(data)
