"""A document as a list of blocks, which LaTeX and the PDF printer each lay out.

Every text is plain: no block holds markup of any kind.
"""

import unicodedata
from dataclasses import dataclass

from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.table import Table
from zerogui.explain.word_picture import WordPicture

LONGEST_TITLE, LONGEST_NOTES = 200, 4000  # characters
_UNPRINTABLE = ("Cc", "Cs")  # controls and lone surrogates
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
    room: int = 0  # empty lines below it, to write in
    leads_on: bool = False  # whether it must share a page with the next block


@dataclass(frozen=True, slots=True)
class SceneFigure:
    scene: Scene
    form: Form = Form.INTEGER


@dataclass(frozen=True, slots=True)
class Bits:
    """A word to work on with a pencil: numbered, and with no hint of its parts."""

    word: str


Block = Heading | Paragraph | Table | WordPicture | SceneFigure | Bits


@dataclass(frozen=True, slots=True)
class Article:
    title: str
    blocks: tuple[Block, ...]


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
