"""The exported web page, used in Chromium as a student would."""

import random
import re
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPainter
from selenium.webdriver import ActionChains, Keys

from tests import reference
from tests.browser import DESKTOP, PHONE, needs_chromium, requests_of, shown, text_in, visit
from zerogui.codes.design import Design
from zerogui.explain.key_steps import key_steps
from zerogui.explain.narration import narrate
from zerogui.export.article import SceneFigure
from zerogui.export.web import decode
from zerogui.lab.damage import Damage
from zerogui.picture.colours import DARK, LIGHT
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.session.moment import view_of
from zerogui.trace.cursor import Cursor
from zerogui.ui.export.drawings import Illustrator
from zerogui.ui.export.figures import scene_figure
from zerogui.ui.export.web import scenario_page

pytestmark = [needs_chromium, pytest.mark.usefixtures("qapp")]

MARKUP = """</title></style><script>document.title = 1</script> <img src=x> &amp; "a = 'b'" שלום"""
EXAMPLE = replace(worked_example(), title=MARKUP, notes=f"{MARKUP}\nA second line")
RUN = run_of(EXAMPLE)
TREE = RUN.trace.tree


def written(folder, scenario, opening=0):
    path = folder / "week 3.html"
    path.write_bytes(scenario_page(scenario, run_of(scenario), opening).content)
    return path


@pytest.fixture(scope="module")
def example(qapp, tmp_path_factory):
    return written(tmp_path_factory.mktemp("page"), EXAMPLE)


def press(browser, *keys):
    ActionChains(browser).send_keys(*keys).perform()
    return position(browser)


def position(browser):
    return int(text_in(browser, "#position").split()[1].replace(",", ""))


def test_next_passes_the_key_steps_and_back_returns(browser, example):
    visit(browser, example)
    keys, passed = [index + 1 for index in key_steps(TREE)], [position(browser)]
    for _ in keys:
        shown(browser, "#next").click()
        passed.append(position(browser))
    assert passed == [*keys, len(TREE)]
    assert f"Decoded information: {reference.EXAMPLE_DATA}" in text_in(browser, ".text")
    shown(browser, "#back").click()
    assert position(browser) == keys[-2]


def test_every_step_has_the_windows_narration_and_scene(browser, example):
    visit(browser, example)
    press(browser, "k")
    for index in range(len(TREE)):
        cursor = Cursor(TREE, index)
        assert narrate(cursor).text in text_in(browser, ".text")
        drawn = "".join(text_in(browser, ".stage svg").split())
        for cell in view_of(worked_example(), RUN, cursor).scene.picture.cells:
            assert "".join(cell.text.split()) in drawn
        press(browser, Keys.RIGHT)


def test_keys_slider_and_address(browser, example):
    visit(browser, example, address="#36")
    assert position(browser) == 36
    assert "σ = 1 + 11z + 4z²" in text_in(browser, ".stage svg")  # the paper's fingerprint
    ActionChains(browser).key_down(Keys.SHIFT).send_keys(Keys.LEFT).key_up(Keys.SHIFT).perform()
    assert position(browser) == 35
    assert [press(browser, key) for key in (Keys.END, Keys.SPACE, Keys.HOME)] == [46, 46, 1]
    assert press(browser, Keys.PAGE_DOWN) == key_steps(TREE)[1] + 1
    shown(browser, "#slider").click()  # in its middle
    browser.refresh()
    assert position(browser) in (23, 24)


def test_users_text_stays_text_and_nothing_is_fetched(browser, example):
    visit(browser, example)
    assert browser.title == text_in(browser, "h1") == MARKUP
    assert text_in(browser, ".notes") == f"{MARKUP} A second line"
    assert browser.execute_script("return [document.scripts.length, document.images.length]") == [
        1,
        0,
    ]
    assert requests_of(browser) == [example.as_uri()]
    assert browser.get_log("browser") == []
    assert browser.execute_script("return [...document.fonts].map(f => f.status)") == ["loaded"] * 2


@pytest.mark.parametrize("size", [PHONE, (768, 1024), (1024, 768), DESKTOP])
def test_no_step_is_wider_than_the_screen_or_hides_the_buttons(browser, example, size):
    visit(browser, example, size)
    for _ in key_steps(TREE):
        overflow = (
            "const root = document.documentElement; return root.scrollWidth - root.clientWidth"
        )
        assert browser.execute_script(overflow) == 0
        bottom = "return document.getElementById('next').getBoundingClientRect().bottom"
        assert browser.execute_script(bottom) <= size[1]
        press(browser, Keys.RIGHT)


