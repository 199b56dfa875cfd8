"""The decoder of bases R and M, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    """The decoder of base R or M was called."""

    algorithm = "blocks"
    lines = ("B1", "B2", "B3", "B4", "B5", "B6", "B7")
    letter: str
    blocks: int


@record
class LengthCompared(common.LengthCompared):
    """δ = n′ − n."""

    line = "B1"


@record
class LengthRefused(common.LengthRefused):
    """|δ| > t."""

    line = "B1"


@record
class BudgetSplit(common.BudgetSplit):
    """τ₋ = ⌊(t − δ)/2⌋ and τ₊ = t − τ₋."""

    line = "B2"


@record
class KeyIndexChosen(Step):
    """The next marker's 1 is the first one at or after bit `index` of `rest`."""

    line = "B3"
    block: int
    index: int
    rest: Span


@record
class NotSplit(DeadEnd):
    """Extract found no marker after this block."""

    line = "B4"
    block: int


@record
class BlockTaken(Step):
    """The received bits of one block go to Algorithm 1."""

    line = "B4"
    block: int
    span: Span
    length: int  # as sent


@record
class NotCorrected(DeadEnd):
    """Algorithm 1 gave up on this block."""

    line = "B5"
    block: int


@record
class BlockRead(Step):
    """The information in the corrected block."""

    line = "B5"
    block: int
    bits: str


@record
class Reencoded(common.Estimated):
    """The bits of all blocks together."""

    line = "B6"


@record
class Judged(common.Judged):
    """Their codeword is compared with the word."""

    line = "B7"


@record
class Encode(common.Encode):
    """The encoder of base R or M was called."""

    algorithm = "encode.blocks"
    lines = ("B1", "B2")
    letter: str
    blocks: int


@record
class BlockWritten(common.Written):
    """The block for `bits`."""

    line = "B1"
    block: int
    bits: str


@record
class BlockMarkerWritten(common.Written):
    """The marker after that block."""

    line = "B2"
    block: int
