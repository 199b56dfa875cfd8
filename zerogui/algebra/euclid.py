"""The extended Euclidean algorithm, stopped early. It solves both key equations."""

from typing import NamedTuple

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, add_product, degree, divide, monomial, scaled


class Row(NamedTuple):
    """In every row, remainder ≡ cofactor · series (mod z^terms)."""

    quotient: Polynomial
    remainder: Polynomial
    cofactor: Polynomial


def euclid(field: Field, series: Polynomial, terms: int, max_degree: int) -> list[Row]:
    """Rows −1, 0, 1, … on (z^terms, series), until the remainder's degree is at most the bound."""
    rows = [Row((), monomial(terms), ()), Row((), series, (1,))]
    while degree(rows[-1].remainder) > max_degree:
        older, newer = rows[-2:]
        quotient, remainder = divide(field, older.remainder, newer.remainder)
        minus_quotient = scaled(field, quotient, field.negative(1))
        cofactor = add_product(field, older.cofactor, minus_quotient, newer.cofactor)
        rows.append(Row(quotient, remainder, cofactor))
    return rows
