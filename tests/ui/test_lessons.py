import re
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QAbstractButton, QMessageBox

from tests.reference import DATA
from tests.ui.hands import cell, click, press, settle, type_into
from tests.ui.legibility import faults_in
from zerogui.lessons import file
from zerogui.scenario.scenario import worked_example
from zerogui.session.player import stop_view
from zerogui.ui.widgets import speech

COURSE = {outline.path.stem: outline.path for outline in file.course()}
RELEASED = DATA / "released-lessons"


@pytest.fixture
def page(window):
    window.resize(1024, 745)  # less a title bar
    press(window, "Ctrl+6")
    settle(window)
    return window.pages.page("Lessons")


def begin(window, page, path, stop=1):
    page.open(path)
    settle(window)
    for _ in range(stop - 1):
        press(window, "Alt+Right")
    settle(window)
    return page.tour.player.lesson


def said(prose):
    return prose.toPlainText().replace("\xa0", " ") if prose.isVisible() else ""


def status(page, name):
    return page.tiles[list(COURSE).index(name)].status.text()


def check_fit(window, page):
    settle(window)
    settle(window)
    area = window.pages.currentWidget()
    assert area.widget().size() == area.size(), page.tour.player.stop.text
    assert not page.guide.scroller.verticalScrollBar().maximum(), page.tour.player.stop.text


@pytest.mark.parametrize("name", COURSE)
def test_every_stop_shows_its_text_and_its_pictures_and_no_more(window, page, name):
    guide, decode = page.guide, window.decode
    for stop in begin(window, page, COURSE[name]).stops:
        check_fit(window, page)
        assert said(guide.prose) == stop.text
        assert list(faults_in(window)) == []
        if stop.panels and stop.sight.on_decode_page:
            view = stop_view(stop)
            assert decode.stage.view.shown.picture == view.scene.picture
            assert decode.word.isVisible() == (view.word is not None)
            assert decode.story.isVisible() == bool(view.narration)
            buttons = (each for each in window.findChildren(QAbstractButton) if each.isVisible())
            blue = [each for each in buttons if each.property("role") == "primary"]
            assert blue == (
                [] if stop.hint else [decode.exercise.check if stop.exercise else guide.next]
            )
        if stop.exercise:
            click(decode.exercise.working)
            check_fit(window, page)
        assert not decode.stage.view.scroll_bar.isVisible(), stop.title
        if stop.hint:
            click(guide.answer)
            assert stop.hint in said(guide.reply)
            assert not page.tour.player.solved
            click(guide.answer)
            check_fit(window, page)
            assert said(guide.reply).startswith("✓")
        press(window, "Alt+Right")
        settle(window)
    assert page.isVisible()
    assert not guide.isVisible()


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.lesson")), ids=lambda path: path.stem)
def test_a_lesson_of_format_1_plays_on_the_whole_pages(window, page, path):
    for stop in begin(window, page, path).stops:
        check_fit(window, page)
        assert said(page.guide.prose) == stop.text
        assert window.bench.document.scenario == stop.scenario
        assert window.decode.transport.isVisible() == stop.sight.on_decode_page
        if stop.task:
            click(page.guide.answer)
            settle(window)
            assert stop.task.moral in said(page.guide.reply)
        press(window, "Alt+Right")


def done(page, name):
    return int(re.match(r"(\d+) of|", status(page, name))[1] or 0)


def test_a_task_is_solved_by_clicking_and_counts_only_then(window, page):
    begin(window, page, COURSE["buckets"], 3)
    strip, reply, before = window.decode.word.strip, page.guide.reply, done(page, "buckets")
    click(strip, cell(strip, 1.5))
    assert "Ones cannot be edited" in said(reply)
    click(strip, cell(strip, 5))
    settle(window)
    assert "you have 1 insertion and 0 deletions" in said(reply)
    assert done(page, "buckets") == before
    click(strip, cell(strip, 2.5))
    settle(window)
    assert "Solved" in said(reply)
    assert done(page, "buckets") == before + 1


def test_a_task_has_the_keys_at_once(window, page):
    begin(window, page, COURSE["recursion"], 4)
    press(window, "End", "0", "0")
    settle(window)
    assert "Solved" in said(page.guide.reply)


