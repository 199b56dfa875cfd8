"""A picture is a list of shapes, with colours named by their roles.

Lengths run from the top left corner. They are in ems while a picture is put together, and in
pixels once it has been fitted to a room.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import hypot, inf
from typing import NamedTuple, TypeAlias

from zerogui.picture.font import BASELINE, text_width
from zerogui.picture.styles import TEXT, Style

Point: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]  # x, y, width, height

DASHES = (3.0, 1.5)  # a dash and a gap, in widths of their line
_STROKE = 1 / 13  # ems, for a line of weight 1
_BARB = 0.5


class Target(NamedTuple):
    """What a pointer on a cell means, such as ("step", 12) or ("bucket", 3)."""

    kind: str
    value: int


class Cell(NamedTuple):
    """A line of text, centred in a box that its style may fill or outline."""

    x: float
    y: float
    width: float
    height: float
    text: str = ""
    style: Style = TEXT
    size: float = 1.0  # of its text
    name: str = ""  # cells of one name in two pictures are one thing, which is seen to move
    struck: bool = False  # crossed out
    target: Target | None = None
    tip: str = ""  # shown while the pointer or the keyboard is on it

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> float:
        return self.x + self.width / 2

    @property
    def middle(self) -> float:
        return self.y + self.height / 2

    @property
    def baseline(self) -> tuple[float, float, float]:
        """Where its text starts and ends, and at what height, once the cell is in pixels.

        Fonts come in whole pixels. A text that would fill the cell keeps its left edge.
        """
        size, ems = int(self.size), text_width(self.text, self.style.bold)
        left = self.centre - size * ems / 2 if abs(self.width - self.size * ems) > 0.01 else self.x
        return left, left + size * ems, self.middle + BASELINE * size

    @property
    def radius(self) -> float:
        """Of its corners."""
        return min(0.3 * self.size, self.width / 4, self.height / 4)

    @property
    def edge_width(self) -> float:
        return min(self.size * _STROKE, self.height / 8) * (
            1.1 if self.style.edge == "border" else 1.4
        )

    @property
    def stroke(self) -> "Line":
        """The line that crosses it out."""
        dx, dy = 0.4 * self.size, 0.3 * self.size
        ends = (self.x + dx, self.bottom - dy), (self.right - dx, self.y + dy)
        return Line(ends, "muted", 0.9, size=self.size)

    def holds(self, x: float, y: float) -> bool:
        return self.x <= x <= self.right and self.y <= y <= self.bottom

    def moved(self, dx: float, dy: float) -> "Cell":
        return Cell(self.x + dx, self.y + dy, *self[2:])

    def scaled(self, by: float) -> "Cell":
        x, y, width, height, text, style, size = self[:7]
        return Cell(x * by, y * by, width * by, height * by, text, style, size * by, *self[7:])


class Line(NamedTuple):
    """Straight pieces through `points`. With a `fill`, they enclose an area."""

    points: tuple[Point, ...]
    ink: str = "muted"
    weight: float = 1.2  # 0 for an area with no outline
    dashed: bool = False
    fill: str | None = None
    size: float = 1.0  # an em

    @property
    def thickness(self) -> float:
        return self.weight * self.size * _STROKE

    def moved(self, dx: float, dy: float) -> "Line":
        return Line(tuple((x + dx, y + dy) for x, y in self.points), *self[1:])

    def scaled(self, by: float) -> "Line":
        points = tuple((x * by, y * by) for x, y in self.points)
        return self._replace(points=points, size=self.size * by)


class Bars(NamedTuple):
    """Many plain boxes of one colour, which are much quicker to draw than as many cells."""

    boxes: tuple[Box, ...]
    fill: str

    def moved(self, dx: float, dy: float) -> "Bars":
        return Bars(tuple((x + dx, y + dy, w, h) for x, y, w, h in self.boxes), self.fill)

    def scaled(self, by: float) -> "Bars":
        return Bars(tuple((x * by, y * by, w * by, h * by) for x, y, w, h in self.boxes), self.fill)


class Raster(NamedTuple):
    """An image whose pixels stay square. Each row holds red, green and blue bytes."""

    x: float
    y: float
    width: float
    height: float
    rows: tuple[bytes, ...]

    @property
    def columns(self) -> int:
        return len(self.rows[0]) // 3

    def moved(self, dx: float, dy: float) -> "Raster":
        return self._replace(x=self.x + dx, y=self.y + dy)

    def scaled(self, by: float) -> "Raster":
        return Raster(self.x * by, self.y * by, self.width * by, self.height * by, self.rows)

    def enlarged(self, times: int) -> list[bytes]:
        """Its rows with each pixel repeated, for a viewer that would blur a small image."""
        wide = (
            b"".join(row[at : at + 3] * times for at in range(0, len(row), 3)) for row in self.rows
        )
        return [row for row in wide for _ in range(times)]


Shape: TypeAlias = Cell | Line | Bars | Raster


class Space(NamedTuple):
    """What a figure is asked to fit. `brevity` rises from 0 while it is too tall."""

    width: float = inf  # ems
    brevity: int = 0

    def less(self, ems: float) -> "Space":
        return Space(self.width - ems, self.brevity)

    def holds(self, pitch: float, most: int, least: int = 1) -> int:
        """How many things of that width stand side by side in it."""
        return max(int(min(self.width / pitch, most)), least)


UNLIMITED = Space()


class Picture(NamedTuple):
    """Later shapes are drawn over earlier ones."""

    width: float = 0.0
    height: float = 0.0
    shapes: tuple[Shape, ...] = ()
    spoken: str = ""  # the same in words, for a screen reader

    @property
    def cells(self) -> list[Cell]:
        return [shape for shape in self.shapes if isinstance(shape, Cell)]

    @property
    def targets(self) -> list[Cell]:
        """The cells that a pointer or the keyboard can be on."""
        return [cell for cell in self.cells if cell.target or cell.tip]

    def cell(self, name: str) -> Cell:
        return next(cell for cell in self.cells if cell.name == name)

    def target_at(self, x: float, y: float) -> Cell | None:
        return next((cell for cell in reversed(self.targets) if cell.holds(x, y)), None)

    def strokes(self) -> Iterator[Shape]:
        """Its shapes as a writer draws them: a cell that is crossed out is followed by its line."""
        for shape in self.shapes:
            yield shape
            if isinstance(shape, Cell) and shape.struck:
                yield shape.stroke

    def fit(self, space: Space = UNLIMITED) -> "Picture":
        """A picture is a figure that has only one layout."""
        return self

    def at(self, x: float, y: float) -> tuple[Shape, ...]:
        """Its shapes, with its top left corner moved there."""
        return tuple([shape.moved(x, y) for shape in self.shapes]) if x or y else self.shapes

    def scaled(self, by: float) -> "Picture":
        shapes = tuple([shape.scaled(by) for shape in self.shapes])
        return Picture(self.width * by, self.height * by, shapes, self.spoken)

    def under(self, *shapes: Shape) -> "Picture":
        """This picture, with more shapes drawn over it."""
        return self._replace(shapes=self.shapes + shapes)

    def over(self, *shapes: Shape) -> "Picture":
        """This picture, drawn over those shapes."""
        return self._replace(shapes=shapes + self.shapes)


NOTHING = Picture()


def arrow(*points: Point, ink: str = "muted", dashed: bool = False) -> tuple[Line, Line]:
    """A line, and a head at its last point."""
    (x0, y0), (x, y) = points[-2:]
    scale = _BARB / hypot(x - x0, y - y0)
    dx, dy = (x - x0) * scale, (y - y0) * scale
    barbs = (x - dx - dy / 2, y - dy + dx / 2), (x, y), (x - dx + dy / 2, y - dy - dx / 2)
    return Line(points, ink, 1.6, dashed), Line(barbs, ink, 1.6)


def waveform(levels: str, edges: Sequence[float], high: float, low: float) -> tuple[Point, ...]:
    """The corners of a signal. Each level, 0 or 1, lasts from one edge to the next.

    >>> waveform("01", (0, 2, 3), 5, 9)
    ((0, 9), (2, 9), (2, 5), (3, 5))
    """
    stretches = zip(levels, pairwise(edges), strict=True)
    return tuple((x, high if level == "1" else low) for level, ends in stretches for x in ends)
