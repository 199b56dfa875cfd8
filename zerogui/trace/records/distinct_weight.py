"""Base W, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, record


@record
class Decode(CodeCall):
    """The decoder of base W was called."""

    algorithm = "distinct-weight"
    lines = ("W1", "W2")


@record
class OnesCounted(common.Estimated):
    """The number of ones is the value of the information."""

    line = "W1"
    ones: int


@record
class TooManyOnes(DeadEnd):
    """No codeword has that many ones."""

    line = "W1"
    ones: int


@record
class Judged(common.Judged):
    """The codeword with that many ones is compared with the word."""

    line = "W2"


@record
class Encode(common.Encode):
    """The encoder of base W was called."""

    algorithm = "encode.distinct-weight"
    lines = ("W1", "W2")


@record
class ValueWritten(common.Written):
    """The information itself comes first."""

    line = "W1"


@record
class PaddingWritten(common.Written):
    """Zeros, and then the ones that are still needed."""

    line = "W2"
    ones: int
