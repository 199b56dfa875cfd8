"""Polynomials as tuples of elements, lowest degree first, with no trailing zeros."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.words.buckets import Integers

Polynomial: TypeAlias = tuple[int, ...]


def trimmed(coefficients: Sequence[int]) -> Polynomial:
    """The polynomial with these coefficients."""
    size = len(coefficients)
    while size and not coefficients[size - 1]:
        size -= 1
    return tuple(coefficients[:size])


def degree(a: Polynomial) -> int:
    """The degree, which is −1 for the zero polynomial."""
    return len(a) - 1


def monomial(power: int) -> Polynomial:
    """z^power."""
    return (0,) * power + (1,)


def scaled(field: Field, a: Polynomial, scale: int) -> Polynomial:
    """scale·a, for a scale that is not 0."""
    return tuple(field.scaled(scale, a))


def add_product(field: Field, start: Polynomial, a: Polynomial, b: Polynomial) -> Polynomial:
    """start + a·b. It is fastest with the shorter factor as a."""
    result = [*start] + [0] * (len(a) + len(b) - 1 - len(start))
    for shift, coefficient in enumerate(a):
        window = slice(shift, shift + len(b))
        result[window] = field.add_scaled(result[window], coefficient, b)
    return trimmed(result)


def product(field: Field, a: Polynomial, b: Polynomial) -> Polynomial:
    """a·b."""
    return add_product(field, (), a, b)


def divide(field: Field, a: Polynomial, b: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The quotient and remainder of a by b."""
    rest, quotient = [*a], [0] * (len(a) - degree(b))
    lead = field.inverse(b[-1])
    for shift in reversed(range(len(quotient))):
        quotient[shift] = field.multiply(rest.pop(), lead)
        rest[shift:] = field.add_scaled(rest[shift:], field.negative(quotient[shift]), b)
    return tuple(quotient), trimmed(rest)


def series_ratio(field: Field, a: Polynomial, b: Polynomial, terms: int) -> Polynomial:
    """a / b mod z^terms, for b(0) = 1."""
    if a == b:
        return (1,)
    minus_b = scaled(field, b[1:], field.negative(1))
    ratio: list[int] = []
    for coefficient in (a + (0,) * terms)[:terms]:
        ratio.append(field.add(coefficient, field.dot(minus_b, reversed(ratio))))
    return trimmed(ratio)


def derivative(field: Field, a: Polynomial) -> Polynomial:
    """The formal derivative."""
    p = field.characteristic
    return trimmed([field.multiply(c, power % p) for power, c in enumerate(a)][1:])


def with_roots(field: Field, roots: Sequence[int]) -> Polynomial:
    """∏ (z − root)."""
    result = [1]
    for root in roots:
        result = field.add_scaled([0, *result], field.negative(root), [*result, 0])
    return tuple(result)


def values_at(field: Field, a: Polynomial, points: Integers) -> Integers:
    """a(x) for every x in `points`, by Horner's rule."""
    values = np.full(len(points), a[-1] if a else 0, dtype=np.int64)
    for coefficient in a[-2::-1]:
        values = field.multiply_add_arrays(values, points, coefficient)
    return values


def power_sums(field: Field, weights: Integers, points: Integers, count: int) -> list[int]:
    """Σ weight·point^j for j = 0 … count − 1, with 0⁰ = 1."""
    sums = [field.total(weights)]
    for _ in range(count - 1):
        weights = field.multiply_arrays(weights, points)
        sums.append(field.total(weights))
    return sums