def test_a_question_explains_a_wrong_choice_and_shows_its_solution_after_the_right_one(
    window, page
):
    begin(window, page, COURSE["reed-solomon"], 2)
    rows, stage = page.guide.choices.rows, window.decode.stage.view
    click(rows[0].button)
    assert ("That is a + b" in said(page.guide.reply), done(page, "reed-solomon")) == (True, 1)
    click(rows[2])
    assert "b = 6,   a = 4" in [each.text for each in stage.shown.picture.cells]
    assert done(page, "reed-solomon") == 2


def test_an_answer_that_was_shown_does_not_count(window, page):
    begin(window, page, COURSE["buckets"], 2)
    press(window, "Alt+A", "Alt+A")
    assert (page.tour.player.solved, done(page, "buckets")) == (True, 1)


def test_an_exercise_is_typed_into_its_picture_with_the_keys_alone(window, page):
    begin(window, page, COURSE["product"], 2)  # (1 − 2z)(1 − 3z)² = 1 − 8z + 21z² − …
    bar, stage, before = window.decode.exercise, window.decode.stage.view, done(page, "product")
    blanks = [stage.box_of(each) for each in stage.links]
    assert all(f.geometry().contains(b.toRect()) for f, b in zip(bar.fields, blanks, strict=True))
    press(window, "8", "Return")
    assert "The sign is wrong" in bar.reply.text()
    press(window, "3", "Return", "2", "1", "Return")
    assert "not reduced" in bar.reply.text()
    assert done(page, "product") == before
    press(window, "1", "0", "Return")
    assert (bar.reply.text(), done(page, "product")) == ("✓ Right.", before + 1)
    press(window, "Return")
    assert page.tour.player.index == 2


def test_after_its_working_an_exercise_counts_only_with_another_like_it(window, page):
    begin(window, page, COURSE["sum"], 2)
    bar, session = window.decode.exercise, window.bench.session

    def solve():
        type_into(bar.fields[0], session.attempt.exercise.blanks[0].answer)
        return bar.reply.text()[0], done(page, "sum")

    click(bar.working)
    assert "zeros times bucket" in window.decode.stage.view.spoken().content
    assert solve() == ("✓", 1)
    click(bar.another)
    assert (bar.fields[0].text(), bar.fields[0].hasFocus()) == ("", True)
    assert solve() == ("✓", 2)


def test_the_focus_starts_on_continue_and_clearing_asks_first(window, page):
    begin(window, page, COURSE["buckets"], 2)
    press(window, "Alt+L")
    settle(window)
    assert window.focusWidget().accessibleName() == "Continue: 1. Slips and buckets"
    assert all(tile.cover.picture.shapes for tile in page.tiles[:8])
    for answer, left in (("Keep it", 1), ("Clear it", 0)):
        click(page.forget)
        box = next(each for each in page.findChildren(QMessageBox) if each.isVisible())
        click(next(each for each in box.buttons() if each.text() == answer))
        assert done(page, "buckets") == left


def test_a_click_on_the_path_opens_that_word(window, page):
    begin(window, page, COURSE["limits"])
    stage, document = window.decode.stage.view, window.bench.document
    for place, data in ((3, None), (4, "010101"), (2, "010011")):
        click(stage.viewport(), stage.box_of(stage.links[place]).center().toPoint())
        settle(window)
        assert (document.run.damage.errors, document.run.trace.data) == (place, data)


def test_a_clicker_turns_the_stops_until_there_is_a_step_button(window, page):
    begin(window, page, COURSE["euclid"])
    press(window, "PgDown", "PgDown", "PgUp")
    assert page.tour.player.index == 1
    begin(window, page, RELEASED / "05-one-error.lesson")
    start = window.bench.document.cursor.index
    press(window, "PgDown")
    assert (page.tour.player.index, window.bench.document.cursor.index > start) == (0, True)


