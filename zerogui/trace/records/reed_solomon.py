"""Algorithm 2, its rounds, and the Reed-Solomon decode inside a round."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import Call, CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    algorithm = "algorithm2"
    lines = ("S1.1", "S1.2", "S2.parse", "S2.round", "S2.exit", "S3")
    field: Field
    byte_bits: int
    tau: int
    checks: int


@record
class LengthCompared(common.LengthCompared):
    line = "S1.1"


@record
class LengthRefused(common.LengthRefused):
    line = "S1.2"


@record
class Parsed(Step):
    line = "S2.parse"
    symbols: tuple[Span, ...]  # without their closing ones


@record
class WrongWeight(DeadEnd):
    line = "S2.parse"
    ones: int
    expected: int


@record
class RoundBegun(Step):
    line = "S2.round"
    number: int  # ξ


@record
class Accepted(common.Estimated):
    line = "S2.exit"
    distance: int


@record
class RoundsExhausted(DeadEnd):
    line = "S3"


@record
class Round(Call):
    algorithm = "algorithm2.round"
    lines = ("S2.1.decode", "S2.1.read", "S2.2.1", "S2.2.2", "S2.2.3", "S2.2.4")
    number: int
    radius: int  # τ − ξ


@record
class SymbolTaken(Step):
    line = "S2.1.decode"
    position: int
    span: Span


@record
class SymbolRead(Step):
    line = "S2.1.read"
    position: int
    value: int | None  # None: erased
    errors: int


@record
class ErasuresCounted(Step):
    line = "S2.2.1"
    erasures: int


@record
class TooManyErasures(DeadEnd):
    line = "S2.2.2"
    erasures: int


@record
class OuterDecoderCalled(Step):
    line = "S2.2.2"


@record
class NotCorrected(DeadEnd):
    line = "S2.2.3"


@record
class NotAByte(DeadEnd):
    line = "S2.2.3"
    position: int
    value: int


@record
class Reencoded(common.Estimated):
    line = "S2.2.3"


@record
class Judged(common.Judged):
    line = "S2.2.4"


@record
class ReedSolomon(Call):
    algorithm = "reed-solomon"
    lines = ("RS1", "RS2", "RS3", "RS4", "RS5", "RS6")
    field: Field
    received: tuple[int | None, ...]
    locators: tuple[int, ...]


@record
class SyndromesComputed(Step):
    line = "RS1"
    syndromes: tuple[int, ...]


@record
class ErasuresLocated(Step):
    line = "RS2"
    locator: Polynomial
    series: Polynomial  # the syndromes that are left for the errors
    spare: int


@record
class EuclidRow(common.EuclidRow):
    line = "RS3"


@record
class ErrorsLocated(Step):
    line = "RS4"
    locator: Polynomial
    positions: tuple[int, ...]


@record
class ErrorsNotLocated(DeadEnd):
    line = "RS4"
    locator: Polynomial


@record
class ValuesFound(Step):
    line = "RS5"
    errors: tuple[tuple[int, int], ...]  # (position, value)


@record
class SymbolsCorrected(Step):
    line = "RS6"
    symbols: tuple[int, ...]


@record
class Encode(common.Encode):
    algorithm = "encode.symbols"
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
class SymbolWritten(common.Written):
    line = "RS3"
    position: int
    value: int
    rank: int  # of its word in the inner code


@record
class ClosingOneWritten(common.Written):
    line = "RS4"
    position: int
