"""A slideshow on a screen of a given size, where one slide may take several pictures."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from zerogui.drawing.slide import slide_pictures
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.session.slideshow import Slideshow


@dataclass(frozen=True)
class Projection:
    """Each press of the clicker gives the next one, and Back the one before."""

    show: Slideshow
    room: Room
    part: int = 0  # which of the slide's pictures

    @cached_property
    def _pictures(self) -> list[Picture]:
        return slide_pictures(self.show.slide, self.room)

    @property
    def picture(self) -> Picture:
        """Of the room's size. A larger room, or an edit, may have left fewer parts."""
        return self._pictures[min(self.part, len(self._pictures) - 1)]

    @cached_property
    def following(self) -> "Projection | None":
        """None after the last."""
        if self.part + 1 < len(self._pictures):
            return replace(self, part=self.part + 1)
        return None if self.show.closing else Projection(self.show.forward(), self.room)

    def forward(self) -> "Projection":
        """The last one stays."""
        return self.following or self

    def back(self) -> "Projection":
        """The first one stays."""
        if part := min(self.part, len(self._pictures) - 1):
            return replace(self, part=part - 1)
        if (show := self.show.back()) is self.show:
            return self
        before = Projection(show, self.room)
        parts = len(before._pictures)
        return replace(before, part=parts - 1) if parts > 1 else before


def pictures_of(show: Slideshow, room: Room) -> Iterator[Picture]:
    """A picture for each press, from there to the end."""
    projection: Projection | None = Projection(show, room)
    while projection:
        yield projection.picture
        projection = projection.following
