"""What the decoder of bases R and M points at: the block in play."""

from zerogui.explain.listing import piece_name
from zerogui.explain.marks import Marks, bracketed, marks_in, whole_word, with_key
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import blocks as steps


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, piece = cursor.step, piece_at(cursor)
    if isinstance(step, steps.KeyIndexChosen):
        return with_key(bracketed(step.rest, "blocks still to read", "rest"), step.index)
    if piece and piece.span:
        return bracketed(piece.span, piece_name(call, piece.number))
    return whole_word(call)
