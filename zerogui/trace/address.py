"""Names for steps that outlast an edit of the word, and a release that adds steps.

"t2/S4.2/S3.2.euclid#3" is the third row of Euclid, in the call that line S4.2 of level t = 2 makes.
"""

import re

from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall
from zerogui.trace.tree import Frame, Steps

_LEVEL = re.compile(r"t([0-9]{1,3})")
_LINE = re.compile(r"(.*?)(?:#([0-9]{1,9}))?", re.DOTALL)


def address_of(cursor: Cursor) -> str:
    names = [_name(cursor)]
    while not isinstance(cursor.frame.call, CodeCall):
        cursor = cursor.caller()
        names.append(_name(cursor))
    return "/".join([f"t{cursor.frame.call.t}", *reversed(names)])


def find(trace: Steps, address: str) -> Cursor:
    """The step at `address`; if this run never got there, the last one on the way to it."""
    level, *names = address.split("/")
    named = _LEVEL.fullmatch(level)
    levels = {frame.call.t: frame for frame in trace.frames if isinstance(frame.call, CodeCall)}
    if not named:
        return Cursor(trace, 0)
    t = int(named[1])
    if t < min(levels):
        return Cursor(trace, levels[min(levels)].own[-1])
    frame = levels[min(t, max(levels))]
    cursor = Cursor(trace, frame.start)
    for name in names:
        cursor = Cursor(trace, _nearest(trace, frame, name))
        if cursor.forward().frame.parent is not frame:
            break
        frame = cursor.forward().frame
    return cursor


def _name(cursor: Cursor) -> str:
    line = cursor.step.line
    visit = sum(cursor.trace.steps[index].line == line for index in cursor.history())
    return line if visit == 1 else f"{line}#{visit}"


def _nearest(trace: Steps, frame: Frame, name: str) -> int:
    parsed = _LINE.fullmatch(name)
    assert parsed is not None  # the pattern matches any text
    line, visit = parsed[1], max(int(parsed[2] or 1), 1)
    visits = [index for index in frame.own if trace.steps[index].line == line]
    if visits:
        return visits[:visit][-1]
    lines = frame.call.lines
    earlier = lines[: lines.index(line)] if line in lines else ()
    return max((i for i in frame.own if trace.steps[i].line in earlier), default=frame.start)
