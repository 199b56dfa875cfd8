"""The recursion as a ladder: a rung for each level, under the bits that it covers."""

from dataclasses import dataclass, replace
from functools import singledispatch

from zerogui.codes.design import Plan
from zerogui.explain import notation
from zerogui.explain.listing import names_of, piece_name
from zerogui.explain.notation import Form, joined, value_of
from zerogui.explain.scenes.scene import SceneContext
from zerogui.lab.truth import Truth
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import recursive
from zerogui.trace.records.common import Call, CodeCall, Encode, Estimated
from zerogui.words.span import Span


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
        rungs[0] = _outer_levels(levels[: first + 2], rungs[0].arrow, truth)
    if first + slots < total:
        place = first + slots - 1
        rungs[-1] = _inner_levels(levels[place:], plan.t - place, total - place, cursor, truth)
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
        if is_misled(at.cursor, at.truth):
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


def is_misled(last: Cursor, truth: Truth | None) -> bool:
    """Whether the sent word shows that a level's estimate is wrong."""
    estimate = last.latest(Estimated)
    return bool(truth and estimate and estimate.data != truth.encoder_of(last).data)


def misled(estimate: str) -> tuple[str, ...]:
    """The names of a segment whose estimate is wrong."""
    return f"✗ {estimate} is wrong, as only the sent word shows", f"✗ {estimate}", "✗"


def _levels_so_far(cursor: Cursor) -> list[Cursor]:
    """Each level that has been entered, outermost first, at its own latest step."""
    frames = (frame for frame in cursor.trace.frames if isinstance(frame.call, CodeCall))
    return [cursor.latest_in(frame) for frame in frames if frame.start <= cursor.index]


def _outer_levels(levels: list[Cursor], arrow: Arrow | None, truth: Truth | None) -> Rung:
    """All of `levels` but the last, in one segment."""
    *folded, below = levels
    span = Span(folded[0].frame.call.span.start, below.frame.call.span.start)
    count = f"{len(folded)} outer levels", f"{len(folded)} levels"
    segment = Segment(span, (f"{count[0]}, waiting", count[1]), styles.IDLE, folded[-1].index)
    if wrong := [last for last in folded if truth and _is_cut_wrongly(last, truth)]:
        names = f"✗ {count[0]}: {_which(wrong)} cut wrongly", f"✗ {count[1]}", "✗"
        segment = Segment(span, names, styles.WARNING, wrong[0].back().index)
    return Rung(f"t ≥ {folded[-1].call(CodeCall).t}", (segment,), arrow)


def _inner_levels(
    folded: list[Cursor], t: int, many: int, now: Cursor, truth: Truth | None
) -> Rung:
    """`many` levels from t down, in one segment. `folded` has those that were entered."""
    if not folded:
        return Rung(f"t ≤ {t}")
    top, count = folded[0], (f"{many} inner levels", f"{many} levels")
    span, step = top.frame.call.span, top.frame.start
    if not has_ended(top, now) or isinstance(top.frame.call, Encode):
        return Rung(f"t ≤ {t}", (Segment(span, count, styles.IDLE, step),))
    gave_up = [last for last in folded if last.step.failed]
    wrong = [last for last in folded if not last.step.failed and is_misled(last, truth)]
    if not (gave_up or wrong):
        names = (*(f"✓ {name}" for name in count), "✓")
        return Rung(f"t ≤ {t}", (Segment(span, names, styles.GOOD, step),))
    faults = {"gave up": gave_up, "went wrong": wrong}
    mark, style = ("✗", styles.BAD) if top in gave_up + wrong else ("!", styles.WARNING)
    full = "; ".join(f"{_which(which)} {verb}" for verb, which in faults.items() if which)
    short = ", ".join(f"{len(which)} {verb}" for verb, which in faults.items() if which)
    names = f"{mark} {count[0]}: {full}", f"{mark} {count[1]}, {short}", f"{mark} {short}", mark
    return Rung(f"t ≤ {t}", (Segment(span, names, style, (gave_up or wrong)[-1].index),))


def _is_cut_wrongly(last: Cursor, truth: Truth) -> bool:
    """Whether a level that has cut its word has missed the marker."""
    rest = last.known(recursive.RestHandedDown).rest
    return truth.marker_shift(last, rest.start - 1) != 0


def _which(levels: list[Cursor]) -> str:
    return f"t = {joined([str(last.call(CodeCall).t) for last in levels], 3)}"
