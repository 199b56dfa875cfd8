"""The exercises on weighted sums, fingerprints and checks. `locators` goes on from there."""

from collections.abc import Iterable, Sequence

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, trimmed
from zerogui.algebra.sigma import sigma_of
from zerogui.explain import arithmetic
from zerogui.explain.algorithms.constant_weight.locating import asker
from zerogui.explain.algorithms.constant_weight.sums import sums_at
from zerogui.explain.arithmetic import Calculation, padded
from zerogui.explain.exercises.exercise import (
    Blank,
    BlankKind,
    Exercise,
    Statement,
    line,
    number,
    numbered,
)
from zerogui.explain.exercises.steps import (
    exercise_on,
    finished,
    is_small,
    word_in_play,
    zeros_in,
)
from zerogui.explain.narration import Context
from zerogui.explain.notation import counted, factor, minus, polynomial, sub, sup
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records import recursive

_MOST_T, _MOST_ZEROS, _MOST_ORDER = 4, 12, 32  # of work for pencil and paper
_LAST_COUNTED = "You have counted the last bucket. It is left out."
_FROM_ZERO = "Buckets are numbered from 1, not from 0."


@exercise_on.register(steps.SigmaComputed)
@exercise_on.register(recursive.SigmaComputed)
def _fingerprint(step: steps.SigmaComputed, at: Context) -> Exercise | None:
    (name, word), field, t = word_in_play(at), at.field, strength(at)
    if not is_small(word) or t > _MOST_T:
        return None
    zeros = zeros_in(word)
    elements = [bucket for bucket, count in enumerate(zeros[:-1], start=1) for _ in range(count)]
    given = numbered("zeros in bucket", zeros)
    if t == 1:
        return _weighted_sum(name, given, zeros, field)
    if len(elements) > _MOST_ZEROS:
        return None

    def product(buckets: Sequence[int]) -> Polynomial:
        counts = [buckets.count(bucket) for bucket in range(1, field.order)]
        return padded(sigma_of(field, counts, t), t + 1)

    sigma = product(elements)
    with_last = product(elements + [len(zeros)] * zeros[-1])
    from_zero, once = product([a - 1 for a in elements]), product(list(set(elements)))

    def blank(j: int) -> Blank:
        return number(
            f"σ{sub(j)}",
            sigma[j],
            "Multiply by one factor at a time. In σ·(1 − az), each term of σ loses a times the "
            "term before it." + no_clock(field),
            (field.negative(sigma[j]), "The sign is wrong. Each factor has a minus sign."),
            (with_last[j], _LAST_COUNTED),
            (from_zero[j], _FROM_ZERO),
            (once[j], "A bucket gives one factor for each of its zeros."),
            arithmetic=field,
        )

    working = [line("start with", "1")]
    for bucket, terms in zip(elements, arithmetic.sigma_steps(field, elements, t), strict=True):
        so_far = polynomial(field, trimmed([1, *(term.value for term in terms)]))
        shown = [term for term in terms if term.start or term.value]
        working.append(worked(f"times {factor(field, bucket)}", so_far, shown))
    return Exercise(
        f"Work out the fingerprint of {name}, up to z{sup(t)}.",
        (given, line("the fingerprint", "σ = 1 +", *with_powers(map(blank, range(1, t + 1)), 1))),
        tuple(working),
        f"σ = {polynomial(field, step.sigma)}",
        note_on(field),
    )


