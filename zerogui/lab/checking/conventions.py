"""Other ways to make a level's check, and the search for the one that a program follows."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, lru_cache, partial
from itertools import count, product
from typing import NamedTuple

import numpy as np

from zerogui.algebra import polynomials
from zerogui.algebra.fields import ExtensionField, Field, finite_field, integers_mod
from zerogui.algebra.orders import field_order, prime_power
from zerogui.algebra.polynomials import Polynomial
from zerogui.algebra.sigma import sigma_of
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import check_field
from zerogui.words.buckets import Integers, bits_of, buckets_of

LARGEST_SEARCHED_FIELD = 4096  # for other polynomials, of which GF(p^m) has about p^m / m
_REMEMBERED = 1 << 15  # checks
_SURE_BITS = 8  # a fit is taken as sure when chance gives one in 2^8 searches


class Change(Enum):
    """One departure from our rules."""

    DIGITS_REVERSED = auto()
    BITS_REVERSED = auto()
    OTHER_SIGN = auto()
    FROM_ZERO = auto()
    PARITY_INCLUDED = auto()
    SEPARATE_BITS = auto()
    POWERS_OF_ALPHA = auto()


@dataclass(frozen=True, eq=False, slots=True)
class Arithmetic:
    """A field or ring. With another polynomial it is our field, with its elements renamed."""

    field: Field
    modulus: Polynomial = ()  # the other polynomial
    ours: Integers | None = None  # our name for each of its elements
    theirs: Integers | None = None  # the inverse of that

    @property
    def conway(self) -> Polynomial:
        """Our polynomial of the field, if it has one."""
        return self.field.modulus if isinstance(self.field, ExtensionField) else ()


@dataclass(frozen=True, eq=False, slots=True)
class Convention:
    """A rule for the check of one level."""

    arithmetic: Arithmetic
    changes: tuple[Change, ...]

    def check_of(self, data: str, t: int) -> str:
        """The check that this rule gives."""
        field, changes = self.arithmetic.field, self.changes
        digits = [*self._sigma(data, t)[1:], *[0] * t][:t]
        if Change.OTHER_SIGN in changes:
            digits[::2] = map(field.negative, digits[::2])
        if self.arithmetic.theirs is not None:
            digits = self.arithmetic.theirs[digits].tolist()
        if Change.DIGITS_REVERSED in changes:
            digits.reverse()
        radix = field.order
        if Change.SEPARATE_BITS in changes:
            radix = 1 << (radix - 1).bit_length()
        value = sum(digit * radix**place for place, digit in enumerate(digits))
        check = bits_of(value, (radix**t - 1).bit_length())
        return check[::-1] if Change.BITS_REVERSED in changes else check

    def _sigma(self, data: str, t: int) -> Polynomial:
        field, changes = self.arithmetic.field, self.changes
        buckets = buckets_of(data) if Change.PARITY_INCLUDED in changes else buckets_of(data)[:-1]
        numbers = np.arange(len(buckets)) + (0 if Change.FROM_ZERO in changes else 1)
        if Change.POWERS_OF_ALPHA in changes:
            elements = field.powers[numbers % (field.order - 1)]
        else:
            elements = numbers % field.order
        if self.arithmetic.ours is not None:
            elements = self.arithmetic.ours[elements]
        elements = elements.repeat(buckets)
        if field.is_field or t == 1:
            return sigma_of(field, np.bincount(elements)[1:], t)
        sigma: Polynomial = (1,)
        for element in elements.tolist():  # `sigma_of` may divide, which a ring does not allow
            sigma = polynomials.product(field, sigma, (1, field.negative(element)))[: t + 1]
        return sigma


class WrittenLevel(NamedTuple):
    """The bits that a program's level was given, and what it wrote from the check onwards."""

    data: str
    written: str


class Fit(NamedTuple):
    """A convention that gives the check of every sample."""

    convention: Convention
    samples: int
    sure: bool  # False: the samples are so few that it may fit by chance


class Conventions:
    """The conventions for one level. It remembers their checks, for the next program."""

    def __init__(self, level: Level) -> None:
        self._level = level
        self.check_of = lru_cache(_REMEMBERED)(partial(Convention.check_of, t=level.t))

    def recognise(self, samples: Sequence[WrittenLevel], pause: Callable[[], None]) -> Fit | None:
        """The one with the fewest changes that fits. `pause` may raise `CancelledError`."""
        level = self._level
        if not samples or (level.copies and all(w.startswith(data) for data, w in samples)):
            return None
        # Words with few zeros are quick to try. One with no zero before its last 1 says little.
        samples = sorted(set(samples), key=lambda sample: (sample.data.count("0"), sample))
        telling = sum("01" in sample.data for sample in samples)
        for tried, convention in enumerate(self._all, start=1):
            pause()
            if all(word.startswith(self.check_of(convention, data)) for data, word in samples):
                sure = telling * (level.check_bits - 1) >= tried.bit_length() + _SURE_BITS
                return Fit(convention, len(samples), sure)
        return None

    @cached_property
    def _all(self) -> list[Convention]:
        return list(_conventions(self._level))


def _conventions(level: Level) -> Iterator[Convention]:
    """The usual ones come first. The very first is our own."""
    subsets = [
        tuple(change for change, chosen in zip(Change, choice, strict=True) if chosen)
        for choice in product((True, False), repeat=len(Change))
    ]
    ours = check_field(level.k, level.t)
    arithmetics = [Arithmetic(field) for field in (ours, *_other_rings(ours))]
    for changes, arithmetic in product(sorted(subsets, key=len), arithmetics):
        if arithmetic.field.is_field or Change.POWERS_OF_ALPHA not in changes:
            yield Convention(arithmetic, changes)
    if ours.degree > 1 and ours.order <= LARGEST_SEARCHED_FIELD:
        few = [s for s in subsets if len(s) <= 2 and Change.POWERS_OF_ALPHA not in s]
        for changes, arithmetic in product(sorted(few, key=len), _other_polynomials(ours)):
            yield Convention(arithmetic, changes)


def _other_rings(ours: Field) -> list[Field]:
    """What a reader may take for F_k: integers mod q or mod a prime, or a field when t = 1."""
    prime = next(n for n in count(ours.order) if prime_power(n) == (n, 1))
    rings = [finite_field(prime)] if prime != ours.order else []
    if ours.degree > 1:
        rings.append(integers_mod(ours.order))
    elif field_order(ours.order) != prime:
        rings.append(finite_field(field_order(ours.order)))
    return rings


def _other_polynomials(field: Field) -> Iterator[Arithmetic]:
    """Each irreducible polynomial has a root β in our field, and its x stands for that β."""
    p, m, units = field.characteristic, field.degree, field.order - 1
    elements = np.arange(field.order)
    for exponent in range(2, units):
        conjugates = {exponent * p**j % units for j in range(m)}
        if len(conjugates) == m and exponent == min(conjugates):
            ours = np.zeros_like(elements)
            for j in range(m):
                power = int(field.powers[exponent * j % units])
                ours = field.add_arrays(ours, field.multiply_arrays(elements // p**j % p, power))
            modulus = polynomials.with_roots(field, field.powers[sorted(conjugates)].tolist())
            yield Arithmetic(field, modulus, ours, ours.argsort())
