"""Algorithm 3: Extract."""

from zerogui.trace.records.common import Call, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Extract(Call):
    """Algorithm 3 was called."""

    algorithm = "extract"
    lines = ("S1.key", "S1.search", "S1.cut", "S2", "S3")
    zeros: int  # s, in the marker 0ˢ1
    index: int  # the key index i, from 1 within the span


@record
class KeyPlaced(Step):
    """The search starts at this position of the whole word."""

    line = "S1.key"
    position: int


@record
class NoOneFound(DeadEnd):
    """There are only zeros from there on."""

    line = "S1.search"


@record
class OneFound(Step):
    """The first 1 from there on."""

    line = "S1.search"
    position: int


@record
class Cut(Step):
    """The word is cut after that 1."""

    line = "S1.cut"
    position: int  # of the first bit after the cut


@record
class MarkerRemoved(Step):
    """That 1 and up to s zeros before it are removed."""

    line = "S2"
    run: int  # v, the zeros before the 1
    marker: Span


@record
class Returned(Step):
    """The two pieces that are left, Z and Y′."""

    line = "S3"
    head: Span
    rest: Span
