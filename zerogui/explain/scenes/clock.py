"""Arithmetic mod m on the face of a clock."""

from collections.abc import Sequence
from math import cos, pi, sin

from zerogui.explain.notation import signed
from zerogui.explain.scenes.parts import Working, working
from zerogui.picture import styles
from zerogui.picture.layout import (
    TOP,
    Figure,
    Flexible,
    above,
    chip,
    fits,
    line,
    optional,
    padded,
    row,
)
from zerogui.picture.shapes import Line, Picture, Point, Shape, Space
from zerogui.picture.styles import Style

_RADIUS, _MARGIN = 4.9, 1.0
_SIDE = 2.6  # more room at the left and right, for numbers of several digits
_MOST_HOURS = 13  # with more, only those in play are written
_WORKING_EMS = 26
_CORNERS = 60  # of the circle


def by_the_clock(
    lines: Sequence[Working], modulus: int, sent: int, received: int, turn: int
) -> Figure:
    """Lines of working beside their clock, which keeps its place as they grow."""
    face, sums = clock(modulus, sent, received, turn), working(*lines)

    def lay(space: Space) -> Figure:
        left = padded(sums, _WORKING_EMS).fit(space.less(face.width + 1.5))
        if fits(left, space.less(face.width + 1.5)):
            return row(left, face, gap=1.5, align=TOP)
        return above(sums, face, gap=0.6)

    return optional(Flexible(lay), sums)


def clock(modulus: int, sent: int, received: int, turn: int = 0) -> Picture:
    """The sum that was sent and the sum that arrived. `turn` leads from the first to the second."""
    style = styles.DELETED if turn < 0 else styles.INSERTED if turn else styles.CURRENT
    circle = Line(_arc(modulus, 0, modulus), "border", 1.6)
    shapes: list[Shape] = [circle]
    if turn:
        shapes.append(Line(_arc(modulus, sent, sent + turn), style.ink, 3.5, dashed=turn < 0))
    centre = _point(modulus, 0, radius=0)
    shapes += _centred(
        line(f"mod {modulus:,}", styles.MUTED), (centre[0], centre[1] + 1.4 * bool(turn))
    )
    if turn:
        shapes += _centred(line(signed(turn), style, 1.4, "turn"), centre)
    hours = {received: style._replace(fill=style.fill or "card"), sent: styles.GOOD}
    if modulus <= _MOST_HOURS:
        shapes += _all_hours(modulus, hours)
    else:
        shapes += _hours_in_play(modulus, hours)
    return Picture(2 * (_RADIUS + _SIDE), 2 * (_RADIUS + _MARGIN), tuple(shapes))


def _all_hours(modulus: int, hours: dict[int, Style]) -> list[Shape]:
    faces = ((chip(str(h), hours.get(h, styles.IDLE)), _point(modulus, h)) for h in range(modulus))
    return [shape for face, place in faces for shape in _centred(face, place)]


def _hours_in_play(modulus: int, hours: dict[int, Style]) -> list[Shape]:
    """Two hours that are close stand one over the other, so that both can be read."""
    faces = [chip(f"{hour:,}", style) for hour, style in hours.items()]
    places = [_point(modulus, hour) for hour in hours]
    (x0, y0), (x1, y1) = places[0], places[-1]
    if len(faces) > 1 and abs(x0 - x1) < faces[0].width + 0.8 and abs(y0 - y1) < 2:
        top = min(max(min(y0, y1) - 0.5, _MARGIN), 2 * _RADIUS + _MARGIN - 2)
        places = [(x0, top + 2 * (y0 > y1)), (x1, top + 2 * (y0 <= y1))]
    ticks = (
        Line((_point(modulus, at, _RADIUS - 0.25), _point(modulus, at, _RADIUS + 0.25)), "border")
        for at in (range(modulus) if modulus <= _CORNERS + 10 else [0])
    )
    pairs = zip(faces, places, strict=True)
    return [*ticks, *(shape for face, place in pairs for shape in _centred(face, place))]


def _point(modulus: int, hour: float, radius: float = _RADIUS) -> Point:
    angle = 2 * pi * hour / modulus
    return _RADIUS + _SIDE + radius * sin(angle), _RADIUS + _MARGIN - radius * cos(angle)


def _arc(modulus: int, start: int, stop: int) -> tuple[Point, ...]:
    corners = max(round(_CORNERS * abs(stop - start) / modulus), 1)
    return tuple(_point(modulus, start + (stop - start) * i / corners) for i in range(corners + 1))


def _centred(picture: Picture, point: Point) -> tuple[Shape, ...]:
    return picture.at(point[0] - picture.width / 2, point[1] - picture.height / 2)
