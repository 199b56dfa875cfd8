"""What a level points at: its whole word, then the parts that Extract found."""

from zerogui.explain.algorithms.extract.marks import split_brackets
from zerogui.explain.marks import Bracket, Marks, bracketed, marks_in, with_key
from zerogui.explain.notation import sub
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive as steps


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, parts = cursor.step, cursor.latest(steps.RestHandedDown)
    if parts is None:
        name = f"Y{sub(call.t)}"
        whole = bracketed(call.span, f"{name}, the word of level t = {call.t}", name)
        key = cursor.latest(steps.KeyIndexChosen)
        return with_key(whole, key.index) if key else whole

    rest, returned = f"Y{sub(call.t - 1)}", cursor.latest(steps.CheckReturned)
    told = (f"{rest}: {'decoded' if returned.check else 'lost'}",) if returned else ()
    head = Bracket(parts.head, (f"Z{sub(call.t)}",))
    brackets = split_brackets(head, f"ν{sub(call.t)}", Bracket(parts.rest, (*told, rest)))
    if isinstance(step, steps.RestHandedDown | steps.CheckReturned):
        return Marks(parts.rest, brackets)
    return Marks(call.span if isinstance(step, steps.Judged) else parts.head, brackets)


@marks_in.register
def _(call: steps.Encode, cursor: Cursor) -> Marks:
    if isinstance(cursor.step, steps.CheckHandedDown):
        return bracketed(cursor.step.rest, "the check goes here", "next")
    return bracketed(cursor.known(steps.DataWritten).span, f"X{sub(call.t)}")
