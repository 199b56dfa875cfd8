"""The steps that carry a decode, without the bookkeeping and without what had nothing to mend."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import singledispatch

from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, Estimated, Step, Written
from zerogui.trace.tree import Steps


def key_steps(trace: Steps) -> list[int]:
    """In order. The first step and the last are always among them."""
    start = Cursor(trace, 0)
    return sorted({0, *key_steps_in(start.frame.call, start), len(trace) - 1})


def next_key_step(cursor: Cursor, keys: Sequence[int], direction: int) -> Cursor:
    """Inside a call that has no key steps, such as a clean symbol's, this is the next step."""
    frame = cursor.frame
    if bisect_left(keys, frame.start) == bisect_left(keys, frame.stop):
        return cursor.to(cursor.index + direction)
    place = (
        bisect_right(keys, cursor.index) if direction > 0 else bisect_left(keys, cursor.index) - 1
    )
    return cursor.to(keys[place]) if 0 <= place < len(keys) else cursor


@singledispatch
def key_steps_in(call: Call, start: Cursor) -> list[int]:
    """The key steps of `call`, whose first step is `start`, and of the calls that it makes."""
    return chosen(start, lambda step: isinstance(step, Estimated | Written))


def chosen(
    start: Cursor, wanted: Callable[[Step], bool], entered: Callable[[Step], bool] = bool
) -> list[int]:
    """A call's wanted steps and dead ends, with the key steps of the calls that it `entered`."""
    indices = []
    for cursor in map(start.to, start.frame.own):
        if wanted(cursor.step) or cursor.step.failed:
            indices.append(cursor.index)
        inner = cursor.forward()
        if inner.frame.parent is start.frame and entered(cursor.step):
            indices += key_steps_in(inner.frame.call, inner)
    return indices


def has_nothing_to_mend(start: Cursor) -> bool:
    """Whether a call, with all that it calls, accepts its word as it came."""
    last = start.to(start.frame.stop - 1).step
    return not last.failed and getattr(last, "distance", 0) == 0
