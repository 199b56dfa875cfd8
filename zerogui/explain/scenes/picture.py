"""A picture is cells and lines. Larger pictures are made by putting smaller ones together.

Lengths are in ems, from the top left corner.
"""

from collections.abc import Sequence
from itertools import accumulate, zip_longest
from math import hypot
from typing import NamedTuple, TypeAlias

from zerogui.picture.font import text_width
from zerogui.picture.styles import MUTED, TEXT, Style

Point: TypeAlias = tuple[float, float]

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0  # where a picture stands in the room that it is given
TOP = LEFT
SMALL = 0.88  # the size of captions
CHIP_HEIGHT = 1.9
_LINE_HEIGHT = 1.45
_CHIP_PADDING = 0.9
_BARB = 0.5


class Cell(NamedTuple):
    """A text, centred in a box that its style may fill or outline."""

    x: float
    y: float
    width: float
    height: float
    text: str = ""
    style: Style = TEXT
    size: float = 1.0
    name: str = ""  # cells of one name in two pictures are one thing, which is seen to move
    struck: bool = False  # crossed out
    step: int | None = None  # where a click on it leads

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> float:
        return self.x + self.width / 2

    def moved(self, dx: float, dy: float) -> "Cell":
        return Cell(self.x + dx, self.y + dy, *self[2:])


class Line(NamedTuple):
    """Straight pieces through `points`."""

    points: tuple[Point, ...]
    ink: str = "muted"
    weight: float = 1.2
    dashed: bool = False

    def moved(self, dx: float, dy: float) -> "Line":
        return Line(tuple((x + dx, y + dy) for x, y in self.points), *self[1:])


Shape: TypeAlias = Cell | Line


class Picture(NamedTuple):
    """Later shapes are drawn over earlier ones."""

    width: float = 0.0
    height: float = 0.0
    shapes: tuple[Shape, ...] = ()

    @property
    def cells(self) -> list[Cell]:
        return [shape for shape in self.shapes if isinstance(shape, Cell)]

    def cell(self, name: str) -> Cell:
        return next(cell for cell in self.cells if cell.name == name)

    def at(self, x: float, y: float) -> tuple[Shape, ...]:
        """Its shapes, with its top left corner moved there."""
        return tuple(shape.moved(x, y) for shape in self.shapes) if x or y else self.shapes

    def under(self, *shapes: Shape) -> "Picture":
        """This picture, with more shapes drawn over it."""
        return self._replace(shapes=self.shapes + shapes)

    def over(self, *shapes: Shape) -> "Picture":
        """This picture, drawn over those shapes."""
        return self._replace(shapes=shapes + self.shapes)


NOTHING = Picture()


def text(words: str, style: Style = TEXT, size: float = 1.0, name: str = "") -> Picture:
    """One line."""
    width, height = size * text_width(words, style.bold), size * _LINE_HEIGHT
    return Picture(width, height, (Cell(0, 0, width, height, words, style.as_text, size, name),))


def caption(words: str, style: Style = MUTED) -> Picture:
    return text(words, style, SMALL)


def chip(
    words: str,
    style: Style,
    width: float = CHIP_HEIGHT,
    name: str = "",
    struck: bool = False,
    step: int | None = None,
) -> Picture:
    """A text in a box, which is at least `width` wide."""
    if len(words) > 1:
        width = max(width, chip_width(words))
    cell = Cell(0, 0, width, CHIP_HEIGHT, words, style, 1.0, name, struck, step)
    return Picture(width, CHIP_HEIGHT, (cell,))


def chip_width(*texts: str) -> float:
    """A width that suits a chip for any of the texts."""
    return max([CHIP_HEIGHT, *(text_width(words, True) + _CHIP_PADDING for words in texts)])


def space(width: float = 0.0, height: float = 0.0) -> Picture:
    return Picture(width, height)


def padded(
    picture: Picture, width: float = 0.0, height: float = 0.0, across: float = LEFT
) -> Picture:
    """At the top of at least that much room, so that it keeps its place as it grows."""
    width, height = max(picture.width, width), max(picture.height, height)
    return Picture(width, height, picture.at((width - picture.width) * across, 0))


def beside(*pictures: Picture, gap: float = 0.6, align: float = CENTRE) -> Picture:
    """Side by side. `NOTHING` leaves no gap."""
    return grid([[each for each in pictures if each is not NOTHING]], gap=gap, down=align)


def above(*pictures: Picture, gap: float = 0.4, align: float = CENTRE) -> Picture:
    """Each above the next. `NOTHING` leaves no gap."""
    return grid([[each] for each in pictures if each is not NOTHING], [align], line_gap=gap)


def grid(
    rows: Sequence[Sequence[Picture]],
    across: Sequence[float] = (CENTRE,),
    gap: float = 1.0,
    line_gap: float = 0.3,
    down: float = CENTRE,
) -> Picture:
    """`across` aligns each column; its last entry stands for all later columns."""
    columns = zip_longest(*rows, fillvalue=NOTHING)
    widths = [max(each.width for each in column) for column in columns]
    if not widths:
        return NOTHING
    lefts = list(accumulate((width + gap for width in widths), initial=0.0))
    shapes: list[Shape] = []
    top = 0.0
    for row in rows:
        height = max((each.height for each in row), default=0.0)
        for column, each in enumerate(row):
            slack = (widths[column] - each.width) * across[min(column, len(across) - 1)]
            shapes += each.at(lefts[column] + slack, top + (height - each.height) * down)
        top += height + line_gap
    return Picture(lefts[-1] - gap, top - line_gap, tuple(shapes))


def rule(width: float, ink: str = "text") -> Picture:
    """A horizontal line, such as the bar of a fraction."""
    return Picture(width, 0, (Line(((0, 0), (width, 0)), ink, 1.5),))


def arrow(*points: Point, ink: str = "muted", dashed: bool = False) -> tuple[Line, Line]:
    """A line, and a head at its last point."""
    (x0, y0), (x, y) = points[-2:]
    scale = _BARB / hypot(x - x0, y - y0)
    dx, dy = (x - x0) * scale, (y - y0) * scale
    barbs = (x - dx - dy / 2, y - dy + dx / 2), (x, y), (x - dx + dy / 2, y - dy - dx / 2)
    return Line(points, ink, 1.6, dashed), Line(barbs, ink, 1.6)


def arrow_down(ink: str = "muted", label: str = "", height: float = 1.3) -> Picture:
    """The arrow is in the middle, so that it lines up with what is above and below."""
    words = caption(label, Style(ink))
    half = words.width + 0.5
    shaft = arrow((half, 0), (half, height), ink=ink)
    return Picture(2 * half, height, (*shaft, *words.at(half + 0.5, (height - words.height) / 2)))
