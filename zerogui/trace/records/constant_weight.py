"""Algorithm 1: a constant-weight code in the L1 metric."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import Call, DeadEnd, Moves, Step, record


@record
class Decode(Call):
    """Algorithm 1 was called, to correct up to `limit` errors in a word of n bits."""

    algorithm = "algorithm1"
    lines = (
        "S1",
        "S2",
        "S3.1",
        "S3.2.sigma",
        "S3.2.difference",
        "S3.2.divide",
        "S3.2.euclid",
        "S3.2.locators",
        "S3.2.round",
        "S3.2.bucket",
        "S3.2.undo",
        "S3.3",
        "S3.4",
    )
    n: int
    t: int
    limit: int
    field: Field | None  # None for the multiples of t + 1, of bases R and M
    sigma: Polynomial  # σ̃, the σ of every codeword


@record
class WeightCompared(Step):
    """The word's zeros are counted."""

    line = "S1"
    zeros: int  # |Y|
    expected: int  # ω


@record
class WeightAccepted(Step):
    """|Δ| ≤ t, where Δ = |Y| − ω."""

    line = "S2"
    delta: int


@record
class WeightRefused(DeadEnd):
    """|Δ| > t."""

    line = "S2"
    delta: int


@record
class BudgetSplit(common.BudgetSplit):
    """τ₋ = ⌊(t − Δ)/2⌋ and τ₊ = t − τ₋."""

    line = "S3.1"


@record
class SigmaComputed(Step):
    """σ(Ŷ), of the buckets as they were received."""

    line = "S3.2.sigma"
    sigma: Polynomial


@record
class DifferenceTaken(Step):
    """For one error, a difference names the bucket."""

    line = "S3.2.difference"
    difference: int  # σ₁(Ŷ) − σ̃₁


@record
class SigmasDivided(Step):
    """S ≡ σ(Ŷ)/σ̃ (mod z^(t+1))."""

    line = "S3.2.divide"
    series: Polynomial


@record
class EuclidRow(common.EuclidRow):
    """A row of Euclid on z^(t+1) and S."""

    line = "S3.2.euclid"


@record
class LocatorsFound(Step):
    """The last remainder and cofactor, scaled to have the constant term 1."""

    line = "S3.2.locators"
    insertions: Polynomial
    deletions: Polynomial


@record
class NoLocators(DeadEnd):
    """The last cofactor has the constant term 0, so it cannot be scaled."""

    line = "S3.2.locators"


@record
class RoundingBegun(Step):
    """Bases R and M look for buckets that are not multiples of t + 1."""

    line = "S3.2.round"
    misfits: int  # how many buckets are not multiples of t + 1


@record
class BucketNamed(Step):
    """A bucket with errors was found."""

    line = "S3.2.bucket"
    bucket: int
    change: int  # zeros to add to it


@record
class DoesNotSplit(DeadEnd):
    """A part of a locator has no factor 1 − i·z with i ≤ `buckets`."""

    line = "S3.2.bucket"
    leftover: Polynomial
    insertions: bool
    buckets: int


@record
class ErrorsUndone(Step):
    """The buckets that were named are changed."""

    line = "S3.2.undo"
    moves: Moves


@record
class NegativeBucket(DeadEnd):
    """A bucket would have a negative number of zeros."""

    line = "S3.2.undo"
    bucket: int
    zeros: int


@record
class ParityRestored(Step):
    """The last bucket gets the zeros that make ω in all."""

    line = "S3.3"
    moves: Moves  # all of them, the parity bucket included
    parity: int


@record
class NegativeParity(DeadEnd):
    """The other buckets already have more than ω zeros."""

    line = "S3.3"
    zeros: int


@record
class NotACodeword(DeadEnd):
    """The encoder does not use the word that was found."""

    line = "S3.4"


@record
class Judged(common.Judged):
    """The corrected word is compared with the received one."""

    line = "S3.4"
