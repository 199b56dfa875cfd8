"""A decode, a lesson or the course as small pages, whose frames are all made beforehand.

A frame's address is the number of its step or stop. A stop's other frames are such as 3.12.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise
from typing import NamedTuple

from zerogui.drawing.pages import exhibit_of
from zerogui.explain.diagrams.codewords import words_on_path
from zerogui.explain.notation import counted
from zerogui.export import steps
from zerogui.export.article import title_from
from zerogui.export.web.frame import (
    STORED,
    TONES,
    PageFrame,
    authors_text,
    course_tiles,
    rates_of,
    spoken_step,
    spot,
)
from zerogui.export.web.markup import (
    BACK_KEYS,
    NEXT_KEYS,
    Content,
    Html,
    block,
    button,
    folded,
    intent,
    joined,
    key_only,
    pace_box,
    paragraphs,
    prose,
    slider,
    stop_links,
    tag,
)
from zerogui.export.web.page import document
from zerogui.lab.outcome import Outcome
from zerogui.lessons import file as lesson_file
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.lesson import Lesson, Stop
from zerogui.lessons.panels import Panel
from zerogui.lessons.tasks import kinds_in
from zerogui.picture.shapes import Picture
from zerogui.scenario.edits import with_received
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import Moment, Remark, view_of
from zerogui.session.player import stop_view, walk_of
from zerogui.trace.address import address_of, find

ROOM = 4_500_000  # bytes for frames; with the fonts, a page stays under 5 MB
INDEX = "index.html"

_SHARE = 12  # of the first steps, of the last, of the findings, and so on
_NAV_BYTES = 3000  # at most, for what a frame gains once it is known which others there are
_THINK = "This page takes no answers. Work it out in your head or on paper, and then look."
_RIGHT, _WRONG = Remark("Right.", "good", "✓"), Remark("Try again.", "warning", "✗")


class WebPage(NamedTuple):
    """A file's content, and how many steps or stops it holds."""

    content: bytes
    length: int


def scenario_page(scenario: Scenario, run: Run, opening: int = 0) -> WebPage:
    """As many steps as fit, and always the one with index `opening`, at which it opens."""
    view = view_of(scenario, run)
    trace = view.cursor.trace
    title = steps.title_of(scenario, "An encode" if view.encoding else "A decode")
    notes = authors_text(scenario.notes)
    frames: dict[int, PageFrame] = {}
    room, wrong = ROOM - len(notes.encode()), _wrong_steps(view)
    for index in islice(_by_importance(view, opening), steps.MOST_STEPS):
        frame = _step_frame(view.at(index))
        if (size := _size(frame)) <= room or len(frames) < 3:
            frames[index], room = frame, room - size
        elif index not in wrong:
            break

    held = sorted(frames)
    for before, index in pairwise(held):
        if index > before + 1:
            gap = Remark(steps.left_out(before, index).text, "muted", "…")
            frames[index].told = paragraphs([gap]), frames[index].told
    for index, frame in frames.items():
        frame.nav = _steps_nav(index, held, view)
    if len(held) < len(trace):
        notes = joined(notes, paragraphs([_abridged(view, held)]))
    header = tag("header", _heading(title, steps.code_sentence(run))), block("notes", notes)
    parts = (frames[index].html("step", title, data_address=index + 1) for index in held)
    return WebPage(_file(title, header, parts, opening), len(held))


def lesson_page(lesson: Lesson, opening: int = 0, following: Content = None) -> WebPage:
    """Every stop with its answer, and its other views while there is room.

    In a course, `following` is the link that ends it.
    """
    pages = [_StopFrames(lesson, index, following) for index in range(len(lesson.stops))]
    room = ROOM - sum(len(html.encode()) for each in pages for html in each.htmls())
    for each in pages:
        room = each.add_views(room)
    title, top = title_from(lesson.outline.title), tag("header", _lesson_heading(lesson))
    parts = (html for each in pages for html in each.htmls())
    return WebPage(_file(title, top, parts, opening), len(pages))


def course_pages() -> Iterator[tuple[str, bytes]]:
    """The name and content of each lesson's page, and of their index."""
    course = lesson_file.course()
    names = [f"{each.path.stem}.html" for each in course]
    for number, outline in enumerate(course, start=1):
        text, name = ("Next lesson ›", names[number]) if names[number:] else ("All lessons", INDEX)
        link = tag("a.button.primary", text, href=name, data_keys=NEXT_KEYS)
        yield names[number - 1], lesson_page(lesson_file.load(outline.path), 0, link).content
    tiles = course_tiles(lambda each, texts: tag("a.tile", texts, href=f"{each.path.stem}.html"))
    title = "The zerogui course"
    index = PageFrame(STORED, _link_to_step, notes=tiles).html("index", title)
    yield INDEX, _file(title, tag("header", _heading(title)), [index], 0)


