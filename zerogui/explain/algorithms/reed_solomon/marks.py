"""What a round of Algorithm 2 points at: the symbol in play."""

from zerogui.explain.marks import Marks, marks_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import reed_solomon as steps


@marks_in.register
def _(call: steps.Round, cursor: Cursor) -> Marks:
    piece = piece_at(cursor)
    return Marks(piece.span if piece and piece.span else call.span)
