"""Arithmetic on the integers 0 … q − 1, one at a time and in arrays.

An element's base-p digits are its coefficients modulo the Conway polynomial, as in `galois.GF`.
galois itself takes 30 µs a product and seconds to compile each field, so it only defines them.
"""

import operator
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property, lru_cache, reduce

import numpy as np

from zerogui.algebra import definitions
from zerogui.algebra.orders import prime_power
from zerogui.words.buckets import Integers

_LONG_ARRAY = 512  # below this, the number of NumPy calls matters more than their speed


class Field(ABC):
    """GF(q). For one error it may be the integers modulo q, since nothing is then divided."""

    def __init__(self, characteristic: int, degree: int, name: str) -> None:
        self.characteristic = characteristic
        self.degree = degree
        self.order: int = characteristic**degree
        self.name = name
        self.is_field = name.startswith("GF")

    def __repr__(self) -> str:
        return self.name

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Field) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def __reduce__(self) -> tuple[object, ...]:
        return finite_field if self.is_field else integers_mod, (self.order,)

    @abstractmethod
    def add(self, a: int, b: int) -> int:
        """a + b."""

    @abstractmethod
    def multiply(self, a: int, b: int) -> int:
        """a·b."""

    @abstractmethod
    def inverse(self, a: int) -> int:
        """1/a, for an a that is not 0."""

    def negative(self, a: int) -> int:
        """−a."""
        return self.multiply(a, self.characteristic - 1)

    def scaled(self, scale: int, xs: Iterable[int]) -> list[int]:
        """scale·x for each x."""
        return [self.multiply(scale, x) for x in xs]

    def add_scaled(self, ys: Iterable[int], scale: int, xs: Iterable[int]) -> list[int]:
        """y + scale·x for each pair, as far as the shorter goes."""
        add, multiply = self.add, self.multiply
        return [add(y, multiply(scale, x)) for y, x in zip(ys, xs, strict=False)]

    def dot(self, xs: Iterable[int], ys: Iterable[int]) -> int:
        """Σ x·y, as far as the shorter goes."""
        return reduce(self.add, map(self.multiply, xs, ys), 0)

    @abstractmethod
    def add_arrays(self, a: Integers, b: Integers | int) -> Integers:
        """a + b, element by element."""

    @abstractmethod
    def multiply_arrays(self, a: Integers, b: Integers | int) -> Integers:
        """a·b, element by element."""

    def multiply_add_arrays(self, a: Integers, b: Integers, c: int) -> Integers:
        """a·b + c, element by element."""
        return self.add_arrays(self.multiply_arrays(a, b), c)

    @abstractmethod
    def total(self, a: Integers) -> int:
        """The sum of all elements of a."""

    @abstractmethod
    def _times_alpha(self) -> Integers:
        """α·a for every element a."""

    @cached_property
    def powers(self) -> Integers:
        """α⁰ … α^(q−2), by doubling: each pass multiplies all known powers by the next one."""
        powers, step = np.ones(1, dtype=np.int64), self._times_alpha()
        while len(powers) < self.order - 1:
            powers, step = np.concatenate([powers, step[powers]]), step[step]
        return powers[: self.order - 1].copy()

    @cached_property
    def logarithms(self) -> Integers:
        """The exponent of each element. That of 0 is 2(q − 1), more than any sum of two others."""
        logarithms = np.full(self.order, 2 * (self.order - 1), dtype=np.int64)
        logarithms[self.powers] = np.arange(self.order - 1)
        return logarithms


class Residues(Field):
    """The integers modulo a number: a field when it is prime."""

    def add(self, a: int, b: int) -> int:
        return (a + b) % self.order

    def multiply(self, a: int, b: int) -> int:
        return a * b % self.order

    def inverse(self, a: int) -> int:
        return pow(a, -1, self.order)

    def negative(self, a: int) -> int:
        return -a % self.order

    def scaled(self, scale: int, xs: Iterable[int]) -> list[int]:
        order = self.order
        return [scale * x % order for x in xs]

    def add_scaled(self, ys: Iterable[int], scale: int, xs: Iterable[int]) -> list[int]:
        order = self.order
        return [(y + scale * x) % order for y, x in zip(ys, xs, strict=False)]

    def dot(self, xs: Iterable[int], ys: Iterable[int]) -> int:
        total: int = sum(map(operator.mul, xs, ys))
        return total % self.order

    def add_arrays(self, a: Integers, b: Integers | int) -> Integers:
        return self._reduced(a + b)

    def multiply_arrays(self, a: Integers, b: Integers | int) -> Integers:
        return self._reduced(a * b)

    def multiply_add_arrays(self, a: Integers, b: Integers, c: int) -> Integers:
        result = a * b
        result += c
        return self._reduced(result)

    def total(self, a: Integers) -> int:
        return int(np.add.reduce(a)) % self.order

    def _reduced(self, a: Integers) -> Integers:
        if a.size < _LONG_ARRAY:
            return a % self.order
        multiples = a // self.order  # NumPy vectorises // by a scalar, but not %
        multiples *= self.order
        a -= multiples
        return a

    def _times_alpha(self) -> Integers:
        return self.multiply_arrays(np.arange(self.order), definitions.primitive_root(self.order))


