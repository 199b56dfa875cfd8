import subprocess
import sys
from functools import cache

import pytest

from tests.picture.faults import faults_of
from zerogui.codes.design import Design
from zerogui.drawing.pages import exhibit_of
from zerogui.errors import InputError
from zerogui.lab.messages import SAMPLE_TEXT, sample_picture, text_message
from zerogui.lab.noise import Noise
from zerogui.lab.transmission import Setup
from zerogui.lessons.lesson import Sight, Stop
from zerogui.lessons.pages import PAGE_KEYS, values_from
from zerogui.lessons.panels import Panel
from zerogui.picture.room import Room, phone
from zerogui.picture.shapes import Raster
from zerogui.scenario.scenario import Scenario

SMALL = Scenario(Design(6, 1, "I"), "010011")
SENDINGS = {
    "sticky": Setup(sample_picture(), noise=Noise.STICKY),
    "text": Setup(text_message(SAMPLE_TEXT), one_in=200),
}
STOPS = {
    **{sight.value: Stop(SMALL, sight, "", panels=frozenset(Panel)) for sight in PAGE_KEYS},
    **{name: Stop(SMALL, Sight.CHANNEL_PAGE, "", sending=each) for name, each in SENDINGS.items()},
    "large design": Stop(Scenario(Design(64, 8), "01" * 32), Sight.DESIGNS_PAGE, ""),
}
# A phone; the window at two sizes; and what a slide leaves of two screens.
ROOMS = [
    phone(),
    Room(1000, 520, 13),
    Room(600, 340, 11),
    Room(970, 540, 19, growth=1),
    Room(1820, 760, 27, growth=1),
]


@cache
def exhibit(name):
    return exhibit_of(STOPS[name])


@pytest.mark.parametrize("name", STOPS)
def test_every_page_is_legible_in_every_room(name):
    for room in ROOMS:
        for picture in exhibit(name).pictures(room):
            assert not list(faults_of(picture, room)), room
            assert picture.spoken
            assert not any("Tap" in cell.tip + cell.text for cell in picture.cells)


def test_the_first_panel_is_the_picture_that_was_sent():
    panels = exhibit("channel").pictures(phone())[0]
    sent, plain, *_ = (shape.rows for shape in panels.shapes if isinstance(shape, Raster))
    assert sent == sample_picture().rows
    right = sum(a == b for a, b in zip(sent, plain, strict=True))
    assert f"{right} of 80 rows right" in [cell.text for cell in panels.cells]


def test_a_designs_stop_shows_its_own_k_and_t():
    texts = [cell.text for cell in exhibit("large design").pictures(ROOMS[1])[0].cells]
    assert texts[0] == "S at level 7"
    assert "r = 139" in texts  # Table III


def test_the_table_is_cut_round_the_stops_own_cell():
    stop = Stop(SMALL, Sight.DESIGNS_PAGE, "", panels={Panel.TABLE}, values=(("k", 64), ("t", 8)))
    for room in ROOMS:
        cells = exhibit_of(stop).pictures(room)[0].cells
        assert [cell.text for cell in cells if cell.style.edge == "text"] == ["139"]  # Table III


@pytest.mark.parametrize(
    ("sight", "values", "fault"),
    [
        (Sight.STRESS_PAGE, {"trials": 7}, "“trials” must be 10 or"),
        (Sight.STRESS_PAGE, {"designs": [{"k": 6}]}, "no “t”"),
        (Sight.STRESS_PAGE, {"designs": [{"k": 6, "t": 1, "base": "Q"}]}, "Q"),
        (Sight.SIGMA_CODES, {"n": 5, "x": "01"}, "must have “n” bits"),
        (Sight.ALGORITHM_1, {"x": ""}, "length of “x”"),
        (Sight.NARRATION, {"k": 3}, "unknown key"),
    ],
)
def test_wrong_settings_are_named(sight, values, fault):
    with pytest.raises(InputError, match=fault):
        values_from(values, sight)


def test_they_are_drawn_without_qt_galois_or_processes():
    code = (
        "import sys, zerogui.drawing.pages\n"
        "print({'PySide6', 'galois', 'multiprocessing'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
