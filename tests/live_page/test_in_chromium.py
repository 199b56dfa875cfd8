"""The built page on a phone, by keys alone, with files, and where it cannot run."""

import json

import pytest
from selenium.webdriver import Keys

from tests.browser import (
    DESKTOP,
    PHONE,
    click,
    follow,
    layout_faults,
    press,
    requests_of,
    settle,
    shown,
    text_in,
    until,
    visit,
)
from zerogui.lessons import file as lesson_file
from zerogui.scenario import file as scenario_file
from zerogui.scenario.scenario import worked_example

MARKUP = "</script><img src=x> <b>a = 'b'</b> &lt;"
DROP = """const files = new DataTransfer();
files.items.add(new File([arguments[1]], arguments[0]));
dispatchEvent(new DragEvent("drop", {dataTransfer: files}));"""


def test_it_is_small_and_holds_its_licences(page):
    assert page.stat().st_size <= 15_000_000
    text = page.read_text(encoding="utf-8")
    for words in ("Mozilla Public License Version 2.0", "NumPy Developers", "PYTHON SOFTWARE"):
        assert words in text


def test_without_webassembly_it_shows_its_first_picture_and_says_so(chromium, page):
    removal = {"source": "delete window.WebAssembly"}
    added = chromium.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", removal)
    visit(chromium, page, PHONE, wait=False)
    chromium.execute_cdp_cmd("Page.removeScriptToEvaluateOnNewDocument", added)
    assert "it needs WebAssembly" in until(lambda: shown(chromium, ".unable")).text
    assert text_in(chromium, ".stage h2") == "Compare the lengths"
    assert layout_faults(chromium) == []


class TestOnAPhone:
    @pytest.fixture(scope="class", autouse=True)
    @classmethod
    def _started(cls, chromium, page):
        visit(chromium, page, PHONE, theme="dark")

    def test_a_tap_picks_a_run_and_large_buttons_change_it(self, chromium):
        click(chromium, ".word .spot[data-do*='[2]']")
        assert text_in(chromium, ".how").endswith("Bucket 2 has 3 zeros.")
        assert shown(chromium, ".picked").rect["width"] > 3 * 30
        assert min(shown(chromium, ".large").size.values()) >= 44
        click(chromium, ".large", "− 0")
        assert text_in(chromium, "#speech") == "Bucket 2 has 2 zeros. ✓ Corrected: 1 error."

    @pytest.mark.parametrize("outline", lesson_file.course(), ids=lambda each: each.path.stem)
    def test_every_stop_of_the_course_fits(self, chromium, outline):
        for number, stop in enumerate(lesson_file.load(outline.path).stops, start=1):
            follow(chromium, f"#lesson={outline.path.stem}&stop={number}")
            assert " ".join(stop.text.split()) in text_in(chromium, ".guide")
            assert layout_faults(chromium) == []

    def test_nothing_was_fetched(self, chromium, page):
        assert (requests_of(chromium), chromium.get_log("browser")) == ([page.as_uri()], [])


class TestOnALaptop:
    @pytest.fixture(scope="class", autouse=True)
    @classmethod
    def _started(cls, chromium, page):
        visit(chromium, page, DESKTOP)

    @pytest.fixture
    def downloads(self, chromium, tmp_path):
        where = {"behavior": "allow", "downloadPath": str(tmp_path)}
        chromium.execute_cdp_cmd("Browser.setDownloadBehavior", where)
        return tmp_path

    def test_it_saves_the_scenario(self, chromium, downloads):
        click(chromium, ".menu summary")
        click(chromium, "button", "Save the scenario")
        path = until(lambda: next(downloads.glob("*.zerogui"), None))
        assert scenario_file.load(path) == worked_example()

    def test_predict_by_keys_alone(self, chromium):
        press(chromium, "p")
        while "blank" not in chromium.switch_to.active_element.get_attribute("class"):
            press(chromium, Keys.TAB)
        press(chromium, "0", Keys.TAB, "1", Keys.TAB, "2", Keys.ENTER)
        assert text_in(chromium, ".reply").startswith("✗ τ₊")
        press(chromium, Keys.BACKSPACE, "1", Keys.ENTER)
        assert text_in(chromium, "#speech") == "Right."
        click(chromium, ".predict")

    def test_a_reload_keeps_the_case_the_step_and_the_pace(self, chromium):
        shown(chromium, ".information").send_keys(Keys.CONTROL, "a", Keys.NULL, "100111", Keys.TAB)
        settle(chromium)
        click(chromium, "[type=checkbox]")
        press(chromium, Keys.RIGHT, Keys.RIGHT)
        before = [text_in(chromium, part) for part in ("nav output", ".told", ".verdict")]
        assert before[0].startswith("3 of")
        chromium.refresh()
        settle(chromium)
        assert [text_in(chromium, part) for part in ("nav output", ".told", ".verdict")] == before
        assert shown(chromium, ".information").get_attribute("value") == "1001 11"

    def test_a_damaged_file_or_link_loses_nothing(self, chromium):
        before = chromium.current_url
        chromium.execute_script(DROP, "a.zerogui", '{"format": 1,')
        assert (
            "Cannot open a.zerogui. It is not valid JSON"
            in until(lambda: shown(chromium, ".problem")).text
        )
        follow(chromium, "#case=eJxLy")
        assert "This link is damaged" in text_in(chromium, ".problem")
        assert chromium.current_url == before

    def test_a_saved_page_opens_on_the_lecturers_lesson(self, chromium, downloads):
        case = {"format": 1, "design": {"k": 6, "t": 1}, "bits": "010011"}
        stops = [{"scenario": case, "text": MARKUP}, {"text": "The second."}]
        source = downloads / "own.lesson"
        source.write_text(json.dumps({"format": 2, "title": MARKUP, "stops": stops}))
        chromium.find_element("css selector", "[type=file]").send_keys(str(source))
        until(lambda: shown(chromium, ".guide"))
        click(chromium, ".menu summary")
        click(chromium, "button", "Save as a page")
        visit(chromium, until(lambda: next(downloads.glob("*.html"), None)), wait=False)
        assert chromium.title == text_in(chromium, ".guide") == MARKUP
        settle(chromium)
        press(chromium, Keys.RIGHT)
        assert text_in(chromium, ".guide") == "The second."
        assert ".html#stop=2" in chromium.current_url  # and not the whole lesson
        assert chromium.execute_script("return document.images.length") == 0
