"""Base W, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, record


@record
class Decode(CodeCall):
    algorithm = "distinct-weight"
    lines = ("W1", "W2")


@record
class OnesCounted(common.Estimated):
    line = "W1"
    ones: int


@record
class TooManyOnes(DeadEnd):
    line = "W1"
    ones: int


@record
class Judged(common.Judged):
    line = "W2"


@record
class Encode(common.Encode):
    algorithm = "encode.distinct-weight"
    lines = ("W1", "W2")


@record
class ValueWritten(common.Written):
    line = "W1"


@record
class PaddingWritten(common.Written):
    line = "W2"
    ones: int
