"""The scenes of Algorithm 4 and its encoder: how a check is made, sent down and read."""

from zerogui.algebra.polynomials import Polynomial
from zerogui.explain.algorithms.constant_weight.sums import sum_in
from zerogui.explain.algorithms.extract.scene import marker_picture
from zerogui.explain.notation import counted, sub, sup
from zerogui.explain.scenes.factors import product_figure, product_text, sum_text, weighted_sum
from zerogui.explain.scenes.parts import (
    Working,
    amounts,
    arrow_down,
    bars,
    bit_row,
    error_chips,
    labelled,
    number,
    result,
    shortened,
    working,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, Zeros, failure, passed_up, show
from zerogui.picture import styles
from zerogui.picture.layout import CENTRE, LEFT, Figure, above, beside, caption, chip, grid, text
from zerogui.picture.shapes import NOTHING
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import buckets_of

_MOST_BITS = 28


@show.register
def _(step: steps.KeyIndexChosen, at: SceneContext) -> Scene:
    budget = at.cursor.known(steps.BudgetSplit)
    return Scene(marker_picture(at, at.code.span, step.index, budget))


@show.register
def _(step: steps.NotSplit | steps.NotCorrected, at: SceneContext) -> Scene:
    return passed_up(f"So level t = {at.code.t} gives up too.", at)


@show.register
def _(step: steps.RestHandedDown, at: SceneContext) -> Scene:
    return Scene(_two_cases(at.code.t, f"Z{sub(at.code.t)}"))


@show.register
def _(step: steps.CheckReturned, at: SceneContext) -> Scene:
    rest = at.cursor.known(steps.RestHandedDown).rest.of(at.cursor.trace.word)
    returned = (
        failure("the check is lost")
        if step.check is None
        else labelled(bit_row(step.check, styles.CHECK), "the check", "good")
    )
    picture = above(
        labelled(bit_row(rest, styles.IDLE), f"the rest, Y{sub(at.code.t - 1)}"),
        arrow_down(label=f"the decoder for t = {at.code.t - 1}", height=2),
        returned,
        gap=0.8,
    )
    return Scene(picture)


@show.register
def _(step: steps.HeadKept, at: SceneContext) -> Scene:
    cases = _two_cases(at.code.t, f"Z{sub(at.code.t)}", lost=True)
    return Scene(above(cases, working(("the estimate", bit_row(_head(at), styles.DATA))), gap=1.2))


@show.register
def _(step: steps.CheckRead, at: SceneContext) -> Scene:
    check, t = _check(at), at.code.t
    lines: list[Working] = [("the check", bit_row(check, styles.CHECK, _MOST_BITS))]
    if at.cursor.call(steps.Decode).copies:
        zeros = buckets_of(check)[:-1]
        lines += [("it is a copy, with", sum_text(zeros) if t == 1 else product_text(at, zeros))]
    else:
        lines += [("as one number", number(check))]
        lines += [(f"in base {at.field.order:,}", _digits(at, step.sigma))] if t > 1 else []
    if t == 1:
        lines += [("it asks for the sum", result(_sum_of(at, step.sigma)))]
    else:
        lines += [("it asks for the fingerprint", result(f"σ̃ = {at.fitted(step.sigma, 32)}"))]
    return Scene(working(*lines), at.buckets, note=at.arithmetic)


@show.register
def _(step: steps.CheckTooLarge, at: SceneContext) -> Scene:
    check, t = _check(at), at.code.t
    evidence = working(
        ("the check", bit_row(check, styles.CHECK)), ("as one number", number(check))
    )
    bound = f"{at.field.order}{sup(t) if t > 1 else ''}"
    return Scene(failure(f"too large: a check must be below {bound}", evidence))


@show.register
def _(step: steps.TooManyOnes, at: SceneContext) -> Scene:
    evidence = amounts(
        ("bits of information", at.code.k, styles.IDLE), ("ones received", step.ones, styles.DATA)
    )
    return Scene(failure("more ones than bits", evidence), at.buckets)


@show.register
def _(step: steps.WrongSize, at: SceneContext) -> Scene:
    evidence = bars(
        ("bits of information", at.code.k, styles.IDLE),
        (f"bits in Z{sub(at.code.t)}", step.size, styles.DATA),
    )
    return Scene(failure("the wrong length, and its check is lost", evidence), at.buckets)


@show.register
def _(step: steps.DataWritten, at: SceneContext) -> Scene:
    return Scene(_written(at, NOTHING), at.buckets, Zeros.BITS)


@show.register
def _(step: steps.MarkerWritten, at: SceneContext) -> Scene:
    marker = bit_row(step.span.of(at.cursor.trace.word), styles.MARKER, 9)
    name = f"marker: {counted(at.code.t, 'zero')} and a 1"
    return Scene(_written(at, labelled(marker, name, "accent")), at.buckets, Zeros.BITS)


@show.register
def _(step: steps.BucketsCounted, at: SceneContext) -> Scene:
    return Scene(working(*_check_working(at)), at.buckets, Zeros.BITS)


@show.register
def _(step: steps.SigmaComputed | steps.CheckMade, at: SceneContext) -> Scene:
    call = at.cursor.call(steps.Encode)
    if call.copies:
        sizes = amounts(
            ("a copy", call.k, styles.DATA), ("σ would take", call.sigma_bits, styles.IDLE)
        )
        copy = working(("so the check is a copy", bit_row(call.data, styles.CHECK, _MOST_BITS)))
        return Scene(above(sizes, copy, gap=1.2), note="lengths in bits")
    zeros = Zeros.WEIGHTS if call.t == 1 else Zeros.FACTORS
    return Scene(working(*_check_working(at)), at.buckets, zeros, note=at.arithmetic)


@show.register
def _(step: steps.CheckHandedDown, at: SceneContext) -> Scene:
    return Scene(_two_cases(at.code.t, f"X{sub(at.code.t)}"))


def _two_cases(t: int, head: str, lost: bool = False) -> Figure:
    """Why a check needs protection against only t − 1 errors."""

    def errors(count: int, words: str) -> Figure:
        return (
            beside(text(words), error_chips(count, "×", styles.WARNING)) if count else text("none")
        )

    first, second = (styles.MUTED, styles.RESULT) if lost else (styles.TEXT, styles.TEXT)
    names = f"errors in {head}", "errors in its check"
    cases = {
        "either": (
            errors(1, "at least"),
            errors(t - 1, "at most"),
            text(f"the check survives, and mends {head}", first),
        ),
        "or": (text("none"), errors(t, "up to all"), text(f"{head} needs no check", second)),
    }
    heads: list[Figure] = [
        NOTHING,
        chip(names[0], styles.DATA, 9),
        chip(names[1], styles.CHECK, 12),
    ]
    rows = [heads, *([caption(word), *cells] for word, cells in cases.items())]
    blocks = (
        above(
            text(word, styles.STRONG),
            working(*zip(names, cells, strict=False)),
            cells[2],
            align=LEFT,
        )
        for word, cells in cases.items()
    )
    return grid(
        rows,
        [LEFT, CENTRE, CENTRE, LEFT],
        line_gap=0.9,
        otherwise=above(*blocks, gap=1.2, align=LEFT),
    )


def _head(at: SceneContext) -> str:
    return at.cursor.known(steps.RestHandedDown).head.of(at.cursor.trace.word)


def _check(at: SceneContext) -> str:
    return at.cursor.known(steps.CheckReturned).check or ""


def _digits(at: SceneContext, sigma: Polynomial) -> str:
    """σ₁ + σ₂·q + σ₃·q² + …, in numbers."""
    q = at.field.order
    places = ["", f"·{q}", *(f"·{q}{sup(power)}" for power in range(2, len(sigma)))]
    terms = [f"{digit}{place}" for digit, place in zip(sigma[1:], places, strict=False)]
    return shortened(terms, " + ", 5) or "0"


def _sum_of(at: SceneContext, sigma: Polynomial) -> str:
    check = sum(sigma[1:])
    return f"−{check:,} ≡ {sum_in(at.field, sigma):,}  ({at.field.name})" if check else "0"


def _written(at: SceneContext, marker: Figure) -> Figure:
    what = "the check from above" if at.cursor.frame.parent else "the information"
    style = styles.CHECK if at.cursor.frame.parent else styles.DATA
    name = f"{what}, X{sub(at.code.t)}: {counted(at.code.k, 'bit')}"
    return beside(labelled(bit_row(at.data, style, 24), name), marker)


def _check_working(at: SceneContext) -> list[Working]:
    """From the buckets to the bits of the check, as far as the encoder has come."""
    buckets, t = buckets_of(at.data), at.code.t
    counts = shortened([str(zeros) for zeros in buckets[:-1].tolist()], "  ", 20)
    lines: list[Working] = [("buckets", f"{counts}  |  {buckets[-1]}".strip())]
    computed, made = at.cursor.latest(steps.SigmaComputed), at.cursor.latest(steps.CheckMade)
    if computed and t == 1:
        total, modulus = weighted_sum(buckets[:-1]), at.field.order
        lines += [("add up the numbers", f"{sum_text(buckets[:-1])} ≡ {total % modulus:,}")]
        lines += [("the check is minus that", result(f"{-total % modulus:,}"))]
    elif computed:
        lines += [("multiply", product_figure(at, buckets[:-1], t))]
        lines += [(f"keep up to z{sup(t)}", result(f"σ = {at.fitted(computed.sigma, 32)}"))]
        if made:
            lines += [("as one number", f"{_digits(at, computed.sigma)} = {number(made.check)}")]
    if made:
        size = counted(len(made.check), "bit")
        lines += [(f"in {size}", bit_row(made.check, styles.CHECK, _MOST_BITS))]
    return lines
