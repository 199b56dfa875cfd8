"""Step S3.2 of Algorithm 1: finding the wrong buckets by a sum, by Euclid or by rounding."""

from zerogui.algebra.polynomials import Polynomial, degree
from zerogui.explain.algorithms.common.narration import subject
from zerogui.explain.algorithms.constant_weight.sums import sum_in, sum_text, sums_at
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted, factor, moves_text, negation, some, sup
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records import recursive

GIVES_UP = "Algorithm 1 gives up."


def _modulus(at: Context) -> str:
    return f"(mod z{sup(at.cursor.call(steps.Decode).t + 1)})"


def asker(cursor: Cursor) -> str:
    """What σ̃ comes from. A check may be wrong, so σ̃ is never called the one that was sent."""
    caller = cursor.within(steps.Decode).frame.parent
    return "the check" if caller and isinstance(caller.call, recursive.Decode) else "the code"


def _signs(at: Context, *polynomials: Polynomial) -> str:
    """Why 1 + bz and 1 − az are the same, for the first polynomial that is a single factor."""
    single = next((each for each in polynomials if degree(each) == 1), None)
    if single is None:
        return ""
    reason = negation(at.field, at.field.negative(single[1]), at.form)
    return f" {reason}, so {at.poly(single)} is {at.factors(single)}."


@tell.register
def _(step: steps.SigmaComputed, at: Context) -> Narration:
    call, word = at.cursor.call(steps.Decode), at.cursor.trace.word
    who, fits = asker(at.cursor), step.sigma == call.sigma
    if call.t == 1:
        return Narration(
            str(sum_in(at.field, step.sigma)),
            "Take the weighted sum",
            f"Add up the bucket number of each zero in {subject(at)}, leaving out the last bucket. "
            f"The weighted sum is {sum_text(at.field, call.span.of(word))}, "
            + (
                f"as {who} asks." if fits else f"but {who} asks for {sum_in(at.field, call.sigma)}."
            ),
        )
    return Narration(
        at.poly(step.sigma),
        "Take the fingerprint",
        f"Each zero in bucket a of {subject(at)} gives a factor 1 − az; the last bucket gives "
        f"none. Their product {at.arithmetic}, up to z{sup(call.t)}, is the fingerprint σ = "
        f"{at.short(step.sigma)}, "
        + (f"as {who} asks." if fits else f"but {who} asks for σ̃ = {at.short(call.sigma)}.")
        + _signs(at, step.sigma),
    )


@tell.register
def _(step: steps.DifferenceTaken, at: Context) -> Narration:
    (found, wanted), who = sums_at(at.cursor), asker(at.cursor)
    if found == wanted:
        text = (
            f"The weighted sum of {subject(at)} is {found}, as {who} asks, so no bucket is named. "
            "The decoder can now change only the last bucket, which the sum leaves out."
        )
        return Narration("equal", "Compare the sums", text)
    budget = at.cursor.known(steps.BudgetSplit)
    off, way = (
        (at.field.negative(step.difference), "high") if budget.plus else (step.difference, "low")
    )
    rule = {
        1: "An extra zero adds its bucket's number to the sum, so this points to",
        -1: "A lost zero takes its bucket's number off the sum, so this points to",
        0: "No single error does that with Δ = 0. The decoder still tries its spare τ₊, in vain: "
        "an extra zero in",
    }[budget.delta]
    return Narration(
        f"{off} too {way}",
        "Compare the sums",
        f"The weighted sum of {subject(at)} is {found}, and {who} asks for {wanted}: counting "
        f"{at.field.name}, it is {off} too {way}. {rule} bucket {off}.",
    )


@tell.register
def _(step: steps.SigmasDivided, at: Context) -> Narration:
    equation = f"insertions ≡ deletions · S {_modulus(at)}"
    series = at.short(step.series)
    if step.series == (1,):
        text = (
            "The two fingerprints are equal, so their ratio is S = σ/σ̃ ≡ 1. The key equation, "
            f"{equation}, then points to no errors."
        )
    else:
        text = (
            f"If {subject(at)} was sent with σ̃, each zero that arrived safely cancels, and "
            f"S = σ/σ̃ ≡ {series} is the inserted zeros' factors over the deleted zeros'. That is "
            f"the key equation: {equation}."
        )
    return Narration(series, "Divide the fingerprints", text)


