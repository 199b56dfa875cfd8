"""The exercises of the algebra: from buckets to σ, and from two σ back to the buckets."""

from collections.abc import Iterable, Iterator, Sequence

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, add_product, degree, monomial, trimmed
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
    spelt,
)
from zerogui.explain.exercises.steps import (
    exercise_on,
    finished,
    is_small,
    word_in_play,
    wrong_buckets,
    zeros_in,
)
from zerogui.explain.narration import Context
from zerogui.explain.notation import counted, factor, factors, minus, polynomial, sub, sup
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records import recursive

_MOST_T, _MOST_ZEROS, _MOST_ORDER = 4, 12, 32  # of work for pencil and paper
_LAST_COUNTED = "You have counted the last bucket. It is left out."
_FROM_ZERO = "Buckets are numbered from 1, not from 0."


@exercise_on.register(steps.SigmaComputed)
@exercise_on.register(recursive.SigmaComputed)
def _fingerprint(step: steps.SigmaComputed, at: Context) -> Exercise | None:
    (name, word), field, t = word_in_play(at), at.field, _strength(at)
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
            "term before it." + _no_clock(field),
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
        working.append(_worked(f"times {factor(field, bucket)}", so_far, shown))
    return Exercise(
        f"Work out the fingerprint of {name}, up to z{sup(t)}.",
        (given, line("the fingerprint", "σ = 1 +", *_terms(map(blank, range(1, t + 1)), 1))),
        tuple(working),
        f"σ = {polynomial(field, step.sigma)}",
        _note(field),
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
        f"if there is one error, bucket {turn or last} has {kind} a zero",
        _note(at.field),
    )


@exercise_on.register
def _read_check(step: recursive.CheckRead, at: Context) -> Exercise | None:
    call, bits = at.cursor.call(recursive.Decode), at.cursor.known(recursive.CheckReturned).check
    if call.copies or not bits or not _by_hand(at):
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
        outcome = f"the check {bits} is {value}, so it asks for the sum {wanted} (mod {q})"
        return Exercise(prompt, tuple(lines), tuple(working), outcome, _note(at.field))
    advice = f"Divide the number by {q}. The remainder is σ̃₁, and the quotient holds the rest."
    blanks = (
        number(f"σ̃{sub(j)}", sigma[j], advice, (sigma[-j], "The remainder comes first, as σ̃₁."))
        for j in range(1, t + 1)
    )
    lines.append(line("the fingerprint", "σ̃ = 1 +", *_terms(blanks, 1)))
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
    if computed is None or not _by_hand(at):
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


@exercise_on.register
def _divide(step: steps.SigmasDivided, at: Context) -> Exercise | None:
    if not _by_hand(at):
        return None
    call, field = at.cursor.call(steps.Decode), at.field
    sigma, t = at.cursor.known(steps.SigmaComputed).sigma, call.t
    terms = arithmetic.ratio_terms(field, sigma, call.sigma, t)
    upside_down = arithmetic.ratio_terms(field, call.sigma, sigma, t)

    def rule(j: int) -> str:
        products = "".join(f" − σ̃{sub(i)}·S{sub(j - i)}" for i in range(j - 1, 0, -1))
        return f"S{sub(j)} = σ{sub(j)} − σ̃{sub(j)}{products}"

    def blank(j: int) -> Blank:
        term = terms[j - 1]
        first_only = Calculation(field, term.start, term.products[:1])
        return number(
            f"S{sub(j)}",
            term.value,
            f"Compare the terms with {_power(j)} in σ̃·S = σ: {rule(j)}." + _no_clock(field),
            (upside_down[j - 1].value, "That is σ̃ over σ. The received one goes on top."),
            (first_only.value, f"The earlier terms of S count too: {rule(j)}."),
            arithmetic=field,
        )

    return Exercise(
        "Divide the fingerprints: find the S with σ̃·S = σ.",
        (
            line("from Z", f"σ = {at.poly(sigma)}"),
            line("from the check", f"σ̃ = {at.poly(call.sigma)}"),
            line("σ over σ̃", "S = 1 +", *_terms(map(blank, range(1, t + 1)), 1)),
        ),
        tuple(
            line(f"the terms with {_power(j)}", f"{rule(j)} = {term}", tip=_tip([term]))
            for j, term in enumerate(terms, start=1)
        ),
        f"S = {at.poly(step.series)}",
        _note(field),
    )