def _weighted_sum(name: str, given: Statement, zeros: list[int], field: Field) -> Exercise:
    q, counts = field.order, list(enumerate(zeros[:-1], start=1))
    total, plain = sum(a * v for a, v in counts), sum(zeros[:-1])
    blank = number(
        "the sum",
        total % q,
        "Multiply the zeros in each bucket by the bucket's number, and add.",
        ((total + len(zeros) * zeros[-1]) % q, _LAST_COUNTED),
        ((total - plain) % q, _FROM_ZERO),
        (plain % q, "That is the number of zeros. Each counts as the number of its bucket."),
        (-total % q, "That is minus the sum."),
        arithmetic=field,
    )
    terms = " + ".join(f"{v}·{a}" for a, v in counts if v) or "0"
    return Exercise(
        f"What is the weighted sum of {name}, mod {q}?",
        (given, line("the weighted sum", blank)),
        (
            line("zeros times bucket", f"{terms} = {total}, without the last bucket"),
            *[line(f"mod {q}", f"{total} ≡ {total % q}")] * (total >= q),
        ),
        f"the sum is {terms} ≡ {total % q} (mod {q})",
    )


@exercise_on.register
def _one_error(step: steps.DifferenceTaken, at: Context) -> Exercise | None:
    delta, q = at.cursor.known(steps.BudgetSplit).delta, at.field.order
    if not delta or finished(at.cursor).latest(steps.DoesNotSplit):
        return None
    (found, wanted), last = sums_at(at.cursor), word_in_play(at)[1].count("1") + 1
    turn = (found - wanted) * delta % q
    kind, way = ("gained", "too large") if delta > 0 else ("lost", "too small")
    larger, smaller = (found, wanted)[::delta]
    blank = number(
        "the bucket",
        turn or last,
        f"By how much is the sum {way}, mod {q}?",
        (0, f"There is no bucket 0. {'Which bucket is not in the sum?' * (not turn)}".strip()),
        (larger - smaller, f"Below zero, go round the clock: add {q}."),
        (-turn % q, f"That is the wrong way round. A zero was {kind}, so the sum is {way}."),
        (last, "An error in the last bucket would leave the sum as it was."),
    )
    named = f"bucket {turn}" if turn else f"only the last bucket, {last}, is not in the sum"
    return Exercise(
        f"If there is one error, which bucket has {kind} a zero?",
        (
            line("the length says", f"one zero was {kind}, in one of {counted(last, 'bucket')}"),
            line("the sum of Z is", str(found)),
            line(f"{asker(at.cursor)} asks for", str(wanted)),
            line("the error is in", "bucket", blank),
        ),
        (
            line(f"the sum is {way} by", str(Calculation(at.field, larger, ((smaller, 1),)))),
            line("so", named),
        ),
        f"the sum is {way} by {turn}, which names bucket {turn or last}",
        note_on(at.field),
    )


