"""What stands under the received word: the rungs of the ladder, and the Decoded row."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from zerogui.drawing.bits import Bit, BitRow, marked
from zerogui.drawing.ruler import Ruler
from zerogui.drawing.word_rows import written_at
from zerogui.explain.decoded import UNKNOWN, Decoded
from zerogui.explain.ladder import Arrow, Rung, Segment
from zerogui.explain.shown_word import ShownWord
from zerogui.picture import styles
from zerogui.picture.font import first_fitting, text_width
from zerogui.picture.shapes import Box, Cell, Line, Shape, Target, arrow
from zerogui.picture.styles import Style
from zerogui.words.span import Span

RUNG_HEIGHT = 2.15
_REMOVED = Style("good", edge="good", dashed=True, bold=True)
_ESTIMATE = Style(fill="idle")
_MOST_REMOVED, _MOST_SEGMENTS = 100, 60


def ladder_shapes(word: ShownWord, ruler: Ruler) -> Iterator[Shape]:
    """A rung for each level, under the bits that it covers."""
    for place, rung in enumerate(word.rungs):
        top, has_room = _top_of(ruler, place), place + 1 < len(word.rungs)
        label = f"▶ {rung.label}" if rung.current else rung.label
        style = styles.RESULT if rung.current else styles.MUTED
        label = first_fitting([label, rung.label], ruler.left - 0.2, style.bold)
        yield written_at(0, (top, 0.8 * RUNG_HEIGHT), label, style)
        segments = rung.segments if has_room else _with_its_check(rung)
        for number, segment in _worth_drawing(word, ruler, segments):
            box, style = _segment_box(word, ruler, place, segment.span), segment.style
            if box[2] > 0:
                name = first_fitting(segment.names, box[2] - 0.2, style.bold)
                tip, target = "".join(segment.names[:1]), Target("step", segment.step)
                yield Cell(*box, name, style, 1, f"{rung.label}, {number}", False, target, tip)
        if rung.arrow and has_room:
            yield from _arrow(word, ruler, place, rung.arrow)


def decoded_columns(word: ShownWord, decoded: Decoded) -> Span:
    """The information stands under the first k bits that were sent."""
    alignment = word.alignment
    size = min(decoded.size, alignment.columns - len(alignment.inserted))
    return Span(0, alignment.column_of_sent(size - 1) + 1 if size > 0 else 0)


def decoded_shapes(word: ShownWord, decoded: Decoded, ruler: Ruler) -> Iterator[Shape]:
    """The bits of the Decoded row."""
    alignment, row = word.alignment, BitRow(ruler, "decoded")
    column_of, bits, whole = alignment.column_of_sent, decoded.bits, decoded_columns(word, decoded)
    inserted, restored, wrong = map(
        set, (alignment.inserted, decoded.mended.deleted, decoded.wrong)
    )
    plain = _ESTIMATE if decoded.ink == "muted" else styles.DATA

    def position_of(column: int) -> int:
        return column - bisect_left(alignment.inserted, column)

    def bits_in(columns: range) -> Iterator[tuple[int, str]]:
        for column in columns:
            if column in whole and column not in inserted:
                position = position_of(column)
                yield column, bits[position : position + 1].strip(UNKNOWN)

    def style_of(position: int, bit: str) -> Style:
        if position in wrong:
            return styles.BAD
        return styles.GOOD if position in restored else plain if bit else styles.EMPTY

    # A removed zero leaves its own column empty, if it has one. If not, a line marks its gap.
    gaps = [
        range(column_of(gap - 1) + 1 if gap else 0, column_of(gap))
        for gap in sorted(set(decoded.mended.inserted[:_MOST_REMOVED]))
    ]
    removed = [Bit(column, "✓", _REMOVED) for gap in gaps for column in gap]
    marks = marked([column_of(at) for at in sorted(restored - wrong)], "0", styles.GOOD)
    marks += marked([column_of(at) for at in decoded.wrong], "✗", styles.BAD)
    known = min(column_of(len(bits)), whole.stop)
    yield from row.ground(Span(0, known), plain)
    yield from row.ground(Span(known, whole.stop), styles.EMPTY)
    yield from row.outside_the_lens(bits_in, marks + removed)
    yield from row.cells(Bit(c, b, style_of(position_of(c), b)) for c, b in bits_in(ruler.visible))
    yield from row.cells(bit for bit in removed if bit.column in ruler.visible)
    for gap in gaps:
        if not gap and gap.start in ruler.shown:
            x, (top, height) = ruler.x_of(gap.start), ruler.rows["decoded"]
            yield Line(((x, top), (x, top + height)), "good", 3)


def decoded_row(word: ShownWord, decoded: Decoded, ruler: Ruler, right: float) -> list[Shape]:
    """The Decoded row in one line, with its name, and a note that ends before `right`."""
    whole, (top, height) = decoded_columns(word, decoded), ruler.rows["decoded"]
    shapes: list[Shape] = []
    if text_width("Decoded", bold=True) < ruler.left:
        shapes.append(written_at(0, (top, height), "Decoded", styles.STRONG))
    if decoded.refused:
        width = min(max(ruler.ends_of(whole)[1] - ruler.left, 12), right - ruler.left)
        note = first_fitting(decoded.notes, width - 0.4, bold=True)
        box = ruler.left, top + 0.15, width, height - 0.3
        return [*shapes, Cell(*box, note, styles.WARNING, tip=decoded.notes[0])]
    end = whole.stop
    while end in word.alignment.inserted:
        end += 1
    left = max(min(ruler.x_of(end), ruler.right), ruler.left) + 0.7
    style = Style(decoded.ink, bold=decoded.ink != "muted")
    note = first_fitting(decoded.notes, right - left, style.bold)
    shapes += decoded_shapes(word, decoded, ruler)
    return [*shapes, written_at(left, (top, height), note, style)] if note else shapes


def _worth_drawing(
    word: ShownWord, ruler: Ruler, segments: tuple[Segment, ...]
) -> Iterator[tuple[int, Segment]]:
    """Outside the lens, very many segments of one style are joined: they cannot be told apart."""
    if len(segments) <= _MOST_SEGMENTS:
        yield from enumerate(segments)
        return
    alignment, lens = word.alignment, ruler.visible
    before = alignment.sent_before if word.encoding else alignment.received_before
    start, stop = before(lens.start), before(lens.stop)

    def kind(numbered: tuple[int, Segment]) -> object:
        number, segment = numbered
        return number if segment.span.start < stop and start < segment.span.stop else segment.style

    for _, group in groupby(enumerate(segments), kind):
        (number, first), *others = group
        if others:
            first = replace(first, span=Span(first.span.start, others[-1][1].span.stop), names=())
        yield number, first


def _with_its_check(rung: Rung) -> tuple[Segment, ...]:
    """With no rung below it, the last segment says what the arrow from there would."""
    if rung.arrow is None or rung.arrow.down:
        return rung.segments
    ink = rung.arrow.ink
    style = Style(ink, f"{ink}_fill", bold=True)
    return (*rung.segments[:-1], replace(rung.segments[-1], names=rung.arrow.names, style=style))


def _top_of(ruler: Ruler, place: int) -> float:
    return ruler.rows["ladder"][0] + (place + 0.08) * RUNG_HEIGHT


def _segment_box(word: ShownWord, ruler: Ruler, place: int, span: Span) -> Box:
    left, right = ruler.ends_of(word.columns_of(span))
    inset = min(0.11, (right - left) / 4)
    return left + inset, _top_of(ruler, place), right - left - 2 * inset, 0.8 * RUNG_HEIGHT


def _arrow(word: ShownWord, ruler: Ruler, place: int, check: Arrow) -> Iterator[Shape]:
    """From the rung below, through the empty room to its left, up to the part that it mends."""
    segments, below = word.rungs[place].segments, _top_of(ruler, place + 1)
    head = Cell(*_segment_box(word, ruler, place, segments[0].span))
    lower = word.rungs[place + 1].segments[:1] or segments[-1:]
    start = min(ruler.x_of(word.columns_of(lower[0].span).start) - 0.15, ruler.right)
    x, y = min(head.centre, start - 0.8), below + 0.35
    if head.width <= 0 or x < ruler.left:
        return
    path = [(start, y), (x, y), (x, head.bottom + 0.08)]
    yield from arrow(*(path[::-1] if check.down else path), ink=check.ink, dashed=check.dashed)
    name = first_fitting(check.names, start - ruler.left - 0.6, bold=True)
    width = text_width(name, bold=True)
    left = max(min((x + start - width) / 2, start - width - 0.5), ruler.left)
    yield written_at(left, (y + 0.12, 1.3), name, Style(check.ink, bold=True))
