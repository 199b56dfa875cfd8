"""A document as a list of blocks, which LaTeX and the PDF printer each lay out.

Every text is plain: no block holds markup of any kind.
"""

import unicodedata
from dataclasses import dataclass

from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import word_picture
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.shown_word import ShownWord
from zerogui.explain.table import Table
from zerogui.lab.alignment import Alignment
from zerogui.picture.layout import line
from zerogui.picture.room import Room
from zerogui.picture.shapes import Line, Picture
from zerogui.picture.styles import STRONG

PAPER = Room(660, text=12)  # A4 less its margins, and type of 9 points
LONGEST_TITLE, LONGEST_NOTES = 200, 4000  # characters
_UNPRINTABLE = ("Cc", "Cs")  # controls and lone surrogates
_RULING, _INDENT = 2.0, 3.6  # ems
_NOT_IN_XML = "\ufffe\uffff"


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    lead: str = ""  # in bold, before the text
    tag: str = ""  # in the margin
    colour: str = "text"  # one of the theme's
    leads_on: bool = False  # whether it must share a page with the next block


@dataclass(frozen=True, slots=True)
class Bits:
    """A word to work on with a pencil: numbered, and with no hint of its parts."""

    word: str
    leads_on = True


@dataclass(frozen=True, slots=True)
class Lines:
    """Ruled lines to write on."""

    count: int
    label: str = ""  # before the first
    leads_on: bool = False


Block = Heading | Paragraph | Table | ShownWord | Scene | Bits | Lines


@dataclass(frozen=True, slots=True)
class Article:
    title: str
    blocks: tuple[Block, ...]


def picture_of(block: ShownWord | Scene | Bits | Lines, room: Room = PAPER) -> Picture:
    """The same for LaTeX and for PDF."""
    match block:
        case ShownWord():
            return word_picture(block, room)
        case Scene():
            return scene_picture(block, room)
        case Bits():
            return word_picture(ShownWord(Alignment("", block.word, None)), room, ("names", "sent"))
    label, width = line(block.label, STRONG), room.ems[0]
    heights = (_RULING * (at + 1) - 0.2 for at in range(block.count))
    rules = (Line(((max(_INDENT, label.width + 0.5), y), (width, y)), "border") for y in heights)
    shapes = (*label.at(0, _RULING - label.height), *rules)
    return Picture(width, _RULING * block.count, shapes).scaled(room.text)


def title_from(text: str) -> str:
    """A user's title, on one line.

    >>> title_from(" Week\\t3:\\n <b> ")
    'Week 3: <b>'
    """
    return _shortened(" ".join(_printable(text).split()), LONGEST_TITLE)


def notes_from(text: str) -> list[Paragraph]:
    """A user's notes, a paragraph for each line."""
    lines = _shortened(_printable(text), LONGEST_NOTES).splitlines()
    return [Paragraph(line.strip()) for line in lines if line.strip()]


def _printable(text: str) -> str:
    kept = (
        " " if unicodedata.category(c) in _UNPRINTABLE or c in _NOT_IN_XML else c
        for c in "\n".join(text.splitlines()).replace("\n", "\u2028")
    )
    return unicodedata.normalize("NFC", "".join(kept))


def _shortened(text: str, most: int) -> str:
    if len(text) <= most:
        return text
    return f"{text[:most]}… [cut short: {most:,} of {len(text):,} characters]"
