"""The room that a picture is laid out for."""

from math import inf
from typing import NamedTuple

from zerogui.picture.layout import BRIEFEST, Figure
from zerogui.picture.shapes import Bars, Line, Picture, Shape, Space

_LARGEST = 1.6  # times the smallest text


class Room(NamedTuple):
    """A place for a picture, in pixels. No text in the picture is smaller than `text`."""

    width: float
    height: float = inf  # a page that scrolls, or paper, is as tall as needed
    text: int = 13
    verb: str = ""  # how a reader acts on it: "Click" or "Tap". Empty where nobody can
    growth: float = 0.0  # how much of any spare room a small picture takes, from 0 to 1

    @property
    def ems(self) -> tuple[float, float]:
        """Its width and height, in sizes of its smallest text."""
        return self.width / self.text, self.height / self.text

    def hint(self, rest: str) -> str:
        """What the reader can do here, if anything.

        >>> Room(390, verb="Tap").hint("a bit."), Room(390).hint("a bit.")
        ('Tap a bit.', '')
        """
        return f"{self.verb} {rest}" if self.verb and rest else ""

    def em_for(self, width: float, height: float, largest: float = _LARGEST) -> int:
        """The size of text for a picture of so many ems. Fonts come in whole pixels."""
        across, down = self.ems
        spare = max(min(across / max(width, 1), down / max(height, 1)), 1)
        return min(round(self.text * min(spare**self.growth, largest)), int(self.text * spare))


def phone(width: float = 366) -> Room:
    """A phone's screen of 390 pixels, less its margins."""
    return Room(width, text=12, verb="Tap", growth=0.5)


def screen(width: float, height: float) -> Room:
    """A whole screen, to be read from the back row."""
    return Room(width, height, round(height / 40), growth=1.0)


def fitted(figure: Figure, room: Room, largest: float = _LARGEST) -> Picture:
    """The figure laid out for the room, in pixels, with as little left out as can be.

    It is never shrunk. If even its briefest form is too tall, the host must scroll or split it.
    """
    width, height = room.ems
    for brevity in range(BRIEFEST + 1):
        picture = figure.fit(Space(width, brevity))
        if picture.height <= height:
            break
    return picture.scaled(room.em_for(picture.width, picture.height, largest))


def cut_up(picture: Picture, height: float) -> list[Picture]:
    """A picture in pages of that height. It is cut between its lines of text."""
    pages = []
    while picture.height > height + 1:
        texts = [cell for cell in picture.cells if cell.text]
        places = sorted({cell.y for cell in texts if 0 < cell.y <= height}, reverse=True)
        clear = (y for y in places if not any(cell.y + 1 < y < cell.bottom - 1 for cell in texts))
        cut = next(clear, height)
        upper = tuple(shape for shape in picture.shapes if _depths(shape)[1] <= cut + 1)
        lower = tuple(shape for shape in picture.shapes if _depths(shape)[0] >= cut - 1)
        pages.append(picture._replace(height=cut, shapes=upper))
        rest = picture._replace(height=picture.height - cut, shapes=lower)
        picture = rest._replace(shapes=rest.at(0, -cut))
    return [*pages, picture]


def _depths(shape: Shape) -> tuple[float, float]:
    """Its top and its bottom."""
    if isinstance(shape, Line):
        depths = [y for _, y in shape.points]
    elif isinstance(shape, Bars):
        depths = [y for _, top, _, height in shape.boxes for y in (top, top + height)]
    else:
        depths = [shape.y, shape.y + shape.height]
    return min(depths, default=0), max(depths, default=0)
