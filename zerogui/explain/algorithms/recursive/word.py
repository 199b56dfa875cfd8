"""What the word shows of Algorithm 4."""

from zerogui.codes.extract import marker_errors
from zerogui.codes.survey import Role
from zerogui.explain.algorithms.constant_weight.sums import sum_in
from zerogui.explain.buckets import buckets_at
from zerogui.explain.decoded import mending, recovered
from zerogui.explain.ladder import (
    Arrow,
    Rung,
    Segment,
    has_ended,
    is_misled,
    misled,
    rung_of,
)
from zerogui.explain.layout import check_names, contents, part_written
from zerogui.explain.marks import Marks, marks_in, with_key
from zerogui.explain.notation import counted, digits_of, some, sub, value_of
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import correction_at
from zerogui.trace.records import constant_weight, extract
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import word_of
from zerogui.words.span import Span


@part_written.register
def _(step: steps.DataWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    full, *shorter = contents(cursor)
    role = Role.CHECK if cursor.frame.parent else Role.DATA
    return role, (f"{full} · {step.span.size:,}", full, *shorter)


@part_written.register
def _(step: steps.MarkerWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    mu = f"μ{sub(cursor.call(steps.Encode).t)}"
    return Role.MARKER, (f"marker {mu}", "marker", mu)


@check_names.register
def _(call: steps.Encode) -> tuple[str, ...]:
    kind, name = "copy" if call.copies else "check", f"X{sub(call.t - 1)}"
    return f"{kind} {name}", kind, name


@marks_in.register
def _(call: steps.Decode, cursor: Cursor) -> Marks:
    step, parts = cursor.step, cursor.latest(steps.RestHandedDown)
    if parts is None:
        key = cursor.latest(steps.KeyIndexChosen)
        return with_key(call.span, key.index) if key else Marks(call.span)
    if isinstance(step, steps.RestHandedDown | steps.CheckReturned):
        return Marks(parts.rest)
    return Marks(call.span if isinstance(step, steps.Judged) else parts.head)


@marks_in.register
def _(call: steps.Encode, cursor: Cursor) -> Marks:
    if isinstance(cursor.step, steps.CheckHandedDown):
        return Marks(cursor.step.rest)
    return Marks(cursor.known(steps.DataWritten).span)


_DONE = Style("good", "good_fill")


# A level's rung: its three parts, and the check that travels between it and the level below.
@rung_of.register
def _(call: steps.Decode, at: SceneContext, now: Cursor) -> Rung:
    last, label, word = at.cursor, f"t = {call.t}", f"Y{sub(call.t)}"
    names: tuple[str, ...]
    aimed = last.latest(steps.KeyIndexChosen) and last.visit(steps.KeyIndexChosen.line)
    cutting = now.latest_in(aimed.forward().frame) if aimed and now.index > aimed.index else None
    removed = cutting.latest(extract.MarkerRemoved) if cutting else None
    if cutting is None or removed is None:
        names = (f"{word}, {counted(call.span.size, 'bit')} to be cut at the marker", word)
        if last.step.failed:
            names = (f"✗ {word} cannot be decoded", "✗")
        style = styles.BAD if last.step.failed else styles.CURRENT
        return Rung(label, (Segment(call.span, names, style, last.frame.start),))

    marker, cut = removed.marker, cutting.frame.stop - 1
    wrong = at.truth is not None and at.truth.marker_shift(last, marker.stop - 1) != 0
    head, rest = Span(call.span.start, marker.start), Span(marker.stop, call.span.stop)
    lost, name = marker_errors(head, rest, call.t), f"Y{sub(call.t - 1)}"
    names = (f"the rest, {name}, handed down", f"the rest, {name}", name)
    judged = last.latest(steps.Judged)
    if judged and not judged.failed and not is_misled(last, at.truth):
        # Now the three parts add up to the distance that the last test found.
        there = (judged.distance or 0) - lost - _mended(last)
        errors = some(there, "error")
        names = (f"the rest, {name}: {errors}", f"{name}: {errors}", errors, name)
    if wrong:
        middle = Segment(marker, ("✗ wrong cut", "✗ cut", "✗"), styles.BAD, cut)
    elif lost:
        short = (f"cut; {counted(lost, 'zero')} missing", f"cut −{lost}", f"−{lost}")
        middle = Segment(marker, short, styles.DELETED, cut)
    else:
        middle = Segment(marker, ("cut",), styles.MARKER, cut)
    segments = _head(at, now, head, wrong), middle, Segment(rest, names, styles.OUTLINE, cut + 1)
    return Rung(label, segments, _check_coming_up(call, at, now))


@rung_of.register
def _(call: steps.Encode, at: SceneContext, now: Cursor) -> Rung:
    last, name, start = at.cursor, f"X{sub(call.t)}", at.cursor.frame.start
    style = styles.CURRENT if last == now else styles.CHECK if last.frame.parent else styles.DATA
    names = (f"{name} = {value_of(call.data)}", name) if last.frame.parent else (name,)
    segments = [Segment(last.known(steps.DataWritten).span, names, style, start)]
    if marker := last.latest(steps.MarkerWritten):
        segments.append(Segment(marker.span, ("marker", "μ"), styles.MARKER, start + 1))
    if handed := last.latest(steps.CheckHandedDown):
        names = (f"its check, coded for t = {call.t - 1}", "its check")
        segments.append(Segment(handed.rest, names, styles.OUTLINE, last.index))
    made, arrow = last.latest(steps.CheckMade), None
    if made and now.index > last.index:
        value = value_of(made.check)
        names = (f"a copy of {name}", "copy") if call.copies else (f"σ of {name}: {value}", value)
        arrow = Arrow(names, "good", dashed=call.copies, down=True)
    return Rung(f"t = {call.t}", tuple(segments), arrow)


@recovered.register
def _(call: steps.Decode, last: Cursor, now: Cursor) -> str:
    parts = last.latest(steps.RestHandedDown)
    if parts and last.latest(steps.HeadKept):
        word = parts.head.of(now.trace.word)
    elif last.latest(steps.CheckRead) and (work := correction_at(now)):
        moved = work.latest(constant_weight.ErrorsUndone) or work.latest(
            constant_weight.ParityRestored
        )
        word = word_of(buckets_at(work).now) if moved else ""
    else:
        return ""
    return word if len(word) == call.k else ""


def _head(at: SceneContext, now: Cursor, span: Span, wrong: bool) -> Segment:
    last, name = at.cursor, f"Z{sub(at.code.t)}"
    visit = last.visit(steps.CheckRead.line) or last.visit(steps.HeadKept.line) or last
    names: tuple[str, ...]
    if has_ended(last, now) and last.step.failed:
        names, style = (f"✗ {name}: this level gives up", f"✗ {name}", "✗"), styles.BAD
    elif estimate := last.latest(steps.Reencoded):
        shown = f"{name} = {value_of(estimate.data)}" if last.frame.parent else name
        errors = _mended(last)
        how = mending(errors, is_sure=at.truth is not None) if errors else "nothing changed"
        how = "taken as it is" if last.latest(steps.HeadKept) else how
        brief = (f"✓ {name}, {how}", f"✓ {errors} {how.split()[-1]}") if errors else (f"✓ {shown}",)
        names, style = (f"✓ {shown}, {how}", *brief, f"✓ {name}", "✓"), _DONE
        if is_misled(last, at.truth):
            names, style = misled(shown), styles.WARNING
    elif last.latest(steps.HeadKept):
        names, style = (f"{name}, taken as it is", name), styles.CURRENT
    elif last.latest(steps.CheckRead):
        names = (f"{name}, being mended by Algorithm 1", f"{name}, being mended", name)
        style = styles.CURRENT
    else:
        names = (f"{name}, waiting for its check", f"{name} waits", name)
        style = styles.CHECK if last.frame.parent else styles.DATA
    if wrong:
        names = (f"{names[0]}; only the sent word shows that the cut was wrong", *names)
    return Segment(span, names, style, visit.index)


def _mended(last: Cursor) -> int:
    """How many zeros Algorithm 1 changed in the head of a level that has an estimate."""
    read = None if last.latest(steps.HeadKept) else last.visit(steps.CheckRead.line)
    judged = read and read.to(read.forward().frame.stop - 1).known(constant_weight.Judged)
    return (judged.distance or 0) if judged else 0


def _check_coming_up(call: steps.Decode, at: SceneContext, now: Cursor) -> Arrow | None:
    returned, read = at.cursor.latest(steps.CheckReturned), at.cursor.latest(steps.CheckRead)
    if returned is None:
        return None
    if returned.check is None:
        return Arrow(("✗ the check is lost", "✗ lost", "✗"), "bad", dashed=True)
    ink, value = "good" if has_ended(at.cursor, now) else "accent", value_of(returned.check)
    came = at.cursor.visit(steps.CheckReturned.line)
    if at.truth and came and not at.truth.agrees[came.index]:
        wrong = f"the copy differs from X{sub(call.t)}" if call.copies else f"{value} was not sent"
        full = f"✗ {wrong}, as only the sent word shows"
        return Arrow((full, f"✗ {wrong}", "✗ wrong check", "✗"), "bad")
    source = "the copy" if call.copies else value
    if read is None:
        return Arrow((source if call.copies else f"the check: {value}", source), ink, call.copies)
    if call.t == 1:
        total = sum_in(call.field, read.sigma)
        meaning = f"the sum {total:,}"
        worked = meaning if call.copies or not total else f"the sum −{source} ≡ {total:,}"
        asks = f"{source if call.copies else f'the check {value}'} asks for {worked}"
        names = [f"{asks} ({call.field.name})", asks, f"{source} asks for {worked}"]
        return Arrow((*names, f"asks for {meaning}", "check"), ink, call.copies)
    meaning = f"σ̃ = {at.fitted(read.sigma, 18)}"
    digits = "" if call.copies or "…" in value else digits_of(call.field, read.sigma)
    names = [f"{digits or source}, so {meaning}", f"{source}, so {meaning}", meaning, "check"]
    return Arrow(tuple(names), ink, call.copies)
