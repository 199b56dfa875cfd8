"""Breakpoints: a line of a listing, at every level or at one."""

from dataclasses import dataclass

from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall


@dataclass(frozen=True, slots=True)
class Breakpoint:
    """A line at which a run stops."""

    algorithm: str
    line: str
    level: int | None = None  # None: every level


def breakpoints_at(cursor: Cursor, line: str) -> tuple[Breakpoint, Breakpoint]:
    """The two that would stop at `line` of the cursor's frame: for all levels, and for this one."""
    algorithm = cursor.frame.call.algorithm
    return Breakpoint(algorithm, line), Breakpoint(algorithm, line, cursor.call(CodeCall).t)


def stops_at(cursor: Cursor, breakpoints: frozenset[Breakpoint]) -> bool:
    """Whether the cursor's step is on one of the breakpoints."""
    return bool(breakpoints) and not breakpoints.isdisjoint(
        breakpoints_at(cursor, cursor.step.line)
    )


def run(cursor: Cursor, breakpoints: frozenset[Breakpoint], direction: int) -> Cursor:
    """The next breakpoint in that direction, or else that end of the trace."""
    stop = cursor.seek(lambda there: stops_at(there, breakpoints), direction)
    return stop or (cursor.end() if direction > 0 else cursor.start())
