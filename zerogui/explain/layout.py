"""The parts of a codeword, as its encoder wrote them."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from zerogui.codes.bases.registry import base_of
from zerogui.codes.survey import Role
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form, sub, symbol_name
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks, common, distinct_weight, recursive, reed_solomon
from zerogui.trace.tree import Frame, Steps
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Part:
    span: Span
    role: Role
    names: tuple[str, ...]  # from the fullest to the shortest
    step: int = 0  # of the encoder, at which it was written


class Tiling:
    """`parts` tile a word; `pieces`, if there are any, tile its last part."""

    def __init__(self, parts: list[Part], pieces: Sequence[Part] = ()) -> None:
        self.parts, self.pieces = parts, list(pieces)
        self.finest = parts[:-1] + (self.pieces or parts[-1:])

    def part_at(self, position: int) -> Part:
        return self.finest[index_at(self.finest, position)]

    def describe(self, part: Part, form: Form = Form.INTEGER) -> str:
        return part.names[0]


class Layout(Tiling):
    """A codeword's parts. The pieces are the blocks or symbols of its base code."""

    def __init__(self, encoding: Steps) -> None:
        self._encoding = encoding
        *levels, base = encoding.frames
        parts = [part for frame in levels for part in _level_parts(encoding, frame)]
        written = [(index, encoding.steps[index]) for index in base.own]
        pieces = [_piece(i, step) for i, step in written if isinstance(step, common.Written)]
        super().__init__([*parts, _base_part(base)], pieces if len(pieces) > 1 else ())

    def describe(self, part: Part, form: Form = Form.INTEGER) -> str:
        """What the part is, and how its value came about."""
        cursor = Cursor(self._encoding, part.step)
        steps = [cursor]
        if part.role is not Role.MARKER and cursor.frame.parent:
            steps.insert(0, cursor.caller().back())  # where the level above made this check
        return "\n".join([part.names[0], *(narrate(step, form).text for step in steps)])


def index_at(parts: list[Part], position: int) -> int:
    return max(bisect_right(parts, position, key=lambda part: part.span.start) - 1, 0)


def _level_parts(encoding: Steps, frame: Frame) -> list[Part]:
    data, marker = encoding.each(common.Written, frame.own)
    assert isinstance(frame.call, recursive.Encode)
    mu = f"μ{sub(frame.call.t)}"
    full, *shorter = _contents(frame)
    return [
        Part(
            data.span,
            Role.CHECK if frame.parent else Role.DATA,
            (f"{full} · {data.span.size:,}", full, *shorter),
            frame.start,
        ),
        Part(marker.span, Role.MARKER, (f"{mu} marker", mu), frame.start + 1),
    ]


def _base_part(frame: Frame) -> Part:
    base, size = f"base {base_of(frame.call).letter}", frame.call.span.size
    full, *middle, name = _contents(frame)
    names = [f"{full}, {base} · {size:,}", *(f"{text}, {base}" for text in (*middle, name))]
    return Part(frame.call.span, Role.BASE, (*names, base, name), frame.start)


def _contents(frame: Frame) -> tuple[str, ...]:
    """Names for the bits that a level or base code was given."""
    assert isinstance(frame.call, common.Encode)
    name = f"X{sub(frame.call.t)}"
    above = frame.parent.call if frame.parent else None
    if not isinstance(above, recursive.Encode):
        return f"{name} information", name
    source = f"X{sub(above.t)}"
    if above.copies:
        return f"{name} = copy of {source}", f"{name} = {source}", name
    field = above.field.name
    over = f"over {field}" if above.field.is_field else field
    return f"{name} = σ of {source} {over}", f"{name} {field}", name


def _piece(index: int, step: common.Written) -> Part:
    role = Role.BASE
    names: tuple[str, ...] = ("bits",)
    match step:
        case blocks.BlockWritten():
            names = (f"block {step.block + 1}", str(step.block + 1))
        case reed_solomon.SymbolWritten():
            name = symbol_name(step.position)
            names = (f"{name} = {step.value}", name)
        case distinct_weight.PaddingWritten():
            names = ("padding to the weight", "padding")
        case blocks.BlockMarkerWritten():
            role, names = Role.MARKER, ("marker", "μ")
        case reed_solomon.ClosingOneWritten():
            role, names = Role.MARKER, ("closing 1",)
    return Part(step.span, role, names, index)
