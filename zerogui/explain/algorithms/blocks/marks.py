"""What the decoder of bases R and M points at: the block in play."""

from zerogui.explain.marks import Marks, marks_in, with_key
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import blocks as steps


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, piece = cursor.step, piece_at(cursor)
    if isinstance(step, steps.KeyIndexChosen):
        return with_key(step.rest, step.index)
    return Marks(piece.span if piece and piece.span else call.span)