class ExtensionField(Field):
    """GF(p^m) with m > 1, on logarithm tables.

    A product needs no test for 0: the logarithm of 0 points into the zeros that end the table.
    """

    def __init__(self, p: int, m: int) -> None:
        super().__init__(p, m, f"GF({p**m})")
        self.modulus = definitions.conway_coefficients(p, m)
        padding = np.zeros(2 * self.order - 1, dtype=np.int64)
        self._exponentials = np.concatenate([self.powers, self.powers, padding])
        self._log = self.logarithms.data  # a memoryview yields plain ints, faster than NumPy
        self._exp = self._exponentials.data

    def multiply(self, a: int, b: int) -> int:
        return self._exp[self._log[a] + self._log[b]]

    def inverse(self, a: int) -> int:
        assert a != 0
        return self._exp[self.order - 1 - self._log[a]]

    def multiply_arrays(self, a: Integers, b: Integers | int) -> Integers:
        return self._exponentials.take(self.logarithms.take(a) + self.logarithms.take(b))


class BinaryField(ExtensionField):
    """GF(2^m), where a sum is an exclusive or."""

    def add(self, a: int, b: int) -> int:
        return a ^ b

    def add_scaled(self, ys: Iterable[int], scale: int, xs: Iterable[int]) -> list[int]:
        exp, log, shift = self._exp, self._log, self._log[scale]
        return [y ^ exp[shift + log[x]] for y, x in zip(ys, xs, strict=False)]

    def add_arrays(self, a: Integers, b: Integers | int) -> Integers:
        return a ^ b

    def total(self, a: Integers) -> int:
        return int(np.bitwise_xor.reduce(a))

    def _times_alpha(self) -> Integers:
        modulus = sum(bit << place for place, bit in enumerate(self.modulus))
        shifted = np.arange(self.order) << 1
        shifted[self.order // 2 :] ^= modulus
        return shifted


class OddField(ExtensionField):
    """GF(p^m) with p odd, where sums go through Zech's logarithms: a + b = a·(1 + b/a)."""

    def __init__(self, p: int, m: int) -> None:
        super().__init__(p, m)
        units, log_zero = self.order - 1, 2 * (self.order - 1)
        successors = self.powers - self.powers % p + (self.powers + 1) % p
        # Indexed by log b − log a, from the end when negative. It stays 0 where b = 0.
        self._zechs = np.zeros(2 * log_zero + 1, dtype=np.int64)
        self._zechs[:units] = self._zechs[-units:] = self.logarithms[successors]
        self._zechs[-log_zero:-units] = np.arange(-log_zero, -units)  # a = 0: the sum is b
        self._zech = self._zechs.data

    def add(self, a: int, b: int) -> int:
        log_a = self._log[a]
        return self._exp[log_a + self._zech[self._log[b] - log_a]]

    def add_arrays(self, a: Integers, b: Integers | int) -> Integers:
        log_a = self.logarithms.take(a)
        return self._exponentials.take(log_a + self._zechs.take(self.logarithms.take(b) - log_a))

    def total(self, a: Integers) -> int:
        p = self.characteristic
        return sum(int((a // place).sum()) % p * place for place in self._places())

    def _places(self) -> list[int]:
        return [self.characteristic**place for place in range(self.degree)]

    def _times_alpha(self) -> Integers:
        p = self.characteristic
        overflow, shifted = np.divmod(np.arange(self.order) * p, self.order)
        product = np.zeros(self.order, dtype=np.int64)
        for place, coefficient in zip(self._places(), self.modulus, strict=False):
            product += (shifted // place - overflow * coefficient) % p * place
        return product


@lru_cache(maxsize=64)
def finite_field(order: int) -> Field:
    """GF(order), for an order that is a power of a prime."""
    factors = prime_power(order)
    assert factors is not None
    p, m = factors
    if m == 1:
        return Residues(p, 1, f"GF({p})")
    return BinaryField(p, m) if p == 2 else OddField(p, m)


def integers_mod(modulus: int) -> Field:
    """The ring that replaces the field when t = 1."""
    return Residues(modulus, 1, f"mod {modulus}")
