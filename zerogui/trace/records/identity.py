"""Base I, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, record


@record
class Decode(CodeCall):
    algorithm = "identity"
    lines = ("I1",)


@record
class WordTaken(common.Estimated):
    line = "I1"


@record
class LengthRefused(common.LengthRefused):
    line = "I1"


@record
class Encode(common.Encode):
    algorithm = "encode.identity"
    lines = ("I1",)


@record
class IdentityWritten(common.Written):
    line = "I1"
