"""The sent and received bits along a ruler, with their parts, positions and marks."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

from zerogui.drawing.bits import Bit, BitRow, Taken, marked
from zerogui.drawing.ruler import Ruler
from zerogui.explain.layout import NamedPart, index_at
from zerogui.explain.marks import Marks
from zerogui.explain.shown_word import ShownWord
from zerogui.picture import styles
from zerogui.picture.font import first_fitting, text_width
from zerogui.picture.shapes import Bars, Cell, Line, Shape, waveform
from zerogui.picture.styles import Style
from zerogui.words.span import Span

_MOST_PIECES = 200  # outside the lens, more are not told apart
_MOST_COMPARED = 2000  # columns


def written_at(x: float, row: tuple[float, float], words: str, style: Style) -> Cell:
    """A text that starts at `x`, in a row with that top and height."""
    return Cell(x, row[0], text_width(words, style.bold), row[1], words, style)


class WordRows:
    """Draws those rows of a word that the ruler gives a height."""

    def __init__(self, word: ShownWord, ruler: Ruler) -> None:
        self._word, self._ruler, self._alignment = word, ruler, word.alignment
        self._inserted, self._deleted = set(word.alignment.inserted), set(word.alignment.deleted)

    def shapes(self) -> Iterator[Shape]:
        word, ruler = self._word, self._ruler
        drawn: dict[str, Callable[[], Iterator[Shape]]] = {
            "parts": lambda: self._labels("parts", word.layout.parts if word.layout else []),
            "pieces": lambda: self._labels("pieces", word.layout.pieces if word.layout else []),
            "sent": self._sent,
            "line": self._waveform,
            "received": self._received,
            "numbers": self._numbers,
        }
        names = dict(zip(("sent", "received", "line"), (*word.names, "Line"), strict=True))
        for row in (each for each in ruler.rows if each in names):
            if text_width(names[row], bold=True) < ruler.left:
                yield written_at(0, ruler.rows[row], names[row], styles.STRONG)
        for row, draw in drawn.items():
            if row in ruler.rows:
                yield from draw()
        if ruler.magnifies:
            yield self._lens_frame()

    def _parts_in(
        self, parts: list[NamedPart], columns: Span | range
    ) -> list[tuple[NamedPart, Span]]:
        """Those that have been written, with their columns."""
        alignment, written = self._alignment, self._word.written
        first = index_at(parts, alignment.sent_before(columns.start))
        last = index_at(parts, alignment.sent_before(columns.stop))
        return [
            (part, alignment.sent_columns(part.span))
            for part in parts[first : last + 1]
            if written is None or part.span.start < written
        ]

    def _labels(self, row: str, parts: list[NamedPart]) -> Iterator[Cell]:
        ruler = self._ruler
        top, height = ruler.rows[row]
        shown = ruler.shown if len(parts) <= _MOST_PIECES else ruler.visible
        for part, columns in self._parts_in(parts, shown):
            left, right = ruler.ends_of(columns)
            if part.span.size and (name := first_fitting(part.names, right - left - 0.3)):
                yield Cell(left, top, right - left, height, name, styles.MUTED)

    def _styles(self, coloured: bool) -> Callable[[int], Style]:
        """The style of each column of the lens."""
        layout, visible = self._word.layout, self._ruler.visible
        found: dict[int, Style] = {}
        for part, columns in self._parts_in(layout.finest if layout and coloured else [], visible):
            shown = range(max(columns.start, visible.start), min(columns.stop, visible.stop))
            found |= dict.fromkeys(shown, Style(fill=styles.fill_of(part.role)))
        return lambda column: found.get(column, styles.DATA)

    def _bits(self, row: str, columns: range) -> Iterator[tuple[int, str]]:
        """Each column with its bit, or with "" where this word has none."""
        alignment = self._alignment
        if row == "sent":
            word, holes = alignment.sent[: self._word.written], self._inserted
            start = alignment.sent_before(columns.start)
        else:
            word, holes = alignment.received, self._deleted
            start = alignment.received_before(columns.start)
        remaining = iter(word[start : start + len(columns)])
        return ((column, "" if column in holes else next(remaining, "")) for column in columns)

    def _ground(self, row: BitRow, end: int, coloured: bool) -> Iterator[Cell]:
        layout = self._word.layout if coloured else None
        for part, columns in self._parts_in(layout.parts, self._ruler.shown) if layout else ():
            style = Style(fill=styles.fill_of(part.role))
            yield from row.ground(Span(columns.start, min(columns.stop, end)), style)
        if layout is None:
            yield from row.ground(Span(0, end), styles.DATA)

    def _sent(self) -> Iterator[Shape]:
        alignment, written, ruler = self._alignment, self._word.written, self._ruler
        if not alignment.sent:
            yield written_at(ruler.left, ruler.rows["sent"], self._word.blank, styles.MUTED)
        row, style_of = BitRow(ruler, "sent"), self._styles(coloured=True)
        plus, bits = ("+", styles.INSERTED.as_text), []
        for column, bit in self._bits("sent", ruler.visible):
            if bit:
                bits.append(Bit(column, bit, style_of(column), f"s{alignment.sent_before(column)}"))
            elif column in self._inserted:
                bits.append(Bit(column, *plus))
            elif written is not None:
                bits.append(Bit(column, "", styles.EMPTY))
        end = len(alignment.sent) + len(alignment.inserted) if written is None else written
        yield from self._ground(row, end, coloured=True)
        yield from row.ground(Span(end, ruler.columns), styles.EMPTY) if written is not None else ()
        marks = marked(alignment.inserted, *plus)
        yield from row.outside_the_lens(partial(self._bits, "sent"), marks)
        yield from row.cells(bits)

    def _received(self) -> Iterator[Shape]:
        alignment, word, ruler = self._alignment, self._word, self._ruler
        row, style_of = BitRow(ruler, "received"), self._styles(word.aligned)
        marks = marked(alignment.inserted, "0", styles.INSERTED)
        marks += marked(alignment.deleted, "−", styles.DELETED)
        bits = []
        for column, bit in self._bits("received", ruler.visible):
            differs = word.compared and alignment.sent[column : column + 1] != bit
            style = styles.BAD if differs else style_of(column)
            style = styles.INSERTED if column in self._inserted else style
            if bit:
                bits.append(Bit(column, bit, style, f"r{alignment.received_before(column)}"))
            elif column in self._deleted:
                bits.append(Bit(column, "−", styles.DELETED))
        yield from self._ground(row, len(alignment.received) + len(alignment.deleted), word.aligned)
        if word.compared:
            yield self._differences(row)
        yield from row.outside_the_lens(partial(self._bits, "received"), marks)
        yield from row.cells(bits, pointed=True)
        if word.marks:
            yield from self._search_and_cut(row, word.marks)

    def _differences(self, row: BitRow) -> Bars:
        """Outside the lens, a dash under each bit that differs."""
        sent, received, ruler = self._alignment.sent, self._alignment.received, self._ruler
        boxes = (
            row.box(Span(column, column + 1), least=0.08)
            for stretch, _ in ruler.reduced()
            for column in stretch[:: ruler.columns // _MOST_COMPARED + 1]
            if sent[column : column + 1] != received[column : column + 1]
        )
        return Bars(tuple((x, y + high - 0.3, wide, 0.3) for x, y, wide, high in boxes), "bad")

    def _waveform(self) -> Iterator[Line]:
        """The line signal: each column holds the symbol that follows from its bit."""
        ruler, alignment = self._ruler, self._alignment
        top, height = ruler.rows["line"]
        high, low = top + 0.2 * height, top + 0.8 * height
        level = alignment.received.count("1", 0, alignment.received_before(ruler.visible.start)) % 2
        if ruler.visible.start == 0 and ruler.left:
            yield Line(waveform("0", (ruler.left - 1.2, ruler.left), high, low), "text", 1.5)
        for column, bit in self._bits("received", ruler.visible):
            left, right = ruler.x_of(column), ruler.x_of(column + 1)
            before, level = level, level ^ (bit == "1")
            points = waveform(f"{before}{level}", (left, left, right), high, low)[1:]
            if column in self._inserted:
                yield Line(points, "inserted", 3.5)
            elif bit or column in self._deleted:
                yield Line(points, "text" if bit else "deleted", 1.5, dashed=not bit)

    def _search_and_cut(self, row: BitRow, marks: Marks) -> Iterator[Shape]:
        ruler, column_of = self._ruler, self._alignment.column_of_received
        if marks.search and marks.search.size:
            start = max(column_of(marks.search.start), ruler.shown.start)
            stop = min(column_of(marks.search.stop - 1) + 1, ruler.shown.stop)
            if start < stop:
                yield Cell(*row.box(Span(start, stop)), style=Style(edge="accent"), size=1.4)
        if marks.cut is not None and column_of(marks.cut - 1) in ruler.shown:
            x, (top, height) = ruler.x_of(column_of(marks.cut - 1) + 1), ruler.rows["received"]
            yield Line(((x, top), (x, top + height)), "text", 2.2, dashed=True)

    def _numbers(self) -> Iterator[Cell]:
        """The key index, and positions from 1 at round numbers. The lens has the first claim."""
        ruler, alignment, taken = self._ruler, self._alignment, Taken()
        before, column_of = alignment.received_before, alignment.column_of_received
        if self._word.encoding:
            before, column_of = alignment.sent_before, alignment.column_of_sent
        for cell in self._key_index():
            taken.take(cell.x - 0.2, cell.right + 0.2)
            yield cell
        for columns, width in [(ruler.visible, ruler.cell), *ruler.reduced()]:
            needed = text_width(f"{before(columns.stop):,}") + 2.0
            strides = (step * 10**power for power in count() for step in (1, 5))
            stride = next(step for step in strides if step * (width or needed) >= needed)
            first = (before(columns.start) // stride + 1) * stride
            for number in range(first, before(columns.stop) + 1, stride):
                x, half = ruler.x_of(column_of(number - 1) + 0.5), text_width(f"{number:,}") / 2
                inside = x - half >= 0 and x + half <= ruler.right + 0.1
                if inside and taken.take(x - half - 0.2, x + half + 0.2):
                    yield written_at(x - half, ruler.rows["numbers"], f"{number:,}", styles.MUTED)

    def _key_index(self) -> list[Cell]:
        ruler, marks = self._ruler, self._word.marks
        if marks is None or marks.key is None:
            return []
        column = min(self._alignment.column_of_received(marks.key), ruler.columns - 1)
        if column not in ruler.shown:
            return []
        x, half = ruler.x_of(column + 0.5), text_width("▲", bold=True) / 2
        width = text_width("key index ▲", bold=True)
        x = min(max(x, half), ruler.right - half)
        left, words = (x + half - width, "key index ▲") if x > width else (x - half, "▲ key index")
        return [written_at(left, ruler.rows["numbers"], words, styles.RESULT)]

    def _lens_frame(self) -> Cell:
        ruler = self._ruler
        left, right = ruler.x_of(ruler.offset), ruler.x_of(ruler.offset + ruler.capacity)
        rows = [ruler.rows[row] for row in ("sent", "line", "received") if row in ruler.rows]
        height = sum(height for _, height in rows)
        return Cell(left, rows[0][0], right - left, height, style=Style(edge="muted"), size=0.7)
