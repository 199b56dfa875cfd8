"""The rung for Extract when it runs by itself."""

from zerogui.explain.ladder import Rung, Segment
from zerogui.picture import styles
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


def cut_rung(end: Cursor) -> Rung:
    """The three parts that Extract returns at its last step, `end`."""
    step, at = end.step, end.index
    if not isinstance(step, steps.Returned):
        return Rung(
            "Cut", (Segment(end.frame.call.span, ("✗ no 1 to cut at", "✗"), styles.BAD, at),)
        )
    segments = (
        Segment(step.head, ("Z",), styles.DATA, at),
        Segment(Span(step.head.stop, step.rest.start), ("marker", "ν"), styles.MARKER, at),
        Segment(step.rest, ("the rest",), styles.OUTLINE, at),
    )
    return Rung("Cut", segments)
