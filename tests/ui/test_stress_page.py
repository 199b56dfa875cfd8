import csv
import multiprocessing

import numpy as np
import pytest
from PySide6.QtCore import Qt

from zerogui.codes.design import Design
from zerogui.codes.results import Result
from zerogui.drawing.stress import target_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.pool import cores
from zerogui.lab.receiver import Receiver
from zerogui.scenario.scenario import Scenario
from zerogui.ui.stress import simulation_card
from zerogui.ui.stress.page import StressPage

LEFT = Qt.MouseButton.LeftButton
SMALL = Scenario(Design(6, 1), "010011")


@pytest.fixture
def page(bench, show_page, monkeypatch):
    monkeypatch.setattr(simulation_card, "_SECONDS", 0)  # start with the fewest trials
    bench.document.edit(SMALL)
    return show_page(StressPage)


def click_cell(qtbot, table, row, column):
    place = table.visualRect(table.model().index(row, column)).center()
    qtbot.mouseClick(table.viewport(), LEFT, pos=place)


def counts(page):
    return [row[2:5] for row in page.exhaustive.counts.table.rows]


def test_results_greet_the_user_and_fit(page):
    assert counts(page)[2:] == [("0", "57", "0"), ("0", "171", "19")]
    assert "Promise kept" in page.exhaustive.status.text()
    assert "nearest miscorrection" in page.search.status.text()
    assert [point.rate(Outcome.CORRECTED) for point in page.simulation.points[:3]] == [1, 1, 0]
    assert page.minimumSizeHint().width() <= 1024
    assert page.minimumSizeHint().height() <= 700


def test_counts_and_cases_open_by_mouse_and_keyboard(qtbot, page, bench, settle):
    def opened():
        settle()
        return bench.document.run.damage.errors, bench.document.run.outcome

    table, cases = page.exhaustive.counts, page.exhaustive.cases
    click_cell(qtbot, table, 2, 2)
    assert bench.document.scenario == SMALL
    click_cell(qtbot, table, 3, 4)
    assert opened() == (3, Outcome.MISCORRECTED)
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Left, Qt.Key.Key_Return):
        qtbot.keyClick(table, key)
    assert opened() == (2, Outcome.DETECTED)
    assert cases.table.size == 57
    click_cell(qtbot, cases, 4, 0)
    assert opened() == (2, Outcome.DETECTED)
    assert bench.document.run.received == cases.table.row(4)[1]
    qtbot.mouseClick(page.search.open_button, LEFT)
    assert opened() == (3, Outcome.MISCORRECTED)


def test_a_hidden_page_drops_stale_results_and_waits(page, bench, settle):
    page.hide()
    bench.document.edit(Scenario(Design(6, 1), "010011", radius=0))
    settle()
    assert (counts(page), page.simulation.points) == ([], ())
    assert page.search.open_button.isHidden()
    page.show()
    settle()
    assert counts(page)[3] == ("0", "190", "0")
    assert "ρ = 0" in page.subject.text()


def test_hiding_the_page_stops_unasked_work_until_it_returns(page, bench, settle):
    page.exhaustive.errors.setValue(4)
    page.hide()
    assert not bench.workers.busy
    page.show()
    settle()
    assert len(counts(page)) == 5
    assert "Promise kept" in page.exhaustive.status.text()


def test_a_blind_decode_is_tested_on_random_bits(page, bench, settle):
    bench.document.edit(Scenario(Design(5, 1), None, "0101"))
    settle()
    assert "random, seed 0" in page.subject.text()
    assert counts(page)[0] == ("1", "0", "0")


def test_a_broken_promise_is_shown_with_its_cases(qtbot, page, settle, monkeypatch):
    monkeypatch.setattr(Receiver, "decode", lambda self, word: Result(False))
    qtbot.mouseClick(page.exhaustive.run_button, LEFT)
    settle()
    assert "Promise broken by 12" in page.exhaustive.status.text()
    assert page.exhaustive.cell.currentText() == "0 errors, detected (1)"


