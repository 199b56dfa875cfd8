"""Algorithm 2, its rounds, and the Reed-Solomon decode inside a round."""

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.records import common
from zerogui.trace.records.common import Call, CodeCall, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Decode(CodeCall):
    """Algorithm 2 was called."""

    algorithm = "algorithm2"
    lines = ("S1.1", "S1.2", "S2.parse", "S2.round", "S2.exit", "S3")
    field: Field
    byte_bits: int
    tau: int
    checks: int


@record
class LengthCompared(common.LengthCompared):
    """δ = n′ − n."""

    line = "S1.1"


@record
class LengthRefused(common.LengthRefused):
    """|δ| > t."""

    line = "S1.2"


@record
class Parsed(Step):
    """The word is cut into symbols by counting its ones."""

    line = "S2.parse"
    symbols: tuple[Span, ...]  # without their closing ones


@record
class WrongWeight(DeadEnd):
    """The word does not have as many ones as a codeword."""

    line = "S2.parse"
    ones: int
    expected: int


@record
class RoundBegun(Step):
    """The next round is tried."""

    line = "S2.round"
    number: int  # ξ


@record
class Accepted(common.Estimated):
    """A round found a codeword that is near enough."""

    line = "S2.exit"
    distance: int


@record
class RoundsExhausted(DeadEnd):
    """No round found one."""

    line = "S3"


@record
class Round(Call):
    """Round ξ corrects up to τ − ξ errors in each symbol."""

    algorithm = "algorithm2.round"
    lines = ("S2.1.decode", "S2.1.read", "S2.2.1", "S2.2.2", "S2.2.3", "S2.2.4")
    number: int
    radius: int  # τ − ξ


@record
class SymbolTaken(Step):
    """The received bits of one symbol go to Algorithm 1."""

    line = "S2.1.decode"
    position: int
    span: Span


@record
class SymbolRead(Step):
    """The symbol's value, and how many errors were corrected in it."""

    line = "S2.1.read"
    position: int
    value: int | None  # None: erased
    errors: int


@record
class ErasuresCounted(Step):
    """e, the number of erased symbols."""

    line = "S2.2.1"
    erasures: int


@record
class TooManyErasures(DeadEnd):
    """There are more erasures than check symbols."""

    line = "S2.2.2"
    erasures: int


@record
class OuterDecoderCalled(Step):
    """The symbols go to the Reed-Solomon decoder."""

    line = "S2.2.2"


@record
class NotCorrected(DeadEnd):
    """The Reed-Solomon decoder gave up."""

    line = "S2.2.3"


@record
class NotAByte(DeadEnd):
    """A corrected symbol is too large for its byte."""

    line = "S2.2.3"
    position: int
    value: int


@record
class Reencoded(common.Estimated):
    """The bytes of the corrected symbols are encoded again."""

    line = "S2.2.3"


@record
class Judged(common.Judged):
    """Their codeword is compared with the word."""

    line = "S2.2.4"


@record
class ReedSolomon(Call):
    """The outer decoder was called. None stands for an erased symbol."""

    algorithm = "reed-solomon"
    lines = ("RS1", "RS2", "RS3", "RS4", "RS5", "RS6")
    field: Field
    received: tuple[int | None, ...]
    locators: tuple[int, ...]


@record
class SyndromesComputed(Step):
    """Sⱼ = Σ Rᵢ·xᵢʲ. They are all 0 for a codeword."""

    line = "RS1"
    syndromes: tuple[int, ...]


@record
class ErasuresLocated(Step):
    """The erasures are taken out of the syndromes. `spare` checks are left."""

    line = "RS2"
    locator: Polynomial
    series: Polynomial  # the syndromes that are left for the errors
    spare: int


@record
class EuclidRow(common.EuclidRow):
    """A row of Euclid on z^spare and the syndromes that are left."""

    line = "RS3"


@record
class ErrorsLocated(Step):
    """The roots of the error locator name the wrong symbols."""

    line = "RS4"
    locator: Polynomial
    positions: tuple[int, ...]


@record
class ErrorsNotLocated(DeadEnd):
    """The error locator does not fit any pattern of few enough errors."""

    line = "RS4"
    locator: Polynomial


@record
class ValuesFound(Step):
    """Forney's formula gives what to subtract from each wrong or erased symbol."""

    line = "RS5"
    errors: tuple[tuple[int, int], ...]  # (position, value)


@record
class SymbolsCorrected(Step):
    """The codeword of the outer code."""

    line = "RS6"
    symbols: tuple[int, ...]


@record
class Encode(common.Encode):
    """The encoder of base S was called."""

    algorithm = "encode.symbols"
    lines = ("RS1", "RS2", "RS3", "RS4")
    field: Field
    byte_bits: int
    tau: int
    checks: int


@record
class BytesCut(Step):
    """The information is cut into bytes of b bits."""

    line = "RS1"
    values: tuple[int, ...]


@record
class ChecksSolved(Step):
    """The check symbols that make all syndromes 0."""

    line = "RS2"
    values: tuple[int, ...]


@record
class SymbolWritten(common.Written):
    """The inner word for one symbol."""

    line = "RS3"
    position: int
    value: int
    rank: int  # of its word in the inner code


@record
class ClosingOneWritten(common.Written):
    """The 1 after a symbol's word."""

    line = "RS4"
    position: int
