from itertools import combinations
from math import log2

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor
from zerogui.ui.theme.colours import THEMES

from tests import reference
from zerogui.codes.design import Design
from zerogui.scenario.sample import sample_of
from zerogui.scenario.scenario import worked_example
from zerogui.ui.designs.page import DesignsPage
from zerogui.ui.designs.shading import Shading, cell_of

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
    heat_map, colours = page.heat_map, page.bench.look.colours

    def texts():
        return [cell_of(heat_map.plans[cell], heat_map.shading, colours)[1] for cell in PAPER]

    assert texts() == [row["r"] for row in PAPER.values()]
    qtbot.keyClick(page.shading, Qt.Key.Key_End)
    assert texts() == [f"{row['base']} {row['t_base']}" for row in PAPER.values()]
    assert (2**32, 256) in heat_map.plans
    assert page.minimumSizeHint().boundedTo(page.size()) == page.minimumSizeHint()
    assert (page.width(), page.height()) == (1024, 700)


def test_every_cell_is_legible_in_every_theme(page):
    plans = page.heat_map.plans.values()
    for colours in THEMES.values():
        for fill in {cell_of(plan, way, colours)[0] for plan in plans for way in Shading}:
            dark, light = sorted((luminance(fill), luminance(colours.text)))
            assert (light + 0.05) / (dark + 0.05) >= 4.5


def test_a_click_on_a_cell_shows_its_candidates_and_curves(qtbot, page, settle):
    place = page.heat_map.box_of((64, 4)).center()
    assert "r = 58" in page.heat_map.tip_at(place)
    qtbot.mouseClick(page.heat_map, LEFT, pos=place.toPoint())
    settle()
    assert (page.t_field.value(), page.layouts.plans[0].r) == (4, 58)
    assert "Base M does that in 53 bits" in page.reason.text()
    curves = {item.name(): item.getData() for item in page.against_k.listDataItems()}
    heights = {name: dict(zip(*points, strict=True)) for name, points in curves.items()}
    assert heights.keys() == {*"IRWMS", "the floor"}
    assert heights["M"][10] == pytest.approx(log2(int(PAPER[1024, 4]["r"])))
    assert heights["the floor"][6] == pytest.approx(log2(13))


def test_keys_walk_the_map_and_open_a_design(qtbot, page, bench, settle):
    keys = Qt.Key
    qtbot.keyClick(page.heat_map, keys.Key_End)
    qtbot.keyClick(page.heat_map, keys.Key_Down)
    assert page.k == 2**32
    assert page.heat_map.visibleRegion().contains(page.heat_map.box_of().center().toPoint())
    for key in (keys.Key_Home, keys.Key_PageDown, keys.Key_Up, keys.Key_Left, keys.Key_Return):
        qtbot.keyClick(page.heat_map, key)
    settle()
    run = bench.document.run
    assert bench.document.scenario.design == Design(10, 7)
    assert reference.distance(run.sent, run.received) == 7
    assert run.trace.data == run.data


def test_a_runner_up_opens_by_click_or_key(qtbot, page, bench, settle):
    qtbot.mouseClick(page.layouts, LEFT, pos=page.layouts.box_of(1).center().toPoint())
    settle()
    assert bench.document.scenario.design == Design(64, 8, "M", 7)
    qtbot.keyClick(page.layouts, Qt.Key.Key_Down)
    qtbot.keyClick(page.layouts, Qt.Key.Key_Return)
    settle()
    assert bench.document.scenario.design == Design(64, 8, "I", 0)


def test_a_design_that_cannot_open_says_why(qtbot, page, bench, settle):
    qtbot.mouseClick(page.layouts, LEFT, pos=page.layouts.box_of(6).center().toPoint())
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
    assert {(plan.k, plan.t) for plan in page.layouts.plans} == {(1000, 11)}
    assert page.against_k.samples[1000] == page.against_t.samples[11]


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
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(log2(32), 8)))
    qtbot.mouseClick(plot.viewport(), LEFT, pos=place)
    assert (page.k, page.t) == (64, 32)


@pytest.mark.parametrize(("k", "t"), [(1, 1), (30, 256), (2**32, 1)])
def test_the_corners_paint_in_another_look(page, bench, settle, k, t):
    page.choose(k, t)
    settle()
    bench.look.set_theme("Dark")
    picture = page.layouts.grab().toImage()
    winner = page.layouts.box_of(0).toRect()
    fills = {picture.pixelColor(x, y).name() for x in range(20) for y in range(winner.height())}
    assert bench.look.colours.data_fill in fills
    assert page.against_k.grab().toImage().pixelColor(1, 1).name() == bench.look.colours.card


@pytest.mark.parametrize(("k", "t"), [(1, 1), (64, 8), (10**9, 8), (2**32 - 1, 256)])
def test_the_plots_hold_their_curves_and_no_labels_meet(page, settle, k, t):
    page.choose(k, t)
    settle()
    page.grab()
    for plot in (page.against_k, page.against_t):
        frame, (low, high) = plot.sceneRect(), plot.viewRange()[1]
        assert frame.contains(plot.getViewBox().sceneBoundingRect())
        assert frame.contains(plot.getPlotItem().titleLabel.item.sceneBoundingRect())
        assert all(low <= y <= high for item in plot.listDataItems() for y in item.getData()[1])
        labels = [item for item in plot.getPlotItem().items if hasattr(item, "textItem")]
        boxes = [label.sceneBoundingRect().adjusted(4, 6, -4, -6) for label in labels]
        assert len(boxes) == len(plot.listDataItems())
        assert all(frame.contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_rows_that_scroll_into_view_are_drawn_as_if_all_at_once(qtbot, page):
    heat_map = page.heat_map
    heat_map.setFocus()
    for _ in range(6):
        qtbot.keyClick(heat_map, Qt.Key.Key_PageDown)
        heat_map.repaint()
    row_by_row = heat_map.grab().toImage()
    for shading in (Shading.BASE, heat_map.shading):  # which empties the cache
        heat_map.set_shading(shading)
        at_once = heat_map.grab().toImage()
    assert row_by_row == at_once
