"""What Extract points at: the key index, its search and its cut."""

from dataclasses import replace

from zerogui.explain.marks import Bracket, Marks, marks_at, marks_in, with_key
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.words.span import Span


def split_brackets(head: Span, rest: Span, marker: str, *rest_names: str) -> tuple[Bracket, ...]:
    """A bracket each for the head, the marker and the rest."""
    return (
        Bracket(head, ("Z",)),
        Bracket(Span(head.stop, rest.start), (marker,)),
        Bracket(rest, rest_names),
    )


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
        halves = Bracket(head, ("Z and the marker", "Z′")), Bracket(rest, ("the rest", "Y′"))
        marks = replace(marks, cut=cut.position, brackets=halves)
        if removed := cursor.latest(steps.MarkerRemoved):
            head = Span(head.start, removed.marker.start)
            marks = replace(marks, brackets=split_brackets(head, rest, "ν", "the rest", "Y′"))
    return marks
