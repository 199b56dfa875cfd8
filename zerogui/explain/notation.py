"""Numbers, words and polynomials as a reader expects to see them, in plain Unicode."""

from collections.abc import Sequence
from enum import Enum

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records.common import Moves

_SUBSCRIPTS = str.maketrans("0123456789-+", "₀₁₂₃₄₅₆₇₈₉₋₊")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Form(Enum):
    """The three ways to write a field element."""

    INTEGER = "integer"
    POLYNOMIAL = "polynomial"
    POWER = "power of α"


def sub(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def sup(number: int) -> str:
    return str(number).translate(_SUPERSCRIPTS)


def minus(number: int) -> str:
    """A number, with a true minus sign if it is negative."""
    return str(number).replace("-", "−")


def signed(number: int) -> str:
    return f"+{number}" if number > 0 else minus(number)


def counted(number: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "zero"), counted(1200, "error")
    ('1 zero', '1,200 errors')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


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


def listed(items: Sequence[object], most: int = 16) -> str:
    """
    >>> listed([1, 2, 3]), listed(range(100), most=3)
    ('(1, 2, 3)', '(0, 1, 2, …)')
    """
    shown = [str(item) for item in items[:most]] + ["…"] * (len(items) > most)
    return f"({', '.join(shown)})"


def symbol_name(position: int) -> str:
    return f"R{sub(position + 1)}"


def moves_text(moves: Moves, most: int = 6) -> str:
    """
    >>> moves_text(((2, -1), (4, 1)))
    '−1 in bucket 2, +1 in bucket 4'
    """
    shown = [f"{signed(change)} in bucket {bucket}" for bucket, change in moves[:most]]
    return ", ".join(shown + ["…"] * (len(moves) > most)) or "none"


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


def _term(coefficient: int | str, variable: str, power: int) -> str:
    text = str(coefficient)
    if power == 0:
        return text
    factor = "" if text == "1" else f"({text})" if "+" in text else text
    return factor + variable + (sup(power) if power > 1 else "")
