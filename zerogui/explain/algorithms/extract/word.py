"""What the word shows of Extract."""

from dataclasses import replace

from zerogui.explain.ladder import Rung, Segment
from zerogui.explain.marks import Marks, marks_in, with_key
from zerogui.picture import styles
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


@marks_in.register
def _(call: steps.Extract, cursor: Cursor) -> Marks:
    marks = with_key(call.span, call.index)
    key = call.span.start + call.index - 1
    if cursor.step.failed:
        return replace(marks, search=Span(min(key, call.span.stop), call.span.stop))
    if found := cursor.latest(steps.OneFound):
        marks = replace(marks, search=Span(key, found.position + 1))
    if cut := cursor.latest(steps.Cut):
        marks = replace(marks, cut=cut.position)
    return marks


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
