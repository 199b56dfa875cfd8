"""The steps of a decode, or of an encode, as slides."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise, starmap

from zerogui.explain.diagnosis import slip_at
from zerogui.explain.key_steps import key_steps
from zerogui.explain.layout import Layout
from zerogui.explain.listing import listing
from zerogui.explain.narration import narrate
from zerogui.explain.verdict import verdict_of
from zerogui.explain.word_picture import word_at
from zerogui.export import steps
from zerogui.export.article import Paragraph, notes_from
from zerogui.export.web.markup import size_of
from zerogui.export.web.page import ROOM
from zerogui.export.web.slides import Artist, Deck, Listing, Slide, View
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.cursor import Cursor

_SHARE = 12  # of the first steps, of the last, of the slips, and so on


def decode_deck(scenario: Scenario, run: Run, artist: Artist, opening: int = 0) -> Deck:
    """As many steps as fit, and always the one at index `opening`."""
    trace = run.cursor(scenario).trace
    encoding, keys = trace is run.encoding, key_steps(trace)
    layout = Layout(run.encoding) if run.encoding else None
    outermost = sorted(keys, key=lambda index: trace.frame_of[index].depth)
    ranked = steps.by_importance(trace, None if encoding else run.truth, _SHARE, outermost)

    def slide(index: int) -> Slide:
        cursor = Cursor(trace, index)
        word = word_at(cursor, run, layout, sticky=scenario.channel is Channel.STICKY)
        scene = steps.scene_at(run, cursor)
        view = View(
            artist.word(word),
            narrate(cursor).title,
            scene.scene.note,
            (artist.scene(scene),),
            tuple(narration_at(run, cursor)),
            listing_at(cursor),
        )
        return Slide(index + 1, (view,), key=index in keys)

    wanted = islice(dict.fromkeys([opening, 0, len(trace) - 1, *ranked]), steps.MOST_STEPS)
    slides = sorted(_fitting(map(slide, wanted)), key=lambda each: each.number)
    notes = notes_from(scenario.notes)
    if len(slides) < len(trace):
        notes.append(_abridged(len(slides), len(trace)))
    return Deck(
        steps.title_of(scenario, "An encode" if encoding else "A decode"),
        steps.code_sentence(run),
        (slides[0], *starmap(_after, pairwise(slides))),
        len(trace),
        notes=tuple(notes),
        opening=opening + 1,
    )


def listing_at(cursor: Cursor) -> Listing:
    """The algorithm in play at a step."""
    return Listing(steps.place_of(cursor), tuple(listing(cursor)), cursor.step.line)


def narration_at(run: Run, cursor: Cursor) -> Iterator[Paragraph]:
    """With what only the sent word can tell, and at the end the verdict."""
    if cursor.trace is run.encoding:
        yield Paragraph(narrate(cursor).text)
        return
    yield from steps.slips_at(run, cursor.index, tag="✗")
    yield Paragraph(narrate(cursor).text)
    slip = slip_at(run.truth, cursor.index) if run.truth else None
    if slip and slip.index != cursor.index and not slip.harmless:
        text = f"The sent word shows that step {slip.index + 1:,} went wrong."
        yield Paragraph(text, tag="✗", colour="bad")
    if cursor.at_end:
        verdict = verdict_of(run)
        yield Paragraph(verdict.promise, f"{verdict.headline}.", colour="accent")
        yield from steps.decoded_information(run)


def _fitting(slides: Iterable[Slide]) -> Iterator[Slide]:
    """Slides are drawn one by one, and only until the page is full."""
    room = ROOM
    for slide in slides:
        room -= size_of(slide)
        if room < 0:
            return
        yield slide


def _after(before: Slide, slide: Slide) -> Slide:
    """Says so if steps are missing between the two."""
    if slide.number == before.number + 1:
        return slide
    (view,), gap = slide.views, steps.left_out(before.number - 1, slide.number - 1)
    return replace(slide, views=(replace(view, text=(*view.text, gap)),))


def _abridged(shown: int, total: int) -> Paragraph:
    text = (
        f"This page has {shown} of {total:,} steps: the first and the last, those that find an "
        "error or go wrong, and then the key steps and the outermost. zerogui itself shows all."
    )
    return Paragraph(text, "Abridged.", colour="warning")