def test_returning_to_a_stop_resets_the_metric_page(window, page):
    begin(window, page, RELEASED / "04-markers.lesson", 6)
    metric = window.pages.page("Metric")

    def state():
        codes = metric.codes  # built on first need, and then it counts
        settle(window)
        words = metric.distances.words.pair.y, metric.markers.words.pair.y
        return *words, metric.markers.framing, codes.census.n, metric.tabs.currentIndex()

    before = state()
    type_into(metric.markers.head, "11")
    type_into(metric.markers.zeros, 1)
    metric.show_topic("Distances")
    type_into(metric.distances.y_field, "111")
    metric.codes.n.setValue(9)
    assert all(now != then for now, then in zip(state(), before, strict=True))
    click(page.guide.restore)
    assert state() == before


def test_resetting_a_stop_resets_the_stress_page_and_leaving_shows_all_of_it(window, page):
    begin(window, page, COURSE["limits"], 6)
    stress = window.pages.page("Stress test")
    counts, plot = stress.exhaustive, stress.simulation

    def state():
        settle(window)
        boxes = counts.limit, plot.axis, plot.kind, plot.trials
        return counts.errors.value(), plot.seed.value(), *(box.currentIndex() for box in boxes)

    before = state()
    assert (page.guide.restore.text(), plot.isVisible()) == ("Reset this stop", False)
    assert "does not cover the 19 miscorrections, with 3 errors" in counts.status.text()
    counts.errors.setValue(1)
    plot.seed.setValue(5)
    for box in (counts.limit, plot.axis, plot.kind, plot.trials):
        box.setCurrentIndex(1)
    assert all(now != then for now, then in zip(state(), before, strict=True))
    click(page.guide.restore)
    assert state() == before
    press(window, "Alt+L", "Ctrl+3")
    assert plot.isVisible()


def test_a_stop_and_each_reply_are_announced_once(window, page, monkeypatch):
    heard = []

    def hear(source, *texts):
        if source in (page.guide, page.guide.reply):
            heard.append(" ".join(texts))

    monkeypatch.setattr(speech, "announce", hear)
    stop = begin(window, page, COURSE["buckets"], 2).stops[1]
    assert [each[:11] for each in heard] == [f"Stop {n} of 4" for n in (1, 2)]
    assert stop.text.replace("\n", " ") in heard[-1]
    assert stop.question.choices[2].text in heard[-1]
    click(page.guide.choices.rows[0].button)
    assert heard[2:] == [f"✗ {stop.question.choices[0].reply}"]


def test_the_student_can_wander_and_their_own_work_and_whole_pages_come_back(window, page):
    document = window.bench.document
    press(window, "Ctrl+1", "Ctrl+R")
    settle(window)
    own = document.scenario
    begin(window, page, COURSE["buckets"])
    first = begin(window, page, COURSE["sum"]).stops[0]
    assert page.guide.beside
    press(window, "Ctrl+R", "Ctrl+5")
    assert not page.guide.beside
    left = document.scenario
    press(window, "Alt+Home")
    assert (document.scenario, window.decode.isVisible()) == (left, True)
    press(window, "Alt+Home")
    settle(window)
    assert (document.scenario, window.decode.isVisible()) == (first.scenario, True)
    press(window, "Alt+L", "Ctrl+1", "PgDown")
    settle(window)
    assert (replace(document.scenario, step=own.step), document.can_undo) == (own, True)
    assert document.cursor.index > 0
    assert all(each.isVisible() for each in (window.decode.design.choices, window.decode.story))
    assert window.show_page("Channel").controls.t.isVisible()


def test_returning_to_a_stop_keeps_its_step(window, page):
    begin(window, page, RELEASED / "05-one-error.lesson")
    press(window, "PgDown", "PgDown")
    left = window.bench.document.scenario
    window.bench.open_scenario(worked_example())
    press(window, "Ctrl+5", "Alt+Home")
    settle(window)
    assert (window.bench.document.scenario, window.decode.isVisible()) == (left, True)


def test_opening_a_scenario_during_a_lesson_shows_all_of_it(window, page):
    begin(window, page, COURSE["sum"])
    window.bench.document.open(worked_example())
    settle(window)
    assert window.decode.transport.isVisible()
    assert window.decode.stage.title.text == "Compare the lengths"
