"""A whole slide for a screen. What does not fit on one becomes two or more."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from string import ascii_uppercase
from threading import Lock
from typing import TypeAlias

from zerogui.drawing.pages import Exhibit, exhibit_of
from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import rungs_in, word_picture
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.spoken import sentences
from zerogui.lessons.lesson import Stop
from zerogui.lessons.panels import Panel
from zerogui.picture import styles
from zerogui.picture.font import first_fitting, shortened, text_width
from zerogui.picture.layout import (
    CENTRE,
    LEFT,
    LINE_HEIGHT,
    RIGHT,
    TOP,
    Figure,
    Flexible,
    above,
    beside,
    chip,
    either,
    line,
    row,
    text,
)
from zerogui.picture.room import Room, cut_up, fitted
from zerogui.picture.shapes import NOTHING, Cell, Picture, Space
from zerogui.picture.styles import Style
from zerogui.session.moment import Moment, Remark
from zerogui.session.slide import Slide, Strip

_Drawing: TypeAlias = Callable[[Room], Picture]

# Lengths are in ems of the smallest text. A screen is 40 of them high.
_MARGIN, _TOP, _FOOT, _GAP = 1.6, 0.7, 1.7, 0.6
_HEADING = 2 * LINE_HEIGHT
_TITLE_SIZES, _CAPTION_SIZES = (1.9, 1.6, 1.3, 1.0), (1.4, 1.2, 1.0)
_PROSE_SIZE = 1.15  # of a lesson's long text, which must leave the picture its room
_CAPTION = 3.9  # two lines are always kept free, so that the stage stays in its place
_LOWEST_STAGE, _ROOMIER = 14.0, 1.25
_WORD_ROWS = ("names", "sent", "pieces", "numbers", "levels")  # which a word over a stage lacks
_FROM_THE_TRUTH = "known only from the sent word"
_PAUSES = re.compile(r"(?<=[.?!]) "), re.compile(r"(?<=[:;]) "), re.compile(r"(?<=,) ")
_LISTING_SHARE = 0.36  # of the width


def slide_pictures(slide: Slide, room: Room) -> list[Picture]:
    """One picture of the room's size for each press of the clicker. `room` is a whole `screen`."""
    em, view = room.text, slide.view
    body = room._replace(
        width=room.width - 2 * _MARGIN * em,
        height=room.height - (_TOP + _HEADING + _GAP + _FOOT) * em,
    )
    if slide.page:
        shown: list[tuple[Slide, _Drawing | None]] = [*_page_slides(slide, slide.page)]
    elif view is None:
        return _closing(slide, room, body)
    elif scene := view.scene:
        beside_title = body.ems[0] - _TITLE_SIZES[1] * text_width(slide.title, True) - 2
        note = first_fitting([_joined(slide.aside, scene.note)], beside_title)
        stage = partial(_stage, view, scene, noted=not note)
        shown = [(replace(slide, aside=note or slide.aside), stage)]
    else:
        shown = [(slide, None)]
    return [
        _framed(each, _heading(each, each.aside, body).scaled(em), picture, room)
        for each, drawing in shown
        for picture in _bodies(each, drawing, body)
    ]


def prepared(stop: Stop) -> Exhibit:
    """Worked out only once, whichever thread asks and whatever its words: it may take seconds."""
    lock, work_out = _work_on(replace(stop, text="", title="", caption="", notes=""))
    with lock:
        return work_out()


@lru_cache(maxsize=32)
def _work_on(stop: Stop) -> "tuple[Lock, Callable[[], Exhibit]]":
    return Lock(), cache(partial(exhibit_of, stop))


def _page_slides(slide: Slide, stop: Stop) -> Iterator[tuple[Slide, _Drawing]]:
    """The stop's words go with its first picture. Any other has the page's own."""
    parts = prepared(stop).parts
    for at, part in enumerate(parts[: 1 if slide.choices else None]):
        title, caption = ("", ()) if at else (slide.title, slide.caption)
        caption = caption or (Remark(part.remark),)
        each = replace(
            slide, title=title or part.title, caption=caption, aside=part.title * bool(title)
        )
        alone = slide.alone or (not caption[0].text and not slide.choices)
        yield replace(each, alone=alone), partial(_exhibit, part.draw)


