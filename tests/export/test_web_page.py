"""The exported web page, used in Chromium as a student would."""

import io
import random
import re
from dataclasses import replace
from itertools import pairwise

import pytest
from PIL import Image, ImageColor
from selenium.webdriver import ActionChains, Keys

from tests import reference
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
    visit,
)
from zerogui.codes.design import Design
from zerogui.explain.key_steps import key_steps
from zerogui.export.web import exported
from zerogui.lab.damage import Damage
from zerogui.picture.colours import DARK, LIGHT
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.session.moment import view_of

pytestmark = needs_chromium

MARKUP = """</title></style><script>document.title = 1</script> <img src=x> &amp; "a = 'b'" שלום"""
EXAMPLE = replace(worked_example(), title=MARKUP, notes=f"{MARKUP}\nA second line\nA third")
RUN = run_of(EXAMPLE)
TREE = RUN.trace.tree
FOOLED = Scenario(Design(6, 1, "I"), "010011", Damage((0,), (2, 3)))


def written(folder, scenario, opening=0):
    path = folder / "week 3.html"
    path.write_bytes(exported.scenario_page(scenario, run_of(scenario), opening).content)
    return path


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return written(tmp_path_factory.mktemp("page"), EXAMPLE)


def position(browser, *keys):
    press(browser, *keys)
    return int(text_in(browser, "nav output").split()[1].replace(",", ""))


def is_in_view(browser, selector):
    above_the_bar = """const bottom = arguments[0].getBoundingClientRect().bottom;
    return 0 < bottom && bottom <= document.querySelector("nav").getBoundingClientRect().top + 1"""
    return browser.execute_script(above_the_bar, shown(browser, selector))


def test_step_passes_the_key_steps_and_back_returns(browser, example):
    visit(browser, example)
    keys, passed = [index + 1 for index in key_steps(TREE)], [position(browser)]
    for _ in keys:
        click(browser, ".next")
        passed.append(position(browser))
    assert passed == [*keys, len(TREE)]
    assert f"Decoded information: {reference.EXAMPLE_DATA}" in text_in(browser, ".told")
    click(browser, ".back")
    assert position(browser) == keys[-2]


def test_every_step_has_the_sessions_narration_and_is_spoken(browser, example):
    visit(browser, example)
    press(browser, "k")
    for index in range(len(TREE)):
        view = view_of(EXAMPLE, RUN).at(index)
        assert view.told.text in text_in(browser, ".told")
        assert text_in(browser, ".stage h2") == view.title
        assert text_in(browser, "#speech").startswith(f"Step {index + 1}. {view.title[:8]}")
        press(browser, Keys.RIGHT)


def test_keys_slider_and_address(browser, example):
    visit(browser, example, (1366, 1200), address="#36")
    assert position(browser) == 36
    assert "1 + 11z + 4z²" in text_in(browser, ".stage svg")  # the paper's fingerprint
    ActionChains(browser).key_down(Keys.SHIFT).send_keys(Keys.LEFT).key_up(Keys.SHIFT).perform()
    assert position(browser) == 35
    assert [position(browser, key) for key in (Keys.END, Keys.SPACE, Keys.HOME)] == [46, 46, 1]
    assert position(browser, Keys.PAGE_DOWN) == key_steps(TREE)[1] + 1
    click(browser, "[type=range]")  # in its middle
    browser.refresh()
    settle(browser)
    assert position(browser) in (23, 24)


def test_a_reload_remembers_to_stop_at_every_step(browser, example):
    first, second = next(pair for pair in pairwise(key_steps(TREE)) if pair[1] > pair[0] + 1)
    visit(browser, example, address=f"#{first + 1}")
    press(browser, "k")
    browser.refresh()
    settle(browser)
    assert not shown(browser, "[type=checkbox]").is_selected()
    assert position(browser, Keys.RIGHT) == first + 2 <= second


@pytest.mark.parametrize("key", [Keys.PAGE_DOWN, Keys.SPACE], ids=["Page Down", "Space"])
def test_paging_shows_the_rest_of_a_step_before_it_goes_on(browser, example, key):
    visit(browser, example, (390, 480), "#36")
    assert not is_in_view(browser, ".told")
    while not is_in_view(browser, ".told"):
        assert position(browser, key) == 36
    assert max(position(browser, key) for _ in range(2)) > 36


