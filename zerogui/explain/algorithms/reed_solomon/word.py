"""What the word shows of base S."""

from zerogui.codes.survey import Role
from zerogui.explain.algorithms.reed_solomon.rounds import outer_decode, rounds_so_far
from zerogui.explain.decoded import UNKNOWN, recovered
from zerogui.explain.ladder import Rung, Segment, rung_of
from zerogui.explain.layout import part_written
from zerogui.explain.marks import Marks, marks_in
from zerogui.explain.notation import counted, symbol_name
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import reed_solomon as steps
from zerogui.trace.records.common import Call
from zerogui.words.buckets import bits_of
from zerogui.words.span import Span


@part_written.register
def _(step: steps.SymbolWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    name = symbol_name(step.position)
    return Role.BASE, (f"{name} = {step.value}", name)


@part_written.register
def _(step: steps.ClosingOneWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.MARKER, ("closing 1",)


@marks_in.register
def _(call: steps.Round, cursor: Cursor) -> Marks:
    piece = piece_at(cursor)
    return Marks(piece.span if piece and piece.span else call.span)


# Base S's rung: the symbols that the decoder has found in the word, and how each was read.
@rung_of.register
def _(call: steps.Decode, at: SceneContext, now: Cursor) -> Rung:
    parsed = at.cursor.latest(steps.Parsed)
    if parsed is None:
        return rung_of.dispatch(Call)(call, at, now)
    states: dict[int, tuple[tuple[str, ...], Style]] = {}
    doors: dict[int, int] = {}
    begun = at.cursor.index
    inside = now.index < at.cursor.frame.stop
    for last in rounds_so_far(now if inside else at.cursor)[-1:]:
        outer = outer_decode(last, now)
        located = outer.latest(steps.ErrorsLocated) if outer else None
        named = located.positions if located else ()
        for index in last.history():
            if isinstance(read := now.trace.steps[index], steps.SymbolRead):
                doors[read.position] = index
                states[read.position] = _state(read, read.position in named, at)
    piece = piece_at(now) if inside else None

    def segment(place: int, span: Span) -> Segment:
        name = symbol_name(place)
        names, style = states.get(place, ((name,), styles.BASE))
        if piece and piece.number == place and style == styles.BASE:
            style = styles.CURRENT
        return Segment(Span(span.start, span.stop + 1), names, style, doors.get(place, begun))

    return Rung(f"t = {call.t}", tuple(segment(*each) for each in enumerate(parsed.symbols)))


def _state(read: steps.SymbolRead, named: bool, at: SceneContext) -> tuple[tuple[str, ...], Style]:
    """`named` says that the Reed-Solomon decoder takes the symbol to be wrong."""
    name = symbol_name(read.position)
    if read.value is None:
        return (f"? {name} is erased", f"? {name}", "?"), styles.WARNING
    if at.truth and at.truth.is_misread(read):
        how = "and the decoder finds that" if named else "as only the sent word shows"
        return (f"✗ {name} is wrong, {how}", f"✗ {name} wrong", f"✗ {name}", "✗"), styles.BAD
    if named:
        return (f"! {name} is taken to be wrong", f"! {name}", "!"), styles.WARNING
    if read.errors:
        full = f"{name}, {counted(read.errors, 'zero')} changed"
        return (full, f"{name} changed", name), styles.GOOD
    return (name,), styles.BASE


# Base S recovers its information byte by byte, and fills the gaps at the end of a round.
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
