"""Base S recovers its information byte by byte, and fills the gaps at the end of a round."""

from zerogui.explain.algorithms.reed_solomon.rounds import outer_decode, rounds_so_far
from zerogui.explain.decoded import UNKNOWN, recovered
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps
from zerogui.words.buckets import bits_of


@recovered.register
def _(call: steps.Decode, last: Cursor, now: Cursor) -> str:
    rounds = rounds_so_far(now)
    if not rounds or isinstance(now.step, steps.RoundBegun):
        return ""
    outer = outer_decode(rounds[-1], now)
    corrected = outer.latest(steps.SymbolsCorrected) if outer else None
    read = [step.value for step in rounds[-1].so_far(steps.SymbolRead)]
    sizes = (min(call.byte_bits, call.k - start) for start in range(0, call.k, call.byte_bits))
    return "".join(
        UNKNOWN * size if value is None or value >> size else bits_of(value, size)
        for size, value in zip(sizes, corrected.symbols if corrected else read, strict=False)
    )