class _StopFrames:
    """A stop, its answer, and the other views that its slider chooses among."""

    def __init__(self, lesson: Lesson, index: int, following: Content) -> None:
        self._lesson, self._index, self._following = lesson, index, following
        self._stop = stop = lesson.stops[index]
        self._views, self._own = _views_of(stop)
        self._frames = {self._own: self._frame(stop)}
        self._answer = self._frame(stop, answered=True) if _has_answer(stop) else None

    def add_views(self, room: int) -> int:
        """The nearest first. Returns the room that is left."""
        for at in sorted(self._views, key=lambda at: abs(at - self._own))[1:]:
            frame = self._frame(self._views[at][1])
            room -= _size(frame)
            if room < 0:
                break
            self._frames[at] = frame
        return room

    def htmls(self) -> Iterator[Html]:
        """The stop's own frame comes first. Only it and the answer are printed."""
        number, title = self._index + 1, title_from(self._lesson.outline.title)
        held = sorted(self._frames)
        for at in sorted(held, key=lambda at: at != self._own):
            frame, extra = self._frames[at], at != self._own
            if len(held) > 1:
                frame = replace(frame, dial=self._dial(at, held))
            yield frame.html(f"{number}", title, data_address=self._address(at), data_extra=extra)
        if self._answer:
            yield self._answer.html(f"{number}", title, data_address=f"{number}.answer")

    def _address(self, view: int) -> str:
        return f"{self._index + 1}" + f".{view + 1}" * (view != self._own)

    def _frame(self, stop: Stop, answered: bool = False) -> PageFrame:
        index, count = self._index, len(self._lesson.stops)
        place = f"Stop {index + 1} of {count}"
        frame = PageFrame(STORED, self._link, stop, "exercise" if answered else "")
        frame.speech = [place, stop.title, stop.text]
        links = stop_links(index, count, lambda at: intent("go", to=at + 1))
        frame.header = _lesson_heading(self._lesson, bool(self._following)), links
        frame.exercise = joined(self._exercise(answered))
        onward = button("Next ›", _go(index + 2, index + 1 < count), "next.primary", NEXT_KEYS)
        frame.nav = (
            button("‹ Back", _go(index, index > 0), "back", BACK_KEYS),
            tag("output", place, aria_live="off"),
            (index + 1 == count and self._following) or onward,
        )
        frame.dial = " " * (len(self._views) > 1)  # keeps its room
        if not stop.sight.on_decode_page:
            frame.show_exhibit(exhibit_of(stop))
            return frame
        view = stop_view(stop, answered=answered)
        if verdict := view.verdict:
            frame.tools = tag(f"p.verdict.{TONES[verdict.outcome]}", view.headline)
        if stop.shows(Panel.DESIGN):
            frame.notes = paragraphs([Remark(steps.code_sentence(view.run), "muted")])
        if stop.task and answered and view.narration and view.truth and view.truth.cause:
            frame.told = frame.chain(view)
        frame.show(view)
        if stop is not self._stop:
            frame.news, frame.speech = "step", spoken_step(view)
        return frame

    def _link(self, picture: Picture) -> Iterator[Html]:
        for cell in picture.targets:
            kind, view = cell.target or ("", 0)
            leads = kind == ("word" if self._stop.diagram else "step") and view in self._views
            yield spot(cell, _go(self._address(view), leads and len(self._views) > 1))

    def _dial(self, at: int, held: list[int]) -> Content:
        place, addresses = held.index(at), [self._address(each) for each in held]
        label, last = self._views[at][0], len(held) - 1
        before, after = addresses[place - 1], addresses[min(place + 1, last)]
        return (
            button("‹", _go(before, place > 0), "less", "Shift+ArrowLeft", aria_label="Earlier"),
            slider(place, last, intent("go", among=addresses), label),
            button("›", _go(after, place < last), "more", "Shift+ArrowRight", aria_label="Later"),
            tag("output", label),
        )

    def _exercise(self, answered: bool) -> Iterator[Content]:
        """Replies and hints unfold. An answer that changes the pictures is a frame of its own."""
        stop, question, number = self._stop, self._stop.question, self._index + 1
        if stop.asks and not (question or answered):
            yield paragraphs([Remark(_THINK, "muted")])
        for at, choice in enumerate(question.choices if question else ()):
            usual = _RIGHT if question and at == question.right else _WRONG
            reply = paragraphs([usual._replace(text=choice.reply or usual.text)])
            yield folded(f"choice.{usual.tone}", prose(choice.text), reply, name=f"stop {number}")
        if stop.hint:
            yield folded("hint", "Hint", paragraphs([Remark(stop.hint, "accent")]))
        if _has_answer(stop):
            text = "Hide the answer" if answered else "Show an answer"
            yield button(text, _go(number if answered else f"{number}.answer"), "answer")
        if stop.task and answered:
            yield paragraphs([Remark(stop.task.moral or "The picture shows it.", "good", "✓")])


def _has_answer(stop: Stop) -> bool:
    """Whether its answer changes the pictures."""
    return bool(stop.solution or (stop.asks and not stop.question))


