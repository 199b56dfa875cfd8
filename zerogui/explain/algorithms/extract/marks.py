"""What Extract points at: the key index, its search and its cut."""

from dataclasses import replace

from zerogui.explain.marks import Marks, marks_in, with_key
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
