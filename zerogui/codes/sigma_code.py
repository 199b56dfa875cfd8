"""σ-codes (Section II-B): the words whose σ-polynomial is σ̃, and their key equation."""

from zerogui.algebra.euclid import euclid
from zerogui.algebra.fields import Field, finite_field, integers_mod
from zerogui.algebra.polynomials import Polynomial, scaled, series_ratio
from zerogui.algebra.sigma import buckets_named_by, sigma_of
from zerogui.codes.constant_weight import ConstantWeightCode
from zerogui.codes.lengths import check_order
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Buckets, fastest_buckets


def check_field(buckets: int, t: int) -> Field:
    """F_k for k = `buckets`. With t = 0 there is no σ to compute, and any ring will do."""
    return integers_mod(buckets + 1) if t <= 1 else finite_field(check_order(buckets, t))


def sigma_of_word(field: Field, word: str, t: int) -> Polynomial:
    """σ mod z^(t+1) of all the word's buckets but the last."""
    return sigma_of(field, fastest_buckets(word)[:-1], t)


def packed(field: Field, sigma: Polynomial) -> int:
    """The check integer σ₁ + σ₂q + σ₃q² + …"""
    value = 0
    for coefficient in sigma[:0:-1]:
        value = value * field.order + coefficient
    return value


def unpacked(field: Field, value: int) -> Polynomial:
    """The σ whose check integer is `value`."""
    sigma = [1]
    while value:
        value, coefficient = divmod(value, field.order)
        sigma.append(coefficient)
    return tuple(sigma)


class SigmaCode(ConstantWeightCode):
    """The words of length n whose σ is `sigma`, the paper's σ̃."""

    field: Field

    def __init__(self, n: int, t: int, field: Field, sigma: Polynomial) -> None:
        self.n, self.t, self.field, self.sigma = n, t, field, sigma

    def locate(self, punctured: Buckets, minus: int, plus: int, recorder: Recorder) -> Moves | None:
        """S3.2 of Algorithm 1. Each error is a factor by which σ(Ŷ) differs from σ̃."""
        if self.t == 0:
            return ()
        sigma = sigma_of(self.field, punctured, self.t)
        recorder.step(steps.SigmaComputed, sigma)
        if self.t == 1:
            return self._one_error(sigma, plus, len(punctured), recorder)
        locators = self._solve_key_equation(sigma, plus, recorder)
        if locators is None:
            return None

        # A factor 1 − i·z names bucket i. Remove a zero for an insertion, add one for a deletion.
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

    def _one_error(
        self, sigma: Polynomial, plus: int, buckets: int, recorder: Recorder
    ) -> Moves | None:
        """A zero deleted from bucket i raises σ₁ by i, and a zero inserted there lowers it by i."""
        q = self.field.order
        difference = (packed(self.field, sigma) - packed(self.field, self.sigma)) % q
        recorder.step(steps.DifferenceTaken, difference)
        if difference == 0:
            return ()
        bucket, change = (q - difference, -1) if plus else (difference, +1)
        if bucket > buckets:
            recorder.step(steps.DoesNotSplit, (1, q - bucket), change < 0, buckets)
            return None
        recorder.step(steps.BucketNamed, bucket, change)
        return ((bucket, change),)

    def _solve_key_equation(
        self, sigma: Polynomial, plus: int, recorder: Recorder
    ) -> tuple[Polynomial, Polynomial] | None:
        """Find σ(insertions) and σ(deletions) from the key equation:

        σ(insertions) ≡ σ(deletions) · S (mod z^(t+1)), where S ≡ σ(Ŷ)/σ̃.
        """
        field, terms = self.field, self.t + 1
        series = series_ratio(field, sigma, self.sigma, terms)
        recorder.step(steps.SigmasDivided, series)

        # Every row of Euclid solves the equation. Stop at the first with at most τ₊ insertions.
        rows = euclid(field, series, terms, plus)
        for number, (quotient, remainder, cofactor) in enumerate(rows[2:], start=1):
            recorder.step(steps.EuclidRow, number, quotient, remainder, cofactor, plus)

        # A σ has the constant term 1, so divide both sides by the constant term.
        _, remainder, cofactor = rows[-1]
        if cofactor[0] == 0:
            recorder.step(steps.NoLocators)
            return None
        scale = field.inverse(cofactor[0])
        insertions, deletions = scaled(field, remainder, scale), scaled(field, cofactor, scale)
        recorder.step(steps.LocatorsFound, insertions, deletions)
        return insertions, deletions