@exercise_on.register
def _read_check(step: recursive.CheckRead, at: Context) -> Exercise | None:
    call, bits = at.cursor.call(recursive.Decode), at.cursor.known(recursive.CheckReturned).check
    if call.copies or not bits or not by_hand(at):
        return None
    q, t, value = call.field.order, call.t, int(bits, 2)
    backwards = (int(bits[::-1], 2), "The highest bit comes first.")
    doubled = [f"{1 << place}" for place in reversed(range(len(bits))) if value >> place & 1]
    as_number = number(
        "the number", value, "From the right, the bits are worth 1, 2, 4, …", backwards
    )
    lines = [line("the check", bits), line("as a number", as_number)]
    working = [
        line("add up the ones", " = ".join(dict.fromkeys([" + ".join(doubled) or "0", str(value)])))
    ]
    sigma = padded(step.sigma, t + 1)
    if t == 1:
        wanted, advice = -value % q, "The check is minus the sum."
        lines.append(
            line("it asks for the sum", number("the sum", wanted, advice, arithmetic=at.field))
        )
        working.append(line("minus that", f"{minus(-value)} ≡ {wanted}"))
        prompt = "What weighted sum does the check ask for?"
        outcome = f"the check {bits} is {value}, and asks for the sum {wanted} (mod {q})"
        return Exercise(prompt, tuple(lines), tuple(working), outcome, note_on(at.field))
    advice = f"Divide the number by {q}. The remainder is σ̃₁, and the quotient holds the rest."
    blanks = (
        number(f"σ̃{sub(j)}", sigma[j], advice, (sigma[-j], "The remainder comes first, as σ̃₁."))
        for j in range(1, t + 1)
    )
    lines.append(line("the fingerprint", "σ̃ = 1 +", *with_powers(blanks, 1)))
    working += [
        line(f"divide by {q}", f"{rest} = {rest // q}·{q} + {rest % q},  so σ̃{sub(j)} = {rest % q}")
        for j in range(1, t + 1)
        for rest in [value // q ** (j - 1)]
    ]
    outcome = f"the check {bits} is {value}, so σ̃ = {at.poly(step.sigma)}"
    prompt = f"The check holds {t} numbers below {q}. Which fingerprint does it ask for?"
    return Exercise(prompt, tuple(lines), tuple(working), outcome)


@exercise_on.register
def _write_check(step: recursive.CheckMade, at: Context) -> Exercise | None:
    computed, call = at.cursor.latest(recursive.SigmaComputed), at.cursor.call(recursive.Encode)
    if computed is None or not by_hand(at):
        return None
    q, value, digits = call.field.order, int(step.check, 2), padded(computed.sigma, call.t + 1)[1:]
    rule = " + ".join(["σ₁", *(f"{q**j}·σ{sub(j + 1)}" for j in range(1, call.t))])
    worked = " + ".join(f"{q**j}·{digit}" if j else str(digit) for j, digit in enumerate(digits))
    size = counted(len(step.check), "bit")
    slips = {step.check[::-1]: "The highest bit comes first.", f"{value:b}": f"Write all {size}."}
    bits = Blank("the bits", step.check, "Write the number in binary.", slips, BlankKind.BITS)
    return Exercise(
        "Write the fingerprint as the check.",
        (
            line("the fingerprint", f"σ = {at.poly(computed.sigma)}"),
            line("as one number", f"{rule} =", number("the number", value, f"It is {rule}.")),
            line(f"in {size}", bits),
        ),
        (line(rule, f"{worked} = {value}"), line("in binary", step.check)),
        f"the check is {step.check}",
    )


def strength(at: Context) -> int:
    """The t of the encoder, or of Algorithm 1, that is in play."""
    call = at.cursor.frame.call
    return call.t if isinstance(call, steps.Decode) else at.code.t


def by_hand(at: Context) -> bool:
    """Whether the field and t are small enough for pencil and paper."""
    return at.field.order <= _MOST_ORDER and strength(at) <= _MOST_T


def with_powers(blanks: Iterable[Blank], first: int = 0) -> list[str | Blank]:
    """A polynomial with a blank for each coefficient, from the power `first` up."""
    every = list(blanks)
    parts: list[str | Blank] = []
    for power, blank in enumerate(every, start=first):
        after = f"{z_to(power)}{' +' * (blank is not every[-1])}".strip()
        parts += [blank, after] if after else [blank]
    return parts


def z_to(power: int) -> str:
    """A power of z. Empty for z⁰."""
    return "z" + sup(power) * (power > 1) if power else ""


def worked(label: str, value: str, terms: Sequence[Calculation]) -> Statement:
    """A line of working, with the calculations that give its value."""
    reasons = ",  ".join(map(str, terms))
    return line(label, value, f"({reasons})", tip=tip_of(terms))


def tip_of(terms: Sequence[Calculation]) -> str:
    """On a clock, the line itself shows all the working."""
    return arithmetic.working_of(terms) if terms and terms[0].field.degree > 1 else ""


def no_clock(field: Field) -> str:
    """A warning to add to any advice, in GF(pᵐ)."""
    return f" {field.name} is no clock: do not work mod {field.order}." * (field.degree > 1)


def note_on(field: Field) -> str:
    """Which arithmetic an exercise uses."""
    return f"all mod {field.order}" if field.degree == 1 else f"all in {field.name}"