def test_users_text_stays_text_and_nothing_is_fetched(browser, example):
    visit(browser, example)
    assert browser.title == text_in(browser, "h1") == MARKUP
    assert text_in(browser, ".notes") == f"{MARKUP} A second line A third"
    counts = browser.execute_script("return [document.scripts.length, document.images.length]")
    assert counts == [1, 0]
    assert (requests_of(browser), browser.get_log("browser")) == ([example.as_uri()], [])
    fonts = "document.fonts.ready.then(all => arguments[0]([...all].map(font => font.status)))"
    assert browser.execute_async_script(fonts) == ["loaded"] * 2


@pytest.mark.parametrize("size", [(360, 640), PHONE, (768, 1024), (1024, 768), DESKTOP])
def test_every_step_can_be_read_and_nothing_is_cut_off(browser, example, size):
    visit(browser, example, size)
    for _ in key_steps(TREE):
        assert layout_faults(browser) == []
        press(browser, Keys.RIGHT)
    assert size != DESKTOP or is_in_view(browser, ".told p:last-of-type")


@pytest.mark.parametrize(("theme", "colours"), [("light", LIGHT), ("dark", DARK)])
def test_pictures_follow_the_readers_theme(browser, example, theme, colours):
    visit(browser, example, theme=theme)
    image = Image.open(io.BytesIO(shown(browser, ".word svg").screenshot_as_png)).convert("RGB")
    seen = {colour for _, colour in image.getcolors(1 << 20)}
    wanted = colours.card, colours.data_fill, colours.marker_fill, colours.inserted_fill
    assert set(map(ImageColor.getrgb, wanted)) <= seen


def test_a_miscorrection_is_red_and_says_why(browser, tmp_path):
    visit(browser, written(tmp_path, FOOLED))
    last = position(browser, Keys.END)
    ink = shown(browser, ".told p", "Decoded to another").value_of_css_property("color")
    assert ink == "rgba({}, {}, {}, 1)".format(*ImageColor.getrgb(LIGHT.bad))
    assert "was sent is 010011" in text_in(browser, ".told")
    click(browser, ".told rect[data-do]")
    assert position(browser) == view_of(FOOLED).chain.links[0].index + 1 < last


def test_without_its_script_the_page_shows_every_step(browser, example, tmp_path):
    bare = tmp_path / "bare.html"
    bare.write_bytes(re.sub(rb"(?s)<script>.*?</script>", b"", example.read_bytes()))
    visit(browser, bare, wait=False)
    sections = browser.find_elements("css selector", "section")
    assert [each.is_displayed() for each in sections] == [True] * len(TREE)


def test_a_click_on_a_symbol_steps_into_it(browser, tmp_path):
    scenario = Scenario(Design(12, 4, "S", 4, 3, 2), "011010011100", Damage((0, 5)))
    first = view_of(scenario)
    index, target = next(
        (index, cell.target.value)
        for index in range(len(first.cursor.trace))
        for cell in first.at(index).scene.picture.cells
        if cell.target and cell.target != ("step", index)
    )
    visit(browser, written(tmp_path, scenario, index))
    assert position(browser) == index + 1
    click(browser, f".stage rect[data-do$=':{target + 1}}}']")
    assert position(browser) == target + 1


def test_a_long_decode_is_abridged_but_keeps_what_went_wrong(browser, tmp_path, monkeypatch):
    monkeypatch.setattr(exported, "ROOM", 1_200_000)
    bits = "".join(random.Random(1).choices("01", k=600))
    scenario = Scenario(Design(600, 5, "I"), bits, Damage((648, 653, 715)))
    run, path = run_of(scenario), written(tmp_path, scenario, 50)
    assert 1_300_000 < path.stat().st_size < 1_550_000  # the fonts take 300,000
    visit(browser, path)
    held = set(map(int, re.findall(r'data-address="(\d+)"', path.read_text(encoding="utf-8"))))
    assert run.truth.slips
    assert {slip.index + 1 for slip in run.truth.slips} <= held
    assert f"has {len(held)} of {len(run.trace.tree)} steps" in text_in(browser, ".notes")
    assert position(browser) == 51
    assert re.search(r"Steps \d+ to 50 are left out", text_in(browser, ".told"))
    assert position(browser, Keys.END) == len(run.trace.tree)
    assert "Corrected: 3 errors" in text_in(browser, ".told")


def test_the_encoder_is_exported_while_it_is_on_show(browser, tmp_path):
    visit(browser, written(tmp_path, replace(worked_example(), encoder=True)))
    press(browser, Keys.END)
    assert browser.title == "An encode with k = 16 and t = 2"
    assert " ".join(RUN.sent) in shown(browser, ".word svg").get_attribute("aria-label")
