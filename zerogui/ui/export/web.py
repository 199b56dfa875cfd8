"""A scenario or a lesson as the bytes of a web page."""

from typing import NamedTuple

from zerogui.export.web.decode import decode_deck
from zerogui.export.web.lesson import lesson_deck
from zerogui.export.web.page import html_of
from zerogui.export.web.slides import Deck
from zerogui.lessons.lesson import Lesson
from zerogui.picture.colours import DARK, LIGHT
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.ui.export.drawings import Illustrator


class WebPage(NamedTuple):
    """A file's content, and how many slides it holds."""

    content: bytes
    slides: int


def scenario_page(scenario: Scenario, run: Run, opening: int = 0) -> WebPage:
    """Opens at the step with index `opening`."""
    return _page(decode_deck(scenario, run, Illustrator(), opening))


def lesson_page(lesson: Lesson, opening: int = 0) -> WebPage:
    """Opens at the stop with index `opening`."""
    return _page(lesson_deck(lesson, Illustrator(beside_a_guide=True), opening))


def _page(deck: Deck) -> WebPage:
    return WebPage(html_of(deck, LIGHT.by_name, DARK.by_name).encode(), len(deck.slides))
