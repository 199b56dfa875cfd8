"""The steps that several decoders share."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted, minus, signed
from zerogui.trace.records import common


def net_change(delta: int) -> str:
    """What a difference in length says about the errors."""
    if delta == 0:
        return "as many zeros were inserted as deleted, perhaps none"
    more, fewer = ("inserted", "deleted") if delta > 0 else ("deleted", "inserted")
    were = "1 more zero was" if abs(delta) == 1 else f"{abs(delta):,} more zeros were"
    return f"{were} {more} than {fewer}"


def budget_sentence(step: common.BudgetSplit, symbol: str) -> str:
    t = step.minus + step.plus
    return (
        f"With at most {counted(t, 'error')} and {symbol} = {minus(step.delta)}, there can be no "
        f"more than τ₋ = {counted(step.minus, 'deletion')} and "
        f"τ₊ = {counted(step.plus, 'insertion')}."
    )


@tell.register
def _(step: common.LengthCompared, at: Context) -> Narration:
    size, n = at.code.span.size, at.code.n
    return Narration(
        signed(step.delta),
        "Compare the lengths",
        f"The word has {counted(size, 'bit')} and a codeword has {n:,}, so δ = "
        f"{minus(step.delta)}: {net_change(step.delta)}.",
    )


@tell.register
def _(step: common.LengthRefused, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The length gives it away",
        f"It takes at least {counted(abs(step.delta), 'error')} to change the length by "
        f"{minus(step.delta)}, and this code corrects {at.code.t}. It gives up, with cor = 0.",
    )


@tell.register
def _(step: common.BudgetSplit, at: Context) -> Narration:
    return Narration(
        f"{step.minus}, {step.plus}",
        "Split the budget of errors",
        f"{budget_sentence(step, 'δ')} That bounds how far a marker can have moved.",
    )


@tell.register
def _(step: common.Estimated, at: Context) -> Narration:
    return Narration(
        bits(step.data, 20),
        "Encode the estimate again",
        f"The estimate of the information is {bits(step.data)}. Encoding it gives a whole "
        "codeword, which can be held against the word that was received.",
    )


@tell.register
def _(step: common.Judged, at: Context) -> Narration:
    if step.distance is None:
        return Narration(
            "∞: cor = 0",
            "Refuse the estimate",
            "Its codeword and the received word have different numbers of ones, so no 0-errors "
            "lead from one to the other. The decoder gives up, with cor = 0.",
        )
    away = f"Its codeword is {counted(step.distance, 'error')} from the received word"
    if step.failed:
        return Narration(
            f"{step.distance}: cor = 0",
            "Refuse the estimate",
            f"{away}, and only {step.limit} may be corrected. So the errors are detected, with "
            "cor = 0.",
        )
    reason = (
        "and no other codeword has that many ones"
        if step.limit is None
        else f"within the {step.limit} allowed, and no other codeword can be that near"
    )
    return Narration(
        f"{step.distance}: cor = 1", "Accept the estimate", f"{away}, {reason}: cor = 1."
    )
