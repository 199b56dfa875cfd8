"""Lessons as web pages, used in Chromium."""

import json
import re

import pytest
from selenium.webdriver import ActionChains, Keys

from tests.browser import DESKTOP, PHONE, needs_chromium, requests_of, shown, text_in, visit
from zerogui.lessons import file
from zerogui.lessons.lesson import Sight
from zerogui.session.player import stop_view
from zerogui.ui.export.web import lesson_page

pytestmark = [needs_chromium, pytest.mark.usefixtures("qapp")]

MARKUP = "</summary><img src=x> <b>a = 'b'</b> &lt;"
SHORT = {"format": 1, "design": {"k": 6, "t": 1, "base": "I"}, "bits": "010011"}
CHOICES = [{"text": f"One {MARKUP}", "reply": f"No {MARKUP}"}, {"text": "Two", "reply": "Yes"}]
TASK = {"match": ["word"], "answer": {"errors": {"deleted": [0]}}, "hint": MARKUP, "moral": MARKUP}
STOPS = [
    {"title": MARKUP, "scenario": SHORT, "show": ["word"], "text": MARKUP, "task": TASK},
    {"show": ["word"], "text": "Which?", "question": {"choices": CHOICES, "answer": 2}},
    {"show": ["word", "stage", "steps", "narration"], "text": "Step."},
    {"look": "channel", "show": ["rate", "close-up"], "text": "Slide."},
    *({"look": look, "text": "Look."} for look in ("stress", "designs", "metric/distances")),
    *({"look": look, "text": "Look."} for look in ("metric/markers", "metric/sigma-codes")),
    *({"look": look, "text": "Look."} for look in ("errors", "listing")),
    {"show": ["word", "stage"], "diagram": "path", "text": "Click."},
]


def written(lesson, folder):
    path = folder / "lesson.html"
    path.write_bytes(lesson_page(lesson).content)
    return path


@pytest.fixture(scope="module")
def own(qapp, tmp_path_factory):
    source = tmp_path_factory.mktemp("lesson") / "own.lesson"
    source.write_text(json.dumps({"format": 2, "title": MARKUP, "summary": MARKUP, "stops": STOPS}))
    return written(file.load(source), source.parent)


def test_a_task_shows_its_hint_and_its_answer_only_on_request(browser, own):
    visit(browser, own)
    assert text_in(browser, ".exercise") == "Hint Show an answer"
    assert "−" not in text_in(browser, ".word svg")
    shown(browser, ".hint summary").click()
    assert text_in(browser, ".exercise") == f"Hint {MARKUP} Show an answer"
    shown(browser, ".answer summary").click()
    assert text_in(browser, ".answer p") == f"✓ {MARKUP}"
    assert "−" in text_in(browser, ".word svg")  # the mark of a deleted zero
    shown(browser, ".answer summary").click()
    assert "−" not in text_in(browser, ".word svg")


def test_each_choice_gets_its_own_reply(browser, own):
    visit(browser, own, address="#2")
    shown(browser, ".choice summary").click()
    assert text_in(browser, ".exercise") == f"One {MARKUP} ✗ No {MARKUP} Two"
    ActionChains(browser).send_keys(Keys.TAB, Keys.SPACE).perform()
    assert text_in(browser, ".exercise") == f"One {MARKUP} Two ✓ Yes"


def test_an_authors_text_stays_text(browser, own):
    visit(browser, own)
    places = "h1", ".subtitle", ".guide h2", ".guide p"
    assert [text_in(browser, place) for place in places] == [MARKUP] * 4
    assert browser.execute_script("return document.images.length") == 0


def test_a_stop_can_be_stepped_through_to_its_verdict(browser, own):
    visit(browser, own, address="#3")
    for _ in range(int(shown(browser, ".dial input").get_attribute("max"))):
        assert "No errors" not in text_in(browser, ".text")
        shown(browser, '.dial button[value="1"]').click()
    assert "✓ No errors" in text_in(browser, ".text")
    assert "Decoded information: 010011" in text_in(browser, ".text")


def test_the_slider_changes_how_often_the_channel_slips(browser, own):
    def slips():
        return int(re.search(r"([\d,]+) slips", text_in(browser, ".panels"))[1].replace(",", ""))

    visit(browser, own, address="#4")
    for key, one_in in ((Keys.NULL, 1000), (Keys.END, 100), (Keys.LEFT, 250)):
        shown(browser, ".dial input").send_keys(key)
        assert text_in(browser, ".dial output") == f"One slip in {one_in:,} bits"
        assert slips() == pytest.approx(80 * 1536 / one_in, rel=0.2)
    assert text_in(browser, "#position") == "Stop 4 of 12"


def test_a_click_on_the_path_shows_that_many_errors(browser, own):
    visit(browser, own, address="#12")
    for errors in (3, 0, 2):
        shown(browser, f'.stage a[href="#{errors + 1}"] rect').click()
        assert sum(map(text_in(browser, ".word svg").count, "+−")) == errors
    assert text_in(browser, "#position") == "Stop 12 of 12"


def test_a_stop_on_another_page_shows_its_tables(browser, own):
    visit(browser, own, address="#5")
    assert "2 57 0 57 0" in text_in(browser, "table")  # all 57 words at distance 2 are detected
    for number in range(6, 12):
        shown(browser, f'#links a[href="#{number}"]').click()
        assert shown(browser, f'[data-number="{number}"] tr:nth-child(2)')


@pytest.mark.parametrize("outline", file.course(), ids=lambda outline: outline.path.stem)
def test_every_stop_of_the_course_shows_its_text_and_pictures(browser, outline, tmp_path):
    lesson = file.load(outline.path)
    path = written(lesson, tmp_path)
    assert path.stat().st_size < 5_000_000
    for size in (DESKTOP, PHONE):
        visit(browser, path, size)
        for stop in lesson.stops:
            assert " ".join(stop.text.split()) in text_in(browser, ".guide")
            assert shown(browser, "section svg, section table")
            assert browser.execute_script("return document.documentElement.scrollWidth") <= size[0]
            if stop.sight is not Sight.CHANNEL_PAGE and (scene := stop_view(stop).scene):
                drawn = "".join(text_in(browser, ".stage svg").split())
                assert all("".join(cell.text.split()) in drawn for cell in scene.picture.cells)
            ActionChains(browser).send_keys(Keys.RIGHT).perform()
        assert (requests_of(browser), browser.get_log("browser")) == ([path.as_uri()], [])
