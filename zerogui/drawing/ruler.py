"""Where each column of a word stands. A long word is seen whole, with one stretch magnified."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import TypeAlias

from zerogui.words.span import Span

Heights: TypeAlias = dict[str, tuple[float, float]]  # the top and height of each row, by name

_LENS_SHARE = 0.55  # of the width
_TAIL_SHARE = 0.4  # of the rest, at least, for the markers and checks


@dataclass(frozen=True, slots=True)
class Ruler:
    """Column `knots[i]` starts at `xs[i]`, and columns between are evenly spaced.

    The lens is the stretch that is drawn in full: `capacity` columns from `offset`.
    """

    knots: tuple[float, ...]
    xs: tuple[float, ...]
    offset: float
    capacity: float
    cell: float  # the width of a column in the lens
    columns: int
    rows: Heights

    @property
    def left(self) -> float:
        return self.xs[0]

    @property
    def right(self) -> float:
        return self.xs[-1]

    @property
    def magnifies(self) -> bool:
        return 0 < self.capacity < self.knots[-1] - self.knots[0]

    @property
    def visible(self) -> range:
        """The columns of the lens."""
        return range(round(self.offset), min(round(self.offset + self.capacity), self.columns))

    @property
    def shown(self) -> Span:
        """All the columns that are drawn, large or small."""
        return Span(round(self.knots[0]), min(round(self.knots[-1]), self.columns))

    @property
    def height(self) -> float:
        return sum(height for _, height in self.rows.values())

    def scaled(self, by: float) -> "Ruler":
        rows = {name: (top * by, height * by) for name, (top, height) in self.rows.items()}
        return replace(self, xs=tuple(x * by for x in self.xs), cell=self.cell * by, rows=rows)

    def x_of(self, column: float) -> float:
        return _between(self.knots, self.xs, column)

    def column_at(self, x: float) -> float:
        return _between(self.xs, self.knots, x)

    def ends_of(self, columns: Span) -> tuple[float, float]:
        """The stretch of those columns that is shown. It is empty or reversed if there is none."""
        return max(self.x_of(columns.start), self.left), min(self.x_of(columns.stop), self.right)

    def row_at(self, y: float) -> str:
        return next((name for name, (top, size) in self.rows.items() if 0 <= y - top < size), "")

    def reduced(self) -> Iterator[tuple[range, float]]:
        """The stretches outside the lens, each with the width of its columns."""
        for (start, left), (stop, right) in pairwise(zip(self.knots, self.xs, strict=True)):
            if not self.offset <= start < self.offset + self.capacity:
                yield range(round(start), round(stop)), (right - left) / (stop - start)


def stacked(heights: Mapping[str, float]) -> Heights:
    """Rows of those heights, from top to bottom."""
    tops = accumulate(heights.values(), initial=0.0)
    return {name: (top, height) for (name, height), top in zip(heights.items(), tops, strict=False)}


def even_ruler(left: float, cell: float, shown: Span, columns: int, rows: Heights) -> Ruler:
    """Only the columns `shown`, all of one width."""
    size = max(shown.size, 1)
    knots, xs = (shown.start, shown.start + size), (left, left + size * cell)
    return Ruler(knots, xs, shown.start, size, cell, columns, rows)


def lens_ruler(
    left: float, right: float, cell: float, offset: float, columns: int, tail: int, rows: Heights
) -> Ruler:
    """All the columns, which must be too many for cells of that width.

    Those from `tail` on keep a share of the width, however many come before them.
    Cells of no width give an overview, which has no lens.
    """
    capacity = max(math.floor(_LENS_SHARE * (right - left) / cell), 1) if cell else 0
    offset = max(min(offset, columns - capacity), 0)
    knots = sorted({0, offset, offset + capacity, min(tail, columns), columns})
    stretches = [(a, b - a, offset <= a < offset + capacity) for a, b in pairwise(knots)]
    rest = right - left - capacity * cell
    in_tail = sum(size for start, size, lens in stretches if start >= tail and not lens)
    in_head = columns - capacity - in_tail
    tail_cell = head_cell = rest / (columns - capacity)
    if in_head >= 1 and in_tail >= 1:
        widest = 0.7 * cell or math.inf
        tail_cell = max(min(_TAIL_SHARE * rest / (columns - tail), widest), tail_cell)
        head_cell = (rest - in_tail * tail_cell) / in_head
    widths = (
        size * (cell if lens else tail_cell if start >= tail else head_cell)
        for start, size, lens in stretches
    )
    xs = tuple(accumulate(widths, initial=left))
    return Ruler(tuple(knots), xs, offset, capacity, cell, columns, rows)


def _between(known: tuple[float, ...], wanted: tuple[float, ...], value: float) -> float:
    """Straight lines between the knots. The first and the last go on beyond them."""
    at = min(max(bisect_right(known, value), 1), len(known) - 1)
    share = (value - known[at - 1]) / (known[at] - known[at - 1])
    return wanted[at - 1] + share * (wanted[at] - wanted[at - 1])
