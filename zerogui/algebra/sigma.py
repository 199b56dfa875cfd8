"""σ-polynomials (Section II-B): from buckets to a polynomial, and back through its roots.

Bucket i, counted from 1, belongs to the element whose integer is i.
"""

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial, degree, divide, power_sums, trimmed, values_at
from zerogui.words.buckets import Integers

_FEW_ZEROS = 24  # below this, NumPy's cost per call outweighs its speed


def sigma_of(field: Field, buckets: Integers, t: int) -> Polynomial:
    """∏ (1 − i·z)^(vᵢ) mod z^(t+1). The caller leaves out the parity bucket.

    >>> from zerogui.algebra.fields import finite_field
    >>> sigma_of(finite_field(17), np.array([1, 2, 1, 3, 1, 0, 0]), 2)
    (1, 9, 12)
    """
    filled = (buckets > 0).nonzero()[0]
    counts, elements = buckets[filled], filled + 1
    assert len(buckets) < field.order
    if counts.sum() <= _FEW_ZEROS:
        return _factor_by_factor(field, elements.repeat(counts).tolist(), t)
    if field.degree == 1 and t < field.characteristic:
        return _by_newton(field, counts, elements, t)
    return _by_product_tree(field, elements.repeat(counts), t)


def buckets_named_by(
    field: Field, locator: Polynomial, buckets: int
) -> tuple[dict[int, int], Polynomial]:
    """Take out each factor 1 − i·z with i ≤ `buckets`: their multiplicities, and what is left.

    Multiplicities come from division. Derivatives would miss p-fold roots in characteristic p.
    """
    rest = locator[::-1]  # monic, with the buckets as its roots; this works mod k + 1 as well
    if len(rest) <= 2:
        roots = [field.negative(constant) for constant in rest[:-1]]
    else:
        roots = ((values_at(field, rest, np.arange(1, buckets + 1)) == 0).nonzero()[0] + 1).tolist()
    roots = [root for root in roots if root <= buckets]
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


def _factor_by_factor(field: Field, elements: list[int], t: int) -> Polynomial:
    sigma = [1] + [0] * min(t, len(elements))
    for element in elements:
        sigma[1:] = field.add_scaled(sigma[1:], field.negative(element), sigma)
    return trimmed(sigma)


def _by_newton(field: Field, counts: Integers, elements: Integers, t: int) -> Polynomial:
    """Newton's identities j·σⱼ = −Σ pᵢ·σⱼ₋ᵢ, which divide by j ≤ t and so need p > t."""
    sums = power_sums(field, counts, elements, t + 1)[1:]
    sigma = [1]
    for j in range(1, t + 1):
        total = field.dot(sums, reversed(sigma))
        sigma.append(field.multiply(field.negative(total), field.inverse(j)))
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
