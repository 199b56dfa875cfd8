"""A scene in a room: its buckets on top, its figure below, and the arrows between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from zerogui.drawing.buckets import BucketAxis, Stacks, whole_range
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.spoken import picture_text, sentences
from zerogui.picture.layout import CENTRE, above, optional, text
from zerogui.picture.room import Room, fitted
from zerogui.picture.shapes import Line, Picture, arrow
from zerogui.picture.styles import MUTED

_USUAL = (50.0, 24.0)  # the ems that a scene with buckets needs
_BUCKET_SHARE = 0.42  # of the height
_LOWEST_BUCKETS, _BUCKETS_ON_A_PAGE, _HIGHEST_BUCKETS = 5.0, 9.8, 13.0  # ems
_LARGEST_UNDER_BUCKETS = 1.4
_CORNERS = 32  # of a curve


@dataclass(frozen=True, slots=True)
class StageLayout:
    """A scene's picture, in pixels. Its `stacks` are in ems of `em` pixels."""

    picture: Picture
    stacks: Stacks | None = None
    em: int = 1


def scene_picture(scene: Scene, room: Room, noted: bool = True) -> Picture:
    """With `noted`, the scene's note stands under it. A host with a title line shows it there."""
    return stage_layout(scene, room, noted).picture


def note_of(scene: Scene, room: Room) -> str:
    """What holds for all of the scene, and what the reader can do in it."""
    return " · ".join(filter(None, (scene.note, room.hint(scene.hint))))


def stage_layout(
    scene: Scene,
    room: Room,
    noted: bool = False,
    shown: tuple[float, float] | None = None,
    alone: bool = False,
) -> StageLayout:
    """`shown` is the stretch of the buckets, if not all. If `alone`, they have all the height."""
    figure, buckets = scene.figure, scene.buckets
    if noted and (note := note_of(scene, room)):
        figure = above(figure, optional(text(note, MUTED, align=CENTRE)), gap=0.7)
    if buckets is None:
        picture = fitted(figure, room)
        return StageLayout(_placed(picture, room, 0, sentences(scene.note, picture_text(picture))))

    # The buckets' room depends on the room alone, unless even the briefest figure needs more.
    em = room.em_for(*_USUAL)
    height = _BUCKETS_ON_A_PAGE if room.height == inf else room.height / em
    if room.height < inf and not alone:
        height = min(max(_BUCKET_SHARE * height, _LOWEST_BUCKETS), _HIGHEST_BUCKETS)
    gap = 0 if alone else (0.4 if room.height < inf else 1) * em
    below = room._replace(height=room.height - height * em - gap)
    picture = fitted(figure, below, _LARGEST_UNDER_BUCKETS)
    height = max(height - max(picture.height - below.height, 0) / em, min(height, _LOWEST_BUCKETS))
    axis = BucketAxis(
        room.width / em, *(shown or whole_range(buckets)), len(buckets) if buckets.parity else None
    )
    stacks = Stacks(scene, buckets, axis, height)
    spoken = sentences(scene.note, picture_text(picture), buckets.description)
    whole = _placed(picture, room, height * em + gap, spoken)
    pointers = _pointers(scene, whole.scaled(1 / em), axis, height) if scene.pointers else ()
    upper = stacks.picture().under(*pointers).scaled(em)
    return StageLayout(whole.over(*upper.shapes), stacks, em)


def _placed(picture: Picture, room: Room, top: float, spoken: str) -> Picture:
    """In the middle of the room under `top`, on whole pixels."""
    spare = 0 if room.height == inf else max(room.height - top - picture.height, 0)
    width = max(room.width, picture.width)
    shapes = picture.at(int((width - picture.width) / 2), int(top + spare / 2))
    return Picture(width, top + spare + picture.height, shapes, spoken)


def _pointers(scene: Scene, picture: Picture, axis: BucketAxis, floor: float) -> Iterator[Line]:
    """An arrow from each factor to its bucket, if both are on show."""
    cells = {cell.name: cell for cell in picture.cells}
    for name, bucket, ink in scene.pointers:
        if name in cells and axis.first <= bucket <= axis.last:
            (x0, y0), x1 = (cells[name].centre, cells[name].y - 0.15), axis.x_of(bucket)
            curve = [
                (
                    x0 + (x1 - x0) * s * s * (3 - 2 * s),
                    y0 + (floor + 0.55 - y0) * (0.5 + 4 * (s - 0.5) ** 3),
                )
                for s in (corner / _CORNERS for corner in range(_CORNERS + 1))
            ]
            yield from arrow(*curve, (x1, floor), ink=ink)
