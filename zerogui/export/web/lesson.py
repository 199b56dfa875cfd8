"""The stops of a lesson as slides."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from zerogui.explain.diagnosis import error_table, explain_slip, went_wrong
from zerogui.explain.diagrams.codewords import words_on_path
from zerogui.explain.key_steps import key_steps
from zerogui.explain.layout import Layout
from zerogui.explain.notation import counted
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.working import symbol_table, working_table
from zerogui.export import steps
from zerogui.export.article import Paragraph, SceneFigure, notes_from, title_from
from zerogui.export.web.decode import listing_at, narration_at
from zerogui.export.web.markup import size_of
from zerogui.export.web.other_pages import channel_views, page_view
from zerogui.export.web.page import ROOM
from zerogui.export.web.slides import Artist, Deck, Exhibit, Guide, Slide, View
from zerogui.lab.outcome import Outcome
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.lesson import Lesson, Sight, Stop
from zerogui.lessons.panels import Panel
from zerogui.picture.layout import then
from zerogui.picture.shapes import Cell, Picture
from zerogui.scenario.edits import with_received
from zerogui.scenario.run import Run, run_of
from zerogui.session.player import stop_view
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor

_MOST_FOLLOWING = 30  # key steps after a stop's own
_INKS = {Outcome.CORRECTED: "good", Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}
_ON_PAPER = "On this page the word cannot be changed. Work it out, and then show an answer."
_IN_THE_PROGRAM = "The controls of the window are in the program zerogui, and not on this page."


def lesson_deck(lesson: Lesson, artist: Artist, opening: int = 0) -> Deck:
    """Every stop. Those that can be stepped through get their steps while there is room."""
    stops, outline = lesson.stops, lesson.outline
    slides = [_slide(stop, number, artist) for number, stop in enumerate(stops, start=1)]
    room = ROOM - sum(map(size_of, slides))
    for at, stop in enumerate(stops):
        for view in _following(stop, artist):
            room -= size_of(Slide(0, (view,)))
            if room < 0:
                break
            slides[at] = replace(
                slides[at], views=(*slides[at].views, view), dial="Which step", stepped=True
            )
    title, summary = title_from(outline.title), title_from(outline.summary)
    return Deck(title, summary, tuple(slides), len(slides), "Stop", opening=opening + 1)


def _slide(stop: Stop, number: int, artist: Artist) -> Slide:
    text = notes_from(stop.text)
    if stop.task:
        text.append(Paragraph(_ON_PAPER, colour="muted"))
    elif stop.panels is None:
        text.append(Paragraph(_IN_THE_PROGRAM, colour="muted"))
    guide = Guide(
        title_from(stop.title), tuple(text), stop.hint, stop.question, tuple(_answer(stop))
    )
    if stop.sending:
        views, first = channel_views(stop, stop.sending, artist)
        return Slide(number, views, guide=guide, first=first, dial="How often the channel errs")
    if not stop.sight.on_decode_page:
        return Slide(number, (page_view(stop),), guide=guide)
    if stop.diagram is Diagram.PATH and not (stop.task or stop.solution):
        views, first = _path_views(stop, artist)
        return Slide(number, views, guide=guide, first=first, dial="Which word of the path")
    solved = _view(stop, artist, answered=True) if stop.task or stop.solution else None
    return Slide(number, (_view(stop, artist),), guide=guide, solved=solved)


def _answer(stop: Stop) -> Iterator[Paragraph]:
    if task := stop.task:
        yield Paragraph(task.moral or "The picture now shows it.", tag="✓", colour="good")
        run = task.model
        if stop.shows(Panel.NARRATION) and run.truth and went_wrong(run):
            slip = next((each for each in run.truth.slips if not each.harmless), run.truth.slips[0])
            yield Paragraph(explain_slip(run, slip), "Where did it go wrong?")


def _following(stop: Stop, artist: Artist) -> Iterator[View]:
    """The key steps after the stop's own, if the window offers Step there."""
    if not (stop.sight.on_decode_page and stop.shows(Panel.STEPS)) or stop.task or stop.diagram:
        return
    cursor = run_of(stop.scenario).cursor(stop.scenario)
    later = (index for index in key_steps(cursor.trace) if index > cursor.index)
    for index in islice(later, _MOST_FOLLOWING):
        scenario = replace(stop.scenario, step=address_of(cursor.to(index)))
        yield _view(replace(stop, scenario=scenario), artist)


def _path_views(stop: Stop, artist: Artist) -> tuple[tuple[View, ...], int]:
    """A view for each word between the two codewords, and which is the stop's own."""
    run = run_of(stop.scenario)
    words = words_on_path(run)
    views = []
    for errors, word in enumerate(words):
        there = replace(stop, scenario=with_received(stop.scenario, word, blind=False))
        views.append(replace(_view(there, artist, linked=True), label=counted(errors, "error")))
    if run.received in words:
        return tuple(views), words.index(run.received)
    return (*views, _view(stop, artist, linked=True)), len(views)


def _view(stop: Stop, artist: Artist, answered: bool = False, linked: bool = False) -> View:
    """What the Decode page shows at a stop. With `linked`, its cells lead to other views."""
    shown = stop_view(stop, answered=answered)
    run, cursor, text = shown.run, shown.cursor, list(narration_at(shown))
    if shown.verdict and not (text and cursor.at_end):  # there the narration ends with it
        text.append(Paragraph("", shown.verdict.headline, colour=_INKS[shown.verdict.outcome]))
    if stop.shows(Panel.DESIGN):
        text.append(Paragraph(steps.code_sentence(run), colour="muted"))
    listed = stop.sight is Sight.LISTING or Panel.LISTING in (stop.panels or ())
    stage: list[Exhibit] = []
    if scene := shown.scene:
        stage.append(artist.scene(SceneFigure(scene if linked else _without_links(scene))))
    return View(
        artist.word(shown.word) if shown.word else None,
        shown.title,
        shown.scene.note.partition(" · click")[0] if shown.scene else "",  # it has no links here
        (*stage, *_tables(stop.sight, run, cursor)),
        tuple(text),
        listing_at(shown) if listed else None,
        f"Step {cursor.index + 1:,} of {len(cursor.trace):,}",
    )


def _without_links(scene: Scene) -> Scene:
    def unlinked(picture: Picture) -> Picture:
        shapes = (s._replace(target=None) if isinstance(s, Cell) else s for s in picture.shapes)
        return picture._replace(shapes=tuple(shapes))

    return replace(scene, figure=then(scene.figure, unlinked))


def _tables(sight: Sight, run: Run, cursor: Cursor) -> Iterator[Exhibit]:
    if sight is Sight.WORKING:
        yield symbol_table(cursor) or working_table(cursor)
    elif sight is Sight.ERRORS and run.encoding and run.truth:
        yield error_table(Layout(run.encoding), run.truth, run.plan.t)
