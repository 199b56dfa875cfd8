"""Algorithm 1 keeps the brackets of its caller."""

from dataclasses import replace

from zerogui.explain.marks import Marks, marks_at, marks_in, whole_word
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight as steps


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    if cursor.frame.parent is None:
        return whole_word(call)
    return replace(marks_at(cursor.caller()), focus=call.span)
