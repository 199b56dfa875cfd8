"""The narration of a level's encoder."""

from zerogui.explain.algorithms.constant_weight.sums import sum_in, sum_text
from zerogui.explain.algorithms.recursive.narration import all_errors
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted, digits_of, listed, sub, sup
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import buckets_of

_MOST_BUCKETS = 16


def _information(at: Context) -> str:
    return f"X{sub(at.code.t)}"


@tell.register
def _(step: steps.DataWritten, at: Context) -> Narration:
    t, name = at.code.t, _information(at)
    what = f"The check of X{sub(t + 1)}" if at.cursor.frame.parent else "The information"
    return Narration(
        counted(at.code.k, "bit"),
        f"Write {name}",
        f"{what}, {name} = {bits(at.data)}, is written as it is. What follows will protect it "
        f"against {counted(t, 'error')}.",
    )


@tell.register
def _(step: steps.MarkerWritten, at: Context) -> Narration:
    t, name = at.code.t, _information(at)
    return Narration(
        at.bits(step.span),
        f"Write the marker μ{sub(t)}",
        f"The marker is {counted(t, 'zero')} and a 1. That keeps its 1 so far from {name} that the "
        f"decoder can tell it from the ones of {name} after {counted(t, 'error')}.",
    )


@tell.register
def _(step: steps.BucketsCounted, at: Context) -> Narration:
    buckets = listed(buckets_of(at.data), _MOST_BUCKETS)
    return Narration(
        buckets,
        "Count the zeros in each bucket",
        f"The ones split {_information(at)} into runs of zeros, its buckets: V = {buckets}. Each "
        "0-error changes one of these numbers by 1.",
    )


@tell.register
def _(step: steps.SigmaComputed, at: Context) -> Narration:
    name = _information(at)
    if at.code.t == 1:
        return Narration(
            str(sum_in(at.field, step.sigma)),
            "Take the weighted sum",
            f"Add up the bucket number of each zero in {name}, leaving out the last bucket. The "
            f"weighted sum is {sum_text(at.field, at.data)}.",
        )
    return Narration(
        at.poly(step.sigma),
        "Take the fingerprint",
        f"Each zero in bucket a of {name} gives a factor 1 − az; the last bucket gives none. Their "
        f"product {at.arithmetic}, up to z{sup(at.code.t)}, is the fingerprint σ = "
        f"{at.short(step.sigma)}.",
    )


@tell.register
def _(step: steps.CheckMade, at: Context) -> Narration:
    call, source = at.cursor.call(steps.Encode), _information(at)
    name = f"X{sub(call.t - 1)}"
    result = f"In {counted(len(step.check), 'bit')}, the check is {name} = {bits(step.check)}."
    computed = at.cursor.latest(steps.SigmaComputed)
    if computed is None:
        text = (
            f"The {'weighted sum' if call.t == 1 else 'fingerprint'} would take "
            f"{counted(call.sigma_bits, 'bit')}, and {source} has only {call.k:,}. So the check "
            f"{name} is a copy of {source}."
        )
    elif call.t == 1:
        text = (
            f"The weighted sum of {source} is {sum_in(at.field, computed.sigma)}. Minus that sum "
            f"is {int(step.check, 2)} ({at.field.name}), the paper's σ₁. {result}"
        )
    else:
        text = (
            f"The fingerprint of {source} {at.arithmetic} is σ = {at.short(computed.sigma)}. Its "
            f"coefficients after the 1 are the digits, in base {at.field.order}, of "
            f"{digits_of(at.field, computed.sigma) or 'one number'}. {result}"
        )
    return Narration(bits(step.check, 20), f"Make the check {name}", text)


@tell.register
def _(step: steps.CheckHandedDown, at: Context) -> Narration:
    t = at.code.t
    needs = f"protection against only {counted(t - 1, 'error')}" if t > 1 else "no protection"
    return Narration(
        counted(step.rest.size, "bit"),
        "Encode the check",
        f"The check needs {needs}: if it takes {all_errors(t)}, then {_information(at)} has none "
        "and can do without it.",
    )