@tell.register
def _(step: steps.EuclidRow, at: Context) -> Narration:
    ending = (
        f"is at most τ₊ = {step.max_degree}, so Euclid stops"
        if degree(step.remainder) <= step.max_degree
        else f"is more than τ₊ = {step.max_degree}, so Euclid goes on"
    )
    return Narration(
        counted(step.number, "row"),
        f"Euclid, row {step.number}",
        "Euclid turns S back into a fraction. This division leaves the remainder "
        f"{at.short(step.remainder)}, which equals S times the cofactor "
        f"{at.short(step.cofactor)} {_modulus(at)}. The remainder's degree, "
        f"{degree(step.remainder)}, {ending}.",
    )


@tell.register
def _(step: steps.LocatorsFound, at: Context) -> Narration:
    insertions, deletions = at.factors(step.insertions), at.factors(step.deletions)
    row = at.cursor.latest(steps.EuclidRow)
    if row is None:
        source = "S by itself solves the key equation"
    else:
        scale = "" if row.cofactor[0] == 1 else f", divided by {at.element(row.cofactor[0])},"
        source = f"The last remainder and cofactor{scale} solve the key equation"
    return Narration(
        f"{insertions};  {deletions}",
        "The two locators",
        f"{source}. The locator of the insertions is {insertions}, and that of the deletions is "
        f"{deletions}. That points to {some(degree(step.insertions), 'insertion')} and "
        f"{some(degree(step.deletions), 'deletion')}.{_signs(at, step.insertions, step.deletions)}",
    )


@tell.register
def _(step: steps.NoLocators, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There are no locators",
        "A product of factors 1 − az has the constant term 1, but Euclid's last cofactor has none. "
        f"So no errors within the budget solve the key equation. {GIVES_UP}",
    )


@tell.register
def _(step: steps.RoundingBegun, at: Context) -> Narration:
    misfits = {0: "all of them are", 1: "one is not"}.get(step.misfits, f"{step.misfits:,} are not")
    return Narration(
        str(step.misfits),
        "Look for buckets that do not fit",
        "In a codeword, each bucket but the last is a multiple of "
        f"{at.cursor.call(steps.Decode).t + 1}. In {subject(at)}, {misfits}.",
    )


@tell.register
def _(step: steps.BucketNamed, at: Context) -> Narration:
    call, size = at.cursor.call(steps.Decode), abs(step.change)
    kind, fault = ("deletion", "too few") if step.change > 0 else ("insertion", "too many")
    if call.field is None:
        reason = f"Only one multiple of {call.t + 1} is within the budget's reach"
    elif call.t == 1:
        reason = f"The weighted sum is {step.bucket} too {'low' if step.change > 0 else 'high'}"
    else:
        one = factor(at.field, step.bucket, at.form)
        reason = (
            f"The locator of the {kind}s contains {f'({one}){sup(size)}' if size > 1 else one}, "
            f"and only a zero in bucket {step.bucket} gives that factor"
        )
    errors = tuple((named.bucket, -named.change) for named in at.cursor.so_far(steps.BucketNamed))
    return Narration(
        moves_text(errors).replace(" bucket", ""),
        f"Bucket {step.bucket} is named",
        f"{reason}. So the decoder takes bucket {step.bucket} of {subject(at)} to have "
        f"{counted(size, 'zero')} {fault}.",
    )


@tell.register
def _(step: steps.DoesNotSplit, at: Context) -> Narration:
    has = f"{subject(at)} has {some(step.buckets, 'bucket')} before its last"
    if at.cursor.call(steps.Decode).t == 1:
        reason = f"The weighted sum points to bucket {sum_in(at.field, step.leftover)}, but {has}"
    else:
        kind = "insertions" if step.insertions else "deletions"
        reason = (
            f"In the locator of the {kind}, {at.factors(step.leftover)} is left over. No bucket "
            f"gives it or a factor of it: {has}"
        )
    return Narration("gives up", "That names no bucket", f"{reason}. {GIVES_UP}")
