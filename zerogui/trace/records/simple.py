"""The decoders of bases I and W, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, DeadEnd, record


@record
class DecodeIdentity(CodeCall):
    lines = ("I1",)


@record
class WordTaken(common.Estimated):
    line = "I1"


@record
class LengthRefused(common.LengthRefused):
    line = "I1"


@record
class DecodeWeight(CodeCall):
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
