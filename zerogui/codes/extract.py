"""Algorithm 3, Extract: part a word at its marker 0ˢ1."""

from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


def extract(
    word: str, span: Span, zeros: int, index: int, recorder: Recorder = SILENT
) -> tuple[Span, Span] | None:
    """The head Z and the rest Y′ of `span`, or None if there is no 1 to cut at.

    The cut follows the first 1 at or after the key index. The paper says "to the right of",
    which fails even on the undamaged codeword 00011101100 (k = 6, t = 1, index 8).
    """
    with recorder.call(steps.Extract, span, zeros, index):
        key = span.start + index - 1
        recorder.step(steps.KeyPlaced, key)
        one = word.find("1", key, span.stop)
        if one < 0:
            recorder.step(steps.NoOneFound)
            return None
        recorder.step(steps.OneFound, one)
        recorder.step(steps.Cut, one + 1)

        run = one - max(word.rfind("1", span.start, one) + 1, span.start)
        marker = Span(one - min(run, zeros), one + 1)
        recorder.step(steps.MarkerRemoved, run, marker)

        head, rest = Span(span.start, marker.start), Span(marker.stop, span.stop)
        recorder.step(steps.Returned, head, rest)
        return head, rest
