"""σ-codes (Section II-B): the words whose σ-polynomial is σ̃, and their key equation."""

from zerogui.algebra.euclid import euclid
from zerogui.algebra.fields import Field, finite_field, integers_mod
from zerogui.algebra.polynomials import Polynomial, scaled, series_ratio, trimmed
from zerogui.algebra.sigma import buckets_named_by, sigma_of
from zerogui.codes.constant_weight import ConstantWeightCode
from zerogui.codes.lengths import check_order
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Integers, buckets_of


def check_field(buckets: int, t: int) -> Field:
    """F_k for k = `buckets`. With t = 0 there is no σ to compute, and any ring will do."""
    return integers_mod(buckets + 1) if t <= 1 else finite_field(check_order(buckets, t))


def sigma_of_word(field: Field, word: str, t: int) -> Polynomial:
    return sigma_of(field, buckets_of(word)[:-1], t)


def packed(field: Field, sigma: Polynomial) -> int:
    """The check integer σ₁ + σ₂q + σ₃q² + …"""
    value = 0
    for coefficient in sigma[:0:-1]:
        value = value * field.order + coefficient
    return value


def unpacked(field: Field, value: int) -> Polynomial:
    sigma = [1]
    while value:
        value, coefficient = divmod(value, field.order)
        sigma.append(coefficient)
    return trimmed(sigma)


class SigmaCode(ConstantWeightCode):
    field: Field

    def __init__(self, n: int, t: int, field: Field, sigma: Polynomial) -> None:
        super().__init__(n, t)
        self.field, self.sigma = field, sigma

    def locate(
        self, punctured: Integers, minus: int, plus: int, recorder: Recorder
    ) -> Moves | None:
        if self.t == 0:
            return ()
        sigma = sigma_of(self.field, punctured, self.t)
        recorder.step(steps.SigmaComputed, sigma)
        solve = self._by_difference if self.t == 1 else self._by_euclid
        locators = solve(sigma, plus, recorder)
        if locators is None:
            return None

        moves = []
        for locator, sign in zip(locators, (-1, +1), strict=True):
            multiplicities, leftover = buckets_named_by(self.field, locator, len(punctured))
            for bucket, errors in multiplicities.items():
                recorder.step(steps.BucketNamed, bucket, sign * errors)
                moves.append((bucket, sign * errors))
            if leftover != (1,):
                recorder.step(steps.DoesNotSplit, leftover, sign < 0, len(punctured))
                return None
        return tuple(sorted(moves))

    def _by_euclid(
        self, sigma: Polynomial, plus: int, recorder: Recorder
    ) -> tuple[Polynomial, Polynomial] | None:
        """The key equation: σ(insertions) ≡ σ(deletions) · σ(Ŷ)/σ̃ (mod z^(t+1))."""
        field, terms = self.field, self.t + 1
        series = series_ratio(field, sigma, self.sigma, terms)
        recorder.step(steps.SigmasDivided, series)
        rows = euclid(field, series, terms, plus)
        for number, (quotient, remainder, cofactor) in enumerate(rows[2:], start=1):
            recorder.step(steps.EuclidRow, number, quotient, remainder, cofactor, plus)

        _, remainder, cofactor = rows[-1]
        if cofactor[0] == 0:
            recorder.step(steps.NoLocators)
            return None
        scale = field.inverse(cofactor[0])
        insertions, deletions = scaled(field, remainder, scale), scaled(field, cofactor, scale)
        recorder.step(steps.LocatorsFound, insertions, deletions)
        return insertions, deletions

    def _by_difference(
        self, sigma: Polynomial, plus: int, recorder: Recorder
    ) -> tuple[Polynomial, Polynomial]:
        """One error needs no division: a zero too many in bucket i lowers σ₁ by i."""
        field = self.field
        difference = (packed(field, sigma) - packed(field, self.sigma)) % field.order
        recorder.step(steps.DifferenceTaken, difference)
        if plus:
            return trimmed((1, difference)), (1,)
        return (1,), trimmed((1, field.negative(difference)))
