"""Paints what stands under the received word: the rungs of the ladder, and the Decoded row."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QRectF

from zerogui.explain.decoded import UNKNOWN, Decoded
from zerogui.explain.ladder import Arrow, Segment
from zerogui.explain.scenes.picture import Point
from zerogui.explain.word_picture import WordPicture
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.shapes import paint_arrow
from zerogui.ui.widgets.word.bits import BitRow
from zerogui.ui.widgets.word.ruler import Ruler
from zerogui.words.span import Span

_REMOVED = Style("good", edge="good", dashed=True, bold=True)
_ESTIMATE = Style(fill="idle")


def segment_boxes(picture: WordPicture, ruler: Ruler) -> Iterator[tuple[Segment, QRectF]]:
    """Each segment of the ladder that is on show, and where."""
    for place, rung in enumerate(picture.rungs):
        for segment in rung.segments:
            box = _segment_box(picture, ruler, place, segment.span)
            if box.width() > 0:
                yield segment, box


def paint_ladder(
    brush: Brush, picture: WordPicture, ruler: Ruler, new_arrows: frozenset[str], grown: float
) -> None:
    """The arrows of the rungs named in `new_arrows` are `grown` of the way."""
    for segment, box in segment_boxes(picture, ruler):
        style = segment.style
        brush.styled_box(box, style)
        brush.label(box, *segment.names, colour=brush.colour(style.ink), ems=0.96, bold=style.bold)
    for place, rung in enumerate(picture.rungs):
        row = _rung_box(picture, ruler, place)
        name = QRectF(0, row.top(), ruler.left, row.height())
        ink = brush.colours.accent if rung.current else brush.colours.muted
        label = f"▶ {rung.label}" if rung.current else rung.label
        brush.text(name, label, ink, LEFT, ems=0.96, bold=rung.current)
        if rung.arrow and place + 1 < len(picture.rungs):
            share = grown if rung.label in new_arrows else 1
            _arrow(brush, picture, ruler, place, rung.arrow, share)


def paint_decoded(brush: Brush, picture: WordPicture, decoded: Decoded, ruler: Ruler) -> None:
    """The information stands under the first k bits that were sent."""
    alignment, row = picture.alignment, BitRow(brush, ruler, "decoded")
    column_of, bits = alignment.column_of_sent, decoded.bits
    size = min(decoded.size, ruler.columns - len(alignment.inserted))
    whole = Span(0, column_of(size - 1) + 1 if size > 0 else 0)
    ink, (top, height) = brush.colour(decoded.ink), ruler.rows["decoded"]
    if decoded.refused:
        left, right = ruler.ends_of(whole)
        right = max(right, min(left + 12 * brush.em, ruler.right))
        box = QRectF(left, top + 0.15 * brush.em, right - left, height - 0.3 * brush.em)
        brush.styled_box(box, styles.WARNING)
        brush.label(box, *decoded.notes, colour=ink, ems=1, bold=True)
        return

    inserted, restored, wrong = (
        set(alignment.inserted),
        set(decoded.mended.deleted),
        set(decoded.wrong),
    )
    plain = _ESTIMATE if decoded.ink == "muted" else styles.DATA

    def bits_in(columns: range) -> Iterator[tuple[int, str]]:
        for column in columns:
            if column in whole and column not in inserted:
                position = column - bisect_left(alignment.inserted, column)
                yield column, bits[position : position + 1].strip(UNKNOWN)

    def style_of(column: int, bit: str) -> Style:
        position = column - bisect_left(alignment.inserted, column)
        if position in wrong:
            return styles.BAD
        return styles.GOOD if position in restored else plain if bit else styles.EMPTY

    row.cells((column, bit, style_of(column, bit)) for column, bit in bits_in(ruler.visible))
    known = column_of(len(bits)) if len(bits) < size else whole.stop
    row.band(Span(0, known), plain)
    row.band(Span(known, whole.stop), styles.EMPTY)
    row.small_bits(bits_in)
    row.marks([column_of(position) for position in decoded.mended.deleted], "0", styles.GOOD)
    row.marks([column_of(position) for position in decoded.wrong], "✗", styles.BAD)
    _removed_zeros(brush, picture, decoded, row, ruler)
    left = max(ruler.x_of(whole.stop + (whole.stop in inserted)), ruler.left) + 0.7 * brush.em
    room = QRectF(left, top, ruler.right - left, height)
    fitting = (note for note in decoded.notes if brush.width(note, bold=True) <= room.width())
    brush.text(room, next(fitting, ""), ink, LEFT, bold=decoded.ink != "muted")


def _removed_zeros(
    brush: Brush, picture: WordPicture, decoded: Decoded, row: BitRow, ruler: Ruler
) -> None:
    """A removed zero leaves its own column empty, if it has one. If not, a line marks its gap."""
    alignment = picture.alignment
    for gap in set(decoded.mended.inserted[:100]):
        start = alignment.column_of_sent(gap - 1) + 1 if gap else 0
        own = list(range(start, alignment.column_of_sent(gap)))
        row.cells((column, "✓", _REMOVED) for column in own if column in ruler.visible)
        row.marks(own, "✓", _REMOVED)
        if not own and start in ruler.shown:
            box, x = row.box(Span(start, start + 1)), ruler.x_of(start)
            brush.line(x, box.top() - 2, x, box.bottom() + 2, brush.look.pen(brush.colours.good, 3))


def _rung_box(picture: WordPicture, ruler: Ruler, place: int) -> QRectF:
    top, height = ruler.rows["ladder"]
    pitch = height / len(picture.rungs)
    return QRectF(ruler.left, top + (place + 0.08) * pitch, ruler.right - ruler.left, 0.8 * pitch)


def _segment_box(picture: WordPicture, ruler: Ruler, place: int, span: Span) -> QRectF:
    box, (left, right) = _rung_box(picture, ruler, place), ruler.ends_of(picture.columns_of(span))
    inset = min(1.5, (right - left) / 4)
    return QRectF(left + inset, box.top(), right - left - 2 * inset, box.height())


def _arrow(
    brush: Brush, picture: WordPicture, ruler: Ruler, place: int, arrow: Arrow, share: float
) -> None:
    """From the rung below, through the empty room to its left, up to the part that it mends."""
    segments, em = picture.rungs[place].segments, brush.em
    head = _segment_box(picture, ruler, place, segments[0].span)
    below = _rung_box(picture, ruler, place + 1)
    lower = picture.rungs[place + 1].segments[:1] or segments[-1:]
    start = min(ruler.x_of(picture.columns_of(lower[0].span).start) - 2, ruler.right)
    x, y = min(head.center().x(), start - 0.8 * em), below.top() + 0.42 * em
    if head.width() <= 0 or x < ruler.left:
        return
    path = [(start, y), (x, y), (x, head.bottom() + 1)]
    path = _part_of(path[::-1] if arrow.down else path, share)
    paint_arrow(brush, *path, ink=arrow.ink, dashed=arrow.dashed)
    widths = ((name, brush.width(name, SMALL, bold=True)) for name in arrow.names)
    name, width = next((pair for pair in widths if pair[1] + em <= start - ruler.left), ("", 0))
    left = max(min((x + start - width) / 2, start - width - 0.5 * em), ruler.left)
    box = QRectF(left, y + 0.1 * em, width, below.bottom() - y + 0.1 * em)
    brush.painter.setOpacity(share)
    brush.text(box, name, brush.colour(arrow.ink), ems=SMALL, bold=True)
    brush.painter.setOpacity(1)


def _part_of(path: list[Point], share: float) -> list[Point]:
    """The start of a path, to that share of its length."""
    left = max(share, 0.01) * sum(math.dist(*piece) for piece in pairwise(path))
    points = path[:1]
    for (x0, y0), (x1, y1) in pairwise(path):
        length = math.dist((x0, y0), (x1, y1))
        if length and left > 0.01:
            part = min(left / length, 1)
            points.append((x0 + (x1 - x0) * part, y0 + (y1 - y0) * part))
        left -= length
    return points
