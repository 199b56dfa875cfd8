"""What the rounds of Algorithm 2 have found by a step."""

from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps


def rounds_so_far(cursor: Cursor) -> list[Cursor]:
    """Each round that has taken a step, at its latest one."""
    decode = cursor.within(steps.Decode)
    begun = (i for i in decode.history() if isinstance(cursor.trace.steps[i], steps.RoundBegun))
    frames = [cursor.trace.frame_of[index + 1] for index in begun if index < cursor.index]
    return [cursor.latest_in(frame) for frame in frames]


def outer_decode(round_: Cursor, now: Cursor) -> Cursor | None:
    """The Reed-Solomon decode of a round, at its latest step by `now`."""
    trace = now.trace
    calls = (i for i in round_.history() if isinstance(trace.steps[i], steps.OuterDecoderCalled))
    called = next(calls, now.index)
    if called == now.index:
        return None
    return now.latest_in(trace.frame_of[called + 1])


def entrances(cursor: Cursor) -> list[int]:
    """The first step of Algorithm 1 on each symbol, in the round in play or about to begin."""
    decode = cursor.within(steps.Decode)
    begun = [i for i in decode.frame.own if isinstance(cursor.trace.steps[i], steps.RoundBegun)]
    start = max((index for index in begun if index <= cursor.index), default=begun[0])
    own = cursor.trace.frame_of[start + 1].own
    return [index + 1 for index in own if isinstance(cursor.trace.steps[index], steps.SymbolTaken)]