def _bodies(slide: Slide, stage: _Drawing | None, room: Room) -> list[Picture]:
    """All on one slide if that fits. Otherwise the stage follows the word and the words."""
    view, gap = slide.view, _GAP * room.text
    if stage is None and view:
        stage, word = partial(_whole_word, view), NOTHING
    else:
        word = _word_row(view, room) if view and view.shows(Panel.WORD) else NOTHING
    assert stage is not None
    if not slide.alone:
        for size in _CAPTION_SIZES:
            words = _words(slide, size, room)
            foot = max(words.height, _CAPTION * room.text)
            height = room.height - (word.height + gap) * bool(word.shapes) - foot - gap
            if height >= _LOWEST_STAGE * room.text:
                picture = stage(room._replace(height=height))
                if picture.height <= height + 1:
                    parts = [word, _centred(picture, room, height), _centred(words, room, foot)]
                    return [_stacked(parts, room)]
    whole = [_centred(page, room) for page in cut_up(stage(room), room.height)]
    if slide.alone:
        return whole
    words = _stacked([word, _words(slide, _CAPTION_SIZES[0], room)], room, 4 * _GAP)
    told = [_centred(page, room) for page in cut_up(words, room.height) if page.shapes]
    return [*whole, *told] if slide.choices else [*told, *whole]


def _stage(view: Moment, scene: Scene, room: Room, noted: bool) -> Picture:
    """The scene without its legend, and the listing beside it if the stop asks for that."""
    if scene.buckets:
        scene = replace(scene, buckets=replace(scene.buckets, title=""))
    if Panel.LISTING not in (view.panels or ()) or not view.is_of_a_step:
        return scene_picture(scene, room if scene.buckets else _roomy(scene.picture, room), noted)
    width = _LISTING_SHARE * room.width
    left = scene_picture(scene, room._replace(width=room.width - width - room.text), noted)
    listing = _listing(view, room._replace(width=width))
    return row(left, listing, gap=room.text)._replace(spoken=left.spoken)


def _roomy(natural: Picture, room: Room) -> Room:
    """A small picture may grow further on a slide than in a window. `natural` is in ems."""
    across, down = room.ems
    spare = min(across / max(natural.width, 1), down / (natural.height + 2 * LINE_HEIGHT))
    return room._replace(text=int(room.text * min(max(spare, 1), _ROOMIER)))


def _exhibit(drawing: _Drawing, room: Room) -> Picture:
    picture = drawing(room)
    spare = min(room.width / picture.width, room.height / picture.height)
    return picture.scaled(min(max(spare, 1), _ROOMIER))


def _listing(view: Moment, room: Room) -> Picture:
    """As many lines round the current one as there is room for."""
    lines, current = view.listing, view.cursor.step.line
    at = next((at for at, each in enumerate(lines) if each.name == current), 0)
    for reach in range(len(lines), -1, -1):
        shown = enumerate(lines[max(at - reach, 0) : at + reach + 1], max(at - reach, 0))
        texts = (
            text(f"▶ {each.text}", styles.RESULT) if place == at else text(each.text, styles.MUTED)
            for place, each in shown
        )
        picture = fitted(above(*texts, gap=0.3, align=LEFT), room, 1.15)
        if picture.height <= room.height:
            break
    return picture


def _word_row(view: Moment, room: Room) -> Picture:
    is_decoded = Panel.DECODED in (view.panels or ())
    without = _WORD_ROWS if is_decoded else (*_WORD_ROWS, "decoded")
    word = view.word_with()
    picture = word_picture(word, room._replace(growth=0.0 if word.rungs else 1.0), without)
    return _centred(picture, room, picture.height)


def _whole_word(view: Moment, room: Room) -> Picture:
    """With no stage, the word has room for every row."""
    return word_picture(view.word_with(rungs_in(room)), room)


def _words(slide: Slide, size: float, room: Room) -> Picture:
    """The caption, and under it the choices of a question."""
    paragraphs = [
        (paragraph, Style(remark.tone, bold=remark.tone != "text" and len(paragraph) < 60))
        for remark in slide.caption
        for paragraph in remark.marked.splitlines()
        if paragraph.strip()
    ]
    width = room.ems[0]
    is_prose = sum(text_width(words) for words, _ in paragraphs) > 2 * width
    size = _whole(min(size, _PROSE_SIZE) if is_prose else size, room)
    align = LEFT if is_prose else CENTRE
    texts = (
        text(lines, style, size, align=align)
        for words, style in paragraphs
        for lines in ([words] if is_prose else _in_two(words, width / size))
    )
    caption = above(*texts, gap=0.5 * is_prose, align=align)
    choices = [_choice(at, each, slide.right, size) for at, each in enumerate(slide.choices)]
    listed = either(beside(*choices, gap=3), above(*choices, gap=0.3, align=LEFT))
    picture = above(caption, listed, gap=0.7).fit(Space(width)).scaled(room.text)
    return picture._replace(spoken=" ".join(cell.text for cell in picture.cells))


def _in_two(words: str, width: float) -> list[str]:
    """A caption of two lines is broken where a speaker would pause, if that can be done.

    >>> _in_two("First, one. Then, two.", 7)
    ['First, one.', 'Then, two.']
    """
    for pause in _PAUSES if text_width(words) > width else ():
        halves = ([words[: at.start()], words[at.end() :]] for at in pause.finditer(words))
        best = min(halves, key=lambda two: max(map(text_width, two)), default=[words])
        if max(map(text_width, best)) <= min(width, 0.8 * text_width(words)):
            return best
    return [words]


