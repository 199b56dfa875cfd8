"""Figures are put together with their gaps, and laid out again for less room."""

import json
from random import Random

import pytest

from tests.picture import widths
from tests.picture.faults import faults_of
from zerogui.picture import layout, styles
from zerogui.picture.font import text_width, wrapped
from zerogui.picture.layout import LEFT, RIGHT, above, bands, beside, chip, grid, line, text
from zerogui.picture.motion import on_the_way
from zerogui.picture.room import Room, fitted
from zerogui.picture.shapes import NOTHING, Cell, Line, Picture, Space


def box(width, height):
    return Picture(width, height, (Cell(0, 0, width, height),))


def outline(figure, width=1000):
    picture = figure.fit(Space(width))
    return [picture[:2], *(cell[:4] for cell in picture.cells)]


def words(picture):
    return [cell.text for cell in picture.cells if cell.text]


def test_the_widths_are_those_of_the_bundled_fonts():
    assert json.loads(widths.WIDTHS.read_bytes()) == widths.table()


def test_figures_are_put_together_with_their_gaps():
    a, b = box(2, 1), box(4, 3)
    assert outline(beside(a, NOTHING, b, gap=1)) == [(7, 3), (0, 1, 2, 1), (3, 0, 4, 3)]
    assert outline(above(a, NOTHING, b, gap=1)) == [(4, 5), (1, 0, 2, 1), (0, 2, 4, 3)]
    assert outline(layout.padded(a, 6, 2, RIGHT)) == [(6, 2), (4, 0, 2, 1)]
    assert outline(layout.padded(b, 1, 1)) == outline(b)
    table = grid([[a, a, a], [b, b, b]], [LEFT, RIGHT], gap=1, line_gap=2).fit()
    assert [cell[:2] for cell in table.cells] == [(0, 0), (7, 0), (12, 0), (0, 3), (5, 3), (10, 3)]


def test_what_is_side_by_side_goes_on_in_a_new_line():
    a = box(4, 1)
    assert outline(beside(a, a, a, gap=1), 10) == [
        (9, 3),
        (0, 0, 4, 1),
        (5, 0, 4, 1),
        (2.5, 2, 4, 1),
    ]


def test_wrapped_text_loses_nothing_and_fits():
    rng = Random(1)
    for _ in range(200):
        parts = rng.choices(["a", "bucket", "(1 − 2z)", "+ 12z²", "0" * 40, "中文"], k=12)
        whole, ems = " ".join(parts), rng.uniform(6, 40)
        lines = wrapped(whole, ems)
        assert "".join(lines).replace(" ", "") == whole.replace(" ", "")
        assert all(text_width(each) <= ems and each.count("(") == each.count(")") for each in lines)


def test_a_table_wraps_its_widest_column_and_then_gives_way():
    rows = [[line("name"), text("a rather long sentence that can wrap")]] * 2
    table = grid(rows, [LEFT], otherwise=line("instead"))
    assert len(words(table.fit())) == 4
    narrower = table.fit(Space(14))
    assert narrower.width <= 14
    assert len({cell.x for cell in narrower.cells}) == 2
    assert " ".join(words(narrower)) == " ".join(words(table.fit()))
    assert words(table.fit(Space(7))) == ["instead"]


def test_bands_keep_their_columns_lined_up_and_repeat_their_names():
    rows = [[chip(f"{name}{at}", styles.IDLE) for at in range(9)] for name in "ab"]
    picture = bands([line("x"), line("y")], rows).fit(Space(12))
    cells = {cell.text: cell for cell in picture.cells}
    assert picture.width <= 12
    assert words(picture).count("x") == 3
    assert all(cells[f"a{at}"].centre == pytest.approx(cells[f"b{at}"].centre) for at in range(9))


def test_a_low_room_closes_gaps_and_then_drops_what_is_optional_but_never_shrinks():
    figure = above(line("first"), layout.optional(line("second")), gap=2)
    pictures = [fitted(figure, Room(200, height, 10)) for height in (50, 40, 20, 5)]
    assert [len(each.cells) for each in pictures] == [2, 2, 1, 1]
    assert pictures[0].height > pictures[1].height
    assert {cell.size for each in pictures for cell in each.cells} == {10}


def test_a_small_picture_grows_into_its_room():
    sizes = [fitted(box(10, 5), Room(140, 500, 10, growth=g)).cells[0].size for g in (0, 0.5, 1)]
    assert sizes == [10, 12, 14]


def test_a_named_cell_slides_a_new_line_grows_and_a_new_cell_fades_in():
    before = Picture(shapes=(Cell(0, 0, 2, 2, name="a"),))
    after = Picture(shapes=(Cell(8, 4, 2, 2, name="a"), Line(((0, 0), (8, 0))), Cell(1, 1, 1, 1)))
    (slid, whole), (grown, _), (_, faint) = on_the_way(before, after, 0.25)
    assert (slid[:2], whole, grown.points, faint) == ((2, 1), 1, ((0, 0), (2, 0)), 0.25)


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ([Cell(0, 0, 50, 15, "a", size=12)], "too small"),
        (
            [Cell(0, 0, 60, 15, "1 − z", size=13), Cell(9, 6, 60, 15, "bucket 1", size=13)],
            "overlaps",
        ),
        ([Cell(20, 0, 20, 15, "bucket", styles.IDLE, 13)], "wider than its box"),
        ([Cell(90, 0, 20, 15, size=13)], "too wide"),
        ([Cell(0, -9, 20, 15, size=13)], "outside"),
    ],
)
def test_the_check_of_pictures_finds_each_kind_of_fault(cells, fault):
    (found,) = faults_of(Picture(100, 30, tuple(cells)), Room(100, 30))
    assert fault in found


def test_lines_of_text_start_together_at_a_size_between_whole_pixels():
    lines = above(line("a", size=1.12), line("a much longer line", size=1.12), align=LEFT)
    assert [cell.baseline[0] for cell in fitted(lines, Room(500)).cells] == [0, 0]
    (boxed,) = fitted(chip("a", styles.IDLE), Room(500)).cells
    assert sum(boxed.baseline[:2]) / 2 == pytest.approx(boxed.centre)
