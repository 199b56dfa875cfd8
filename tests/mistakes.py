"""Implementations that each have one mistake which a reader of the paper could make."""

from itertools import count

from tests.reference import distance
from tests.student import CONWAY, Ring, Student, binary, is_prime

# Encoders


class HighDigitFirst(Student):
    def pack(self, digits, q):
        return super().pack(digits[::-1], q)


class LowBitFirst(Student):
    def pack(self, digits, q):
        return super().pack(digits, q)[::-1]


class DigitByDigit(Student):
    def pack(self, digits, q):
        return "".join(binary(digit, (q - 1).bit_length()) for digit in digits)


class PlusSign(Student):
    def factor(self, ring, element):
        return element


class FromZero(Student):
    def elements(self, ring, buckets):
        return [i - 1 for i in super().elements(ring, buckets)]


class PlusSignFromZero(PlusSign, FromZero):
    pass


class WithParityBucket(Student):
    def elements(self, ring, buckets):
        return [i % ring.q for i in super().elements(ring, [*buckets, 0])]


class PowersOfAlpha(Student):
    def elements(self, ring, buckets):
        plain = super().elements(ring, buckets)
        return [ring.powers()[i % (ring.q - 1)] for i in plain] if ring.q == 17 else plain


class OtherPolynomials(Student):
    """1 + x + x² + x³ + x⁴ and 2 + x² are irreducible, but not primitive."""

    polynomials = CONWAY | {16: (1, 1, 1, 1, 1), 25: (2, 0, 1)}


class IntegersForField(Student):
    def field(self, size):
        return Ring(super().field(size).q)


class PrimeFieldsOnly(Student):
    def field(self, size):
        return Ring(next(filter(is_prime, count(size))))


class FieldForOneError(Student):
    def ring(self, k, t):
        return self.field(k + 1)


class OneFactorForEachBucket(Student):
    def elements(self, ring, buckets):
        return set(super().elements(ring, buckets))


class NeverCopies(Student):
    def copies(self, check, data):
        return False


class LongMarker(Student):
    def marker(self, t):
        return "0" * (t + 1) + "1"


class SameMarkerAtEachLevel(Student):
    def marker(self, t):
        return super().marker(self.t)


class PaddingAsPrinted(Student):
    """The paper's formula for base W lacks a "− k"."""

    def padding(self, data):
        return "0" * len(data) + super().padding(data)


class BlocksFromTheTop(Student):
    def ordered(self, words):
        return sorted(words, reverse=True)


class SymbolsInIntegerOrder(Student):
    def symbol_order(self, field, size):
        return range(size)


class RisingLocators(Student):
    def locators(self, field, length):
        return super().locators(field, length)[::-1]


# Decoders


def only_at(level, mistake):
    """The implementation that makes a decoder's mistake in one level, and is right elsewhere."""

    class OnlyAt(Student):
        def __init__(self, design):
            super().__init__(design)
            self.wrong = mistake(design)
            self.wrong.decode = self.decode

        def decode(self, word, k, t):
            return (
                mistake.decode(self.wrong, word, k, t) if t == level else super().decode(word, k, t)
            )

    OnlyAt.__name__ = f"{mistake.__name__}{level}"
    return OnlyAt


class NoLengthTest(Student):
    def length_fits(self, delta, t):
        return True


class StrictLengthTest(Student):
    def length_fits(self, delta, t):
        return abs(delta) < t or t == 0


class SwappedBudget(Student):
    def budget(self, delta, t):
        return super().budget(delta, t)[::-1]


class DeletionsRoundedUp(Student):
    def budget(self, delta, t):
        return t - (t + delta) // 2, (t + delta) // 2


class RemovesAllZeros(Student):
    def without_marker(self, word, t):
        return word.rstrip("0")


class StrictlyToTheRight(Student):
    """Extract as the paper words it."""

    def find_one(self, word, index):
        return word.find("1", index)


class KeyOneTooEarly(Student):
    def find_one(self, word, index):
        return word.find("1", index - 2)


class AlwaysRemovesTZeros(Student):
    def without_marker(self, word, t):
        return word[:-t]


class NoLostCheck(Student):
    def without_check(self, head):
        return None


class NoRepeatedRoots(Student):
    def moves(self, buckets, errors):
        return (moves for moves in super().moves(buckets, errors) if len(set(moves)) == errors)


class LastRootNotTried(Student):
    def moves(self, buckets, errors):
        return super().moves(buckets - 1, errors)


class FirstRootNotTried(Student):
    def moves(self, buckets, errors):
        return (moves for moves in super().moves(buckets, errors) if all(i for i, _ in moves))


class ParityNotRestored(Student):
    def with_parity(self, buckets, k):
        return buckets


class NoFinalTest(Student):
    def accepts(self, data, word, t):
        return True


class AcceptsOneMore(Student):
    def accepts(self, data, word, t):
        return distance(self.encode(data, t), word) <= t + 1


class AcceptsOneFewer(Student):
    def accepts(self, data, word, t):
        return distance(self.encode(data, t), word) <= t - 1


class FirstRoundOnly(Student):
    def rounds(self):
        return [1]


class ErasuresOnly(Student):
    def reach(self, checks, erased):
        return min(checks - erased, 0)
