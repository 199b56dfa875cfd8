"""The exercises that lead from two fingerprints to the buckets: S, Euclid and the locators."""

from collections.abc import Iterator

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, add_product, degree, monomial, trimmed
from zerogui.explain import arithmetic
from zerogui.explain.arithmetic import Calculation, padded
from zerogui.explain.exercises.exercise import (
    Blank,
    Exercise,
    Statement,
    line,
    number,
    spelt,
)
from zerogui.explain.exercises.sigma import (
    by_hand,
    no_clock,
    note_on,
    strength,
    tip_of,
    with_powers,
    worked,
    z_to,
)
from zerogui.explain.exercises.steps import (
    exercise_on,
    finished,
    named_buckets,
    wrong_buckets,
)
from zerogui.explain.narration import Context
from zerogui.explain.notation import factors, minus, polynomial, sub
from zerogui.trace.records import constant_weight as steps


@exercise_on.register
def _divide(step: steps.SigmasDivided, at: Context) -> Exercise | None:
    if not by_hand(at):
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
            f"Compare the terms with {z_to(j)} in σ̃·S = σ: {rule(j)}." + no_clock(field),
            (upside_down[j - 1].value, "That is σ̃ over σ. The received one goes on top."),
            (first_only.value, f"The earlier terms of S count too: {rule(j)}."),
            arithmetic=field,
        )

    return Exercise(
        "Divide the fingerprints: find the S with σ̃·S = σ.",
        (
            line("from Z", f"σ = {at.poly(sigma)}"),
            line("from the check", f"σ̃ = {at.poly(call.sigma)}"),
            line("σ over σ̃", "S = 1 +", *with_powers(map(blank, range(1, t + 1)), 1)),
        ),
        tuple(
            line(f"the terms with {z_to(j)}", f"{rule(j)} = {term}", tip=tip_of([term]))
            for j, term in enumerate(terms, start=1)
        ),
        f"S = {at.poly(step.series)}",
        note_on(field),
    )


@exercise_on.register
def _euclid_row(step: steps.EuclidRow, at: Context) -> Exercise | None:
    if not by_hand(at):
        return None
    field, rows = at.field, _rows(at)
    (older, older_cofactor), (newer, newer_cofactor) = rows[-3:-1]
    a, b, c = (chr(ord("A") + len(rows) - back) for back in (3, 2, 1))
    lead, inverse = newer[-1], field.inverse(newer[-1])
    added = add_product(field, older_cofactor, step.quotient, newer_cofactor)

    def blanks(
        name: str, value: Polynomial, size: int, advice: str, *slips: tuple[Polynomial, str]
    ) -> list[str | Blank]:
        return with_powers(
            number(
                f"the {name}'s {f'term with {z_to(j)}' if j else 'constant'}",
                coefficient,
                advice + no_clock(field),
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
    tip = tip_of(arithmetic.row_terms(field, older_cofactor, step.quotient, newer_cofactor))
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
        note_on(field),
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
            tip=tip_of([times]),
        )
        before, away, after = (polynomial(field, each) for each in (left, taken, rest))
        yield line("that leaves", f"{before} − ({away}) ≡ {after}", tip=tip_of(terms))
        left = rest


@exercise_on.register
def _scale(step: steps.LocatorsFound, at: Context) -> Exercise | None:
    field, (remainder, cofactor) = at.field, _rows(at)[-1]
    if not by_hand(at) or cofactor[0] == 1:
        return None
    inverse = field.inverse(cofactor[0])
    advice = f"To divide by {cofactor[0]}, multiply by its inverse, {inverse}." + no_clock(field)

    def scaled(name: str, a: Polynomial) -> Statement:
        blanks = [
            number(
                f"{name}, with {z_to(j)}",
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
        return line(name, "1 +" if blanks else "1", *with_powers(blanks, 1))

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
                worked(name, at.poly(locator), arithmetic.scaled_terms(field, a, inverse))
                for name, a, locator in pairs
            ),
        ),
        f"insertions {at.poly(step.insertions)},  deletions {at.poly(step.deletions)}",
        note_on(field),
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
        small = degree(locator) < 2 or by_hand(at)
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
            f"{' ≡ '.join(forms)},  which names {blank.answer.replace(' ', ' and ')}",
        )

    return Exercise(
        "Which buckets do the locators name? Give their numbers, or “none”.",
        (
            line("locator of the insertions", written(found.insertions)),
            line("locator of the deletions", written(found.deletions)),
            line("gained a zero", gained),
            line("lost a zero", lost),
        ),
        (
            *split("insertions", found.insertions, gained),
            *split("deletions", found.deletions, lost),
        ),
        named_buckets(gained, lost),
        note_on(field),
    )


def _rows(at: Context) -> list[tuple[Polynomial, Polynomial]]:
    """The remainder and cofactor of each row of Euclid so far."""
    series = at.cursor.known(steps.SigmasDivided).series
    rows = [(row.remainder, row.cofactor) for row in at.cursor.so_far(steps.EuclidRow)]
    return [(monomial(strength(at) + 1), ()), (series, (1,)), *rows]


def _inverses(field: Field) -> Statement:
    pairs = (f"{a}·{b}" for a in range(2, field.order) if a <= (b := field.inverse(a)))
    return line("inverses", f"{' ≡ '.join([*pairs, '1'])}")
