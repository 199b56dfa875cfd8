"""Numbers, words and polynomials as a reader expects to see them, in plain Unicode."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from enum import Enum
from itertools import islice

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.algebra.sigma import buckets_named_by
from zerogui.trace.records.common import Moves

_SUBSCRIPTS = str.maketrans("0123456789-+", "₀₁₂₃₄₅₆₇₈₉₋₊")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_WRITTEN_OUT = 10**9
_MOST_DIGITS = 6


class Form(Enum):
    """The three ways to write a field element."""

    INTEGER = "integer"
    POLYNOMIAL = "polynomial"
    POWER = "power of α"


def sub(number: int) -> str:
    """A number as a subscript."""
    return str(number).translate(_SUBSCRIPTS)


def sup(number: int) -> str:
    """A number as a superscript."""
    return str(number).translate(_SUPERSCRIPTS)


def minus(number: int) -> str:
    """A number, with a true minus sign if it is negative."""
    return str(number).replace("-", "−")


def signed(number: int) -> str:
    """A change, with its sign."""
    return f"+{number}" if number > 0 else minus(number)


def counted(number: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "zero"), counted(1200, "error")
    ('1 zero', '1,200 errors')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def some(number: int, noun: str) -> str:
    """
    >>> some(0, "zero"), some(1, "zero")
    ('no zeros', '1 zero')
    """
    return counted(number, noun) if number else f"no {noun}s"


def at_most(number: int, noun: str) -> str:
    """
    >>> at_most(0, "error"), at_most(2, "error")
    ('no errors', 'at most 2 errors')
    """
    return f"at most {counted(number, noun)}" if number else some(0, noun)


def capital(text: str) -> str:
    """Text for the start of a sentence. Unlike `str.capitalize`, it leaves the rest alone."""
    return text[:1].upper() + text[1:]


def joined(items: Sequence[str], most: int = 6) -> str:
    """
    >>> joined("a"), joined("abc"), joined("abcd", most=2)
    ('a', 'a, b and c', 'a, b and 2 more')
    """
    shown = [*items[:most], f"{len(items) - most:,} more"] if len(items) > most else items
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def errors_of(**kinds: int) -> str:
    """
    >>> errors_of(insertion=2, deletion=1), errors_of(deletion=0)
    ('2 insertions and 1 deletion', 'no errors')
    """
    return " and ".join(counted(n, kind) for kind, n in kinds.items() if n) or "no errors"


def bits(word: str, most: int = 40) -> str:
    """A word for use in a sentence: shortened in the middle if it is long."""
    if len(word) > most:
        return f"{word[: most // 2]}…{word[-most // 4 :]}"
    return word or "the empty word"


def value_of(check: str) -> str:
    """A check as a number, shortened in the middle if it is long.

    >>> value_of("10010"), value_of("1" * 40)
    ('18', '109…775')
    """
    digits = str(Decimal(int(check, 2)))  # unlike `int`, it prints any number of digits
    return digits if len(digits) <= _MOST_DIGITS else f"{digits[:3]}…{digits[-3:]}"


def negation(field: Field, value: int, form: Form = Form.INTEGER) -> str:
    """Why the factor 1 − az may also be written with a plus sign.

    >>> from zerogui.algebra.fields import finite_field
    >>> [negation(finite_field(q), 4) for q in (47, 16)]
    ['In GF(47), −4 = 43', 'In GF(16), − and + are the same']
    >>> negation(finite_field(9), 4)
    'GF(9) does not count as integers do: −4 = 8'
    """
    if field.characteristic == 2:
        return f"In {field.name}, − and + are the same"
    one, other = (element(field, each, form) for each in (value, field.negative(value)))
    equation = f"−{f'({one})' if '+' in one else one} = {other}"
    if field.degree > 1 and form is Form.INTEGER:
        return f"{field.name} does not count as integers do: {equation}"
    return f"In {field.name}, {equation}"


def named(name: str, word: str) -> str:
    """
    >>> named("Z", "010"), named("Z", "")
    ('Z = 010', 'Z (empty)')
    """
    return f"{name} = {bits(word)}" if word else f"{name} (empty)"


def listed(items: Collection[object], most: int = 16) -> str:
    """
    >>> listed([1, 2, 3]), listed(range(100), most=3)
    ('(1, 2, 3)', '(0, 1, 2, …)')
    """
    shown = [str(item) for item in islice(items, most)]
    return f"({', '.join([*shown, '…'] if len(items) > most else shown)})"


def symbol_name(position: int) -> str:
    """The name of base S's symbol at a position from 0."""
    return f"R{sub(position + 1)}"


