"""Lessons as web pages, used in Chromium."""

import json
import re

import pytest
from selenium.webdriver import Keys

from tests.browser import (
    DESKTOP,
    PHONE,
    click,
    layout_faults,
    needs_chromium,
    press,
    requests_of,
    settle,
    shown,
    text_in,
    until,
    visit,
)
from zerogui.export.web.exported import INDEX, course_pages, lesson_page
from zerogui.lessons import file

pytestmark = needs_chromium

MARKUP = "</summary><img src=x> <b>a = 'b'</b> &lt;"
SHORT = {"format": 1, "design": {"k": 6, "t": 1, "base": "I"}, "bits": "010011"}
CHOICES = [{"text": f"One {MARKUP}", "reply": f"No {MARKUP}"}, {"text": "Two", "reply": "Yes"}]
TASK = {"match": ["word"], "answer": {"errors": {"deleted": [0]}}, "hint": MARKUP, "moral": MARKUP}
STOPS = [
    {"title": MARKUP, "scenario": SHORT, "show": ["word"], "text": MARKUP, "task": TASK},
    {"show": ["word"], "text": "Which?", "question": {"choices": CHOICES, "answer": 2}},
    {"scenario": {"step": "t1/S3"}, "show": ["stage", "steps", "narration"], "text": "Step."},
    {"look": "channel", "show": ["rate", "close-up"], "text": "Slide."},
    *({"look": look, "text": "Look."} for look in ("stress", "designs", "metric/distances")),
    *({"look": look, "text": "Look."} for look in ("metric/markers", "metric/sigma-codes")),
    *({"look": look, "text": "Look."} for look in ("errors", "listing")),
    {"show": ["word", "stage"], "diagram": "path", "text": "Click."},
]


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    source = tmp_path_factory.mktemp("lesson") / "own.lesson"
    source.write_text(json.dumps({"format": 2, "title": MARKUP, "summary": MARKUP, "stops": STOPS}))
    source.with_suffix(".html").write_bytes(lesson_page(file.load(source)).content)
    return source.with_suffix(".html")


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    for name, content in course_pages():
        (folder / name).write_bytes(content)
    return folder


def test_a_task_asks_for_thought_and_shows_its_answer_only_on_request(browser, own):
    visit(browser, own)
    assert text_in(browser, ".exercise").endswith("and then look. Hint Show an answer")
    assert "−" not in text_in(browser, ".word svg")
    click(browser, ".hint summary")
    assert text_in(browser, ".hint") == f"Hint {MARKUP}"
    click(browser, ".answer")
    assert text_in(browser, ".exercise .good") == f"✓ {MARKUP}"
    assert "−" in text_in(browser, ".word svg")  # the mark of a deleted zero
    click(browser, ".answer")
    assert "−" not in text_in(browser, ".word svg")


def test_each_choice_gets_its_own_reply(browser, own):
    visit(browser, own, address="#2")
    click(browser, ".choice summary")
    assert text_in(browser, ".exercise") == f"One {MARKUP} ✗ No {MARKUP} Two"
    press(browser, Keys.TAB, Keys.SPACE)
    assert text_in(browser, ".exercise") == f"One {MARKUP} Two ✓ Yes"


def test_an_authors_text_stays_text(browser, own):
    visit(browser, own)
    places = "h1", "header p", ".guide h2", ".guide p"
    assert [text_in(browser, place) for place in places] == [MARKUP] * 4
    assert browser.execute_script("return document.images.length") == 0


def test_a_stop_can_be_stepped_back_to_the_start_and_on_to_its_verdict(browser, own):
    visit(browser, own, address="#3")
    assert not text_in(browser, ".dial output").startswith("Step 1 of")
    while shown(browser, ".less:not([aria-disabled])"):
        click(browser, ".less")
    assert text_in(browser, ".dial output").startswith("Step 1 of")
    while shown(browser, ".more:not([aria-disabled])"):
        assert "No errors" not in text_in(browser, ".told")
        click(browser, ".more")
    assert "✓ No errors" in text_in(browser, ".told")
    assert "Decoded information: 010011" in text_in(browser, ".told")


def test_the_slider_changes_how_often_the_channel_slips(browser, own):
    visit(browser, own, address="#4")
    for key, one_in in ((Keys.NULL, 1000), (Keys.RIGHT, 500), (Keys.RIGHT, 250)):
        shown(browser, ".dial input").send_keys(key)
        settle(browser)
        assert text_in(browser, ".dial output") == f"One slip in {one_in:,} bits"
        slips = int(
            re.search(r"(\d+) slips", shown(browser, ".stage svg").get_attribute("aria-label"))[1]
        )
        assert slips == pytest.approx(80 * 1536 / one_in, rel=0.2)
    assert text_in(browser, "nav output") == "Stop 4 of 12"


def test_a_click_on_the_path_shows_that_many_errors(browser, own):
    visit(browser, own, address="#12")
    for errors in (3, 1, 2):
        click(browser, f".stage rect[data-do*='12.{errors + 1}']")
        assert sum(map(text_in(browser, ".word svg").count, "+−")) == errors
    assert text_in(browser, "nav output") == "Stop 12 of 12"


def test_a_stops_number_brings_it_into_view(browser, own):
    visit(browser, own, PHONE, "#5")
    for number in range(6, 12):
        click(browser, f'.stops [aria-label="Stop {number}"]')
        assert text_in(browser, "nav output") == f"Stop {number} of 12"
        assert browser.execute_script("return scrollY") == 0
        assert shown(browser, ".stage svg")
        assert layout_faults(browser) == []


def test_a_designs_stop_gives_the_winners_redundancy(browser, own):
    visit(browser, own, address="#6")
    assert "r = 5" in text_in(browser, "#page main")  # Table III, k = 6 and t = 1


def test_the_course_leads_from_its_index_through_every_lesson_and_back(browser, course):
    visit(browser, course / INDEX)
    for link, outline in zip([".tile", *["nav a"] * 99], [*file.course(), None], strict=False):
        if link != ".tile":
            click(browser, ".stops button:last-child")
        shown(browser, link).click()
        name = f"{outline.path.stem}.html" if outline else INDEX
        until(lambda name=name: f"/{name}" in browser.current_url)
        settle(browser)
    assert text_in(browser, "h1") == "The zerogui course"


@pytest.mark.parametrize("outline", file.course(), ids=lambda outline: outline.path.stem)
def test_every_stop_of_the_course_shows_its_text_and_pictures(browser, course, outline):
    path, stops = course / f"{outline.path.stem}.html", file.load(outline.path).stops
    assert path.stat().st_size < 5_000_000
    for size in (DESKTOP, PHONE):
        visit(browser, path, size)
        for number, stop in enumerate(stops):
            press(browser, *[Keys.RIGHT] * bool(number))
            assert " ".join(stop.text.split()) in text_in(browser, ".guide")
            assert shown(browser, "svg")
            assert layout_faults(browser) == []
        assert (requests_of(browser), browser.get_log("browser")) == ([path.as_uri()], [])