@exercise_on.register
def _euclid_row(step: steps.EuclidRow, at: Context) -> Exercise | None:
    if not _by_hand(at):
        return None
    field, rows = at.field, _rows(at)
    (older, older_cofactor), (newer, newer_cofactor) = rows[-3:-1]
    a, b, c = (chr(ord("A") + len(rows) - back) for back in (3, 2, 1))
    lead, inverse = newer[-1], field.inverse(newer[-1])
    added = add_product(field, older_cofactor, step.quotient, newer_cofactor)

    def blanks(
        name: str, value: Polynomial, size: int, advice: str, *slips: tuple[Polynomial, str]
    ) -> list[str | Blank]:
        return _terms(
            number(
                f"the {name}'s {f'term with {_power(j)}' if j else 'constant'}",
                coefficient,
                advice + _no_clock(field),
                *((padded(other, size)[j], reply) for other, reply in slips),
                arithmetic=field,
            )
            for j, coefficient in enumerate(padded(value, size))
        )

    def negative(value: Polynomial) -> Polynomial:
        return tuple(map(field.negative, value))

    dividing = (
        f"Start at the highest term. To divide by {lead}, multiply by {inverse}. Take that "
        f"multiple of row {b} away before you find the next term."
    )
    taking = f"It is that of row {a}, less the quotient times that of row {b}."
    sign = f"The sign is wrong. {taking}"
    quotient = blanks("quotient", step.quotient, len(step.quotient), dividing)
    remainder = blanks(
        "remainder", step.remainder, max(degree(newer), 1), taking, (negative(step.remainder), sign)
    )
    cofactor = blanks("cofactor", step.cofactor, len(step.cofactor), taking, (added, sign))
    times = f"{at.poly(older_cofactor)} − ({at.poly(step.quotient)})·({at.poly(newer_cofactor)})"
    tip = _tip(arithmetic.row_terms(field, older_cofactor, step.quotient, newer_cofactor))
    return Exercise(
        f"Make row {c}: divide the remainder of row {a} by that of row {b}.",
        (
            line(f"row {a}", f"remainder {at.poly(older)},   cofactor {at.poly(older_cofactor)}"),
            line(f"row {b}", f"remainder {at.poly(newer)},   cofactor {at.poly(newer_cofactor)}"),
            _inverses(field),
            line("the quotient", *quotient),
            line(f"remainder of {c}", *remainder),
            line(f"cofactor of {c}", *cofactor),
        ),
        (
            *_long_division(field, older, newer),
            line("the cofactor", f"{times} ≡ {at.poly(step.cofactor)}", tip=tip),
        ),
        f"quotient {at.poly(step.quotient)},  remainder {at.poly(step.remainder)},  "
        f"cofactor {at.poly(step.cofactor)}",
        _note(field),
    )


def _long_division(field: Field, left: Polynomial, divisor: Polynomial) -> Iterator[Statement]:
    lead, inverse, whole = divisor[-1], field.inverse(divisor[-1]), polynomial(field, divisor)
    while (power := degree(left) - degree(divisor)) >= 0:
        times = Calculation(field, None, ((left[-1], inverse),))
        term = (*[0] * power, times.value)
        terms = arithmetic.row_terms(field, left, term, divisor)
        written, taken = polynomial(field, term), add_product(field, (), term, divisor)
        rest = trimmed([each.value for each in terms])
        yield line(
            f"to remove {polynomial(field, (*[0] * degree(left), left[-1]))}",
            f"{left[-1]} ÷ {lead} is {times}, so take away {written}·({whole})",
            tip=_tip([times]),
        )
        before, away, after = (polynomial(field, each) for each in (left, taken, rest))
        yield line("that leaves", f"{before} − ({away}) ≡ {after}", tip=_tip(terms))
        left = rest


@exercise_on.register
def _scale(step: steps.LocatorsFound, at: Context) -> Exercise | None:
    field, (remainder, cofactor) = at.field, _rows(at)[-1]
    if not _by_hand(at) or cofactor[0] == 1:
        return None
    inverse = field.inverse(cofactor[0])
    advice = f"To divide by {cofactor[0]}, multiply by its inverse, {inverse}." + _no_clock(field)

    def scaled(name: str, a: Polynomial) -> Statement:
        blanks = [
            number(
                f"{name}, with {_power(j)}",
                field.multiply(a[j], inverse),
                advice,
                (
                    field.multiply(a[j], cofactor[0]),
                    f"You have multiplied by {cofactor[0]}. Divide.",
                ),
                arithmetic=field,
            )
            for j in range(1, len(a))
        ]
        return line(name, "1 +" if blanks else "1", *_terms(blanks, 1))

    pairs = (("insertions", remainder, step.insertions), ("deletions", cofactor, step.deletions))
    return Exercise(
        "Scale the last row of Euclid, so that both locators start with 1.",
        (
            line("the last row", f"remainder {at.poly(remainder)},   cofactor {at.poly(cofactor)}"),
            _inverses(field),
            *(scaled(name, a) for name, a, _ in pairs),
        ),
        (
            line(f"to divide by {cofactor[0]}", f"multiply by {inverse}"),
            *(
                _worked(name, at.poly(locator), arithmetic.scaled_terms(field, a, inverse))
                for name, a, locator in pairs
            ),
        ),
        f"insertions {at.poly(step.insertions)},  deletions {at.poly(step.deletions)}",
        _note(field),
    )