def moves_text(moves: Moves, most: int = 6) -> str:
    """
    >>> moves_text(((2, -1), (4, 1)))
    '−1 in bucket 2, +1 in bucket 4'
    """
    shown = [f"{signed(change)} in bucket {bucket}" for bucket, change in moves[:most]]
    return ", ".join([*shown, "…"] if len(moves) > most else shown) or "none"


def element(field: Field, value: int, form: Form = Form.INTEGER) -> str:
    """The integers mod k + 1 have no α, and stay integers in every form."""
    if form is Form.POWER and value and field.is_field:
        exponent = int(field.logarithms[value])
        return _term(1, "α", exponent)
    if form is Form.POLYNOMIAL and value and field.degree > 1:
        p = field.characteristic
        digits = [(value // p**power % p, power) for power in reversed(range(field.degree))]
        return " + ".join(_term(digit, "x", power) for digit, power in digits if digit)
    return str(value)


def polynomial(field: Field, a: Polynomial, form: Form = Form.INTEGER, most: int = 8) -> str:
    """Lowest degree first, with at most `most` terms.

    >>> from zerogui.algebra.fields import finite_field
    >>> polynomial(finite_field(17), (1, 9, 12))
    '1 + 9z + 12z²'
    """
    terms = [(value, power) for power, value in enumerate(a) if value]
    if len(terms) > most:
        head = polynomial(field, a[: terms[most - 1][1]], form, most)
        return f"{head} + … + {_term(element(field, a[-1], form), 'z', len(a) - 1)}"
    return " + ".join(_term(element(field, v, form), "z", power) for v, power in terms) or "0"


def factor(field: Field, bucket: int, form: Form = Form.INTEGER) -> str:
    """The factor that each zero in a bucket gives to σ. It keeps its minus sign in every field.

    >>> from zerogui.algebra.fields import finite_field
    >>> factor(finite_field(17), 1), factor(finite_field(17), 2)
    ('1 − z', '1 − 2z')
    >>> [factor(finite_field(8), 3, form) for form in Form]
    ['1 − 3z', '1 − (x + 1)z', '1 − α³z']
    """
    return f"1 − {_term(element(field, bucket, form), 'z', 1)}"


def factors(field: Field, locator: Polynomial, form: Form = Form.INTEGER, most: int = 3) -> str:
    """A locator as a product of at most `most` factors. What does not split is left whole.

    >>> from zerogui.algebra.fields import finite_field
    >>> [factors(finite_field(17), a) for a in [(1,), (1, 15), (1, 13, 4), (1, 11, 8), (1, 0, 3)]]
    ['1', '1 − 2z', '(1 − 2z)²', '(1 − 2z)(1 − 4z)', '1 + 3z²']
    """
    found, rest = buckets_named_by(field, locator, field.order - 1)
    parts = [(factor(field, bucket, form), times) for bucket, times in found.items()]
    if rest != (1,) or not parts:
        parts.append((polynomial(field, rest, form, most + 1), 1))
    if len(parts) == 1 and parts[0][1] == 1:
        return parts[0][0]
    written = "".join(f"({text}){sup(times) if times > 1 else ''}" for text, times in parts[:most])
    return f"{written}…" if len(parts) > most else written


def digits_of(field: Field, sigma: Polynomial) -> str:
    """The number whose digits are σ's coefficients, or nothing if it is too long for a sentence.

    >>> from zerogui.algebra.fields import finite_field
    >>> digits_of(finite_field(17), (1, 9, 12)), digits_of(finite_field(17), (1, 9))
    ('213 = 9 + 12·17', '9')
    """
    q, digits = field.order, sigma[1:]
    number = sum(digit * q**power for power, digit in enumerate(digits))
    if number >= _WRITTEN_OUT:
        return ""
    terms = [
        _term(f"{digit}·" if power else digit, str(q), power) for power, digit in enumerate(digits)
    ]
    return f"{number} = {' + '.join(terms)}" if len(terms) in (2, 3) else str(number)


def _term(coefficient: int | str, variable: str, power: int) -> str:
    text = str(coefficient)
    if power == 0:
        return text
    factor = "" if text == "1" else f"({text})" if "+" in text else text
    return factor + variable + (sup(power) if power > 1 else "")
