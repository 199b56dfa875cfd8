import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from tests import reference
from tests.picture.faults import faults_of
from zerogui.codes.design import Design
from zerogui.codes.survey import sample_at
from zerogui.drawing.designs import Shading, Survey, curves_chart
from zerogui.picture.colours import THEMES, strength_of
from zerogui.picture.shapes import Target
from zerogui.scenario.sample import sample_of
from zerogui.scenario.scenario import worked_example
from zerogui.ui.designs.page import DesignsPage

# The offscreen platform says this whenever a layout gives a window a least size.
LEFT = Qt.MouseButton.LeftButton
PAPER = {(int(row["k"]), int(row["t"])): row for row in reference.TABLE_III}


@pytest.fixture
def page(show_page, settle):
    page = show_page(DesignsPage)
    assert (page.k, page.t) == (16, 2)  # those of the open scenario
    page.choose(64, 8)  # where every base code has a candidate
    settle()
    return page


def test_the_page_keeps_its_choice_until_another_design_is_open(page, bench, settle):
    def shown_again():
        settle()
        page.hide()
        page.show()
        return page.k, page.t

    assert shown_again() == (64, 8)
    bench.open_scenario(sample_of(Design(40, 3)))
    assert shown_again() == (40, 3)


def type_into(qtbot, field, text):
    field.selectAll()
    qtbot.keyClicks(field, text)
    qtbot.keyClick(field, Qt.Key.Key_Return)


def luminance(colour):
    channels = QColor(colour).getRgbF()[:3]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def test_the_map_is_table_iii_in_both_modes(qtbot, page):
    heat_map = page.heat_map

    def texts():
        shown = {cell.target: cell.text for cell in heat_map.shown.cells}
        return [shown[Survey.target_of(*pair)] for pair in PAPER]

    assert texts() == [row["r"] for row in PAPER.values()]
    qtbot.keyClick(page.shading, Qt.Key.Key_End)
    assert texts() == [f"{row['base']} {row['t_base']}" for row in PAPER.values()]
    assert (2**32, 256) in heat_map.survey.plans
    assert page.minimumSizeHint().boundedTo(page.size()) == page.minimumSizeHint()
    assert (page.width(), page.height()) == (1024, 700)


def test_every_cell_is_legible_in_every_theme(page):
    plans = page.heat_map.survey.plans.values()
    for colours in THEMES.values():
        for role, share in {strength_of(way.cell(plan)[0]) for plan in plans for way in Shading}:
            ink, card = (QColor(colours.by_name[name]).getRgbF() for name in (role, "card"))
            fill = QColor.fromRgbF(*(b + share * (a - b) for a, b in zip(ink, card, strict=True)))
            dark, light = sorted((luminance(fill), luminance(colours.text)))
            assert (light + 0.05) / (dark + 0.05) >= 4.5


def test_a_click_on_a_cell_shows_its_candidates_and_curves(qtbot, page, settle):
    place = page.heat_map.box_of(Survey.target_of(64, 4)).center()
    assert "r = 58" in page.heat_map.tip_at(place)
    qtbot.mouseClick(page.heat_map, LEFT, pos=place.toPoint())
    settle()
    assert (page.t_field.value(), page.plans[0].r) == (4, 58)
    assert "Base M does that in 53 bits" in page.reason.text()
    tips = {cell.target: cell.tip for cell in page.against_k.shown.targets}
    assert f"M (limited magnitude): r = {PAPER[1024, 4]['r']}" in tips[Target("k", 1024)]
    chart = curves_chart("k", {k: sample_at(k, 4) for k in (64, 1024)}, 64)
    heights = {series.label: dict(series.points) for series in chart.series}
    assert heights.keys() == {*"IRWMS", "the floor"}
    assert (heights["M"][1024], heights["the floor"][64]) == (int(PAPER[1024, 4]["r"]), 13)


