"""A frame is what the page shows at one time. This makes one from the session's view."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from typing import NamedTuple

from zerogui.drawing.chain import chain_picture
from zerogui.drawing.pages import Exhibit
from zerogui.drawing.stage import note_of, scene_picture
from zerogui.drawing.word import rungs_in, word_picture
from zerogui.explain.diagnosis import error_table
from zerogui.explain.notation import bits
from zerogui.explain.spoken import pronounceable, sentences
from zerogui.explain.table import Table
from zerogui.explain.working import symbol_table, working_table
from zerogui.export.article import notes_from, title_from
from zerogui.export.web.markup import Content, Html, block, joined, listing, paragraphs, table, tag
from zerogui.lab.outcome import Outcome
from zerogui.lessons import file as lesson_file
from zerogui.lessons.course import MAIN_PATH
from zerogui.lessons.lesson import Outline, Sight, Stop
from zerogui.lessons.panels import Panel
from zerogui.picture.room import Room, phone
from zerogui.picture.shapes import Cell, Picture
from zerogui.picture.svg import MARGIN, box_of, number, svg_of
from zerogui.reports.channel.panels import rate_text
from zerogui.session.moment import Moment, Remark

TONES = {Outcome.CORRECTED: "good", Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}

# These lengths are those of resources/page/page.css, in pixels.
_NARROWEST, _WIDE, _WIDEST = 280, 1000, 1600
_GAP, _CARD = 12, 26  # between cards; and the two edges of one
_STAGE_SHARE, _BESIDE_GUIDE = 0.64, 0.68
_BARS = 236  # the height of all that is not a picture
_TOOLS, _ROW = 74, 48  # of that, the word's card; and a row of buttons
_WORD_SHARE, _LOWEST_WORD, _LOWEST_STAGE = 0.46, 170, 220
_MOST_BITS = 1024  # of information that is written out
_RATES = (10_000, 4000, 2000, 1000, 500, 250, 100)  # one error in so many bits
_ON_THE_DESKTOP = "This stop shows a page of the desktop program. That page itself is only there."


class Screen(NamedTuple):
    """A browser's window. `verb` is "Click" or "Tap" if the word can be changed."""

    width: float
    height: float
    verb: str = ""

    @property
    def wide(self) -> bool:
        """Whether it has room for two columns."""
        return self.width >= _WIDE

    def room(self, share: float, height: float = inf) -> Room:
        """For a picture with that share of the width. One column is as tall as needed."""
        across = min(max(self.width, _NARROWEST), _WIDEST) - 2 * _GAP
        if not self.wide:
            return phone(across - 2 * MARGIN)._replace(verb=self.verb)
        width = (across if share == 1 else (across - _GAP) * share) - _CARD - 2 * MARGIN
        return Room(width, height, 13, self.verb, growth=0.7)


# A frame that is made beforehand has both. The style sheet enlarges the one that fits.
STORED = (Screen(360, inf), Screen(_WIDE, 650))


