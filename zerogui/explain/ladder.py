"""The recursion as a ladder: a rung for each level, under the bits that it covers."""

from dataclasses import dataclass, replace
from functools import singledispatch

from zerogui.codes.design import Plan
from zerogui.explain import notation
from zerogui.explain.listing import names_of, piece_name
from zerogui.explain.notation import Form, counted
from zerogui.explain.scenes.scene import SceneContext
from zerogui.lab.truth import Truth
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records.common import Call, CodeCall, Encode, Estimated
from zerogui.words.span import Span

_LONGEST_NUMBER = 32  # bits; a longer check is named by its bits


@dataclass(frozen=True, slots=True)
class Segment:
    """A stretch of a rung. Positions are those of the trace's word."""

    span: Span
    names: tuple[str, ...]  # from the fullest to the shortest
    style: Style
    step: int  # where a click on it leads


@dataclass(frozen=True, slots=True)
class Arrow:
    """A check on its way between the rung below and the first segment of this one."""

    names: tuple[str, ...]
    ink: str
    dashed: bool = False
    down: bool = False  # the encoder's


@dataclass(frozen=True, slots=True)
class Rung:
    """One level, or several that are folded together. It is empty until it is reached."""

    label: str
    segments: tuple[Segment, ...] = ()
    arrow: Arrow | None = None
    current: bool = False


def ladder_at(
    cursor: Cursor,
    plan: Plan,
    truth: Truth | None = None,
    form: Form = Form.INTEGER,
    slots: int = 4,
) -> tuple[Rung, ...]:
    """At most `slots` ≥ 2 rungs. Where there are more levels, those far away are folded."""
    levels, total = _levels_so_far(cursor), len(plan.levels) + 1
    here, slots = plan.t - cursor.call(CodeCall).t, min(slots, total)
    first = min(max(here - (slots - 1) // 2, 0), total - slots)

    def rung(place: int) -> Rung:
        if place >= len(levels):
            return Rung(f"t = {plan.t - place}")
        at = SceneContext(levels[place], form, plan=plan, truth=truth)
        return replace(rung_of(at.code, at, cursor), current=place == here)

    rungs = [rung(place) for place in range(first, first + slots)]
    if first > 0 and here > first:
        rungs[0] = _outer_levels(levels[: first + 2], rungs[0].arrow)
    if first + slots < total:
        rungs[-1] = _inner_levels(rungs[-1], plan.t - first - slots + 1, plan.base.t)
    return tuple(rungs)


@singledispatch
def rung_of(call: Call, at: SceneContext, now: Cursor) -> Rung:
    """The rung of a level whose latest step is `at`. Unless it says more, it is a base code's."""
    names, span, start = names_of(call), call.span, at.cursor.frame.start
    label, estimate = f"t = {at.code.t}", at.cursor.latest(Estimated)
    if has_ended(at.cursor, now) and not isinstance(call, Encode):
        if at.cursor.step.failed or estimate is None:
            names = (f"✗ {names[1]} gives up", f"✗ {names[-1]}", "✗")
            return Rung(label, (Segment(span, names, styles.BAD, at.cursor.index),))
        is_a_check = at.cursor.frame.parent is not None
        value = value_of(estimate.data) if is_a_check else notation.bits(estimate.data, 16)
        if is_misled(at, estimate.data):
            return Rung(label, (Segment(span, misled(value), styles.WARNING, start),))
        names = (f"✓ {names[1]}: {value}", f"✓ {value}", f"✓ {names[-1]}", "✓")
        return Rung(label, (Segment(span, names, Style("good", "base_fill"), start),))
    segments = [Segment(span, names, styles.BASE, start)]
    if (piece := piece_at(now)) and piece.span and piece.span != span:
        name = piece_name(call, piece.number)
        segments = [
            Segment(Span(span.start, piece.span.start), names, styles.BASE, start),
            Segment(piece.span, (name, name.split()[-1]), styles.CURRENT, now.index),
            Segment(Span(piece.span.stop, span.stop), (), styles.BASE, start),
        ]
    return Rung(label, tuple(segments))


def has_ended(last: Cursor, now: Cursor) -> bool:
    """Whether the call whose latest step is `last` has taken its last step by `now`."""
    return now.index >= last.frame.stop - 1


def is_misled(at: SceneContext, estimate: str) -> bool:
    """Whether the sent word shows that a level's estimate is wrong."""
    return at.truth is not None and estimate != at.truth.encoder_of(at.cursor).data


def misled(estimate: str) -> tuple[str, ...]:
    """The names of a segment whose estimate is wrong."""
    return f"✗ {estimate} is wrong, as only the sent word shows", f"✗ {estimate}", "✗"


def value_of(bits: str) -> str:
    """A check as a number, or by its bits if it is long."""
    return f"{int(bits, 2)}" if len(bits) <= _LONGEST_NUMBER else notation.bits(bits, 12)


def _levels_so_far(cursor: Cursor) -> list[Cursor]:
    """Each level that has been entered, outermost first, at its own latest step."""
    frames = (frame for frame in cursor.trace.frames if isinstance(frame.call, CodeCall))
    return [cursor.latest_in(frame) for frame in frames if frame.start <= cursor.index]


def _outer_levels(levels: list[Cursor], arrow: Arrow | None) -> Rung:
    """All of `levels` but the last, in one segment."""
    outermost, innermost, below = (levels[at].call(CodeCall) for at in (0, -2, -1))
    names = (f"{counted(len(levels) - 1, 'outer level')}, waiting", f"{len(levels) - 1} levels")
    span = Span(outermost.span.start, below.span.start)
    segment = Segment(span, names, styles.IDLE, levels[-2].index)
    return Rung(f"t ≥ {innermost.t}", (segment,), arrow)


def _inner_levels(outermost: Rung, t: int, base_t: int) -> Rung:
    """The levels from `outermost` down, in one segment."""
    if not outermost.segments:
        return Rung(f"t ≤ {t}")
    first, last, many = outermost.segments[0], outermost.segments[-1], t - base_t + 1
    mark = next((name for name in first.names if name in ("✓", "✗")), "")
    counts = f"{many} inner levels", f"{many} levels", ""
    names = tuple(f"{mark} {count}".strip() for count in counts)
    span = Span(first.span.start, last.span.stop)
    return Rung(f"t ≤ {t}", (Segment(span, names, first.style, first.step),))
