"""The mathematics of the lessons, done again in the plainest way and without zerogui."""

from itertools import count, product

from tests.reference import runs

_POWERS = ("", "z", "z²", "z³")


def weighted_sum(word):
    return sum(bucket * zeros for bucket, zeros in enumerate(runs(word)[:-1], start=1))


def times(a, b):
    result = [0] * (len(a) + len(b) - 1)
    for (i, x), (j, y) in product(enumerate(a), enumerate(b)):
        result[i + j] += x * y
    return result


def expanded(word):
    """The product of the zeros' factors, in whole numbers."""
    result = [1, 0, 0]
    for bucket, zeros in enumerate(runs(word)[:-1], start=1):
        for _ in range(zeros):
            result = times(result, [1, -bucket])
    return result


def cut(a, modulus=17):
    """Up to z²."""
    return [coefficient % modulus for coefficient in [*a, 0, 0][:3]]


def fingerprint(word, modulus=17):
    return cut(expanded(word), modulus)


def quotient(received, sent, modulus=17):
    """S, by trying every series."""
    above, below = fingerprint(received, modulus), fingerprint(sent, modulus)
    tries = ([1, p, q] for p, q in product(range(modulus), repeat=2))
    (found,) = (each for each in tries if cut(times(below, each), modulus) == above)
    return found


def written(a):
    terms = (f"{c if c > 1 or not i else ''}{_POWERS[i]}" for i, c in enumerate(a) if c)
    return " + ".join(terms)


def factor(bucket):
    return f"1 − {bucket if bucket > 1 else ''}z"


def inverse(a, modulus):
    return next((b for b in range(modulus) if a * b % modulus == 1), None)


def limits(t, delta):
    """(τ₋, τ₊), by trying every mix of errors."""
    mixes = product(range(t + 1), repeat=2)
    most = max(lost for gained, lost in mixes if gained + lost <= t and gained - lost == delta)
    return most, t - most


def prime_above(number):
    return next(n for n in count(number + 1) if all(n % d for d in range(2, int(n**0.5) + 1)))


def euclid_row(series, modulus):
    """(quotient, remainder) of z³ by a series of degree 2, by trying every quotient."""
    for q in product(range(modulus), repeat=2):
        rest = [(z - c) % modulus for z, c in zip([0, 0, 0, 1], times(q, series), strict=True)]
        if rest[2:] == [0, 0]:
            return list(q), rest[:2]
    raise AssertionError


def reed_solomon_words():
    """The words of five symbols mod 7 whose plain and weighted sums are 0."""
    words = product(range(7), repeat=5)
    return [w for w in words if sum(w) % 7 == sum(x * s for x, s in enumerate(w, 1)) % 7 == 0]
