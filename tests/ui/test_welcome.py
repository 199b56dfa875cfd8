import pytest

from tests.ui.hands import click, settle
from zerogui.ui.shell.header import Banner
from zerogui.ui.shell.settings import load_settings
from zerogui.ui.shell.welcome import welcome

LEADS_TO = {
    "Watch a decode": lambda window: window.decode.stepper.playing,
    "Take the course": lambda window: window.pages.page("Lessons").isVisible(),
    "Give a lecture": lambda window: window.lectures.building,
    "Close": lambda window: window.decode.isVisible(),
}


def offers(window):
    settle(window)
    return [each for each in window.findChildren(Banner) if each.isVisible()]


@pytest.mark.parametrize("way", LEADS_TO)
def test_each_way_in_leads_there_and_the_offer_does_not_return(window, way):
    welcome(window)
    (offer,) = offers(window)
    click(offer.buttons[way])
    assert offers(window) == []
    assert LEADS_TO[way](window)
    window.view.larger.trigger()  # which saves the window's own settings
    welcome(window)
    assert (offers(window), load_settings(window.bench.folder).welcomed) == ([], True)