@dataclass
class PageFrame:
    """Its parts are filled in as they are needed, and `html` puts them together."""

    screens: tuple[Screen, ...]
    overlay: Callable[[Picture], Content]  # the `spot`s that make its cells controls
    stop: Stop | None = None
    news: str = ""  # "step" or "exercise" is scrolled into view
    speech: list[str] = field(default_factory=list)  # for a screen reader
    fields: Callable[[Picture], Content] = lambda _: None  # inputs that lie over a picture
    centre: int | None = None  # the column to show, in a word too long for its room
    header: Content = None
    problem: str = ""
    notes: Content = None
    word: Content = None
    tools: Content = None  # under the word
    stage: Content = None
    dial: Content = None  # above the stage
    answers: Content = None  # under it
    exercise: Content = None  # a lesson's task or question
    told: Content = None  # beside the stage
    nav: Content = None
    _used: dict[Screen, float] = field(default_factory=dict)  # the height that the word took

    def show(self, view: Moment, instead: Content = None) -> None:
        """The Decode page. `instead` takes the place of the narration."""
        stop = self.stop
        if view.shows(Panel.WORD):
            self.word = self._figure(partial(self._draw_word, view))
        if scene := view.scene:
            figure = self._on_stage(lambda room: scene_picture(scene, room, noted=False))
            self.stage = heading(view.title, note_of(scene, self.screens[0].room(1))), figure
        self.stage = joined(self.stage, map(table, _tables(view, stop.sight) if stop else ()))
        is_open = stop is not None and (
            stop.sight is Sight.LISTING or Panel.LISTING in (stop.panels or ())
        )
        listed = listing(view, is_open) if view.shows(Panel.LISTING) else None
        self.told = joined(instead or paragraphs(remarks_on(view)), self.told, listed)

    def show_exhibit(self, exhibit: Exhibit) -> None:
        """A stop on another page."""
        share = 1 if len(exhibit.parts) == 1 else 0.7

        def drawn(draw: Callable[[Room], Picture], room: Room) -> Picture:
            return draw(room._replace(height=share * room.height, verb=""))

        self.stage = joined(
            joined(heading(part.title), self._on_stage(partial(drawn, part.draw)))
            for part in exhibit.parts
        )
        remarks = [Remark(part.remark) for part in exhibit.parts if part.remark]
        self.told = paragraphs([*remarks, Remark(_ON_THE_DESKTOP, "muted")])

    def chain(self, view: Moment) -> Html:
        """Why this verdict."""
        assert view.chain is not None
        chain, share = view.chain, 1 - (_BESIDE_GUIDE if self.stop else _STAGE_SHARE)
        figure = self._figure(lambda on: chain_picture(chain, on.room(share), view.cursor.index))
        return joined(tag("h2", "Why this verdict?"), figure)

    def html(self, name: str, title: str, **attributes: object) -> Html:
        """A frame of another `name` starts again at the top."""
        stepped, stop = self.news == "step", self.stop
        word = block("card.word", self.word, block("tools", self.tools))
        answers = block("under", self.answers, reveal=self.news == "exercise")
        stage = block("card.stage", block("dial", self.dial), self.stage, answers, reveal=stepped)
        told = block("card.told", self.told, reveal=stepped)
        parts: Content = word, stage, told
        if stop:
            name_of_stop = stop.title and tag("h2", title_from(stop.title), dir="auto")
            guide = block("card.guide", name_of_stop, authors_text(stop.text))
            exercise = block("card.exercise", self.exercise, reveal=self.news == "exercise")
            parts = block("texts", guide, exercise, told), block("pictures", word, stage)
        kinds = ".lesson" * bool(stop) + ".task" * bool(stop and stop.task)
        return tag(
            f"section.frame{kinds}{'.stored' * (len(self.screens) > 1)}",
            self.header and tag("header", self.header),
            self.problem and tag("p.problem.bad", self.problem, data_id="problem"),
            tag("main", block("notes", self.notes), parts),
            self.nav and tag("nav", self.nav, aria_label="Back and forward"),
            data_id=name,
            data_title=title,
            data_speech=pronounceable(sentences(*self.speech)),
            **attributes,
        )

    def _draw_word(self, view: Moment, screen: Screen) -> Picture:
        height = (screen.height - _BARS) * _WORD_SHARE if view.scene else inf
        room = screen.room(_BESIDE_GUIDE if self.stop else 1, max(height, _LOWEST_WORD))
        is_bare = not (screen.wide or self.stop or view.cursor.index)  # they are still empty
        word = replace(view.word_with(rungs_in(room)), centre=self.centre)
        picture = word_picture(word, room, ("ladder", "decoded") * is_bare)
        self._used[screen] = picture.height
        return picture

    def _on_stage(self, draw: Callable[[Room], Picture]) -> Html:
        return self._figure(lambda screen: draw(self._stage_room(screen)))

    def _stage_room(self, screen: Screen) -> Room:
        """What the word has left."""
        taken = self._used.get(screen, -_TOOLS) + _ROW * (bool(self.dial) + bool(self.answers))
        height = screen.height - _BARS - taken
        return screen.room(_BESIDE_GUIDE if self.stop else _STAGE_SHARE, max(height, _LOWEST_STAGE))

    def _figure(self, draw: Callable[[Screen], Picture]) -> Html:
        def layout(screen: Screen) -> Html:
            picture = draw(screen)
            svg = Html(svg_of(picture, extra=joined(self.overlay(picture))))
            width = f"--width:{number(picture.width + 2 * MARGIN)}"
            kind = "div.wide" if screen.wide else "div.narrow"
            return tag(kind, svg, self.fields(picture), style=width)

        return tag("figure", map(layout, self.screens))


