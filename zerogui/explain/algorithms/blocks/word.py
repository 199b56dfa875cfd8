"""What the word shows of bases R and M."""

from zerogui.codes.survey import Role
from zerogui.explain.decoded import recovered
from zerogui.explain.layout import part_written
from zerogui.explain.marks import Marks, marks_in, with_key
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import blocks as steps


@part_written.register
def _(step: steps.BlockWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.BASE, (f"block {step.block + 1}", str(step.block + 1))


@part_written.register
def _(step: steps.BlockMarkerWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.MARKER, ("marker", "μ")


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, piece = cursor.step, piece_at(cursor)
    if isinstance(step, steps.KeyIndexChosen):
        return with_key(step.rest, step.index)
    return Marks(piece.span if piece and piece.span else call.span)


# Bases R and M recover their information block by block.
@recovered.register
def _(call: steps.Decode, last: Cursor, now: Cursor) -> str:
    return "".join(read.bits for read in last.so_far(steps.BlockRead))
