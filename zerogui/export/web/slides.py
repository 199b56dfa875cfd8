"""What a web page steps through. Every text is plain, and every picture is already drawn."""

from dataclasses import dataclass

from zerogui.explain.listing import Line
from zerogui.export.article import Paragraph


@dataclass(frozen=True, slots=True)
class Svg:
    """The elements of a picture, and its size in pixels. This is the only markup in a deck."""

    width: float
    height: float
    elements: str
    themed: bool = True  # False if it has colours of its own, which need a light ground


@dataclass(frozen=True, slots=True)
class Drawing:
    """One picture. `narrow` is the same picture laid out for a phone, if that differs."""

    description: str  # for those who cannot see it
    wide: Svg
    narrow: Svg | None = None


@dataclass(frozen=True, slots=True)
class Listing:
    """The algorithm in play, and the name of its current line."""

    title: str
    lines: tuple[Line, ...]
    current: str


@dataclass(frozen=True, slots=True)
class Slide:
    """The word stands across the top, and the stage under it, beside the text."""

    number: int  # from 1, as the window counts
    title: str
    text: tuple[Paragraph, ...]
    word: Drawing | None = None
    stage: tuple[Drawing, ...] = ()
    note: str = ""  # beside the title
    listing: Listing | None = None
    key: bool = True  # whether "Key steps" stops here


@dataclass(frozen=True, slots=True)
class Deck:
    """The slides, which may be only some of the `total`."""

    title: str
    subtitle: str
    slides: tuple[Slide, ...]
    total: int
    unit: str = "Step"
    notes: tuple[Paragraph, ...] = ()
    opening: int = 1  # the number of the slide that is shown first
