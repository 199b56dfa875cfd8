import random

import galois
import numpy as np
import pytest

from tests.reference import galois_field
from zerogui.algebra.definitions import conway_coefficients
from zerogui.algebra.fields import finite_field
from zerogui.algebra.orders import field_order
from zerogui.algebra.sigma import buckets_named_by, sigma_of


def test_orders_agree_with_galois():
    import galois

    powers = [q for q in range(2, 600) if galois.is_prime_power(q)]
    assert sorted({field_order(n) for n in range(2, 600)}) == powers


@pytest.mark.parametrize("order", [2, 3, 4, 8, 9, 17, 23, 25, 27, 49, 243, 256, 3**10, 2**16])
def test_arithmetic_agrees_with_galois(order):
    field = finite_field(order)
    theirs, rng = galois_field(order), np.random.default_rng(order)
    a, b = rng.integers(order, size=(2, 120))
    a[:4], b[:4] = (0, 0, 1, 1), (0, 1, 0, field.negative(1))
    sums, products = (theirs(a) + theirs(b)).tolist(), (theirs(a) * theirs(b)).tolist()
    assert field.add_arrays(a, b).tolist() == list(map(field.add, a.tolist(), b.tolist())) == sums
    assert field.multiply_arrays(a, b).tolist() == products
    assert list(map(field.multiply, a.tolist(), b.tolist())) == products
    assert field.total(a) == int(np.sum(theirs(a)))
    assert all(field.multiply(x, field.inverse(x)) == 1 for x in a.tolist() if x)
    exponents = rng.integers(order - 1, size=10)
    assert field.powers[exponents].tolist() == (theirs.primitive_element**exponents).tolist()


@pytest.mark.parametrize(("order", "t"), [(17, 2), (5, 7), (16, 3), (27, 4), (25, 9), (31, 30)])
@pytest.mark.parametrize("most", [1, 9])
def test_sigma_agrees_with_galois(order, t, most):
    field, rng = finite_field(order), random.Random(order)
    theirs = galois_field(order)
    buckets = [rng.randint(most // 2, most) for _ in range(min(order - 1, 12))]
    expected = theirs([1] + [0] * t)
    for element, zeros in enumerate(buckets, start=1):
        for _ in range(zeros):
            expected[1:] = expected[1:] - theirs(element) * expected[:-1]
    assert list(sigma_of(field, np.array(buckets), t)) == np.trim_zeros(expected.tolist(), "b")


@pytest.mark.parametrize("order", [8, 9, 5])
def test_roots_that_repeat_p_times_or_more(order):
    field = finite_field(order)
    locator = sigma_of(field, np.array([0, 6, 5, 1]), 12)
    assert buckets_named_by(field, locator, 4) == ({2: 6, 3: 5, 4: 1}, (1,))
    assert buckets_named_by(field, locator, 3) == ({2: 6, 3: 5}, (1, field.negative(4)))


@pytest.mark.parametrize("p", [2, 11])
@pytest.mark.parametrize("mode", ["python-calculate", "jit-calculate"])
def test_the_callers_galois_field_keeps_its_mode(p, mode):
    field = galois_field(p)
    field.compile(mode)
    conway_coefficients(p, 2)
    assert field.ufunc_mode == mode


def test_a_galois_field_that_we_make_first_gets_the_usual_mode():
    conway_coefficients(263, 2)
    field = galois.GF(263)
    assert field.ufunc_mode == field.default_ufunc_mode != "python-calculate"
