"""Step S3.2 of Algorithm 1: finding the wrong buckets by a sum, by Euclid or by rounding."""

from zerogui.algebra.polynomials import Polynomial, degree
from zerogui.explain.algorithms.common.narration import subject
from zerogui.explain.algorithms.constant_weight.sums import sum_in, sum_text, sums_at
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted, factor, moves_text, some, sup
from zerogui.trace.records import constant_weight as steps

GIVES_UP = "Algorithm 1 gives up."


def _modulus(at: Context) -> str:
    return f"(mod z{sup(at.cursor.call(steps.Decode).t + 1)})"


def _written(at: Context, a: Polynomial) -> str:
    """A polynomial that is one bucket's factor keeps that form."""
    return at.factors(a) if degree(a) == 1 and a[0] == 1 else at.short(a)


@tell.register
def _(step: steps.SigmaComputed, at: Context) -> Narration:
    call = at.cursor.call(steps.Decode)
    is_right = step.sigma == call.sigma
    if call.t == 1:
        total = sum_text(at.field, call.span.of(at.cursor.trace.word))
        wanted = sum_in(at.field, call.sigma)
        return Narration(
            str(sum_in(at.field, step.sigma)),
            "Take the weighted sum",
            f"Add up the bucket number of each zero in {subject(at)}, leaving out the last bucket. "
            f"The weighted sum is {total}, "
            + ("as it should be." if is_right else f"but it should be {wanted}."),
        )
    return Narration(
        at.poly(step.sigma),
        "Take the fingerprint",
        f"Each zero in bucket a of {subject(at)} gives a factor 1 − az; the last bucket gives "
        f"none. Their product {at.arithmetic}, up to z{sup(call.t)}, is the fingerprint σ = "
        f"{at.short(step.sigma)}, "
        + ("as it should be." if is_right else f"but it should be σ̃ = {at.short(call.sigma)}."),
    )


@tell.register
def _(step: steps.DifferenceTaken, at: Context) -> Narration:
    found, wanted = sums_at(at.cursor)
    if found == wanted:
        text = (
            f"The weighted sum of {subject(at)} is {found}, as it should be, so no bucket is "
            "named. A single error could only be in the last bucket, which the sum leaves out."
        )
        return Narration("equal", "Compare the sums", text)
    if at.cursor.known(steps.BudgetSplit).plus:
        off, way = at.field.negative(step.difference), "high"
        rule = "An extra zero adds its bucket's number to the sum"
    else:
        off, way = step.difference, "low"
        rule = "A lost zero takes its bucket's number off the sum"
    return Narration(
        f"{off} too {way}",
        "Compare the sums",
        f"The weighted sum of {subject(at)} is {found} and should be {wanted}: counting "
        f"{at.field.name}, it is {off} too {way}. {rule}, so this points to bucket {off}.",
    )


@tell.register
def _(step: steps.SigmasDivided, at: Context) -> Narration:
    equation = f"insertions ≡ deletions · S {_modulus(at)}"
    series = _written(at, step.series)
    if step.series == (1,):
        text = (
            "The two fingerprints are equal, so their ratio is S = σ/σ̃ ≡ 1. The key equation, "
            f"{equation}, then points to no errors."
        )
    else:
        text = (
            "A zero that arrived safely is in both fingerprints, so it cancels. What is left, "
            f"S = σ/σ̃ ≡ {series}, is the inserted zeros' factors over the deleted zeros'. That is "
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
        f"{_written(at, step.remainder)}, which equals S times the cofactor "
        f"{_written(at, step.cofactor)} {_modulus(at)}. The remainder's degree, "
        f"{degree(step.remainder)}, {ending}.",
    )


@tell.register
def _(step: steps.LocatorsFound, at: Context) -> Narration:
    insertions, deletions = at.factors(step.insertions), at.factors(step.deletions)
    row = at.cursor.latest(steps.EuclidRow)
    if row is None:
        source = "S has so low a degree that it solves the key equation by itself"
    else:
        scale = "" if row.cofactor[0] == 1 else f", divided by {at.element(row.cofactor[0])},"
        source = f"Euclid's last remainder and its cofactor{scale} solve the key equation"
    return Narration(
        f"{insertions};  {deletions}",
        "The two locators",
        f"{source}. The locator of the insertions is {insertions}, and that of the deletions is "
        f"{deletions}. That points to {some(degree(step.insertions), 'insertion')} and "
        f"{some(degree(step.deletions), 'deletion')}.",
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
