"""What a level points at: its whole word, then the parts that Extract found."""

from zerogui.explain.marks import Marks, marks_in, with_key
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive as steps


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, parts = cursor.step, cursor.latest(steps.RestHandedDown)
    if parts is None:
        key = cursor.latest(steps.KeyIndexChosen)
        return with_key(call.span, key.index) if key else Marks(call.span)
    if isinstance(step, steps.RestHandedDown | steps.CheckReturned):
        return Marks(parts.rest)
    return Marks(call.span if isinstance(step, steps.Judged) else parts.head)


@marks_in.register
def _(call: steps.Encode, cursor: Cursor) -> Marks:
    if isinstance(cursor.step, steps.CheckHandedDown):
        return Marks(cursor.step.rest)
    return Marks(cursor.known(steps.DataWritten).span)
