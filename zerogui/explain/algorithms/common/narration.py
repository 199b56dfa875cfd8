"""The steps that several decoders share, and phrases that their narrations share."""

from zerogui.explain.listing import piece_name
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import at_most, bits, capital, counted, minus, signed, some, sub
from zerogui.trace.piece import piece_at
from zerogui.trace.records import common


def subject(at: Context) -> str:
    """The name of the piece in play, such as Z₂ or "block 3"."""
    piece = piece_at(at.cursor)
    if piece is None or not isinstance(at.cursor.frame.stack[0].call, common.CodeCall):
        return "the word"
    return piece_name(at.code, piece.number)


def code_word(at: Context) -> str:
    """The name of the word that the level or base code in play was given."""
    return "the received word" if _is_outermost(at) else f"Y{sub(at.code.t)}"


def gives_up(at: Context) -> str:
    """What a dead end means. Only the outermost decoder ends the whole decode."""
    if _is_outermost(at):
        return "The errors are only detected."
    return f"Level t = {at.code.t} gives up."


def net_change(delta: int) -> str:
    """What a difference in length suggests. It proves nothing, since a cut may be wrong."""
    if delta == 0:
        return "That points to as many insertions as deletions, perhaps none."
    more, fewer = ("insertion", "deletion") if delta > 0 else ("deletion", "insertion")
    return f"That points to {counted(abs(delta), f'more {more}')} than {fewer}s."


def budget_sentence(step: common.BudgetSplit, symbol: str) -> str:
    """How a change in length, δ or Δ, shares t between τ₋ and τ₊."""
    t, insertions = step.minus + step.plus, step.minus + step.delta
    if not t:
        return "This code looks for no errors, so τ₋ = τ₊ = 0."
    allowed = (
        f"If there {'is' if t == 1 else 'are'} {at_most(t, 'error')}, {symbol} = "
        f"{minus(step.delta)} allows {at_most(step.minus, 'deletion')} (τ₋) and "
        f"{at_most(insertions, 'insertion')}"
    )
    if insertions == step.plus:
        return f"{allowed} (τ₊)."
    return (
        f"{allowed}. One more alone would change {symbol}, so 1 of t is spare. It goes to τ₊ = "
        f"{step.plus}, to make τ₋ + τ₊ = t."
    )


def refusal(step: common.Judged, at: Context, ending: str) -> Narration:
    """An estimate whose codeword is too far from the word that was received."""
    if step.distance is None:
        text = f"The estimate's codeword and {code_word(at)} have different numbers of ones"
        return Narration("∞: refused", "Refuse the estimate", f"{text}. {ending}")
    return Narration(
        f"{step.distance}: refused",
        "Refuse the estimate",
        f"The estimate's codeword is {counted(step.distance, 'error')} from {code_word(at)}, and "
        f"{at_most(step.limit or 0, 'error')} may be corrected. {ending}",
    )


def acceptance(step: common.Judged, at: Context) -> Narration:
    """An estimate whose codeword is near enough."""
    if not step.distance:
        reason = f"is exactly {code_word(at)}"
    else:
        reason = f"is {counted(step.distance, 'error')} from {code_word(at)}, " + (
            "and no other codeword has that many ones"
            if step.limit is None
            else f"within the {step.limit} allowed, and no other is that near"
        )
    return Narration(
        f"{step.distance}: accepted",
        "Accept the estimate",
        f"The estimate's codeword {reason}. It is accepted.",
    )


def _is_outermost(at: Context) -> bool:
    return at.cursor.within(common.CodeCall).frame.parent is None


@tell.register
def _(step: common.LengthCompared, at: Context) -> Narration:
    return Narration(
        signed(step.delta),
        "Compare the lengths",
        f"A codeword has {counted(at.code.n, 'bit')} and {code_word(at)} has "
        f"{at.code.span.size:,}, a difference of δ = {minus(step.delta)}. {net_change(step.delta)}",
    )


@tell.register
def _(step: common.LengthRefused, at: Context) -> Narration:
    off = abs(step.delta)
    cause = f"at least {counted(off, 'error')}" + ("" if _is_outermost(at) else " or a wrong cut")
    return Narration(
        "gives up",
        "The length is too far off",
        f"{capital(code_word(at))} is {counted(off, 'bit')} too "
        f"{'long' if step.delta > 0 else 'short'}. That takes {cause}, and this code corrects "
        f"{some(at.code.t, 'error')}. {gives_up(at)}",
    )


@tell.register
def _(step: common.BudgetSplit, at: Context) -> Narration:
    return Narration(
        f"{step.minus}, {step.plus}",
        "Split the budget of errors",
        f"{budget_sentence(step, 'δ')} That limits how far a marker can move.",
    )


@tell.register
def _(step: common.Estimated, at: Context) -> Narration:
    return Narration(
        bits(step.data, 20),
        "Encode the estimate again",
        f"The estimate of the information is X′ = {bits(step.data)}. Encoding it gives a whole "
        f"codeword, which can be compared with {code_word(at)}.",
    )


@tell.register
def _(step: common.Judged, at: Context) -> Narration:
    return refusal(step, at, gives_up(at)) if step.failed else acceptance(step, at)
