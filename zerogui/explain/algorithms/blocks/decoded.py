"""Bases R and M recover their information block by block."""

from zerogui.explain.decoded import recovered
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks as steps


@recovered.register
def _(call: steps.Decode, last: Cursor, now: Cursor) -> str:
    return "".join(read.bits for read in last.so_far(steps.BlockRead))