def spot(cell: Cell, does: str | None, kind: str = "", tabbed: bool = True) -> Html:
    """What a pointer finds on a cell: its tip, and an intent. If `tabbed`, so does the Tab key."""
    if not (does or cell.tip):
        return Html()
    name = cell.tip or (cell.text if tabbed else "")
    keyboard = {"tabindex": 0, "role": "button", "data_id": does} if does and tabbed else {}
    rect = tag(
        f"rect.spot.{kind}".strip("."),
        name and tag("title", name),
        data_do=does or None,
        **keyboard,
    )
    return Html(rect.replace("<rect", f"<rect {box_of(cell)}", 1))


def course_tiles(tile: Callable[[Outline, Content], Html], own: Outline | None = None) -> Html:
    """The list of lessons. `tile` makes the control that starts one, from its texts."""
    tiles: list[Content] = []
    if own:
        texts = tag("b", title_from(own.title)), tag("span", title_from(own.summary))
        tiles += [tag("h2", "Your lesson"), tile(own, texts)]
    for place, lesson in enumerate(lesson_file.course()):
        if part := {0: "The main path", len(MAIN_PATH): "Side trips, for afterwards"}.get(place):
            tiles.append(tag("h2", part))
        title = f"{place + 1}. {lesson.title}" if place < len(MAIN_PATH) else lesson.title
        tiles.append(tile(lesson, (tag("b", title), tag("span", lesson.summary))))
    return block("tiles", tiles)


def heading(title: str, note: str = "") -> Html:
    return block("heading", title and tag("h2", title), note and tag("p.muted", note))


def authors_text(given: str) -> Html:
    """A paragraph for each line."""
    return paragraphs(Remark(each.text) for each in notes_from(given))


def remarks_on(view: Moment) -> Iterator[Remark]:
    """The narration. Its verdict has the colour of the outcome, and is followed by the result."""
    run = view.run
    for remark in view.narration:
        yield remark._replace(tone=TONES[run.outcome]) if remark.lead else remark
    ended = view.cursor.at_end and not (view.encoding or view.predicting)
    if view.narration and ended and run.trace.data is not None:
        yield Remark(bits(run.trace.data, _MOST_BITS), lead="Decoded information:")
        if run.data and run.outcome is Outcome.MISCORRECTED:
            yield Remark(
                f"The information that was sent is {bits(run.data, _MOST_BITS)}.", "bad", "✗"
            )


def rates_of(stop: Stop) -> list[tuple[str, Stop]]:
    """The stop at each place of the channel's slider, with a label. Empty if it has none."""
    if not (stop.sending and stop.shows(Panel.RATE)):
        return []
    rates = sorted({stop.sending.one_in, *_RATES}, key=lambda one_in: one_in and 1 / one_in)
    setups = (replace(stop.sending, one_in=one_in) for one_in in rates)
    return [(rate_text(setup), replace(stop, sending=setup)) for setup in setups]


def spoken_step(view: Moment) -> list[str]:
    """What a screen reader says on arriving at a step."""
    return [view.title, *(f"{each.lead} {each.text}" for each in remarks_on(view))]


def _tables(view: Moment, sight: Sight) -> Iterator[Table]:
    if sight is Sight.WORKING:
        yield symbol_table(view.cursor) or working_table(view.cursor)
    elif sight is Sight.ERRORS and view.layout and view.truth:
        yield error_table(view.layout, view.truth, view.run.plan.t)