def test_keys_walk_the_map_and_open_a_design(qtbot, page, bench, settle):
    keys = Qt.Key
    qtbot.keyClick(page.heat_map, keys.Key_End)
    qtbot.keyClick(page.heat_map, keys.Key_Down)
    assert page.k == 2**32
    assert page.heat_map.visibleRegion().contains(
        page.heat_map.box_of(page.heat_map.current).center().toPoint()
    )
    for key in (keys.Key_Home, keys.Key_PageDown, keys.Key_Up, keys.Key_Left, keys.Key_Return):
        qtbot.keyClick(page.heat_map, key)
    settle()
    run = bench.document.run
    assert bench.document.scenario.design == Design(10, 7)
    assert reference.distance(run.sent, run.received) == 7
    assert run.trace.data == run.data


def test_a_runner_up_opens_by_click_or_key(qtbot, page, bench, settle):
    qtbot.mouseClick(
        page.layouts, LEFT, pos=page.layouts.box_of(Target("plan", 1)).center().toPoint()
    )
    settle()
    assert bench.document.scenario.design == Design(64, 8, "M", 7)
    qtbot.keyClick(page.layouts, Qt.Key.Key_Down)
    qtbot.keyClick(page.layouts, Qt.Key.Key_Return)
    settle()
    assert bench.document.scenario.design == Design(64, 8, "I", 0)


def test_a_design_that_cannot_open_says_why(qtbot, page, bench, settle):
    qtbot.mouseClick(
        page.layouts, LEFT, pos=page.layouts.box_of(Target("plan", 6)).center().toPoint()
    )
    settle()
    assert f"would have {2**64 - 1} bits" in page.message.text()
    type_into(qtbot, page.k_field, "2^17")
    qtbot.mouseClick(page.open_button, LEFT)
    settle()
    assert "65536" in page.message.text()
    assert bench.document.scenario == worked_example()


def test_any_k_and_t_can_be_typed(qtbot, page, settle):
    type_into(qtbot, page.k_field, "1,000")
    type_into(qtbot, page.t_field, "11")
    settle()
    assert {(plan.k, plan.t) for plan in page.plans} == {(1000, 11)}
    assert page.against_k.spoken() == page.against_t.spoken()
    assert page.against_k.spoken().content.startswith("k = 1,000, t = 11")


def test_the_button_takes_what_is_still_being_typed(qtbot, page, bench, settle):
    for field, text in ((page.k_field, "12"), (page.t_field, "3")):
        field.selectAll()
        qtbot.keyClicks(field, text)
    qtbot.mouseClick(page.open_button, LEFT)
    settle()
    assert bench.document.scenario.design == Design(12, 3)


@pytest.mark.parametrize("text", ["many", "0", "2^33"])
def test_a_bad_k_is_kept_and_explained(qtbot, page, bench, settle, text):
    type_into(qtbot, page.k_field, text)
    qtbot.mouseClick(page.open_button, LEFT)
    settle()
    assert (page.k_field.text(), page.k) == (text, 64)
    assert page.message.text().startswith("k must be")
    assert bench.document.scenario == worked_example()
    type_into(qtbot, page.k_field, "64")
    assert page.message.property("role") == "muted"


def test_a_click_on_a_plot_chooses(qtbot, page):
    plot = page.against_t
    qtbot.mouseClick(plot.viewport(), LEFT, pos=plot.box_of(Target("t", 32)).center().toPoint())
    assert (page.k, page.t) == (64, 32)


@pytest.mark.parametrize(("k", "t"), [(1, 1), (30, 256), (2**32, 1)])
def test_the_corners_paint_in_another_look(page, bench, settle, k, t):
    page.choose(k, t)
    settle()
    bench.look.set_theme("Dark")
    picture = page.layouts.grab().toImage()
    winner = page.layouts.box_of(Target("plan", 0)).toRect()
    fills = {picture.pixelColor(x, y).name() for x in range(20) for y in range(winner.height())}
    assert bench.look.colours.data_fill in fills


@pytest.mark.parametrize(("k", "t"), [(1, 1), (64, 8), (10**9, 8), (2**32 - 1, 256)])
def test_the_plots_hold_their_curves_and_no_labels_meet(page, settle, k, t):
    page.choose(k, t)
    settle()
    for plot in (page.against_k, page.against_t):
        assert not list(faults_of(plot.shown, plot.room))
        assert "I" in {cell.text for cell in plot.shown.cells}