@exercise_on.register
def _name_buckets(step: steps.BucketNamed, at: Context) -> Exercise | None:
    found, end = at.cursor.back().step, finished(at.cursor)
    if not isinstance(found, steps.LocatorsFound) or end.latest(steps.DoesNotSplit):
        return None
    field, named = at.field, end.so_far(steps.BucketNamed)
    signs = {
        spelt(field.negative(each.bucket) for each in named for _ in range(way * each.change)): (
            "Mind the sign. A factor is 1 − az, so a is minus the number that stands before z."
        )
        for way in (1, -1)
    }
    signs.pop(spelt(()), None)
    advice = (
        "Write the locator as factors 1 − az. Each a is a bucket. Two factors make "
        "1 − (a + b)z + abz², and the locator 1 names none."
    )
    gained, lost = wrong_buckets(end, advice, signs)

    def written(locator: Polynomial) -> str:
        """One that is too large to split by hand is given as factors."""
        small = degree(locator) < 2 or _by_hand(at)
        return at.poly(locator) if small else factors(field, locator, most=len(locator))

    def split(name: str, locator: Polynomial, blank: Blank) -> Iterator[Statement]:
        if degree(locator) == 2:
            total, product = field.negative(locator[1]), locator[2]
            yield line(
                name,
                f"two buckets, with sum {minus(-locator[1])} ≡ {total} and product {product}",
            )
        forms = dict.fromkeys([at.poly(locator), factors(field, locator, most=len(locator))])
        yield line(
            "so" if degree(locator) == 2 else name,
            f"{' ≡ '.join(forms)},  which names {blank.answer}",
        )

    return Exercise(
        "Which buckets do the locators name? Give their numbers, or “none”.",
        (
            line("insertions", written(found.insertions)),
            line("deletions", written(found.deletions)),
            line("gained a zero", gained),
            line("lost a zero", lost),
        ),
        (
            *split("insertions", found.insertions, gained),
            *split("deletions", found.deletions, lost),
        ),
        f"the buckets that gained: {gained.answer};  that lost: {lost.answer}",
        _note(field),
    )


def _rows(at: Context) -> list[tuple[Polynomial, Polynomial]]:
    """The remainder and cofactor of each row of Euclid so far."""
    series = at.cursor.known(steps.SigmasDivided).series
    rows = [(row.remainder, row.cofactor) for row in at.cursor.so_far(steps.EuclidRow)]
    return [(monomial(_strength(at) + 1), ()), (series, (1,)), *rows]


def _strength(at: Context) -> int:
    call = at.cursor.frame.call
    return call.t if isinstance(call, steps.Decode) else at.code.t


def _by_hand(at: Context) -> bool:
    return at.field.order <= _MOST_ORDER and _strength(at) <= _MOST_T


def _terms(blanks: Iterable[Blank], first: int = 0) -> list[str | Blank]:
    """A polynomial with a blank for each coefficient, from the power `first` up."""
    every = list(blanks)
    parts: list[str | Blank] = []
    for power, blank in enumerate(every, start=first):
        after = f"{_power(power)}{' +' * (blank is not every[-1])}".strip()
        parts += [blank, after] if after else [blank]
    return parts


def _power(power: int) -> str:
    return "z" + sup(power) * (power > 1) if power else ""


def _worked(label: str, value: str, terms: Sequence[Calculation]) -> Statement:
    reasons = ",  ".join(map(str, terms))
    return line(label, value, f"({reasons})", tip=_tip(terms))


def _tip(terms: Sequence[Calculation]) -> tuple[str, ...]:
    """On a clock, the line itself shows all the working."""
    return arithmetic.working_of(terms) if terms and terms[0].field.degree > 1 else ()


def _no_clock(field: Field) -> str:
    return f" {field.name} is no clock: do not work mod {field.order}." * (field.degree > 1)


def _note(field: Field) -> str:
    return f"all mod {field.order}" if field.degree == 1 else f"all in {field.name}"


def _inverses(field: Field) -> Statement:
    pairs = (f"{a}·{b}" for a in range(2, field.order) if a <= (b := field.inverse(a)))
    return line("inverses", f"{' ≡ '.join([*pairs, '1'])}")