@pytest.mark.parametrize(("theme", "colours"), [("light", LIGHT), ("dark", DARK)])
def test_pictures_follow_the_readers_theme(browser, example, theme, colours):
    visit(browser, example, theme=theme)
    image = QImage.fromData(shown(browser, ".word svg").screenshot_as_png)
    seen = {image.pixelColor(x, y).name() for x in range(image.width()) for y in range(0, 90, 5)}
    assert {colours.card, colours.data_fill, colours.marker_fill, colours.inserted_fill} <= seen


def test_without_its_script_the_page_shows_every_step(browser, example, tmp_path):
    bare = tmp_path / "bare.html"
    bare.write_bytes(re.sub(rb"(?s)<script>.*?</script>", b"", example.read_bytes()))
    visit(browser, bare)
    sections = browser.find_elements("css selector", "section")
    assert [each.is_displayed() for each in sections] == [True] * len(TREE)


@pytest.mark.parametrize("step", [2, 37, 41])
def test_chromium_draws_what_qt_draws(browser, tmp_path, step):
    illustrator = Illustrator()
    figure = scene_figure(
        SceneFigure(view_of(worked_example(), RUN).at(step).scene), illustrator.look, 760
    )
    svg, scale = illustrator.svg(figure), 2
    ours = QImage(int(svg.width) * scale, int(svg.height) * scale, QImage.Format.Format_RGB32)
    ours.fill(QColor("white"))
    with QPainter(ours) as painter:
        painter.scale(scale, scale)
        painter.translate(2, 2)
        figure.paint(painter)
    visit(browser, written(tmp_path, Scenario(Design(2, 0), "01")), (1600, 900))
    browser.execute_script(
        """const svg = document.querySelector(".stage svg");
        svg.innerHTML = arguments[0];
        svg.setAttribute("viewBox", `0 0 ${arguments[1] / 2} ${arguments[2] / 2}`);
        svg.style = `position: fixed; inset: 0 auto auto 0; z-index: 1; background: white;
            width: ${arguments[1]}px; height: ${arguments[2]}px; max-height: none`;""",
        *(svg.elements, ours.width(), ours.height()),
    )
    theirs = QImage.fromData(browser.get_screenshot_as_png()).copy(ours.rect())
    smooth = Qt.TransformationMode.SmoothTransformation
    one, other = (each.scaledToWidth(ours.width() // 8, smooth) for each in (ours, theirs))
    points = [(x, y) for x in range(one.width()) for y in range(one.height())]
    assert min(one.pixelColor(*at).lightness() for at in points) < 160
    assert max(abs(one.pixelColor(*at).red() - other.pixelColor(*at).red()) for at in points) < 60


def test_a_click_on_a_symbol_steps_into_it(browser, tmp_path):
    scenario = Scenario(Design(12, 4, "S", 4, 3, 2), "011010011100", Damage((0, 5)))
    run = run_of(scenario)
    linked = (
        (index, [c.target.value for c in cells if c.target and c.target.value != index])
        for index in range(len(run.trace.tree))
        for cells in [view_of(scenario, run).at(index).scene.picture.cells]
    )
    index, (target, *_) = next(pair for pair in linked if pair[1])
    visit(browser, written(tmp_path, scenario, index))
    assert position(browser) == index + 1
    shown(browser, f'.stage a[href="#{target + 1}"] rect').click()
    assert position(browser) == target + 1


def test_a_long_decode_is_abridged_to_its_limit_and_says_so(browser, tmp_path, monkeypatch):
    monkeypatch.setattr(decode, "ROOM", 500_000)
    bits = "".join(random.Random(1).choices("01", k=600))
    scenario = Scenario(Design(600, 5), bits, Damage((5, 300)))
    total, path = len(run_of(scenario).trace.tree), written(tmp_path, scenario, 50)
    assert 700_000 < path.stat().st_size < 850_000  # the fonts take 300,000
    visit(browser, path)
    held = len(browser.find_elements("css selector", "section"))
    assert f"This page has {held} of {total} steps" in text_in(browser, ".notes")
    assert (position(browser), press(browser, Keys.END)) == (51, total)
    assert "Corrected: 2 errors" in text_in(browser, ".text")
    visit(browser, path, address="#51")
    assert re.search(r"Steps \d+ to 50 are left out", text_in(browser, ".text"))


def test_the_encoder_is_exported_while_it_is_on_show(browser, tmp_path):
    visit(browser, written(tmp_path, replace(worked_example(), encoder=True)))
    press(browser, Keys.END)
    assert browser.title == "An encode with k = 16 and t = 2"
    label = shown(browser, ".word figure").get_attribute("aria-label")
    assert " ".join(RUN.sent) in label
