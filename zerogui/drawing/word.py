"""The one drawing of a word: in one line, with a lens if need be, or wrapped over several."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from math import ceil, inf
from typing import NamedTuple

from zerogui.drawing.bits import BitRow
from zerogui.drawing.ladder import (
    RUNG_HEIGHT,
    decoded_columns,
    decoded_row,
    decoded_shapes,
    ladder_shapes,
)
from zerogui.drawing.ruler import Ruler, even_ruler, lens_ruler, stacked
from zerogui.drawing.word_rows import WordRows
from zerogui.explain.shown_word import ShownWord
from zerogui.explain.spoken import word_text
from zerogui.lab.alignment import Alignment
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, LINE_HEIGHT, Figure, above, beside, caption, text
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Picture, Shape, Space
from zerogui.picture.styles import Style
from zerogui.words.span import Span

GUTTER = 6.0  # for the rows' names
_RUNG_GUTTER = 4.2
_ROW, _TOUCHED_ROW = 2.3, 3.3
_NARROWEST, _LENS, _WRAPPED, _TOUCHED, _WIDEST = 1.0, 1.35, 1.35, 2.9, 9.0  # widths of a cell
_NARROW_ROOM = 40  # ems; in less, the rows have no names
_MOST_LINES, _MOST_NARROW_LINES = 4, 7
_LARGEST = 1.3


class Lens(NamedTuple):
    """The stretch of a long word that is magnified. None leaves the choice to the drawing."""

    offset: float | None = None  # its first column
    cell: float | None = None  # the width of a column, in ems


class WordLine(NamedTuple):
    """A word in one line, and where its columns and rows are. Both are in pixels."""

    picture: Picture
    ruler: Ruler
    em: int


def word_picture(word: ShownWord, room: Room, without: Collection[str] = ()) -> Picture:
    """The word for a room. A long one wraps where there is height for that, and else gets a lens.

    `without` names rows to leave out: names, parts, pieces, sent, numbers, ladder or decoded. With
    "levels" only the current rung is left.
    """
    width, height = room.ems
    cell = _TOUCHED if room.verb == "Tap" else _WRAPPED
    gutter = _gutter(word, without)
    if height < inf or (width - gutter) / max(word.alignment.columns, 1) >= 0.85 * cell:
        return word_line(word, room, without=without, widest=4.5 if word.rungs else 3).picture
    picture = above(*_wrapped(word, width, cell, set(without)), gap=0.5, align=LEFT).fit(
        Space(width)
    )
    return picture.scaled(room.text)._replace(spoken=word_text(word))


def word_line(
    word: ShownWord,
    room: Room,
    lens: Lens = Lens(),  # noqa: B008 - immutable
    without: Collection[str] = (),
    widest: float = _WIDEST,
) -> WordLine:
    """The whole word in one line. In a low room, the rows that matter least are left out."""
    word, ruler, em = _laid_out(word, room, lens, without, widest)
    shapes = list(_line(word, ruler, room.width / em))
    right = max([ruler.right, *(shape.right for shape in shapes if isinstance(shape, Cell))])
    picture = Picture(right, ruler.height, tuple(shapes), word_text(word))
    return WordLine(picture.scaled(em), ruler.scaled(em), em)


def ruler_for(word: ShownWord, room: Room, lens: Lens) -> Ruler:
    """The ruler that `word_line` would use, for much less work."""
    _, ruler, em = _laid_out(word, room, lens, (), _WIDEST)
    return ruler.scaled(em)


def rungs_in(room: Room) -> int:
    """How many rungs of the ladder to ask for."""
    spare = min(room.ems[1], 30) - 3 * _ROW - 2 * LINE_HEIGHT
    return min(max(int(spare / RUNG_HEIGHT), 2), 6)


def _laid_out(
    word: ShownWord, room: Room, lens: Lens, without: Collection[str], widest: float
) -> tuple[ShownWord, Ruler, int]:
    left_out, row = set(without), _TOUCHED_ROW if room.verb == "Tap" else _ROW
    for rows in (
        ["pieces", "sent"],
        ["levels"],
        ["numbers"],
        ["parts"],
        ["decoded"],
        ["ladder"],
        [],
    ):
        if "levels" in left_out and len(word.rungs) > 1:
            word = replace(word, rungs=tuple(rung for rung in word.rungs if rung.current))
        heights = _heights(word, left_out, row)
        if sum(heights.values()) <= room.ems[1]:
            break
        left_out.update(rows)
    columns, left = word.alignment.columns, _gutter(word, left_out)
    em = room.em_for(min(left + _LENS * columns, 60), sum(heights.values()), _LARGEST)
    right, places = max(room.width / em, left + 4), stacked(heights)
    fitted = (right - left) / max(columns, 1)
    if fitted >= (lens.cell or _NARROWEST):
        return word, even_ruler(left, min(fitted, widest), Span(0, columns), columns, places), em

    def ruler(offset: float) -> Ruler:
        return lens_ruler(left, right, lens.cell or _LENS, offset, columns, _tail(word), places)

    if lens.offset is None:
        capacity = ruler(0).capacity
        return word, ruler(round(_focus(word, capacity) - capacity / 2)), em
    return word, ruler(lens.offset), em


def _heights(word: ShownWord, without: Collection[str], row: float) -> dict[str, float]:
    """The rows from top to bottom. The upper word stays if the lower cannot tell what it was."""
    layout, has_upper = word.layout, bool(word.alignment.sent)
    needs_upper = word.encoding or (has_upper and not word.aligned)
    heights = {
        "parts": LINE_HEIGHT * bool(layout),
        "pieces": 1.25 * bool(layout and layout.pieces),
        "sent": row,
        "line": 2.0 * word.sticky,
        "received": row * (not word.encoding),
        "numbers": 1.25,
        "ladder": RUNG_HEIGHT * len(word.rungs),
        "decoded": _ROW * bool(word.decoded),
    }
    kept = {name for name in heights if name not in without} | ({"sent"} if needs_upper else set())
    return {name: height for name, height in heights.items() if height and name in kept}


def _gutter(word: ShownWord, without: Collection[str]) -> float:
    has_two = bool(word.alignment.sent) and not word.aligned and not word.encoding
    return 0 if "names" in without and not has_two else GUTTER


def _line(word: ShownWord, ruler: Ruler, right: float) -> Iterator[Shape]:
    yield from WordRows(word, ruler).shapes()
    if "ladder" in ruler.rows:
        yield from ladder_shapes(word, ruler)
    if word.decoded and "decoded" in ruler.rows:
        yield from decoded_row(word, word.decoded, ruler, right)


def _wrapped(word: ShownWord, width: float, cell: float, without: set[str]) -> Iterator[Figure]:
    """The bits in several lines, the ladder under an overview, and then the Decoded row."""
    narrow, alignment = width < _NARROW_ROOM, word.alignment
    without |= {"names", "sent"} if narrow or not alignment.sent else set()
    left, columns = _gutter(word, without), alignment.columns
    most = max(int((width - left) / cell), 4)
    lines = _MOST_NARROW_LINES if narrow else _MOST_LINES
    spans = _stretches(alignment, columns, most, lines, round(_focus(word, most)))
    cell = min((width - left) / spans[0].size, 1.3 * cell)
    heights = _heights(word, without, _TOUCHED_ROW if cell >= _TOUCHED else _ROW)

    def line(span: Span, rows: Collection[str]) -> Picture:
        places = stacked({name: heights[name] for name in heights if name in rows})
        ruler = even_ruler(left, cell, span, columns, places)
        shapes = list(WordRows(word, ruler).shapes())
        if word.decoded and "decoded" in rows:
            shapes += decoded_shapes(word, word.decoded, ruler)
        return Picture(width, ruler.height, tuple(shapes))

    yield from (line(span, heights.keys() - {"ladder", "decoded"}) for span in spans)
    is_excerpt = sum(span.size for span in spans) < columns
    if is_excerpt or "ladder" in heights:
        yield _overview(word, width, spans if is_excerpt else [], heights.get("ladder", 0))
    if is_excerpt:
        yield caption(_excerpt_remark(alignment, spans))
    if (decoded := word.decoded) and "decoded" in heights:
        note = text(decoded.notes[0], Style(decoded.ink, bold=decoded.ink != "muted"))
        yield beside(text("Decoded", styles.STRONG), note, across=LEFT)
        end = decoded_columns(word, decoded).stop if decoded.bits.strip() else 0
        yield from (line(span, ["decoded"]) for span in spans if span.start < end)


def _overview(word: ShownWord, width: float, framed: list[Span], ladder: float) -> Picture:
    """The whole word as a thin strip, with frames round the stretches that are shown in full."""
    row, left = "sent" if word.encoding else "received", _RUNG_GUTTER if ladder else 0
    places = stacked({row: 1.9} | ({"ladder": ladder} if ladder else {}))
    ruler = lens_ruler(left, width, 0, 0, word.alignment.columns, _tail(word), places)
    boxes = (BitRow(ruler, row, margin=0).box(span, least=0.3) for span in framed)
    frames = (Cell(*box, style=Style(edge="text"), size=0.8) for box in boxes)
    unnamed = replace(word, names=("", ""))
    return Picture(width, ruler.height, (*_line(unnamed, ruler, width), *frames))


def _stretches(
    alignment: Alignment, columns: int, most: int, lines: int, centre: int
) -> list[Span]:
    """The whole word if so many lines hold it, or else the stretches round `centre` and the errors.

    >>> _stretches(Alignment("", "0" * 50, None), 50, 44, 4, 0)
    [Span(start=0, stop=25), Span(start=25, stop=50)]
    """
    if columns <= lines * most:
        size = ceil(columns / ceil(columns / most))
        return [Span(start, min(start + size, columns)) for start in range(0, columns, size)]
    starts: list[int] = []
    for column in [centre, *sorted(alignment.inserted + alignment.deleted)]:
        if not any(0 <= column - at < most for at in starts):
            starts.append(min(max(column - most // 2, 0), columns - most))
        if len(starts) == _MOST_LINES:
            break
    spans: list[Span] = []
    for start in sorted(starts):  # no column is shown twice
        spans.append(Span(max(start, spans[-1].stop) if spans else start, start + most))
    return spans


def _excerpt_remark(alignment: Alignment, spans: list[Span]) -> str:
    errors = alignment.inserted + alignment.deleted
    shown = len({column for span in spans for column in range(span.start, span.stop)} & {*errors})
    remark = f"An excerpt of {len(alignment.received or alignment.sent):,} bits."
    return f"{remark} Errors shown: {shown:,} of {len(errors):,}." if errors else remark


def _tail(word: ShownWord) -> int:
    """The first column after the information."""
    if word.layout and word.layout.parts:
        return word.alignment.column_of_sent(word.layout.parts[0].span.stop)
    return word.decoded.size if word.decoded else word.alignment.columns


def _focus(word: ShownWord, capacity: float) -> float:
    """The column for the middle of the lens. Of too many in play, an error stands for all."""
    if word.centre is not None:
        return word.centre
    errors = sorted(word.alignment.inserted + word.alignment.deleted)
    if word.marks is None:
        return errors[0] if errors else 0
    columns = word.columns_of(word.marks.centre)
    if columns.size <= capacity:
        return columns.start + columns.size / 2
    inside = [column for column in errors if column in columns]
    if not inside:
        return columns.start + capacity / 2
    together = [column for column in inside if column - inside[0] < capacity - 2]
    return (together[0] + together[-1] + 1) / 2
