"""Which field orders exist. Lengths need only this, so choosing a design never loads galois."""

from functools import lru_cache
from itertools import count
from math import isqrt


@lru_cache(maxsize=4096)
def prime_power(number: int) -> tuple[int, int] | None:
    """(p, m) with p^m = `number`, if there is such a prime p."""
    if number < 2:
        return None
    p = next((d for d in range(2, isqrt(number) + 1) if number % d == 0), number)
    m = 0
    while number % p == 0:
        number, m = number // p, m + 1
    return (p, m) if number == 1 else None


@lru_cache(maxsize=4096)
def field_order(at_least: int) -> int:
    """The order of the smallest field with `at_least` elements.

    >>> [field_order(n) for n in (17, 24, 26, 48)]
    [17, 25, 27, 49]
    """
    return next(order for order in count(at_least) if prime_power(order))
