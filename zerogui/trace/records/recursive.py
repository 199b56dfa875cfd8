"""Algorithm 4: one level of the recursive decoder."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    algorithm = "algorithm4"
    lines = ("S1", "S1.1", "S2.1", "S2.2", "S3", "S4", "S4.1", "S4.2", "S5", "S6")
    field: Field
    copies: bool  # the check is X itself
    limit: int


@record
class LengthCompared(common.LengthCompared):
    line = "S1"


@record
class LengthRefused(common.LengthRefused):
    line = "S1.1"


@record
class BudgetSplit(common.BudgetSplit):
    line = "S2.1"


@record
class KeyIndexChosen(Step):
    line = "S2.2"
    index: int  # from 1, within this level's word


@record
class NotSplit(DeadEnd):
    line = "S3"


@record
class RestHandedDown(Step):
    line = "S3"
    head: Span
    rest: Span


@record
class CheckReturned(Step):
    line = "S4"
    check: str | None  # None when the inner decoder gave up


@record
class HeadKept(Step):
    line = "S4.1"


@record
class CheckRead(Step):
    line = "S4.2"
    sigma: Polynomial


@record
class CheckTooLarge(DeadEnd):
    line = "S4.2"


@record
class TooManyOnes(DeadEnd):
    line = "S4.2"
    ones: int


@record
class NotCorrected(DeadEnd):
    line = "S5"


@record
class WrongSize(DeadEnd):
    line = "S5"
    size: int


@record
class Reencoded(common.Estimated):
    line = "S5"


@record
class Judged(common.Judged):
    line = "S6"


@record
class Encode(common.Encode):
    algorithm = "encode.level"
    lines = ("E1", "E2", "E3", "E4", "E5", "E6")
    field: Field
    copies: bool
    sigma_bits: int


@record
class DataWritten(common.Written):
    line = "E1"


@record
class MarkerWritten(common.Written):
    line = "E2"


@record
class BucketsCounted(Step):
    line = "E3"


@record
class SigmaComputed(Step):
    line = "E4"
    sigma: Polynomial


@record
class CheckMade(Step):
    line = "E5"
    check: str


@record
class CheckHandedDown(Step):
    line = "E6"
    rest: Span
