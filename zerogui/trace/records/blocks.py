"""The decoder of bases R and M, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    algorithm = "blocks"
    lines = ("B1", "B2", "B3", "B4", "B5", "B6", "B7")
    letter: str
    blocks: int


@record
class LengthCompared(common.LengthCompared):
    line = "B1"


@record
class LengthRefused(common.LengthRefused):
    line = "B1"


@record
class BudgetSplit(common.BudgetSplit):
    line = "B2"


@record
class KeyIndexChosen(Step):
    line = "B3"
    block: int
    index: int
    rest: Span


@record
class NotSplit(DeadEnd):
    line = "B4"
    block: int


@record
class BlockTaken(Step):
    line = "B4"
    block: int
    span: Span
    length: int  # as sent


@record
class NotCorrected(DeadEnd):
    line = "B5"
    block: int


@record
class BlockRead(Step):
    line = "B5"
    block: int
    bits: str


@record
class Reencoded(common.Estimated):
    line = "B6"


@record
class Judged(common.Judged):
    line = "B7"


@record
class Encode(common.Encode):
    algorithm = "encode.blocks"
    lines = ("B1", "B2")
    letter: str
    blocks: int


@record
class BlockWritten(common.Written):
    line = "B1"
    block: int
    bits: str


@record
class BlockMarkerWritten(common.Written):
    line = "B2"
    block: int
