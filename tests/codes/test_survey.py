import pytest

from tests import reference, sweep
from zerogui.codes.choice import candidates, plan_for
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.codes.survey import Role, nearest, redundancy_of, sample_at, spending_of


@pytest.mark.parametrize(("k", "t"), [(1, 1), (6, 3), (16, 2)])
def test_markers_stand_where_the_layout_says(k, t):
    for plan in candidates(k, t):
        word, at = code_for(plan.design).encode("1" * k), k
        for stretch in redundancy_of(plan):
            if stretch.role is Role.MARKER:
                assert word[at : at + stretch.bits] == "0" * stretch.t + "1"
            at += stretch.bits
        assert at == len(word)


def test_the_spending_of_the_worked_example():
    spent = spending_of(plan_for(Design(16, 2, "I")))
    assert spent == {Role.MARKER: 3 + 2, Role.CHECK: 9, Role.BASE: 4}


def test_the_lowest_curve_is_table_iii():
    for row in reference.TABLE_III[::29]:
        least = sample_at(int(row["k"]), int(row["t"])).least
        assert least[row["base"]] == min(least.values()) == int(row["r"])


def test_nearest_goes_by_ratio():
    assert [nearest((64, 256), value) for value in (1, 127, 129, 10**9)] == [64, 64, 256, 256]


def test_a_sample_of_the_sweep(capsys):
    assert len(sweep.CELLS) == 51 * 13
    assert sweep.main(sweep.CELLS[:13] + sweep.CELLS[13::37]) == 0
    assert capsys.readouterr().out.startswith("31 of 31 cells")


def test_the_sweep_can_fail(capsys):
    assert sweep.main([{"k": "10", "t": "1", "r": "5"}]) == 1
    assert "k = 10, t = 1: wrong length" in capsys.readouterr().out
