"""Algorithm 1, down to each row of Euclid and each root."""

from zerogui.explain.algorithms.common.narration import budget_sentence, net_change
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted, minus, moves_text, signed
from zerogui.trace.records import constant_weight as steps

_GIVES_UP = "Algorithm 1 gives up."


@tell.register
def _(step: steps.WeightCompared, at: Context) -> Narration:
    delta = step.zeros - step.expected
    return Narration(
        signed(delta),
        "Count the zeros",
        f"The buckets hold {counted(step.zeros, 'zero')} in all. A codeword with as many ones has "
        f"ω = {minus(step.expected)}, so Δ = {minus(delta)}: {net_change(delta)}.",
    )


@tell.register
def _(step: steps.WeightAccepted, at: Context) -> Narration:
    t = at.cursor.call(steps.Decode).t
    return Narration(
        "no",
        "The count is within reach",
        f"|Δ| = {abs(step.delta)} is at most t = {t}, so the count does not rule out a correction.",
    )


@tell.register
def _(step: steps.WeightRefused, at: Context) -> Narration:
    t = at.cursor.call(steps.Decode).t
    return Narration(
        "gives up",
        "The count gives it away",
        f"|Δ| = {abs(step.delta)} takes more than t = {counted(t, 'error')}. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.BudgetSplit, at: Context) -> Narration:
    return Narration(
        f"{step.minus}, {step.plus}",
        "Split the budget of errors",
        f"{budget_sentence(step, 'Δ')} The last bucket, the parity, is set aside; the rest is Ŷ.",
    )


@tell.register
def _(step: steps.SigmaComputed, at: Context) -> Narration:
    wanted = at.cursor.call(steps.Decode).sigma
    comparison = (
        "That is σ̃ already, which points to no errors in Ŷ."
        if step.sigma == wanted
        else f"It should be σ̃ = {at.poly(wanted)}, so Ŷ has errors."
    )
    return Narration(
        at.poly(step.sigma),
        "Take the fingerprint of Ŷ",
        f"Each zero in bucket a gives a factor 1 − a·z. Their product {at.arithmetic} begins "
        f"σ = {at.poly(step.sigma)}. {comparison}",
    )


@tell.register
def _(step: steps.DifferenceTaken, at: Context) -> Narration:
    if step.difference == 0:
        meaning = "so no bucket of Ŷ is named"
    elif at.cursor.known(steps.BudgetSplit).plus:
        meaning = (
            f"and an extra zero in bucket a lowers σ₁ by a: a = {at.field.order - step.difference}"
        )
    else:
        meaning = f"and a lost zero in bucket a raises σ₁ by a: a = {step.difference}"
    return Narration(
        str(step.difference),
        "One error needs only a subtraction",
        f"σ₁ − σ̃₁ = {step.difference} {at.arithmetic}, {meaning}.",
    )


@tell.register
def _(step: steps.SigmasDivided, at: Context) -> Narration:
    left = (
        "Nothing is left."
        if step.series == (1,)
        else "What is left is the inserted zeros' factors over the deleted zeros' factors."
    )
    return Narration(
        at.poly(step.series),
        "Divide the fingerprints",
        f"In S = σ/σ̃ = {at.poly(step.series)}, every zero that arrived safely cancels. {left}",
    )


@tell.register
def _(step: steps.EuclidRow, at: Context) -> Narration:
    degree = len(step.remainder) - 1
    verdict = "at most" if degree <= step.max_degree else "still above"
    ending = "so Euclid stops" if degree <= step.max_degree else "so Euclid goes on"
    return Narration(
        counted(step.number, "row"),
        f"Euclid, row {step.number}",
        f"Dividing the two remainders above gives the quotient {at.poly(step.quotient)} and the "
        f"remainder {at.poly(step.remainder)}, which is S times the cofactor "
        f"{at.poly(step.cofactor)}. Its degree is {verdict} τ₊ = {step.max_degree}, {ending}.",
    )


@tell.register
def _(step: steps.LocatorsFound, at: Context) -> Narration:
    inserted, deleted = len(step.insertions) - 1, len(step.deletions) - 1
    return Narration(
        f"{at.poly(step.insertions)};  {at.poly(step.deletions)}",
        "The two locators",
        f"Scaled to start with 1, the last remainder is {at.poly(step.insertions)} and its "
        f"cofactor is {at.poly(step.deletions)}. The first locates "
        f"{counted(inserted, 'insertion')} and the second {counted(deleted, 'deletion')}: one "
        "factor 1 − a·z for each.",
    )


@tell.register
def _(step: steps.NoLocators, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There are no locators",
        "A product of factors 1 − a·z starts with 1, but the cofactor starts with 0. No errors "
        f"within the budget explain S. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.RoundingBegun, at: Context) -> Narration:
    misfits = {0: "All of them are", 1: "One of them is not"}.get(
        step.misfits, f"Here {step.misfits:,} of them are not"
    )
    return Narration(
        str(step.misfits),
        "Look for buckets out of step",
        f"In a codeword, each bucket of Ŷ is a multiple of {at.code.t + 1}. {misfits}.",
    )


@tell.register
def _(step: steps.BucketNamed, at: Context) -> Narration:
    named = [(earlier.bucket, -earlier.change) for earlier in at.cursor.so_far(steps.BucketNamed)]
    zeros = counted(abs(step.change), "zero")
    fault = f"lacks {zeros}" if step.change > 0 else f"holds {zeros} too many"
    call = at.cursor.call(steps.Decode)
    if call.field is None:
        reason = f"Only one multiple of {call.t + 1} is within the budget's reach"
    elif call.t == 1:
        reason = "The difference names the bucket"
    else:
        a, times = at.element(step.bucket), abs(step.change)
        factor = f"1 − ({a})·z" if "+" in a else f"1 − {a}·z"
        locator = "deletions" if step.change > 0 else "insertions"
        written = at.poly((1, at.field.negative(step.bucket)))
        reason = (
            f"The factor {factor}, which in {at.field.name} is {written}, divides the locator of "
            f"the {locator}"
            + f" {times} times" * (times > 1)
            + ". Only that bucket's zeros give it"
        )
    return Narration(
        moves_text(tuple(named)).replace(" bucket", ""),
        f"Bucket {step.bucket} is wrong",
        f"{reason}: bucket {step.bucket} {fault}.",
    )


@tell.register
def _(step: steps.DoesNotSplit, at: Context) -> Narration:
    kind = "insertions" if step.insertions else "deletions"
    return Narration(
        "gives up",
        "That names no bucket",
        f"The locator of the {kind} leaves {at.poly(step.leftover)}, which has no factor 1 − a·z "
        f"for any of the {counted(step.buckets, 'bucket')} of Ŷ. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.ErrorsUndone, at: Context) -> Narration:
    total = sum(abs(change) for _, change in step.moves)
    return Narration(
        counted(total, "zero"),
        "Undo the errors",
        f"Inserted zeros are taken out and deleted ones put back: {moves_text(step.moves)}.",
    )


@tell.register
def _(step: steps.NegativeBucket, at: Context) -> Narration:
    return Narration(
        "gives up",
        "A bucket would go below empty",
        f"Undoing that would take bucket {step.bucket} down to {minus(step.zeros)}, so the "
        f"explanation is false. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.ParityRestored, at: Context) -> Narration:
    undone = at.cursor.latest(steps.ErrorsUndone)
    changed = len(step.moves) > len(undone.moves if undone else ())
    result = f"a change of {signed(step.moves[-1][1])}" if changed else "as it does already"
    total = at.cursor.known(steps.WeightCompared).expected
    return Narration(
        str(step.parity),
        "Restore the parity bucket",
        f"All the buckets must add up to ω = {total:,}, so the last must hold {step.parity:,}, "
        f"{result}.",
    )


@tell.register
def _(step: steps.NegativeParity, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The parity bucket would go below empty",
        f"To add up to ω, the last bucket would have to hold {minus(step.zeros)}. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.NotACodeword, at: Context) -> Narration:
    return Narration(
        "gives up",
        "That word is not in use",
        f"The mended word has the right form, but the encoder never writes it. {_GIVES_UP}",
    )


@tell.register
def _(step: steps.Judged, at: Context) -> Narration:
    if not step.distance:
        text = "No zero had to be moved. Algorithm 1 returns the word as it came, with cor = 1."
        return Narration("0: cor = 1", "Nothing to correct", text)
    moved = f"The correction moved {counted(step.distance, 'zero')}"
    if step.failed:
        text = f"{moved}, and only {step.limit} may be moved here. {_GIVES_UP}"
        return Narration(f"{step.distance}: cor = 0", "That is too far", text)
    text = f"{moved}, within the {step.limit} allowed. Algorithm 1 returns the word, with cor = 1."
    return Narration(f"{step.distance}: cor = 1", "Accept the correction", text)