def _views_of(stop: Stop) -> tuple[dict[int, tuple[str, Stop]], int]:
    """What the window lets one choose at a stop, each with a label; and which is the stop's own."""
    if not stop.sight.on_decode_page:
        variants = rates_of(stop)
        own = next((at for at, (_, each) in enumerate(variants) if each == stop), 0)
        return dict(enumerate(variants)), own
    view = stop_view(stop)
    if stop.diagram is Diagram.PATH and not (stop.task or stop.solution):
        words = list(dict.fromkeys([*words_on_path(view.run), view.run.received]))
        cases = (with_received(stop.scenario, word, blind=False) for word in words)
        stops = (replace(stop, scenario=case) for case in cases)
        labelled = ((counted(sum(kinds_in(stop_view(s).run)), "error"), s) for s in stops)
        return dict(enumerate(labelled)), words.index(view.run.received)
    cursor = view.cursor
    indices = {find(cursor.trace, address).index for address in walk_of(stop, view.run)}
    if stop.shows(Panel.STEPS) and not (stop.asks or stop.diagram or stop.example):
        indices.update(view.stops)
    others = {at: replace(stop.scenario, step=address_of(cursor.to(at))) for at in indices}
    return {
        at: (f"Step {at + 1:,} of {len(cursor.trace):,}", replace(stop, scenario=case))
        for at, case in (others | {cursor.index: stop.scenario}).items()
    }, cursor.index


def _step_frame(view: Moment) -> PageFrame:
    """The last step of a decode that failed also says why."""
    speech = [f"Step {view.cursor.index + 1}", *spoken_step(view)]
    frame = PageFrame(
        STORED, _link_to_step, news="step" if view.cursor.index else "", speech=speech
    )
    if view.cursor.at_end and view.verdict and view.verdict.outcome is not Outcome.CORRECTED:
        frame.told = frame.chain(view)
    frame.show(view)
    return frame


def _by_importance(view: Moment, opening: int) -> Iterable[int]:
    """After the opening step and the two ends come all that went wrong."""
    trace = view.cursor.trace
    outermost = sorted(view.stops, key=lambda index: trace.frame_of[index].depth)
    ranked = steps.by_importance(trace, view.truth, _SHARE, outermost)
    return dict.fromkeys([opening, 0, len(trace) - 1, *_wrong_steps(view), *ranked])


def _wrong_steps(view: Moment) -> list[int]:
    slips = view.truth.slips if view.truth else ()
    return [slip.index for slip in sorted(slips, key=lambda slip: slip.harmless)]


def _abridged(view: Moment, held: Sequence[int]) -> Remark:
    which = "the first" if set(_wrong_steps(view)) - set(held) else "all"
    text = (
        f"This page has {len(held)} of {len(view.cursor.trace):,} steps: the first and the last, "
        f"{which} of those that go wrong, and then the key steps. zerogui itself shows every one."
    )
    return Remark(text, "warning", lead="Abridged.")


def _steps_nav(index: int, held: list[int], view: Moment) -> Content:
    keys = {*view.stops, held[0], held[-1]}
    place = f"Step {index + 1:,} of {len(view.cursor.trace):,}"

    def towards(others: list[int]) -> tuple[str | None, str | None]:
        """To the nearest key step, and to the very nearest."""
        if not others:
            return None, None
        key = next(each for each in others if each in keys)
        return intent("go", to=key + 1, every=others[0] + 1), _go(others[0] + 1)

    at = held.index(index)
    (back, just_before), (onward, just_after) = towards(held[:at][::-1]), towards(held[at + 1 :])
    return (
        slider(at, len(held) - 1, intent("go", among=[each + 1 for each in held]), place),
        pace_box(intent("keys"), every_step=False),
        button("‹ Back", back, "back", BACK_KEYS),
        tag("output", place, aria_live="off"),
        button("Step ›", onward, "next.primary", NEXT_KEYS),
        key_only("Shift+ArrowLeft", just_before),
        key_only("Shift+ArrowRight", just_after),
        key_only("Home", _go(1)),
        key_only("End", _go(held[-1] + 1)),
    )


def _go(address: object, possible: bool = True) -> str | None:
    return intent("go", to=address) if possible else None


def _link_to_step(picture: Picture) -> Iterator[Html]:
    for cell in picture.targets:
        kind, index = cell.target or ("", 0)
        yield spot(cell, _go(index + 1, kind in ("step", "link")))


def _size(frame: PageFrame) -> int:
    return len(frame.html("", "").encode()) + _NAV_BYTES


def _heading(title: str, subtitle: str = "") -> Content:
    return tag("h1", title, dir="auto"), tag("p.muted", prose(subtitle), dir="auto")


def _lesson_heading(lesson: Lesson, in_course: bool = False) -> Content:
    home = tag("a", "‹ All lessons", href=INDEX) if in_course else None
    return home, _heading(title_from(lesson.outline.title), title_from(lesson.outline.summary))


def _file(title: str, top: Content, frames: Iterable[Html], opening: int) -> bytes:
    """The script copies one frame at a time into #page. Without it, or on paper, all are shown."""
    parts = tag("div", id="page"), tag("div", frames, id="frames")
    return document(title, top, parts, data_opening=opening + 1).encode(errors="replace")
