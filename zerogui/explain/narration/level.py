"""Algorithm 4."""

from zerogui.explain.narration.telling import Scene, Telling, tell
from zerogui.explain.notation import bits, counted, sub
from zerogui.trace.records import level


@tell.register
def _(step: level.KeyIndexChosen, at: Scene) -> Telling:
    k, budget = at.code.k, at.cursor.known(level.BudgetSplit)
    return Telling(
        f"i = {step.index}",
        "Aim at the marker",
        f"Even with {counted(budget.plus, 'insertion')}, the information ends by bit "
        f"{k + budget.plus}; even with {counted(budget.minus, 'deletion')}, the marker's 1 comes "
        f"no sooner than bit {step.index}. So Extract starts at i = {k} + {budget.plus} + 1 = "
        f"{step.index}.",
    )


@tell.register
def _(step: level.NotSplit, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "There is no marker",
        "Extract found nowhere to cut, so there is no check to decode. This level gives up, with "
        "cor = 0.",
    )


@tell.register
def _(step: level.RestHandedDown, at: Scene) -> Telling:
    t = at.code.t
    return Telling(
        counted(step.rest.size, "bit"),
        "Decode the check first",
        f"Y{sub(t - 1)} = {at.bits(step.rest)} holds the check, protected against "
        f"{counted(t - 1, 'error')}. That is enough: if {'the one error' if t == 1 else f'all {t}'}"
        " fell there, Z has none and needs no check.",
    )


@tell.register
def _(step: level.CheckReturned, at: Scene) -> Telling:
    t = at.code.t
    if step.check is None:
        return Telling(
            "cor = 0",
            "The check is lost",
            f"The decoder for t = {t - 1} gave up, so the check has at least "
            f"{counted(t, 'error')}. That is this level's whole budget.",
        )
    return Telling(
        "cor = 1",
        "The check has come back",
        f"The decoder for t = {t - 1} returned X{sub(t - 1)} = {bits(step.check)} with cor = 1, so "
        "Z can be tested against it.",
    )


@tell.register
def _(step: level.HeadKept, at: Scene) -> Telling:
    head = at.cursor.known(level.RestHandedDown).head
    return Telling(
        "X′ = Z",
        "Trust Z as it is",
        f"If the check took all the errors, none fell on the information. So Z = {at.bits(head)} "
        "is the estimate, and S6 will test that assumption.",
    )


@tell.register
def _(step: level.CheckRead, at: Scene) -> Telling:
    check = at.cursor.known(level.CheckReturned).check or ""
    if at.cursor.call(level.Decode).copies:
        source = f"Here the check is a copy of the information, and its σ {at.arithmetic} is"
    elif at.code.t == 1:
        source = f"The check is the number {int(check, 2)}. Read {at.arithmetic}, it makes"
    else:
        number = f" {int(check, 2)}" if len(check) <= 40 else ""
        source = f"The digits of the check{number} in base {at.field.order} are the coefficients of"
    return Telling(
        at.poly(step.sigma),
        "Read the fingerprint",
        f"{source} σ̃ = {at.poly(step.sigma)}. Algorithm 1 now looks for the word near Z that has "
        "this σ.",
    )


@tell.register
def _(step: level.CheckTooLarge, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "The check is no fingerprint",
        f"Read as a number, the check is too large for {counted(at.code.t, 'digit')} in base "
        f"{at.field.order}, so no encoder wrote it. This level gives up, with cor = 0.",
    )


@tell.register
def _(step: level.TooManyOnes, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "Z has too many ones",
        f"Z has {step.ones:,} ones, more than the k = {at.code.k:,} bits of any information. This "
        "level gives up, with cor = 0.",
    )


@tell.register
def _(step: level.NotCorrected, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "There is no estimate",
        f"Algorithm 1 found no word within {counted(at.code.t, 'error')} of Z that fits the check. "
        "This level gives up, with cor = 0.",
    )


@tell.register
def _(step: level.WrongSize, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "Z was damaged as well",
        f"Z has {counted(step.size, 'bit')}, not k = {at.code.k:,}, and there is no check to mend "
        "it with. This level gives up, with cor = 0.",
    )
