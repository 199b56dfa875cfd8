"""Paints the sent and received words, with their parts, positions and marks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count

from PySide6.QtCore import QRectF

from zerogui.explain.layout import Part, index_at
from zerogui.explain.marks import Marks
from zerogui.explain.word_picture import WordPicture
from zerogui.lab.alignment import Alignment
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.ui.widgets.brush import LEFT, Brush
from zerogui.ui.widgets.word.bits import BitRow
from zerogui.ui.widgets.word.ladder import paint_decoded, paint_ladder
from zerogui.ui.widgets.word.ruler import Ruler
from zerogui.words.span import Span

_NUMBER_EMS = 0.8
_MOST_PIECES = 200  # outside the lens, more are not told apart
_MOST_COMPARED = 2000  # columns


@dataclass(frozen=True, slots=True)
class Slide:
    """The same words as they were lined up before, and how far they have moved since."""

    alignment: Alignment
    ruler: Ruler
    share: float


class WordPainter:
    """With a `slide`, the bits are on their way from where they stood."""

    def __init__(
        self, brush: Brush, picture: WordPicture, ruler: Ruler, slide: Slide | None = None
    ) -> None:
        self._brush, self._picture, self._ruler, self._slide = brush, picture, ruler, slide
        self._colours, self._em = brush.colours, brush.em
        self._alignment = picture.alignment
        self._inserted = set(self._alignment.inserted)
        self._deleted = set(self._alignment.deleted)

    def paint(self, new_arrows: frozenset[str] = frozenset(), grown: float = 1.0) -> None:
        """The arrows of the rungs named in `new_arrows` are `grown` of the way."""
        picture = self._picture
        self._row_names()
        if picture.layout:
            self._part_labels("parts", picture.layout.parts)
            self._part_labels("pieces", picture.layout.pieces)
        self._sent()
        if not picture.encoding:
            self._received()
        if picture.sticky:
            self._waveform()
        taken = self._marks(picture.marks) if picture.marks else []
        self._numbers(taken)
        paint_ladder(self._brush, picture, self._ruler, new_arrows, grown)
        if picture.decoded:
            paint_decoded(self._brush, picture, picture.decoded, self._ruler)

    def _band(self, row: str, left: float, right: float) -> QRectF:
        top, height = self._ruler.rows[row]
        return QRectF(left, top, right - left, height)

    def _row_names(self) -> None:
        rows, names = (
            ("sent", "received", "line", "decoded"),
            (*self._picture.names, "Line", "Decoded"),
        )
        for row, name in zip(rows, names, strict=True):
            if self._ruler.rows[row][1]:
                box = self._band(row, 0, self._ruler.left)
                self._brush.text(box, name, self._colours.text, LEFT, bold=True)
        if not self._alignment.sent:
            box = self._band("sent", self._ruler.left, self._ruler.right)
            self._brush.text(box, self._picture.blank, self._colours.muted, LEFT)

    def _parts_in(self, parts: list[Part], columns: Span | range) -> list[tuple[Part, Span]]:
        """Those that have been written, with their columns."""
        alignment, written = self._alignment, self._picture.written
        first = index_at(parts, alignment.sent_before(columns.start))
        last = index_at(parts, alignment.sent_before(columns.stop))
        return [
            (part, alignment.sent_columns(part.span))
            for part in parts[first : last + 1]
            if written is None or part.span.start < written
        ]

    def _part_labels(self, row: str, parts: list[Part]) -> None:
        shown = self._ruler.shown if len(parts) <= _MOST_PIECES else self._ruler.visible
        for part, columns in self._parts_in(parts, shown):
            left, right = self._ruler.ends_of(columns)
            if right - left > 0.6 * self._em:
                inset = min(0.4 * self._em, 0.1 * (right - left))  # keeps neighbours apart
                box = self._band(row, left + inset, right - inset)
                self._brush.label(box, *part.names, colour=self._colours.muted)

    def _styles(self, coloured: bool) -> Callable[[int], Style]:
        """The style of each column of the lens."""
        layout, visible = self._picture.layout, self._ruler.visible
        found: dict[int, Style] = {}
        for part, columns in self._parts_in(layout.finest if layout and coloured else [], visible):
            shown = range(max(columns.start, visible.start), min(columns.stop, visible.stop))
            found |= dict.fromkeys(shown, Style(fill=styles.fill_of(part.role)))
        return lambda column: found.get(column, styles.DATA)

    def _bits(self, row: str, columns: range) -> Iterator[tuple[int, str]]:
        """Each column with its bit, or with "" where this word has none."""
        alignment = self._alignment
        if row == "sent":
            word, start, holes = (
                alignment.sent,
                alignment.sent_before(columns.start),
                self._inserted,
            )
            word = word[: self._picture.written]
        else:
            start, holes = alignment.received_before(columns.start), self._deleted
            word = alignment.received
        remaining = iter(word[start : start + len(columns)])
        return ((column, "" if column in holes else next(remaining, "")) for column in columns)

    def _outside_the_lens(self, row: BitRow, name: str, end: int, coloured: bool) -> None:
        layout = self._picture.layout if coloured else None
        for part, columns in self._parts_in(layout.parts, self._ruler.shown) if layout else ():
            row.band(
                Span(columns.start, min(columns.stop, end)), Style(fill=styles.fill_of(part.role))
            )
        if layout is None:
            row.band(Span(0, end), styles.DATA)
        row.small_bits(partial(self._bits, name))

    def _sent(self) -> None:
        alignment, written, ruler = self._alignment, self._picture.written, self._ruler
        row, style_of = self._row("sent"), self._styles(coloured=True)
        bits = list(self._bits("sent", ruler.visible))
        row.cells((column, bit, style_of(column)) for column, bit in bits if bit)
        if written is not None:
            row.cells((column, "", styles.EMPTY) for column, bit in bits if not bit)
            row.band(Span(written, ruler.columns), styles.EMPTY)
        end = len(alignment.sent) + len(alignment.inserted) if written is None else written
        self._outside_the_lens(row, "sent", end, coloured=True)
        plus = styles.INSERTED.as_text
        row.cells((column, "+", plus) for column, _ in bits if column in self._inserted)
        row.marks(alignment.inserted, "+", plus)

    def _received(self) -> None:
        alignment, picture = self._alignment, self._picture
        row, style_of = self._row("received"), self._styles(picture.aligned)
        sent, cells = alignment.sent, []
        for column, bit in self._bits("received", self._ruler.visible):
            if column in self._deleted:
                cells.append((column, "−", styles.DELETED))
            elif column in self._inserted:
                cells.append((column, bit, styles.INSERTED))
            elif bit:
                differs = picture.compared and sent[column : column + 1] != bit
                cells.append((column, bit, styles.BAD if differs else style_of(column)))
        end = len(alignment.received) + len(alignment.deleted)
        self._outside_the_lens(row, "received", end, picture.aligned)
        for stretch, _ in self._ruler.reduced() if picture.compared else ():
            for column in stretch[:: end // _MOST_COMPARED + 1]:
                if sent[column : column + 1] != alignment.received[column : column + 1]:
                    box = row.box(Span(column, column + 1), least=1)
                    box.setTop(box.bottom() - 0.3 * self._em)
                    self._brush.painter.fillRect(box, self._colours.bad)
        row.cells(cells)
        row.marks(alignment.inserted, "0", styles.INSERTED)
        row.marks(alignment.deleted, "−", styles.DELETED)

    def _row(self, name: str) -> BitRow:
        slide, alignment = self._slide, self._alignment
        if slide is None:
            return BitRow(self._brush, self._ruler, name)

        def shift(column: int) -> float:
            if name == "sent":
                earlier = slide.alignment.column_of_sent(alignment.sent_before(column))
            else:
                earlier = slide.alignment.column_of_received(alignment.received_before(column))
            stays = column in (self._inserted if name == "sent" else self._deleted)
            way = slide.ruler.x_of(earlier + 0.5) - self._ruler.x_of(column + 0.5)
            return 0 if stays else way * (1 - slide.share)

        return BitRow(self._brush, self._ruler, name, shift)

    def _waveform(self) -> None:
        """The line signal: each column holds the symbol that follows from its bit."""
        brush, colours, ruler = self._brush, self._colours, self._ruler
        top, height = ruler.rows["line"]
        levels = top + 0.8 * height, top + 0.2 * height
        plain = brush.look.pen(colours.text, 1.5)
        repeated = brush.look.pen(colours.inserted, 3.5)
        dropped = brush.look.pen(colours.deleted, 1.5, dashed=True)
        before = self._alignment.received_before(ruler.visible.start)
        level = self._alignment.received.count("1", 0, before) % 2
        if ruler.visible.start == 0:
            brush.line(ruler.left - 1.2 * self._em, levels[0], ruler.left, levels[0], plain)
        for column, bit in self._bits("received", ruler.visible):
            x = ruler.x_of(column)
            if bit == "1":
                level = 1 - level
                brush.line(x, levels[0], x, levels[1], plain)
            if bit or column in self._deleted:
                pen = repeated if column in self._inserted else plain if bit else dropped
                brush.line(x, levels[level], ruler.x_of(column + 1), levels[level], pen)

    def _marks(self, marks: Marks) -> list[QRectF]:
        """Extract's search, cut and key index. Returns the room that they take from the numbers."""
        brush, ruler, column_of = self._brush, self._ruler, self._alignment.column_of_received
        if marks.search and marks.search.size:
            searched = Span(column_of(marks.search.start), column_of(marks.search.stop - 1) + 1)
            if searched.start in ruler.shown:
                box = BitRow(brush, ruler, "received").box(searched)
                brush.box(box, None, brush.look.pen(self._colours.accent, 2))
        if marks.cut is not None and column_of(marks.cut - 1) in ruler.shown:
            x, (top, height) = ruler.x_of(column_of(marks.cut - 1) + 1), ruler.rows["received"]
            brush.line(
                x, top, x, top + height, brush.look.pen(self._colours.text, 2.2, dashed=True)
            )
        column = None if marks.key is None else min(column_of(marks.key), ruler.columns - 1)
        if column is None or column not in ruler.shown:
            return []
        x, half = ruler.x_of(column + 0.5), brush.width("▲", _NUMBER_EMS) / 2
        width = brush.width("key index", _NUMBER_EMS, bold=True) + 0.4 * self._em
        left = x - half - width if x - half - width > ruler.left else x + half
        boxes = [
            self._band("numbers", x - half, x + half),
            self._band("numbers", left, left + width),
        ]
        for box, text in zip(boxes, ("▲", "key index"), strict=True):
            brush.text(box, text, self._colours.accent, ems=_NUMBER_EMS, bold=text != "▲")
        return boxes

    def _numbers(self, taken: list[QRectF]) -> None:
        """Positions from 1, at round numbers. The lens has the first claim to room."""
        brush, ruler, alignment = self._brush, self._ruler, self._alignment
        before, column_of = alignment.received_before, alignment.column_of_received
        if self._picture.encoding:
            before, column_of = alignment.sent_before, alignment.column_of_sent
        if ruler.magnifies:
            self._lens_frame()
        for columns, cell in [(ruler.visible, ruler.cell), *ruler.reduced()]:
            needed = brush.width(f"{before(columns.stop):,}", _NUMBER_EMS) + 2.2 * self._em
            strides = (step * 10**power for power in count() for step in (1, 5))
            stride = next(step for step in strides if step * cell >= needed)
            first = (before(columns.start) // stride + 1) * stride
            for number in range(first, before(columns.stop) + 1, stride):
                x, half = ruler.x_of(column_of(number - 1) + 0.5), needed / 2 - 0.9 * self._em
                box = self._band("numbers", x - half, x + half)
                if box.right() <= ruler.right + 0.5 * self._em and not any(
                    map(box.intersects, taken)
                ):
                    taken.append(box)
                    brush.text(box, f"{number:,}", self._colours.muted, ems=_NUMBER_EMS)

    def _lens_frame(self) -> None:
        ruler = self._ruler
        left, right = ruler.x_of(ruler.offset), ruler.x_of(ruler.offset + ruler.capacity)
        top, bottom = ruler.rows["sent"][0], ruler.rows["numbers"][0]
        frame = QRectF(left, top, right - left, bottom - top)
        self._brush.box(frame, None, self._brush.look.pen(self._colours.muted, 1))
