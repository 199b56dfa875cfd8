"""Algorithm 4."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted, listed, sub, sup
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import buckets_of


@tell.register
def _(step: steps.KeyIndexChosen, at: Context) -> Narration:
    k, budget = at.code.k, at.cursor.known(steps.BudgetSplit)
    return Narration(
        f"i = {step.index}",
        "Aim at the marker",
        f"Even with {counted(budget.plus, 'insertion')}, the information ends by bit "
        f"{k + budget.plus}; even with {counted(budget.minus, 'deletion')}, the marker's 1 comes "
        f"no sooner than bit {step.index}. So Extract starts at i = {k} + {budget.plus} + 1 = "
        f"{step.index}.",
    )


@tell.register
def _(step: steps.NotSplit, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There is no marker",
        "Extract found nowhere to cut, so there is no check to decode. This level gives up, with "
        "cor = 0.",
    )


@tell.register
def _(step: steps.RestHandedDown, at: Context) -> Narration:
    t = at.code.t
    return Narration(
        counted(step.rest.size, "bit"),
        "Decode the check first",
        f"Y{sub(t - 1)} = {at.bits(step.rest)} holds the check, protected against "
        f"{counted(t - 1, 'error')}. That is enough: if {'the one error' if t == 1 else f'all {t}'}"
        " fell there, Z has none and needs no check.",
    )


@tell.register
def _(step: steps.CheckReturned, at: Context) -> Narration:
    t = at.code.t
    if step.check is None:
        return Narration(
            "cor = 0",
            "The check is lost",
            f"The decoder for t = {t - 1} gave up, so the check has at least "
            f"{counted(t, 'error')}. That is this level's whole budget.",
        )
    return Narration(
        "cor = 1",
        "The check has come back",
        f"The decoder for t = {t - 1} returned X{sub(t - 1)} = {bits(step.check)} with cor = 1, so "
        "Z can be tested against it.",
    )


@tell.register
def _(step: steps.HeadKept, at: Context) -> Narration:
    head = at.cursor.known(steps.RestHandedDown).head
    return Narration(
        "X′ = Z",
        "Trust Z as it is",
        f"If the check took all the errors, none fell on the information. So Z = {at.bits(head)} "
        "is the estimate, and S6 will test that assumption.",
    )


@tell.register
def _(step: steps.CheckRead, at: Context) -> Narration:
    check = at.cursor.known(steps.CheckReturned).check or ""
    if at.cursor.call(steps.Decode).copies:
        source = f"Here the check is a copy of the information, and its σ {at.arithmetic} is"
    elif at.code.t == 1:
        source = f"The check is the number {int(check, 2)}. Read {at.arithmetic}, it makes"
    else:
        number = f" {int(check, 2)}" if len(check) <= 40 else ""
        source = f"The digits of the check{number} in base {at.field.order} are the coefficients of"
    return Narration(
        at.poly(step.sigma),
        "Read the fingerprint",
        f"{source} σ̃ = {at.poly(step.sigma)}. Algorithm 1 now looks for the word near Z that has "
        "this σ.",
    )


@tell.register
def _(step: steps.CheckTooLarge, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The check is no fingerprint",
        f"Read as a number, the check is too large for {counted(at.code.t, 'digit')} in base "
        f"{at.field.order}, so no encoder wrote it. This level gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.TooManyOnes, at: Context) -> Narration:
    return Narration(
        "gives up",
        "Z has too many ones",
        f"Z has {step.ones:,} ones, more than the k = {at.code.k:,} bits of any information. This "
        "level gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There is no estimate",
        f"Algorithm 1 found no word within {counted(at.code.t, 'error')} of Z that fits the check. "
        "This level gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.WrongSize, at: Context) -> Narration:
    return Narration(
        "gives up",
        "Z was damaged as well",
        f"Z has {counted(step.size, 'bit')}, not k = {at.code.k:,}, and there is no check to mend "
        "it with. This level gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.DataWritten, at: Context) -> Narration:
    what = "the check of the level above" if at.cursor.frame.parent else "the information"
    return Narration(
        counted(at.code.k, "bit"),
        f"Write X{sub(at.code.t)}",
        f"X{sub(at.code.t)} = {bits(at.data)} is {what}. It is written as it is, and what "
        f"follows protects it against {counted(at.code.t, 'error')}.",
    )


@tell.register
def _(step: steps.MarkerWritten, at: Context) -> Narration:
    t = at.code.t
    return Narration(
        at.bits(step.span),
        f"Write the marker μ{sub(t)}",
        f"It is {counted(t, 'zero')} and a 1. The zeros keep that 1 so far from X{sub(t)} that "
        f"the decoder can tell it from the ones of X{sub(t)} after {counted(t, 'error')}.",
    )


@tell.register
def _(step: steps.BucketsCounted, at: Context) -> Narration:
    buckets = listed(buckets_of(at.data)[:17].tolist())
    return Narration(
        buckets,
        "Count the zeros in each bucket",
        f"The ones part X{sub(at.code.t)} into runs of zeros, V = {buckets}. A 0-error changes "
        "one of these numbers by 1.",
    )


@tell.register
def _(step: steps.SigmaComputed, at: Context) -> Narration:
    return Narration(
        at.poly(step.sigma),
        "Take the fingerprint",
        f"Each zero in bucket a gives a factor 1 − a·z, the last bucket apart. Their product "
        f"{at.arithmetic}, cut off before z{sup(at.code.t + 1)}, is σ = {at.poly(step.sigma)}.",
    )


@tell.register
def _(step: steps.CheckMade, at: Context) -> Narration:
    call = at.cursor.call(steps.Encode)
    above, name = f"X{sub(call.t)}", f"X{sub(call.t - 1)}"
    if call.copies:
        text = (
            f"σ would take {counted(call.sigma_bits, 'bit')}, no fewer than the {call.k:,} of "
            f"{above}. So the check {name} is {above} itself."
        )
    else:
        sigma = at.cursor.known(steps.SigmaComputed).sigma
        number = f"{int(step.check, 2)}, which is " if len(step.check) <= 40 else ""
        text = (
            f"The σ of {above} {at.arithmetic} is {at.poly(sigma)}. Its "
            f"coefficients after the 1, as digits in base {call.field.order} with the lowest "
            f"first, make {number}{name} = {bits(step.check)}."
        )
    return Narration(bits(step.check, 20), f"Make the check {name}", text)


@tell.register
def _(step: steps.CheckHandedDown, at: Context) -> Narration:
    t = at.code.t
    needs = f"protection against only {counted(t - 1, 'error')}" if t > 1 else "no protection"
    return Narration(
        counted(step.rest.size, "bit"),
        "Encode the check",
        f"The check needs {needs}: if it suffers {counted(t, 'error')}, then X{sub(t)} has none "
        "and can do without it.",
    )
