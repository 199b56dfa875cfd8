"""Algorithm 1: a constant-weight code in the L1 metric."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import Call, DeadEnd, Moves, Step, record


@record
class Decode(Call):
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
    line = "S1"
    zeros: int  # |Y|
    expected: int  # ω


@record
class WeightAccepted(Step):
    line = "S2"
    delta: int


@record
class WeightRefused(DeadEnd):
    line = "S2"
    delta: int


@record
class BudgetSplit(common.BudgetSplit):
    line = "S3.1"


@record
class SigmaComputed(Step):
    line = "S3.2.sigma"
    sigma: Polynomial


@record
class DifferenceTaken(Step):
    line = "S3.2.difference"
    difference: int  # σ₁ of Ŷ less σ̃₁


@record
class SigmasDivided(Step):
    line = "S3.2.divide"
    series: Polynomial


@record
class EuclidRow(common.EuclidRow):
    line = "S3.2.euclid"


@record
class LocatorsFound(Step):
    line = "S3.2.locators"
    insertions: Polynomial
    deletions: Polynomial


@record
class NoLocators(DeadEnd):
    line = "S3.2.locators"


@record
class RoundingBegun(Step):
    line = "S3.2.round"
    misfits: int  # how many buckets are not multiples of t + 1


@record
class BucketNamed(Step):
    line = "S3.2.bucket"
    bucket: int
    change: int  # zeros to add to it


@record
class DoesNotSplit(DeadEnd):
    line = "S3.2.bucket"
    leftover: Polynomial
    insertions: bool
    buckets: int


@record
class ErrorsUndone(Step):
    line = "S3.2.undo"
    moves: Moves


@record
class NegativeBucket(DeadEnd):
    line = "S3.2.undo"
    bucket: int
    zeros: int


@record
class ParityRestored(Step):
    line = "S3.3"
    moves: Moves  # all of them, the parity bucket included
    parity: int


@record
class NegativeParity(DeadEnd):
    line = "S3.3"
    zeros: int


@record
class NotACodeword(DeadEnd):
    line = "S3.4"


@record
class Judged(common.Judged):
    line = "S3.4"
