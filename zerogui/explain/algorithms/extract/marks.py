"""What Extract points at: the key index, its search and its cut."""

from dataclasses import replace

from zerogui.explain.algorithms.extract.narration import head_name
from zerogui.explain.marks import Bracket, Marks, marks_at, marks_in, with_key
from zerogui.explain.narration import Context
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


def split_brackets(head: Bracket, marker: str, rest: Bracket) -> tuple[Bracket, ...]:
    """The head and the rest, with a bracket for the marker between them."""
    return head, Bracket(Span(head.span.stop, rest.span.start), (marker,)), rest


@marks_in.register
def _(call: steps.Extract, cursor: Cursor) -> Marks:
    brackets = marks_at(cursor.caller()).brackets if cursor.frame.parent else ()
    marks = with_key(Marks(call.span, brackets), call.index)
    key = call.span.start + call.index - 1
    if cursor.step.failed:
        return replace(marks, search=Span(min(key, call.span.stop), call.span.stop))
    if found := cursor.latest(steps.OneFound):
        marks = replace(marks, search=Span(key, found.position + 1))
    if cut := cursor.latest(steps.Cut):
        head, rest = Span(call.span.start, cut.position), Span(cut.position, call.span.stop)
        name = head_name(Context(cursor))
        halves = Bracket(head, (f"{name} and the marker", name)), Bracket(rest, ("the rest", "Y′"))
        marks = replace(marks, cut=cut.position, brackets=halves)
        if removed := cursor.latest(steps.MarkerRemoved):
            alone = Bracket(Span(head.start, removed.marker.start), (name,))
            marks = replace(marks, brackets=split_brackets(alone, "ν", halves[1]))
    return marks
