"""The working of sums and products in a field, as one would write it on paper."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from zerogui.algebra.fields import ExtensionField, Field
from zerogui.algebra.polynomials import Polynomial, trimmed
from zerogui.explain.notation import Form, element, minus, sup

MOST_TERMS = 9  # of a polynomial whose working is worth showing
_MOST_LINES = 28  # of one working


@dataclass(frozen=True, slots=True)
class Calculation:
    """start − a·b − c·d − …, which is how every coefficient of the decoder is made.

    Without a start, it is a·b + c·d + …

    >>> from zerogui.algebra.fields import finite_field
    >>> str(Calculation(finite_field(11), 4, ((9, 2),)))
    '4 − 9·2 = −14 ≡ 8'
    """

    field: Field
    start: int | None
    products: tuple[tuple[int, int], ...]

    @property
    def value(self) -> int:
        """The element that it comes to."""
        field = self.field
        total = field.dot(*zip(*self.products, strict=True)) if self.products else 0
        return total if self.start is None else field.add(self.start, field.negative(total))

    @property
    def in_integers(self) -> int:
        """What it comes to if the elements are taken for ordinary numbers."""
        total = sum(a * b for a, b in self.products)
        return total if self.start is None else self.start - total

    def __str__(self) -> str:
        terms = [str(a * b) if 1 in (a, b) else f"{a}·{b}" for a, b in self.products]
        written = " + ".join(terms) if self.start is None else " − ".join([str(self.start), *terms])
        if self.field.degree == 1 and self.in_integers != self.value:
            return f"{written} = {minus(self.in_integers)} ≡ {self.value}"
        return written if written == str(self.value) else f"{written} = {self.value}"

    def working(self, briefly: bool = False) -> tuple[str, ...]:
        """The calculation, and in GF(pᵐ) each of its sums and products on polynomials."""
        field = self.field
        if not isinstance(field, ExtensionField):
            return (f"{self} (mod {field.order})",)
        steps = list(islice(self._operations(field), _MOST_LINES))
        if len(steps) == 1 and not briefly:
            return steps[0]
        lines = [_in_one_line(step) for step in steps]
        if (
            len(lines) == 1
            and len(self.products) == 1
            and (1 in self.products[0] or self.start is None)
        ):
            return (lines[0],)  # it is the whole calculation
        return (str(self), *(f"    {line}" for line in lines))

    def _operations(self, field: ExtensionField) -> Iterator[tuple[str, ...]]:
        total, sign = self.start or 0, 1 if self.start is None else -1
        for a, b in self.products:
            term = field.multiply(a, b)
            if min(a, b) > 1:
                yield product_working(field, a, b)
            if term and (total or (sign < 0 and field.characteristic > 2)):
                yield sum_working(field, total, term, sign)
            total = field.add(total, term if sign > 0 else field.negative(term))


def product_working(field: ExtensionField, a: int, b: int) -> tuple[str, ...]:
    """a·b, by multiplying two polynomials and then lowering the degree.

    >>> from zerogui.algebra.fields import finite_field
    >>> print(*product_working(finite_field(16), 5, 7), sep="\\n")
    5 · 7 = 8 in GF(16), where digits stand for polynomials
    5 is 0101 in base 2: x² + 1
    7 is 0111 in base 2: x² + x + 1
    multiply, mod 2: x⁴ + x³ + x + 1
    put x + 1 for x⁴: x³
    which is 1000: 8
    """
    p, value = field.characteristic, field.multiply(a, b)
    whole = [0] * (2 * field.degree)
    for i, left in enumerate(_digits(field, a)):
        for j, right in enumerate(_digits(field, b)):
            whole[i + j] += left * right
    unreduced = _number(p, whole)
    lines = [f"multiply, mod {p}: {_in_x(p, unreduced)}"]
    if unreduced != value:
        lines.append(f"put {top_power(field)} for x{sup(field.degree)}: {_in_x(p, value)}")
    return _framed(field, a, "·", b, lines, value)


def sum_working(field: ExtensionField, a: int, b: int, sign: int = 1) -> tuple[str, ...]:
    """a + b or a − b, digit by digit with no carry."""
    p, value = field.characteristic, field.add(a, b if sign > 0 else field.negative(b))
    line = f"{'add' if sign > 0 else 'subtract'}, mod {p}: {_in_x(p, value)}"
    return _framed(field, a, "+" if sign > 0 else "−", b, [line], value)


def top_power(field: ExtensionField) -> str:
    """What xᵐ equals in GF(pᵐ): the rule that keeps a product's degree below m."""
    p = field.characteristic
    return element(field, _number(p, [-c for c in field.modulus[: field.degree]]), Form.POLYNOMIAL)


