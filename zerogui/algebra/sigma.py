"""σ-polynomials (Section II-B): from buckets to a polynomial, and back through its roots.

Bucket i, counted from 1, belongs to the element whose integer is i.
"""

from functools import lru_cache
from itertools import accumulate
from operator import mul

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, degree, divide, power_sums, trimmed, values_at
from zerogui.words.buckets import SHORT_WORD, Buckets, Integers

# Up to these sizes, plain Python is faster than the calls to NumPy.
_FEW_ZEROS = 24
_FEW_PRODUCTS = 100


def sigma_of(field: Field, buckets: Buckets, t: int) -> Polynomial:
    """∏ (1 − i·z)^(vᵢ) mod z^(t+1). The caller leaves out the parity bucket.

    >>> from zerogui.algebra.fields import finite_field
    >>> sigma_of(finite_field(17), np.array([1, 2, 1, 3, 1, 0, 0]), 2)
    (1, 9, 12)
    """
    assert len(buckets) < field.order
    if field.degree == 1 and t < field.characteristic:
        if t == 1:
            return trimmed((1, -weighted_sum(buckets) % field.order))
        return _by_newton(field.order, _power_sums(field, buckets, t))
    elements = np.arange(1, len(buckets) + 1).repeat(buckets)
    if len(elements) <= _FEW_ZEROS:
        return _factor_by_factor(field, elements.tolist(), t)
    return _by_product_tree(field, elements, t)


def weighted_sum(buckets: Buckets) -> int:
    """Σ i·vᵢ, the checksum of Varshamov and Tenengolts. It is −σ₁.

    >>> weighted_sum([1, 0, 2])
    7
    """
    if isinstance(buckets, list):
        return sum(accumulate(reversed(buckets)))  # vᵢ is in i of the running totals
    return int(buckets @ np.arange(1, len(buckets) + 1))


def buckets_named_by(
    field: Field, locator: Polynomial, buckets: int
) -> tuple[dict[int, int], Polynomial]:
    """Take out each factor 1 − i·z with i ≤ `buckets`: their multiplicities, and what is left.

    Multiplicities come from division. Derivatives would miss p-fold roots in characteristic p.
    """
    if len(locator) == 1:
        return {}, locator
    if len(locator) == 2:
        bucket = field.negative(locator[1])
        return ({bucket: 1}, (1,)) if bucket <= buckets else ({}, locator)
    rest = locator[::-1]  # its roots are the buckets themselves
    roots = _roots_up_to(field, rest, buckets)
    if len(roots) == degree(locator):
        return dict.fromkeys(roots, 1), (1,)
    multiplicities: dict[int, int] = {}
    for bucket in roots:
        factor = (field.negative(bucket), 1)
        quotient, remainder = divide(field, rest, factor)
        while not remainder:
            rest, multiplicities[bucket] = quotient, multiplicities.get(bucket, 0) + 1
            quotient, remainder = divide(field, rest, factor)
    return multiplicities, rest[::-1]


def _roots_up_to(field: Field, a: Polynomial, last: int) -> list[int]:
    """The roots of a among the elements 1 … `last`, found by trying each."""
    if field.degree > 1 or last * degree(a) > _FEW_PRODUCTS:
        values = values_at(field, a, np.arange(1, last + 1))
        return [int(index) + 1 for index in (values == 0).nonzero()[0]]
    roots, p, falling = [], field.order, a[::-1]
    for x in range(1, last + 1):
        value = 0
        for coefficient in falling:
            value = value * x + coefficient
        if value % p == 0:
            roots.append(x)
    return roots


def _factor_by_factor(field: Field, elements: list[int], t: int) -> Polynomial:
    sigma = [1] + [0] * min(t, len(elements))
    for element in elements:
        sigma[1:] = field.add_scaled(sigma[1:], field.negative(element), sigma)
    return trimmed(sigma)


def _power_sums(field: Field, buckets: Buckets, t: int) -> list[int]:
    """pⱼ = Σ vᵢ·iʲ for j = 1 … t, in a prime field. They are not always reduced."""
    if isinstance(buckets, list) and len(buckets) <= SHORT_WORD:
        return [sum(map(mul, buckets, powers)) for powers in _powers(field.order, t)]
    counts = np.asarray(buckets)
    filled = (counts > 0).nonzero()[0]
    return power_sums(field, counts[filled], filled + 1, t + 1)[1:]


@lru_cache(maxsize=256)
def _powers(p: int, t: int) -> list[list[int]]:
    """For j = 1 … t, iʲ mod p for every bucket i that a short word can have."""
    rows, row = [], [1] * min(p - 1, SHORT_WORD)
    for _ in range(t):
        row = [power * i % p for i, power in enumerate(row, 1)]
        rows.append(row)
    return rows


def _by_newton(p: int, sums: list[int]) -> Polynomial:
    """Newton's identities j·σⱼ = −Σ pᵢ·σⱼ₋ᵢ, which divide by j ≤ t and so need p > t."""
    sigma = [1]
    for j in range(1, len(sums) + 1):
        sigma.append(-sum(map(mul, sums, reversed(sigma))) * pow(j, -1, p) % p)
    return trimmed(sigma)


def _by_product_tree(field: Field, elements: Integers, t: int) -> Polynomial:
    """Multiply the factors in pairs, all pairs at once.

    Each column is one polynomial without its constant 1: row j holds the coefficient of z^(j+1).
    """
    tails = field.multiply_arrays(elements, field.negative(1))[np.newaxis][:t]
    while tails.shape[1] > 1:
        if tails.shape[1] % 2:
            tails = np.hstack([tails, np.zeros((len(tails), 1), dtype=np.int64)])
        left, right = np.hsplit(tails, 2)
        tails = np.zeros((min(2 * len(left), t), left.shape[1]), dtype=np.int64)
        tails[: len(left)] = field.add_arrays(left, right)
        for row, coefficients in enumerate(left[: t - 1], start=1):
            window = tails[row : row + len(right)]
            terms = field.multiply_arrays(right[: len(window)], coefficients)
            window[:] = field.add_arrays(window, terms)
    return trimmed([1, *tails[:, 0].tolist()])
