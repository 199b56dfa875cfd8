"""One row of bits: cells in the lens, and smaller marks outside it. Lengths are in ems."""

from bisect import bisect_left, insort
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from zerogui.drawing.ruler import Ruler
from zerogui.picture.font import text_width
from zerogui.picture.shapes import Bars, Box, Cell, Shape, Target
from zerogui.picture.styles import MUTED, Style
from zerogui.words.span import Span

_LEGIBLE = 0.7  # in narrower columns, a one is a tick and a zero is nothing
_THINNEST_TICKS = 0.16
_MARK_WIDTH = 0.95
_MOST_MARKS = 400


class Bit(NamedTuple):
    """What stands in one column."""

    column: int
    text: str
    style: Style
    name: str = ""


def marked(columns: Sequence[int], text: str, style: Style) -> list[Bit]:
    """A mark in each of those columns, or in an even sample if they are too many to tell apart."""
    return [Bit(column, text, style) for column in columns[:: len(columns) // _MOST_MARKS + 1]]


class Taken:
    """The stretches of a line that hold text already."""

    def __init__(self) -> None:
        self._stretches: list[tuple[float, float]] = []

    def take(self, left: float, right: float) -> bool:
        """Take that stretch, if it is free."""
        at = bisect_left(self._stretches, (left, right))
        if any(
            a < right - 0.01 and left + 0.01 < b
            for a, b in self._stretches[max(at - 1, 0) : at + 1]
        ):
            return False
        insort(self._stretches, (left, right))
        return True


class BitRow:
    """The shapes of the ruler's row `name`."""

    def __init__(self, ruler: Ruler, name: str, margin: float = 0.15) -> None:
        top, height = ruler.rows[name]
        self._ruler, self._top, self._height = ruler, top + margin, height - 2 * margin

    def box(self, columns: Span, least: float = 0.0) -> Box:
        """The cells of those columns, widened to `least`."""
        ruler = self._ruler
        left, right = ruler.x_of(columns.start), ruler.x_of(columns.stop)
        gap = min((right - left) * 0.05, ruler.cell * 0.05, self._height / 16)
        width = max(right - left - 2 * gap, least)
        x = min(max((left + right - width) / 2, ruler.left), ruler.right - width)
        return x, self._top, width, self._height

    def cells(self, bits: Iterable[Bit], pointed: bool = False) -> Iterator[Cell]:
        """Columns of the lens. If they can be `pointed` at, each has its column as its target."""
        size = min(max(0.55 + 0.42 * self._ruler.cell, 1), 0.65 * self._height)
        for column, text, plain, name in bits:
            box, style = self.box(Span(column, column + 1)), _bold_one(text, plain)
            fits = text_width(text, style.bold) * size <= box[2] + 0.05
            target = Target("column", column) if pointed else None
            yield Cell(*box, text if fits else "", style, size, name, target=target)

    def ground(self, columns: Span, style: Style) -> Iterator[Cell]:
        """What lies under some columns outside the lens."""
        for stretch, _ in self._ruler.reduced():
            start, stop = max(columns.start, stretch.start), min(columns.stop, stretch.stop)
            if start < stop:
                left, right = self._ruler.x_of(start), self._ruler.x_of(stop)
                top, height = self._top + 0.12 * self._height, 0.76 * self._height
                yield Cell(left, top, right - left, height, style=style)

    def outside_the_lens(
        self, bits_in: Callable[[range], Iterable[tuple[int, str]]], marks: Iterable[Bit]
    ) -> list[Shape]:
        """The small bits, where there is room for them, and over them the marked columns.

        Each mark can be seen, however long the word. One that has no room for its sign is a line.
        """
        ruler, taken = self._ruler, Taken()
        if ruler.capacity:
            taken.take(ruler.x_of(ruler.offset), ruler.x_of(ruler.offset + ruler.capacity))
        outside = sorted(
            m for m in marks if m.column in ruler.shown and m.column not in ruler.visible
        )
        lines: list[Shape] = []
        signs: list[Shape] = []
        for column, text, style, _ in outside:
            x, y, width, height = box = self.box(Span(column, column + 1), _MARK_WIDTH)
            if taken.take(x, x + width):
                signs.append(Cell(*box, text, style._replace(fill=style.fill or "card")))
            else:
                lines.append(Bars(((x + width / 2 - 0.08, y, 0.16, height),), style.ink))
        return [*self._small_bits(bits_in, taken), *lines, *signs]

    def _small_bits(
        self, bits_in: Callable[[range], Iterable[tuple[int, str]]], taken: Taken
    ) -> Iterator[Shape]:
        for stretch, width in self._ruler.reduced():
            if width < _THINNEST_TICKS:
                continue
            left = self._ruler.x_of(stretch.start) - stretch.start * width
            bits = [(left + column * width, bit) for column, bit in bits_in(stretch) if bit]
            if width >= _LEGIBLE:
                for x, bit in bits:
                    if taken.take(x + (width - 0.65) / 2, x + (width + 0.65) / 2):
                        yield Cell(x, self._top, width, self._height, bit, _bold_one(bit, MUTED))
            else:
                top, height = self._top + 0.3 * self._height, 0.4 * self._height
                ticks = ((x + width / 4, top, width / 2, height) for x, bit in bits if bit == "1")
                yield Bars(tuple(ticks), "muted")


def _bold_one(bit: str, style: Style) -> Style:
    return style._replace(bold=True) if bit == "1" else style
