"""The library beside its peers. Each peer's answer is checked against ours before it is timed."""

import random
import statistics
from functools import partial

import flint
import galois
import reedsolo

from tests.benchmarks.measure import Figure, faster, in_new_process, medians, within
from tests.reference import random_bits, runs
from zerogui import build_code
from zerogui.algebra.fields import finite_field
from zerogui.algebra.reed_solomon import ReedSolomon
from zerogui.codes.sigma_code import check_field, sigma_of_word
from zerogui.lab.random_errors import random_damage

TIMED = """
import sys, time, galois, zerogui
order, start = int(sys.argv[1]), time.perf_counter()
{}
print(time.perf_counter() - start)
"""
FIRST_DECODE = """
code = zerogui.build_code(order - 1, 2)
assert code.decode("0" + code.encode(("011" * order)[: code.k])).corrected
"""
FIRST_PRODUCT = """
field = galois.GF(order)
galois.Poly([1, 2, 3], field) * galois.Poly([3, 2, 1], field)
"""
LARGEST = """
from tests.benchmarks.codes import case
from tests.benchmarks.measure import megabytes
case(2**20, 256)
print(megabytes("VmHWM"))
"""


def case(k, t):
    """Random data, and callables that encode it and decode it after t errors."""
    code, rng = build_code(k, t), random.Random(k)
    data = random_bits(k, rng)
    sent = code.encode(data)
    received = random_damage(sent, t, rng).applied(sent)
    assert code.decode(received).data == data
    return data, partial(code.encode, data), partial(code.decode, received)


def plain_sigma(buckets, t, p):
    sigma = [1] + [0] * t
    for element, zeros in enumerate(buckets, start=1):
        for _ in range(zeros):
            for j in range(t, 0, -1):
                sigma[j] = (sigma[j] - element * sigma[j - 1]) % p
    return sigma


def flint_sigma(buckets, t, p):
    sigma = flint.nmod_poly([1], p)
    for element, zeros in enumerate(buckets, start=1):
        if zeros:
            sigma = sigma.mul_low(
                flint.nmod_poly([1, p - element], p).pow_trunc(zeros, t + 1), t + 1
            )
    return [int(coefficient) for coefficient in sigma.coeffs()]


def galois_sigma(buckets, t, field):
    sigma, modulus = galois.Poly.One(field), galois.Poly.Degrees([t + 1], field=field)
    for element, zeros in enumerate(buckets, start=1):
        if zeros:
            sigma = sigma * galois.Poly([int(-field(element)), 1], field) ** zeros % modulus
    return sigma.coefficients(order="asc").tolist()


def new_fields():
    """Each in a process of its own, or the first would do some of the second's work."""
    for order in (64, 257):
        scripts = (TIMED.format(work) for work in (FIRST_DECODE, FIRST_PRODUCT))
        times = [statistics.median(in_new_process(s, order)[0] for _ in range(3)) for s in scripts]
        yield faster(f"First decode over GF({order}) / galois's first product there", *times, 50)


def large():
    data, encode, decode = case(2**20, 8)
    field, buckets = check_field(2**20, 8), runs(data)[:-1]
    peers = [partial(peer, buckets, 8, field.order) for peer in (plain_sigma, flint_sigma)]
    assert [tuple(peer()) for peer in peers] == [sigma_of_word(field, data, 8)] * 2
    encoding, decoding, plain, by_flint = medians(encode, decode, *peers, rounds=5)
    yield faster("Encode, k = 2²⁰, t = 8 / σ alone in a plain loop", encoding, plain, 25)
    yield faster("The same / σ alone by python-flint", encoding, by_flint, 10)
    yield faster("Decode 8 errors, k = 2²⁰, t = 8 / that plain loop", decoding, plain, 8)


def small():
    data, _, decode = case(64, 4)
    peer = partial(galois_sigma, runs(data)[:-1], 4, galois.GF(67))
    assert tuple(peer()) == sigma_of_word(finite_field(67), data, 4)
    times = medians(decode, peer, rounds=301)
    yield faster("Decode 4 errors, k = 64, t = 4 / σ alone with galois.Poly", *times, 10)


def reed_solomon():
    rng, ours, theirs = (
        random.Random(1),
        ReedSolomon(finite_field(256), 255, 32),
        reedsolo.RSCodec(32),
    )
    data = [rng.randrange(256) for _ in range(223)]
    sent = ours.encode(data)
    assert sent == tuple(theirs.encode(data))
    places = rng.sample(range(255), 24)
    erased = places[:16]
    hit = [symbol ^ rng.randrange(1, 256) * (at in places) for at, symbol in enumerate(sent)]
    mine = partial(ours.decode, [None if at in erased else s for at, s in enumerate(hit)])
    peer = partial(theirs.decode, bytearray(hit), erase_pos=erased)
    assert mine().symbols == tuple(peer()[1]) == sent
    times = medians(mine, peer, rounds=101)
    yield faster("Reed-Solomon (255, 223), 8 errors and 16 erasures / reedsolo", *times, 2)


def scaling():
    def both(k):
        _, encode, decode = case(k, 8)
        return lambda: (encode(), decode())

    works = both(1_000_000), both(100_000)
    yield within("Encode and decode, t = 8: k = 10⁶ / k = 10⁵", *medians(*works, rounds=15), 15)
    (largest,) = in_new_process(LARGEST)
    yield Figure("Peak memory of a process that decodes k = 2²⁰, t = 256", "", largest, 1024, " MB")


GROUPS = (new_fields, large, small, reed_solomon, scaling)