def times_factor(field: Field, sigma: Polynomial, bucket: int, t: int) -> list[Calculation]:
    """The terms with z to zᵗ of σ·(1 − bucket·z): each loses `bucket` times the term before it."""
    terms = padded(sigma, t + 1)
    return [Calculation(field, terms[j], ((bucket, terms[j - 1]),)) for j in range(1, t + 1)]


def sigma_steps(field: Field, elements: Sequence[int], t: int) -> Iterator[list[Calculation]]:
    """σ built up one zero at a time. `elements` has the bucket of each zero."""
    sigma: Polynomial = (1,)
    for bucket in elements:
        terms = times_factor(field, sigma, bucket, t)
        sigma = trimmed([1, *(term.value for term in terms)])
        yield terms


def ratio_terms(field: Field, top: Polynomial, bottom: Polynomial, t: int) -> list[Calculation]:
    """The terms with z to zᵗ of S = top / bottom, each from those before it."""
    above, below, series = padded(top, t + 1), padded(bottom, t + 1), [1]
    terms = []
    for j in range(1, t + 1):
        products = tuple((below[i], series[j - i]) for i in range(j, 0, -1))
        terms.append(Calculation(field, above[j], products))
        series.append(terms[-1].value)
    return terms


def row_terms(
    field: Field, older: Polynomial, quotient: Polynomial, newer: Polynomial
) -> list[Calculation]:
    """The terms of older − quotient·newer, which is a remainder or a cofactor of Euclid."""
    size = max(len(older), len(quotient) + len(newer) - 1)

    def products(power: int) -> tuple[tuple[int, int], ...]:
        pairs = (
            (a, newer[power - i]) for i, a in enumerate(quotient) if 0 <= power - i < len(newer)
        )
        return tuple(pair for pair in pairs if 0 not in pair)

    return [Calculation(field, start, products(j)) for j, start in enumerate(padded(older, size))]


def scaled_terms(field: Field, a: Polynomial, scale: int) -> list[Calculation]:
    """The terms of scale·a."""
    return [Calculation(field, None, ((term, scale),)) for term in a]


def quotient_terms(field: Field, left: Polynomial, divisor: Polynomial) -> Iterator[Calculation]:
    """The terms of the quotient, highest first: what leads the rest, over the divisor's lead."""
    while (power := len(left) - len(divisor)) >= 0:
        times = Calculation(field, None, ((left[-1], field.inverse(divisor[-1])),))
        yield times
        rest = row_terms(field, left, (*[0] * power, times.value), divisor)
        left = trimmed([term.value for term in rest])


def working_of(terms: Iterable[Calculation]) -> str:
    """The working of some calculations, as far as a tip has room."""
    shown = [term for term in islice(terms, _MOST_LINES) if str(term) != str(term.value)]
    lines = [line for term in shown for line in term.working(briefly=len(shown) > 1)]
    if len(shown) > 1 and isinstance(field := shown[0].field, ExtensionField):
        rule = f"x{sup(field.degree)} = {top_power(field)}"
        lines.insert(
            0,
            f"In {field.name}, digits in base {field.characteristic} are coefficients, and {rule}.",
        )
    return "\n".join(lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"])


def padded(a: Polynomial, terms: int) -> Polynomial:
    """The first coefficients of a polynomial, with its missing ones as zeros."""
    return (*a, *[0] * terms)[:terms]


def _framed(
    field: ExtensionField, a: int, sign: str, b: int, lines: list[str], value: int
) -> tuple[str, ...]:
    p = field.characteristic

    def written(number: int) -> str:
        return ("" if p < 10 else " ").join(map(str, reversed(_digits(field, number))))

    return (
        f"{a} {sign} {b} = {value} in {field.name}, where digits stand for polynomials",
        *(f"{each} is {written(each)} in base {p}: {_in_x(p, each)}" for each in (a, b)),
        *lines,
        f"which is {written(value)}: {value}",
    )


def _in_one_line(working: tuple[str, ...]) -> str:
    a, sign, b = working[0].split()[:3]
    left, right, *results = (line.partition(": ")[2] for line in working[1:])
    forms = f"{a} {sign} {b}", f"({left}) {sign} ({right})", *results
    return " = ".join(dict.fromkeys(forms))


def _digits(field: Field, value: int) -> list[int]:
    p = field.characteristic
    return [value // p**place % p for place in range(field.degree)]


def _number(p: int, digits: Sequence[int]) -> int:
    return sum(digit % p * p**place for place, digit in enumerate(digits))


def _in_x(p: int, value: int) -> str:
    """The polynomial whose coefficients are the digits of `value` in base p."""
    terms, power = [], 0
    while value:
        value, digit = divmod(value, p)
        if digit:
            name = "x" + sup(power) * (power > 1) if power else ""
            terms.append(f"{digit if digit > 1 or not power else ''}{name}")
        power += 1
    return " + ".join(reversed(terms)) or "0"
