import pytest

from tests.picture.faults import faults_of
from zerogui.picture.chart import Axis, Chart, Readout, Series, whole_ticks
from zerogui.picture.room import Room, phone, screen
from zerogui.picture.shapes import Bars, Line, Target

POWERS = range(4, 33, 4)
CHART = Chart(
    Axis(16, 2**32, [(2**p, f"{2**p:,}") for p in POWERS], True, "redundant bits against k"),
    Axis(0, 80, whole_ticks(0, 80)),
    [
        Series([(2**p, 2 * p - 4) for p in POWERS], "muted", "the floor", "area", note="no code"),
        Series([(2**p, 2 * p - 3) for p in POWERS], "accent", "this code: 61 bits"),
        Series([(2**p, p * p) for p in POWERS], "series1", "steep"),
    ],
    "How near to the best possible code?",
    [Readout(2**p, f"k = {2**p}", Target("k", p)) for p in POWERS],
)


@pytest.mark.parametrize("room", [phone(), Room(420, 170), screen(1024, 768), screen(1920, 1080)])
def test_a_chart_is_legible_in_any_room(room):
    picture = CHART.picture(room)
    assert not list(faults_of(picture, room))
    assert {"steep", "the floor"} <= {cell.text for cell in picture.cells}


def test_values_stand_at_their_ticks():
    axis = Axis(1, 100, [(1, "1"), (10, "ten")], logarithmic=True)
    height = Axis(0, 8, [(0, "0"), (6, "six")])
    picture = Chart(axis, height, [Series([(1, 0), (10, 6), (100, 18)], "good")]).sized(30, 12)
    ticks = {cell.text: cell for cell in picture.cells}
    (curve,) = (s for s in picture.shapes if isinstance(s, Line) and s.ink == "good")
    (x0, y0), (x1, y1), (x2, y2) = curve.points
    assert (x1, y1) == pytest.approx((ticks["ten"].centre, ticks["six"].middle))
    # It is cut off at 8, a sixth of the way along its last piece.
    assert ((x2 - x1) / (x1 - x0), (y0 - y2) / (y0 - y1)) == pytest.approx((1 / 6, 8 / 6))


def test_bars_are_as_high_as_their_values():
    series = Series([(1, 3), (2, 1)], kind="bars")
    shapes = Chart(Axis(0, 3), Axis(0, 4), [series]).sized(20, 10).shapes
    ((high, low),) = (shape.boxes for shape in shapes if isinstance(shape, Bars))
    assert high[3] == pytest.approx(3 * low[3])


def test_the_pointer_reads_the_nearest_x():
    picture = CHART.picture(Room(900, 400))
    tick = next(cell for cell in picture.cells if cell.text == "256")
    assert picture.target_at(tick.centre + 9, 200).target == Target("k", 8)