def test_designs_are_added_opened_and_removed(qtbot, page, bench, settle):
    card, plot = page.simulation, page.simulation.plot
    first = card.points[0]
    qtbot.mouseClick(card.add_button, LEFT)
    settle()
    points = card.points
    assert points[0] is first
    point = next(p for p in points if (p.receiver.plan.t, p.level) == (2, 2))
    place = plot.box_of(target_of(points.index(point), Outcome.CORRECTED)).center().toPoint()
    qtbot.mouseClick(plot.viewport(), LEFT, pos=place)
    settle()
    run = bench.document.run
    assert (run.plan.t, run.damage.errors, run.outcome) == (2, 2, Outcome.CORRECTED)
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(plot, key)
    settle()
    run = bench.document.run
    assert (run.plan.t, run.damage.errors, run.outcome) == (2, 3, Outcome.DETECTED)
    assert card.points is points

    qtbot.mouseClick(card.add_button, LEFT)
    assert "already" in card.status.text()
    card.remove_menu.popup(card.pos())
    qtbot.keyClick(card.remove_menu, Qt.Key.Key_Down)
    qtbot.keyClick(card.remove_menu, Qt.Key.Key_Return)
    settle()
    assert {point.receiver.plan.t for point in card.points} == {1}


def test_long_work_waits_for_run_and_can_be_cancelled(qtbot, page, bench):
    card = page.simulation
    qtbot.keyClick(card.trials, Qt.Key.Key_End)
    assert not bench.workers.busy
    qtbot.mouseClick(card.run_button, LEFT)
    qtbot.waitUntil(lambda: card.bar.value() > 0, timeout=60_000)
    assert multiprocessing.active_children() or cores() == 1
    assert card.run_button.text() == "Cancel"
    qtbot.mouseClick(card.run_button, LEFT)
    assert not bench.workers.busy
    assert "Cancelled" in card.status.text()
    qtbot.waitUntil(lambda: not multiprocessing.active_children(), timeout=60_000)


def test_on_the_log_scale_each_mark_stands_at_its_rate(qtbot, page, settle):
    card = page.simulation
    card.trials.setCurrentIndex(card.trials.findData(1000))
    settle()
    qtbot.keyClick(card.logarithmic, Qt.Key.Key_Space)
    ticks = [(cell.middle, cell.text) for cell in card.plot.shown.cells if cell.text[-1:] == "%"]
    heights, labels = zip(*ticks[-5:], strict=True)  # the band of miscorrections
    assert labels == ("0%", "0.1%", "1%", "10%", "100%")
    rates = [point.rate(Outcome.MISCORRECTED) for point in card.points]
    assert min(rates) == 0 < max(rates)
    marks = {cell.target: cell.middle for cell in card.plot.shown.cells}
    for index, rate in enumerate(rates):
        drawn = marks[target_of(index, Outcome.MISCORRECTED)]
        due = np.interp(np.log10(rate), [-3, -2, -1, 0], heights[1:]) if rate else heights[0]
        assert drawn == pytest.approx(due, abs=0.02)


def test_csv_is_saved_or_the_cause_is_shown(qtbot, page, settle, monkeypatch, tmp_path):
    card, paths = page.simulation, [tmp_path / "rates.csv", tmp_path / "gone" / "rates.csv"]
    monkeypatch.setattr(simulation_card, "ask_where_to_save", lambda *_: paths.pop())
    qtbot.keyClick(card.axis, Qt.Key.Key_Down)
    settle()
    qtbot.mouseClick(card.save_button, LEFT)
    assert "Cannot write" in card.status.text()
    qtbot.mouseClick(card.save_button, LEFT)
    rows = list(csv.DictReader((tmp_path / "rates.csv").read_text().splitlines()))
    assert [float(row["probability"]) for row in rows] == [point.level for point in card.points]


@pytest.mark.skipif(cores() == 1, reason="one core needs no worker process")
@pytest.mark.parametrize("ending", ["a worker is killed", "the window closes"])
def test_no_worker_is_left(qtbot, page, bench, ending):
    card = page.simulation
    qtbot.keyClick(card.trials, Qt.Key.Key_End)
    qtbot.mouseClick(card.run_button, LEFT)
    qtbot.waitUntil(lambda: card.bar.value() > 0, timeout=60_000)
    worker = multiprocessing.active_children()[0]
    if ending == "the window closes":
        bench.workers.close(30)
    else:
        worker.kill()
        qtbot.waitUntil(lambda: "worker process was stopped" in card.status.text(), timeout=60_000)
    assert not multiprocessing.active_children()
