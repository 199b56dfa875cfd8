"""What a web page steps through. Every text is plain, and every picture is already drawn."""

from dataclasses import dataclass
from typing import Protocol

from zerogui.explain.listing import Line
from zerogui.explain.table import Table
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import Paragraph, SceneFigure
from zerogui.lab.messages import Message
from zerogui.lessons.tasks import Question
from zerogui.reports.channel.close_up import CloseUp
from zerogui.reports.channel.panels import Panel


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


class Artist(Protocol):
    """Draws what the window draws. It needs Qt, and so lives in `ui.export`."""

    def word(self, picture: WordPicture) -> Drawing: ...
    def scene(self, picture: SceneFigure) -> Drawing: ...
    def panel(self, message: Message, panel: Panel, row: int | None) -> Drawing: ...
    def close_up(self, row: CloseUp) -> Drawing: ...


@dataclass(frozen=True, slots=True)
class Listing:
    """The algorithm in play, and the name of its current line."""

    title: str
    lines: tuple[Line, ...]
    current: str


# Drawings in a tuple stand side by side, or on a phone in pairs.
Exhibit = Drawing | tuple[Drawing, ...] | Table


@dataclass(frozen=True, slots=True)
class View:
    """The word stands across the top, and the stage under it, beside the text."""

    word: Drawing | None = None
    title: str = ""
    note: str = ""  # beside the title
    stage: tuple[Exhibit, ...] = ()
    text: tuple[Paragraph, ...] = ()
    listing: Listing | None = None
    label: str = ""  # its place among several views


@dataclass(frozen=True, slots=True)
class Guide:
    """The text of a lesson's stop, and its task or question."""

    title: str
    text: tuple[Paragraph, ...]
    hint: str = ""
    question: Question | None = None
    answer: tuple[Paragraph, ...] = ()  # to the task


@dataclass(frozen=True, slots=True)
class Slide:
    """A step of a decode, or a stop of a lesson. Of several views, the reader sees one."""

    number: int  # from 1, counting every step
    views: tuple[View, ...]
    key: bool = True  # whether "Key steps" stops here
    guide: Guide | None = None
    solved: View | None = None  # shown instead, once the answer is
    first: int = 0  # an index into `views`
    dial: str = ""  # the name of the slider that chooses among them
    stepped: bool = False  # whether the views are steps, which have buttons beside their slider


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
