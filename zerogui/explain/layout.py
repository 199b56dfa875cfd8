"""The parts of a codeword, as its encoder wrote them."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatch

from zerogui.codes.bases.registry import base_of
from zerogui.codes.survey import Role
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form, sub
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, CodeCall, Written
from zerogui.trace.tree import Frame, Steps
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class NamedPart:
    """A named stretch of a word, with one role."""

    span: Span
    role: Role
    names: tuple[str, ...]  # from the fullest to the shortest
    step: int = 0  # of the encoder, at which it was written


class Tiling:
    """`parts` tile a word; `pieces`, if there are any, tile its last part."""

    def __init__(self, parts: list[NamedPart], pieces: Sequence[NamedPart] = ()) -> None:
        self.parts, self.pieces = parts, list(pieces)
        self.finest = parts[:-1] + (self.pieces or parts[-1:])

    def part_at(self, position: int) -> NamedPart:
        """The smallest part that holds that position."""
        return self.finest[index_at(self.finest, position)]

    def describe(self, part: NamedPart, form: Form = Form.INTEGER) -> str:
        """What the part is."""
        return part.names[0]


class Layout(Tiling):
    """A codeword's parts. The pieces are the blocks or symbols of its base code."""

    def __init__(self, encoding: Steps) -> None:
        self._encoding = encoding
        *levels, base = encoding.frames
        self.base = base_of(base.call)
        parts = [part for frame in levels for part in _written_parts(encoding, frame)]
        pieces = _written_parts(encoding, base)
        last = _base_part(Cursor(encoding, base.start))
        super().__init__([*parts, last], pieces if len(pieces) > 1 else ())

    def describe(self, part: NamedPart, form: Form = Form.INTEGER) -> str:
        """What the part is, and how its value came about."""
        cursor = Cursor(self._encoding, part.step)
        steps = [cursor]
        if part.role is not Role.MARKER and cursor.frame.parent:
            steps.insert(0, cursor.caller().back())  # where the level above made this check
        return "\n".join([part.names[0], *(narrate(step, form).text for step in steps)])


def index_at(parts: list[NamedPart], position: int) -> int:
    """Which of `parts` holds that position."""
    return max(bisect_right(parts, position, key=lambda part: part.span.start) - 1, 0)


@singledispatch
def part_written(step: Written, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    """The role and the names of the bits that an encoder's step wrote."""
    return Role.BASE, ("bits",)


@singledispatch
def check_names(call: Call) -> tuple[str, ...]:
    """Names for the bits that `call` hands to the encoder below it."""
    raise TypeError(f"{type(call)} hands nothing down")


def contents(cursor: Cursor) -> tuple[str, ...]:
    """Names for the bits that the encoder in play was given."""
    if cursor.frame.parent:
        return check_names(cursor.frame.parent.call)
    name = f"X{sub(cursor.call(CodeCall).t)}"
    return f"information {name}", "information", name


def _written_parts(encoding: Steps, frame: Frame) -> list[NamedPart]:
    return [
        NamedPart(step.span, *part_written(step, Cursor(encoding, index)), index)
        for index in frame.own
        if isinstance(step := encoding.steps[index], Written)
    ]


def _base_part(start: Cursor) -> NamedPart:
    call = start.frame.call
    base = f"base {base_of(call).letter}"
    full, *middle, name = contents(start)
    how = base if base_of(call).letter == "I" else f"coded in {base}"  # with bits added
    names = [f"{full}, {how} · {call.span.size:,}", *(f"{n}, {base}" for n in (*middle, name))]
    return NamedPart(call.span, Role.BASE, (*names, base, name), start.index)
