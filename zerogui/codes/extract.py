"""Algorithm 3, Extract: split a word at its marker 0ˢ1."""

from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


def extract(
    word: str, span: Span, zeros: int, index: int, recorder: Recorder = SILENT
) -> tuple[Span, Span] | None:
    """Algorithm 3: the head Z and the rest Y′ of `span`, or None if there is no 1 to cut at.

    `zeros` is the paper's s, and `index` is its key index i, counted from 1.
    """
    with recorder.call(steps.Extract, span, zeros, index):
        # S1. Cut after the first 1 at or after bit i. The paper says "to the right of", which
        # fails even on the undamaged codeword 00011101100 (k = 6, t = 1, i = 8).
        key = span.start + index - 1
        recorder.step(steps.KeyPlaced, key)
        one = word.find("1", key, span.stop)
        if one < 0:
            recorder.step(steps.NoOneFound)
            return None
        recorder.step(steps.OneFound, one)
        recorder.step(steps.Cut, one + 1)

        # S2. The first piece ends in 0ᵛ1. Remove that 1, and up to s of those zeros.
        before = word.rfind("1", span.start, one)
        run = one - span.start if before < 0 else one - before - 1
        start = one - zeros if run > zeros else one - run
        recorder.step(steps.MarkerRemoved, run, Span(start, one + 1))

        # S3. Return both pieces.
        head, rest = Span(span.start, start), Span(one + 1, span.stop)
        recorder.step(steps.Returned, head, rest)
        return head, rest


def marker_errors(head: Span, rest: Span, zeros: int) -> int:
    """How many zeros are missing from the marker 0ˢ1 that `extract` removed.

    Extra zeros stay in the head. So a word's errors are those of head, marker and rest together.
    """
    return zeros + 1 - (rest.start - head.stop)