def _choice(index: int, words: str, right: int | None, size: float) -> Figure:
    style = styles.CURRENT if right is None else styles.GOOD if index == right else styles.IDLE
    letter = chip("✓" if index == right else ascii_uppercase[index], style)
    ink = Style("text" if right is None else style.ink)

    def lay(space: Space) -> Picture:
        lines = text(words, ink, size).fit(space.less(letter.width + 0.6))
        return row(letter, lines, align=TOP if lines.height > 2 * letter.height else CENTRE)

    return Flexible(lay)


def _heading(slide: Slide, aside: str, room: Room) -> Picture:
    """The title, as large as it can be. Beside it stands what holds for the whole slide."""
    width, legend = room.ems[0], _legend() if _has_marks(slide) else NOTHING
    aside = first_fitting([aside], 0.75 * width)
    corner = above(
        line(aside, styles.MUTED) if aside else NOTHING, legend, gap=0, align=RIGHT
    ).fit()
    left, sizes = width - corner.width - 1.5, [_whole(each, room) for each in _TITLE_SIZES]
    size = next((each for each in sizes if each * text_width(slide.title, True) <= left), sizes[-1])
    title = shortened(slide.title, left / size, bold=True)
    written = line(title, styles.STRONG, size)
    shapes = (
        *written.at(0, (_HEADING - written.height) / 2),
        *corner.at(width - corner.width, (_HEADING - corner.height) / 2),
    )
    return Picture(width, _HEADING, shapes)


def _has_marks(slide: Slide) -> bool:
    """Whether it marks errors that the decoder does not know of."""
    if (view := slide.view) is None or view.encoding:
        return False
    has_word = view.shows(Panel.WORD) and not (slide.alone and view.scene)
    buckets, damage = view.scene and view.scene.buckets, view.run.damage
    return bool((has_word and damage and damage.errors) or (buckets and buckets.shows_truth))


def _legend() -> Picture:
    marks = (Cell(0, 0, 0.8, 0.8, style=style) for style in (styles.INSERTED, styles.DELETED))
    swatches = (Picture(0.8, 0.8, (mark,)) for mark in marks)
    return row(*swatches, line(_FROM_THE_TRUTH, styles.MUTED), gap=0.35)


def _closing(slide: Slide, room: Room, body: Room) -> list[Picture]:
    title = text(slide.title, styles.STRONG, 2.8, align=CENTRE).fit(Space(body.ems[0]))
    narrow = body._replace(width=min(body.width, 52 * room.text))
    words = _stacked([title.scaled(room.text), _words(slide, 1.6, narrow)], body, 3 * _GAP)
    pages = cut_up(words, body.height)
    return [_framed(slide, NOTHING, _centred(page, body), room) for page in pages]


def _framed(slide: Slide, heading: Picture, body: Picture, room: Room) -> Picture:
    em = room.text
    left, top = round(_MARGIN * em), round((_TOP + _HEADING + _GAP) * em)
    shapes = (*heading.at(left, _TOP * em), *body.at(left, top), *_strip(slide.strip, room))
    return Picture(room.width, room.height, shapes, sentences(slide.title, body.spoken))


def _strip(strip: Strip, room: Room) -> Iterator[Cell]:
    em = room.text
    pitch = (room.width - 2 * _MARGIN * em) / max(strip.segments, 1)
    width, top = pitch - min(0.25 * em, 0.2 * pitch), room.height - 1.05 * em
    for at in range(strip.segments):
        cell = Cell(_MARGIN * em + at * pitch, top, width, 0.3 * em, size=em)
        yield cell._replace(style=Style(fill="border"))
        if (share := min(strip.done - at, 1)) > 0:
            yield cell._replace(width=share * width, style=Style(fill="accent"))


def _centred(picture: Picture, room: Room, height: float | None = None) -> Picture:
    height = room.height if height is None else height
    x, y = (room.width - picture.width) // 2, max(height - picture.height, 0) // 2
    return Picture(room.width, height, picture.at(x, y), picture.spoken)


def _stacked(pictures: Sequence[Picture], room: Room, gap: float = _GAP) -> Picture:
    shown = [each for each in pictures if each.height]
    picture = above(*shown, gap=gap * room.text).fit()
    return picture._replace(spoken=sentences(*(each.spoken for each in shown)))


def _whole(size: float, room: Room) -> float:
    """Fonts come in whole pixels. Lines of any other size would not start under one another."""
    return (round(size * room.text) + 1e-6) / room.text


def _joined(*parts: str) -> str:
    return " · ".join(filter(None, parts))
