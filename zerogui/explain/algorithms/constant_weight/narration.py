"""Algorithm 1, before and after it finds the wrong buckets. For that step, see `locating`."""

from zerogui.explain.algorithms.common.narration import budget_sentence, net_change, subject
from zerogui.explain.algorithms.constant_weight.locating import GIVES_UP
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import at_most, capital, counted, minus, moves_text, signed, some
from zerogui.trace.records import constant_weight as steps


@tell.register
def _(step: steps.WeightCompared, at: Context) -> Narration:
    call, delta = at.cursor.call(steps.Decode), step.zeros - step.expected
    if step.expected < 0:
        text = (
            f"{capital(subject(at))} has {call.n - step.expected:,} ones, and a codeword has only "
            f"{counted(call.n, 'bit')}, so no count of zeros can be right. The lengths differ by "
            f"Δ = {minus(delta)}."
        )
    else:
        text = (
            f"{capital(subject(at))} has {some(step.zeros, 'zero')}. A codeword with as many ones "
            f"has ω = {step.expected:,}, a difference of Δ = {minus(delta)}. {net_change(delta)}"
        )
    return Narration(signed(delta), "Count the zeros", text)


@tell.register
def _(step: steps.WeightAccepted, at: Context) -> Narration:
    return Narration(
        "goes on",
        "The count is within reach",
        f"The count of zeros in {subject(at)} is off by |Δ| = {abs(step.delta)}, and Algorithm 1 "
        f"looks for {at_most(at.cursor.call(steps.Decode).t, 'error')}. So it goes on.",
    )


@tell.register
def _(step: steps.WeightRefused, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The count is too far off",
        f"The count of zeros in {subject(at)} is off by |Δ| = {abs(step.delta)}, and Algorithm 1 "
        f"looks for {at_most(at.cursor.call(steps.Decode).t, 'error')}. So it gives up.",
    )


@tell.register
def _(step: steps.BudgetSplit, at: Context) -> Narration:
    call, then = at.cursor.call(steps.Decode), "The last bucket, the parity bucket, is set aside."
    if call.limit < call.t:
        then = f"The search uses it all, but a result may change {at_most(call.limit, 'zero')}."
    text = f"{budget_sentence(step, 'Δ')} {then}"
    return Narration(f"{step.minus}, {step.plus}", "Split the budget of errors", text)


@tell.register
def _(step: steps.ErrorsUndone, at: Context) -> Narration:
    return Narration(
        counted(sum(abs(change) for _, change in step.moves), "zero"),
        "Undo the errors",
        f"The errors that were named in {subject(at)} are undone, by taking zeros out or putting "
        f"them back: {moves_text(step.moves)}.",
    )


@tell.register
def _(step: steps.NegativeBucket, at: Context) -> Narration:
    return Narration(
        "gives up",
        "A bucket has too few zeros",
        f"To undo the errors that were named, bucket {step.bucket} would have to lose "
        f"{counted(-step.zeros, 'zero')} more than it has. So they cannot be the real errors. "
        f"{GIVES_UP}",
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
        f"A codeword with these ones has {some(total, 'zero')} in all (ω). So the last bucket of "
        f"{subject(at)}, the parity bucket, is to hold {step.parity:,}, {result}.",
    )


@tell.register
def _(step: steps.NegativeParity, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The parity bucket has too few zeros",
        f"To bring {subject(at)} to {counted(at.cursor.call(steps.Decode).n, 'bit')}, its last "
        f"bucket would have to lose {counted(-step.zeros, 'zero')} more than it has. {GIVES_UP}",
    )


@tell.register
def _(step: steps.NotACodeword, at: Context) -> Narration:
    return Narration(
        "gives up",
        "That word is not in use",
        f"The result for {subject(at)} has the right form, but the code needs fewer words than "
        f"have that form, and the encoder never writes this one. {GIVES_UP}",
    )


@tell.register
def _(step: steps.Judged, at: Context) -> Narration:
    if not step.distance:
        text = f"No zero was added or taken out. Algorithm 1 returns {subject(at)} as it is."
        return Narration("0: accepted", "Nothing is changed", text)
    moved = f"The correction changes {counted(step.distance, 'zero')} in {subject(at)}"
    if step.failed:
        text = f"{moved}, and may change {at_most(step.limit or 0, 'zero')}. {GIVES_UP}"
        return Narration(f"{step.distance}: refused", "That is too far", text)
    text = f"{moved}, within the {step.limit} allowed. Algorithm 1 returns the result."
    return Narration(f"{step.distance}: accepted", "Accept the correction", text)
