import random
from itertools import product

import numpy as np
import pytest

from tests.reference import galois_field
from zerogui.algebra.fields import finite_field
from zerogui.algebra.reed_solomon import ReedSolomon


def spoiled(codeword, erasures, errors, order, rng):
    received = list(codeword)
    places = rng.sample(range(len(codeword)), erasures + errors)
    for place in places[:erasures]:
        received[place] = None
    for place in places[erasures:]:
        received[place] = (received[place] + rng.randrange(1, order)) % order
    return received


@pytest.mark.parametrize(("order", "length", "checks"), [(8, 7, 4), (23, 15, 5), (25, 24, 6)])
def test_codewords_agree_with_galois(order, length, checks):
    import galois

    ours, rng = ReedSolomon(finite_field(order), length, checks), random.Random(order)
    field = galois_field(order)
    theirs = galois.ReedSolomon(order - 1, d=checks + 1, field=field, c=0)
    for _ in range(3):
        data = [rng.randrange(order) for _ in range(length - checks)]
        assert list(ours.encode(data)) == theirs.encode(field(data)).tolist()


@pytest.mark.parametrize("order", [2, 4, 7, 9])
def test_the_extended_code_meets_its_checks(order):
    checks = order // 2
    codeword = ReedSolomon(finite_field(order), order, checks).encode([1] * (order - checks))
    field = galois_field(order)
    locators = np.append(field.primitive_element ** np.arange(order - 2, -1, -1), field(0))
    assert not any(np.sum(field(codeword) * locators**j) for j in range(checks))


@pytest.mark.parametrize(("order", "length"), [(8, 7), (8, 8), (9, 9), (23, 23), (25, 11)])
def test_errors_and_erasures_at_capacity(order, length):
    rng = random.Random(length)
    for checks in range(1, min(length, 9)):
        code = ReedSolomon(finite_field(order), length, checks)
        for erasures, _ in product(range(checks + 1), range(6)):
            codeword = code.encode([rng.randrange(order) for _ in range(length - checks)])
            received = spoiled(codeword, erasures, (checks - erasures) // 2, order, rng)
            assert code.decode(received).symbols == codeword


def test_it_decodes_exactly_when_a_codeword_is_near_enough():
    code = ReedSolomon(finite_field(4), 4, 2)
    codewords = [code.encode(data) for data in product(range(4), repeat=2)]
    for received in product([None, *range(4)], repeat=4):
        if received.count(None) <= 2:
            costs = {
                word: sum(
                    1 if r is None else 2 * (r != c) for r, c in zip(received, word, strict=True)
                )
                for word in codewords
            }
            near = [word for word, cost in costs.items() if cost <= 2]
            assert code.decode(received).symbols == (near[0] if near else None)
