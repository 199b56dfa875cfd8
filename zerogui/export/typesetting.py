"""An article as pictures: pages of A4, or a single one. Lengths are in ems until the end."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from zerogui.explain.table import Table
from zerogui.export.article import PAPER, Article, Block, Heading, Lines, Paragraph, picture_of
from zerogui.export.tex_table import fitted, shortened_rows
from zerogui.picture.font import text_width, wrapped
from zerogui.picture.layout import LINE_HEIGHT, blank, line
from zerogui.picture.room import Room
from zerogui.picture.shapes import Cell, Line, Picture
from zerogui.picture.styles import MUTED, STRONG, TEXT, Style

_A4 = (794, 1123)  # pixels, at 96 to the inch
_TAG, _GUTTER = 3.6, 1.4  # the margin for a paragraph's tag, and between a table's columns
_SHORT_PARAGRAPH = 6  # lines; it is not split
_SLIDE = Room(806)


class _Slice(NamedTuple):
    """A page may end only between two slices."""

    picture: Picture
    leads_on: bool = False  # whether the next must be on the same page


def pages_of(article: Article) -> Iterator[Picture]:
    """Numbered, and in pixels."""
    margin, em = (_A4[0] - PAPER.width) / 2, PAPER.text
    height = (_A4[1] - 2 * margin) / em
    pages: list[list[Picture]] = [[]]
    for part in _unbroken(_slices(article, PAPER), height):
        if pages[-1] and sum(each.height for each in pages[-1]) + part.height > height:
            pages.append([])
        pages[-1].append(part)
    for number, parts in enumerate(pages, start=1):
        folio = Cell(0, height + 1, PAPER.ems[0], 2, str(number), MUTED)
        yield Picture(*_A4, _stacked(parts).under(folio).scaled(em).at(margin, margin))


def sheet_of(article: Article) -> Picture:
    """All of it in one picture, as wide as suits a slide."""
    return _stacked([each.picture for each in _slices(article, _SLIDE)]).scaled(_SLIDE.text)


def _unbroken(slices: Iterable[_Slice], most: float) -> Iterator[Picture]:
    """Slices that belong together become one picture, as far as a page can hold it."""
    group: list[Picture] = []
    for picture, leads_on in slices:
        if group and sum(each.height for each in group) + picture.height > most:
            yield _stacked(group)
            group = []
        group.append(picture)
        if not leads_on:
            yield _stacked(group)
            group = []
    if group:
        yield _stacked(group)


def _slices(article: Article, room: Room) -> Iterator[_Slice]:
    if article.title:
        yield _Slice(_stacked([*_heading(article.title, 1.7, room), blank(0, 0.5)]), leads_on=True)
    for block in article.blocks:
        yield from _block(block, room)


def _block(block: Block, room: Room) -> list[_Slice]:
    match block:
        case Heading():
            lines = [blank(0, 0.9), *_heading(block.text, 1.25, room), blank(0, 0.3)]
            return [_Slice(_stacked(lines), leads_on=True)]
        case Paragraph():
            return _paragraph(block, room.ems[0])
        case Table():
            return _table(block, room.ems[0])
    picture = picture_of(block, room).scaled(1 / room.text)
    gaps = (0, 0.6) if isinstance(block, Lines) else (0.4, 1.0)
    figure = _stacked([blank(0, gaps[0]), picture, blank(0, gaps[1])])
    return [_Slice(figure, getattr(block, "leads_on", False))]


def _heading(words: str, size: float, room: Room) -> list[Picture]:
    size = round(size * room.text) / room.text
    return [line(each, STRONG, size) for each in wrapped(words, room.ems[0] / size, bold=True)]


def _paragraph(paragraph: Paragraph, width: float) -> list[_Slice]:
    """Its text begins on the last line of its lead, if a word fits there."""
    left, plain = _TAG * bool(paragraph.tag), Style(paragraph.colour)
    width, words = width - left, paragraph.text
    leads = wrapped(paragraph.lead, width, bold=True)
    lines = [line(each, plain._replace(bold=True)) for each in leads]
    start = lines[-1].width + text_width(" ") * bool(paragraph.lead)
    first = wrapped(words, max(width - start, 1))[0]
    if words and start + text_width(first) <= width:
        lines[-1] = _laid([(0, lines[-1]), (start, line(first, plain))])
        words = words[len(first) :].lstrip()
    lines += [line(each, plain) for each in wrapped(words, width) if each]
    lines = [_laid([(left, each)]) for each in lines]
    if paragraph.tag.strip():
        tag = line(paragraph.tag, MUTED)
        lines[0] = _laid([(left - tag.width - 0.7, tag), (0, lines[0])])
    lines[-1] = _stacked([lines[-1], blank(0, 0.4)])
    whole = len(lines) <= _SHORT_PARAGRAPH
    return [*(_Slice(each, whole) for each in lines[:-1]), _Slice(lines[-1], paragraph.leads_on)]


def _table(table: Table, width: float) -> list[_Slice]:
    rows = shortened_rows(table)
    columns = list(zip(table.headers, *rows, strict=True))
    longest = [ceil(10 * max(text_width(cell, True) for cell in each)) + 1 for each in columns]
    room = width - _TAG - _GUTTER * (len(columns) - 1)
    widths = [tenths / 10 for tenths in fitted(longest, int(10 * room))]
    lefts = list(accumulate((each + _GUTTER for each in widths), initial=_TAG))

    def row(cells: Sequence[str], style: Style = TEXT) -> Picture:
        texts = (wrapped(cell, wide, style.bold) for cell, wide in zip(cells, widths, strict=True))
        stacks = (_stacked([line(each, style) for each in lines]) for lines in texts)
        return _laid(list(zip(lefts, stacks, strict=False)))

    rule = Picture(0, 0.4, (Line(((_TAG, 0.2), (lefts[-1] - _GUTTER, 0.2)), weight=0.6),))
    title = [
        _laid([(_TAG, line(each, MUTED))]) for each in wrapped(table.title, width - _TAG) if each
    ]
    head = _stacked([blank(0, 0.3), *title, rule, row(table.headers, STRONG), rule])
    slices = [_Slice(each, leads_on=True) for each in (head, *map(row, rows))]
    return [*slices, _Slice(_stacked([rule, blank(0, 0.6)]))]


def _laid(parts: Sequence[tuple[float, Picture]]) -> Picture:
    """Each at its own distance from the left."""
    shapes = tuple(shape for x, part in parts for shape in part.at(x, 0))
    height = max(LINE_HEIGHT, *(part.height for _, part in parts))
    return Picture(max(x + part.width for x, part in parts), height, shapes)


def _stacked(parts: Sequence[Picture]) -> Picture:
    tops = list(accumulate((part.height for part in parts), initial=0.0))
    shapes = (shape for part, top in zip(parts, tops, strict=False) for shape in part.at(0, top))
    spoken = " ".join(part.spoken for part in parts if part.spoken)
    return Picture(max((part.width for part in parts), default=0), tops[-1], tuple(shapes), spoken)
