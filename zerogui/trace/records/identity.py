"""Base I, whose steps the paper does not number."""

from zerogui.trace.records import common
from zerogui.trace.records.common import CodeCall, record


@record
class Decode(CodeCall):
    """The decoder of base I was called."""

    algorithm = "identity"
    lines = ("I1",)


@record
class WordTaken(common.Estimated):
    """The word has k bits, so it is the information."""

    line = "I1"


@record
class LengthRefused(common.LengthRefused):
    """The word does not have k bits."""

    line = "I1"


@record
class Encode(common.Encode):
    """The encoder of base I was called."""

    algorithm = "encode.identity"
    lines = ("I1",)


@record
class IdentityWritten(common.Written):
    """The bits as they are."""

    line = "I1"
