"""What a round of Algorithm 2 points at: the symbol in play."""

from zerogui.explain.marks import Marks, bracketed, marks_in, whole_word
from zerogui.explain.notation import symbol_name
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import reed_solomon as steps


@marks_in.register
def _(call: steps.Round, cursor: Cursor) -> Marks:
    if (piece := piece_at(cursor)) and piece.span:
        return bracketed(piece.span, symbol_name(piece.number))
    return whole_word(call)
