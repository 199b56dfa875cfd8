"""Algorithm 4. For a level's encoder, see `encoding`."""

from zerogui.explain.algorithms.common.narration import code_word, gives_up, subject
from zerogui.explain.algorithms.constant_weight.sums import sum_in
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import at_most, bits, counted, digits_of, named, sub
from zerogui.trace.records import recursive as steps


def all_errors(t: int) -> str:
    """The whole of a budget, in words."""
    return {1: "the one error", 2: "both errors"}.get(t, f"all {t} errors")


@tell.register
def _(step: steps.KeyIndexChosen, at: Context) -> Narration:
    budget, start = at.cursor.known(steps.BudgetSplit), at.code.span.start
    key = start + step.index
    within = f" within {code_word(at)}" if start else ""
    return Narration(
        f"i = {step.index}",
        "Aim at the marker",
        f"With {at_most(budget.plus, 'insertion')}, {subject(at)} ends by bit {key - 1:,}. With "
        f"{at_most(budget.minus, 'deletion')}, the marker's 1 is bit {key:,} or later. So the "
        f"search for it starts there, at the key index i = {at.code.k:,} + {budget.plus} + 1 = "
        f"{step.index:,}{within}.",
    )


@tell.register
def _(step: steps.NotSplit, at: Context) -> Narration:
    text = f"Extract found nowhere to cut, so there is no check to decode. {gives_up(at)}"
    return Narration("gives up", "There is no marker", text)


@tell.register
def _(step: steps.RestHandedDown, at: Context) -> Narration:
    t, head = at.code.t, subject(at)
    rest = named(f"Y{sub(t - 1)}", step.rest.of(at.cursor.trace.word))
    protection = f"against only {counted(t - 1, 'error')}" if t > 1 else "against no errors"
    return Narration(
        counted(step.rest.size, "bit"),
        "Decode the check first",
        f"The rest, {rest}, should hold the check of {head}, protected {protection}. That is "
        f"enough within the budget: if {all_errors(t)} fell there, {head} has none and needs no "
        "check.",
    )


@tell.register
def _(step: steps.CheckReturned, at: Context) -> Narration:
    t = at.code.t
    if step.check is None:
        return Narration(
            "no",
            "The check is lost",
            f"Level t = {t - 1} gave up. Either a cut was wrong, or the check took at least "
            f"{counted(t, 'error')}, which is the whole budget of level t = {t}.",
        )
    return Narration(
        "yes",
        "The check has come back",
        f"Level t = {t - 1} has accepted {bits(step.check)} as the check X{sub(t - 1)}, so "
        f"{subject(at)} can be tested against it.",
    )


@tell.register
def _(step: steps.HeadKept, at: Context) -> Narration:
    name, head = subject(at), at.cursor.known(steps.RestHandedDown).head
    return Narration(
        f"X′ = {name}",
        f"Trust {name} as it is",
        f"The check is lost. If the errors are within the budget, it took {all_errors(at.code.t)}, "
        f"and {name} has none. So {named(name, head.of(at.cursor.trace.word))} is taken as the "
        "estimate, still to be tested.",
    )


@tell.register
def _(step: steps.CheckRead, at: Context) -> Narration:
    copies, name = at.cursor.call(steps.Decode).copies, subject(at)
    check = at.cursor.known(steps.CheckReturned).check or ""
    if at.code.t == 1:
        total = sum_in(at.field, step.sigma)
        source = (
            "Here the encoder's check is a copy of the information, so its own weighted sum counts"
            if copies
            else f"The check is the number {int(check, 2)}, which stands for minus the weighted sum"
        )
        return Narration(
            f"sum {total}",
            "Read the weighted sum",
            f"{source}. It asks that the bucket numbers of the zeros in {name} add up to {total} "
            f"({at.field.name}).",
        )
    if copies:
        source = f"Here the encoder's check is a copy. Worked out {at.arithmetic}, this one gives"
    else:
        number = digits_of(at.field, step.sigma)
        source = f"The check is {number or 'a number'}. Its digits in base {at.field.order} give"
    return Narration(
        at.poly(step.sigma),
        "Read the fingerprint",
        f"{source} the fingerprint that it asks of {name}: σ̃ = {at.short(step.sigma)}. Algorithm "
        f"1 now looks for a word near {name} with this fingerprint.",
    )


@tell.register
def _(step: steps.CheckTooLarge, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The check is too large",
        f"Read as a number, the check does not fit in {counted(at.code.t, 'digit')} in base "
        f"{at.field.order}, so no encoder wrote it. {gives_up(at)}",
    )


@tell.register
def _(step: steps.TooManyOnes, at: Context) -> Narration:
    return Narration(
        "gives up",
        f"{subject(at)} has too many ones",
        f"{subject(at)} has {step.ones:,} ones, but X{sub(at.code.t)} has only "
        f"{counted(at.code.k, 'bit')}. {gives_up(at)}",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There is no estimate",
        f"Algorithm 1 found no word within {counted(at.code.t, 'error')} of {subject(at)} that "
        f"fits the check. {gives_up(at)}",
    )


@tell.register
def _(step: steps.WrongSize, at: Context) -> Narration:
    return Narration(
        "gives up",
        f"{subject(at)} has the wrong length",
        f"{subject(at)} has {counted(step.size, 'bit')}, but X{sub(at.code.t)} has {at.code.k:,}, "
        f"and there is no check to correct it with. {gives_up(at)}",
    )
