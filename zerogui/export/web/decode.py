"""The steps of a decode, or of an encode, as slides."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, pairwise, starmap

from zerogui.export import steps
from zerogui.export.article import Paragraph, SceneFigure, notes_from
from zerogui.export.web.markup import size_of
from zerogui.export.web.page import ROOM
from zerogui.export.web.slides import Artist, Deck, Listing, Slide, View
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import Moment, view_of

_SHARE = 12  # of the first steps, of the last, of the slips, and so on


def decode_deck(scenario: Scenario, run: Run, artist: Artist, opening: int = 0) -> Deck:
    """As many steps as fit, and always the one at index `opening`."""
    first = view_of(scenario, run)
    trace, encoding, keys = first.cursor.trace, first.encoding, first.stops
    outermost = sorted(keys, key=lambda index: trace.frame_of[index].depth)
    ranked = steps.by_importance(trace, first.truth, _SHARE, outermost)

    def slide(index: int) -> Slide:
        moment = first.at(index)
        assert moment.scene is not None
        view = View(
            artist.word(moment.word_with()),
            moment.title,
            moment.scene.note,
            (artist.scene(SceneFigure(moment.scene)),),
            tuple(narration_at(moment)),
            listing_at(moment),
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


def listing_at(moment: Moment) -> Listing:
    """The algorithm in play at a step."""
    return Listing(moment.place, moment.listing, moment.cursor.step.line)


def narration_at(moment: Moment) -> Iterator[Paragraph]:
    """The narration, and at the end the information."""
    yield from map(steps.paragraph_of, moment.narration)
    if moment.narration and moment.cursor.at_end and not moment.encoding:
        yield from steps.decoded_information(moment.run)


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
