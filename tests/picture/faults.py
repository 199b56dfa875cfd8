"""What makes a picture hard to read in a room."""

from itertools import combinations

from zerogui.picture.font import text_width
from zerogui.picture.shapes import Bars, Cell

_EDGE = 2  # pixels; every host leaves this margin


def faults_of(picture, room):
    """Text that is too small, leaves its box or lies over other text, and any overflow."""
    texts = [cell for cell in picture.cells if cell.text.strip()]
    if small := [cell.text for cell in texts if int(cell.size + 1e-6) < room.text]:
        yield f"too small: {small[:3]}"
    for cell in texts:
        left, _, right, _ = ink(cell)
        if (cell.style.fill or cell.style.edge) and right - left > cell.width + 1:
            yield f"{cell.text!r} is wider than its box"
    for one, other in combinations(sorted(zip(map(ink, texts), texts, strict=True), key=_left), 2):
        (a, cell), (b, second) = one, other
        if b[0] < a[2] - 0.5 and a[1] < b[3] - 0.5 and b[1] < a[3] - 0.5:
            yield f"{cell.text!r} overlaps {second.text!r}"
    points = [point for shape in picture.shapes for point in _corners(shape)]
    for axis, name in enumerate(("wide", "tall")):
        places = [0, picture[axis], *(point[axis] for point in points)]
        if max(places) > room[axis] + _EDGE:
            yield f"too {name}: {max(places):.0f} px in {room[axis]:.0f}"
        elif min(places) < -_EDGE or max(places) > picture[axis] + _EDGE:
            yield f"{name}: a shape lies outside the picture"


def ink(cell):
    """Left, top, right and bottom."""
    half, size = cell.size * text_width(cell.text.strip(), cell.style.bold) / 2, cell.size
    return cell.centre - half, cell.middle - size / 2, cell.centre + half, cell.middle + size / 2


def _left(pair):
    return pair[0][0]


def _corners(shape):
    if isinstance(shape, Cell):
        left, top, right, bottom = ink(shape)
        written = [(left, top), (right, bottom)] if shape.text.strip() else []
        return [(shape.x, shape.y), (shape.right, shape.bottom), *written]
    if isinstance(shape, Bars):
        return [corner for x, y, w, h in shape.boxes for corner in ((x, y), (x + w, y + h))]
    return shape.points if hasattr(shape, "points") else [shape[:2]]
