"""The encoders. Their `Written` steps tile the codeword, and so give its layout."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records.common import CodeCall, Step, record
from zerogui.words.span import Span


@record
class Encode(CodeCall):
    data: str


@record
class Written(Step):
    """A part of the codeword was put down."""

    span: Span


@record
class EncodeLevel(Encode):
    lines = ("E1", "E2", "E3", "E4", "E5", "E6")
    field: Field
    copies: bool
    sigma_bits: int


@record
class DataWritten(Written):
    line = "E1"


@record
class MarkerWritten(Written):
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


@record
class EncodeIdentity(Encode):
    lines = ("I1",)


@record
class IdentityWritten(Written):
    line = "I1"


@record
class EncodeWeight(Encode):
    lines = ("W1", "W2")


@record
class ValueWritten(Written):
    line = "W1"


@record
class PaddingWritten(Written):
    line = "W2"
    ones: int


@record
class EncodeBlocks(Encode):
    lines = ("B1", "B2")
    letter: str
    blocks: int


@record
class BlockWritten(Written):
    line = "B1"
    block: int
    bits: str


@record
class BlockMarkerWritten(Written):
    line = "B2"
    block: int


@record
class EncodeSymbols(Encode):
    lines = ("RS1", "RS2", "RS3", "RS4")
    field: Field
    byte_bits: int
    tau: int
    checks: int


@record
class BytesCut(Step):
    line = "RS1"
    values: tuple[int, ...]


@record
class ChecksSolved(Step):
    line = "RS2"
    values: tuple[int, ...]


@record
class SymbolWritten(Written):
    line = "RS3"
    position: int
    value: int
    rank: int  # of its word in the inner code


@record
class ClosingOneWritten(Written):
    line = "RS4"
    position: int
