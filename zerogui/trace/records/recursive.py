"""Algorithm 4: one level of the recursive decoder."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    """Algorithm 4 was called at level t."""

    algorithm = "algorithm4"
    lines = ("S1", "S1.1", "S2.1", "S2.2", "S3", "S4", "S4.1", "S4.2", "S5", "S6")
    field: Field
    copies: bool  # the check is X itself
    limit: int


@record
class LengthCompared(common.LengthCompared):
    """δ = n′ − n."""

    line = "S1"


@record
class LengthRefused(common.LengthRefused):
    """|δ| > t."""

    line = "S1.1"


@record
class BudgetSplit(common.BudgetSplit):
    """τ₋ = ⌊(t − δ)/2⌋ and τ₊ = t − τ₋."""

    line = "S2.1"


@record
class KeyIndexChosen(Step):
    """i = k + τ₊ + 1."""

    line = "S2.2"
    index: int  # from 1, within this level's word


@record
class NotSplit(DeadEnd):
    """Extract found no marker."""

    line = "S3"


@record
class RestHandedDown(Step):
    """The rest goes to the decoder for t − 1 errors."""

    line = "S3"
    head: Span
    rest: Span


@record
class CheckReturned(Step):
    """That decoder has answered."""

    line = "S4"
    check: str | None  # None when the inner decoder gave up


@record
class HeadKept(Step):
    """With no check, the head is taken as it is."""

    line = "S4.1"


@record
class CheckRead(Step):
    """The check gives σ̃, with which Algorithm 1 corrects the head."""

    line = "S4.2"
    sigma: Polynomial


@record
class CheckTooLarge(DeadEnd):
    """The check is qᵗ or more, so it is no σ."""

    line = "S4.2"


@record
class TooManyOnes(DeadEnd):
    """The head has more than k ones."""

    line = "S4.2"
    ones: int


@record
class NotCorrected(DeadEnd):
    """Algorithm 1 gave up on the head."""

    line = "S5"


@record
class WrongSize(DeadEnd):
    """The head that was kept does not have k bits."""

    line = "S5"
    size: int


@record
class Reencoded(common.Estimated):
    """The estimate is encoded again."""

    line = "S5"


@record
class Judged(common.Judged):
    """Its codeword is compared with this level's word."""

    line = "S6"


@record
class Encode(common.Encode):
    """The encoder of level t was called."""

    algorithm = "encode.level"
    lines = ("E1", "E2", "E3", "E4", "E5", "E6")
    field: Field
    copies: bool
    sigma_bits: int


@record
class DataWritten(common.Written):
    """X itself comes first."""

    line = "E1"


@record
class MarkerWritten(common.Written):
    """The marker 0ᵗ1."""

    line = "E2"


@record
class BucketsCounted(Step):
    """V(X) is counted."""

    line = "E3"


@record
class SigmaComputed(Step):
    """σ of all of X's buckets but the last."""

    line = "E4"
    sigma: Polynomial


@record
class CheckMade(Step):
    """σ in bits, or a copy of X."""

    line = "E5"
    check: str


@record
class CheckHandedDown(Step):
    """The encoder for t − 1 errors writes the rest."""

    line = "E6"
    rest: Span
