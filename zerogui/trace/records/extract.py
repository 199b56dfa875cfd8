"""Algorithm 3: Extract."""

from zerogui.trace.records.common import Call, DeadEnd, Step, record
from zerogui.words.span import Span


@record
class Extract(Call):
    algorithm = "extract"
    lines = ("S1.key", "S1.search", "S1.cut", "S2", "S3")
    zeros: int  # s, in the marker 0ˢ1
    index: int  # the key index i, from 1 within the span


@record
class KeyPlaced(Step):
    line = "S1.key"
    position: int


@record
class NoOneFound(DeadEnd):
    line = "S1.search"


@record
class OneFound(Step):
    line = "S1.search"
    position: int


@record
class Cut(Step):
    line = "S1.cut"
    position: int  # of the first bit after the cut


@record
class MarkerRemoved(Step):
    line = "S2"
    run: int  # v, the zeros before the 1
    marker: Span


@record
class Returned(Step):
    line = "S3"
    head: Span
    rest: Span
