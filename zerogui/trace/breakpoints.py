"""Breakpoints: a line of a listing, at every level or at one."""

from dataclasses import dataclass

from zerogui.trace.cursor import Cursor
from zerogui.trace.records import (
    blocks,
    constant_weight,
    distinct_weight,
    extract,
    identity,
    recursive,
    reed_solomon,
)
from zerogui.trace.records.common import Call, CodeCall

# Saved files name algorithms this way, so a released name never changes.
ALGORITHMS: dict[type[Call], str] = {
    constant_weight.Decode: "algorithm1",
    reed_solomon.Decode: "algorithm2",
    reed_solomon.Round: "algorithm2.round",
    reed_solomon.ReedSolomon: "reed-solomon",
    extract.Extract: "extract",
    recursive.Decode: "algorithm4",
    identity.Decode: "identity",
    distinct_weight.Decode: "distinct-weight",
    blocks.Decode: "blocks",
    recursive.Encode: "encode.level",
    identity.Encode: "encode.identity",
    distinct_weight.Encode: "encode.distinct-weight",
    blocks.Encode: "encode.blocks",
    reed_solomon.Encode: "encode.symbols",
}


@dataclass(frozen=True, slots=True)
class Breakpoint:
    algorithm: str
    line: str
    level: int | None = None  # None: every level


def breakpoints_at(cursor: Cursor, line: str) -> tuple[Breakpoint, Breakpoint]:
    """The two that would stop at `line` of the cursor's frame: for all levels, and for this one."""
    algorithm = ALGORITHMS[type(cursor.frame.call)]
    return Breakpoint(algorithm, line), Breakpoint(algorithm, line, cursor.call(CodeCall).t)


def stops_at(cursor: Cursor, breakpoints: frozenset[Breakpoint]) -> bool:
    return bool(breakpoints) and not breakpoints.isdisjoint(
        breakpoints_at(cursor, cursor.step.line)
    )


def run(cursor: Cursor, breakpoints: frozenset[Breakpoint], direction: int) -> Cursor:
    """The next breakpoint in that direction, or else that end of the trace."""
    stop = cursor.seek(lambda there: stops_at(there, breakpoints), direction)
    return stop or (cursor.end() if direction > 0 else cursor.start())


def first_failure(cursor: Cursor) -> Cursor | None:
    """The first step at which any algorithm gives up."""
    failures = (index for index, step in enumerate(cursor.trace.steps) if step.failed)
    return next(map(cursor.to, failures), None)
