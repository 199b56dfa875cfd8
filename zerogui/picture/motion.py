"""The way from one picture to the next."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist

from zerogui.picture.shapes import Cell, Line, Picture, Shape


def on_the_way(before: Picture, after: Picture, share: float) -> Iterator[tuple[Shape, float]]:
    """The shapes at that share of the way, each with its opacity.

    A named cell slides to its new place, a new line grows, and any other new shape fades in.
    """
    earlier = {_identity(shape): shape for shape in before.shapes}
    for shape in after.strokes():
        start = earlier.get(_identity(shape))
        if isinstance(start, Cell) and isinstance(shape, Cell):
            x, y, width, height = (
                a + (b - a) * share for a, b in zip(start[:4], shape[:4], strict=True)
            )
            yield shape._replace(x=x, y=y, width=width, height=height), 1.0
        elif start is None and isinstance(shape, Line) and not shape.fill:
            yield _start_of(shape, share), share
        else:
            yield shape, 1.0 if start else share


def _identity(shape: Shape) -> object:
    if isinstance(shape, Cell):
        return shape.name or (round(shape.x), round(shape.y), shape.text)
    if isinstance(shape, Line):
        return tuple((round(x), round(y)) for x, y in shape.points)
    return shape[-1]


def _start_of(line: Line, share: float) -> Line:
    left = share * sum(dist(*piece) for piece in pairwise(line.points))
    points = [line.points[0]]
    for (x0, y0), (x1, y1) in pairwise(line.points):
        length = dist((x0, y0), (x1, y1))
        if length and left > 0:
            part = min(left / length, 1)
            points.append((x0 + (x1 - x0) * part, y0 + (y1 - y0) * part))
        left -= length
    return line._replace(points=tuple(points))
