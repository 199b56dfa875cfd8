"""Building a lecture in the window, with clicks and keys."""

import json
import operator
from dataclasses import replace
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from tests.ui.hands import choose, click, press, settle, type_into
from tests.ui.legibility import faults_in
from zerogui.drawing.pages import exhibit_of
from zerogui.lessons import file
from zerogui.lessons.lesson import Sight
from zerogui.lessons.pages import PAGE_KEYS
from zerogui.lessons.panels import Panel
from zerogui.picture.room import screen
from zerogui.session.player import walk_of
from zerogui.ui.lecture.asking import AskDialog
from zerogui.ui.lecture.borrowing import BorrowDialog
from zerogui.ui.lessons.pointer import keys_for
from zerogui.ui.shell import saving
from zerogui.ui.shell.header import Banner
from zerogui.ui.shell.window import Window


@pytest.fixture
def builder(window):
    press(window, "PgDown", "Ctrl+M")
    settle(window)
    return window.lectures.builder


@pytest.fixture
def path(monkeypatch, tmp_path):
    monkeypatch.setattr(saving, "ask_where_to_save", lambda *_: tmp_path / "week5.lesson")
    return tmp_path / "week5.lesson"


def dialog_from(window, button, kind):
    click(button)
    settle(window)
    return next(each for each in window.findChildren(kind) if each.isVisible())


def back_to(qtbot, window):
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    settle(window)


def test_six_stops_with_a_question_are_saved_and_reopened(qtbot, window, builder, path):
    editor = builder.editor
    type_into(editor.caption, "Count <b>both</b> kinds")
    QTest.keyClicks(editor.notes, "Wait here")
    click(editor.panels[Panel.LADDER])
    settle(window)
    choose(editor.last, "4.")
    dialog = dialog_from(window, editor.ask, AskDialog)
    click(dialog.keep)
    assert (dialog.isVisible(), dialog.problem.text()) == (True, "Write at least two answers.")
    for at, answer in ((0, "Yes"), (2, "No")):
        QTest.keyClicks(dialog.choices[at][0], answer)
    dialog.right.button(2).click()
    click(dialog.keep)
    back_to(qtbot, window)
    for page in "2345":
        press(window, f"Ctrl+{page}")
        settle(window)
        if page == "4":
            window.page.choose(1 << 32, 3)
        press(window, "Ctrl+M")
    dialog = dialog_from(window, builder.strip.borrow, BorrowDialog)
    dialog.stops.setCurrentRow(1)
    click(dialog.add)
    back_to(qtbot, window)
    assert window.isWindowModified()
    press(window, "Ctrl+S")
    assert not window.isWindowModified()
    click(builder.strip.put_away)
    assert (builder.strip.isVisible(), window.bench.document.borrowed) == (False, False)

    window.lectures.open(path)
    settle(window)
    first, *pages, borrowed = window.lectures.lecture.lesson.stops
    assert (editor.caption.text(), first.notes) == ("Count <b>both</b> kinds", "Wait here")
    assert (first.shows(Panel.LADDER), len(walk_of(first))) == (False, 2)
    assert first.question.choices[first.question.right].text == "No"
    assert [stop.sight for stop in pages] == [
        *(Sight.CHANNEL_PAGE, Sight.STRESS_PAGE, Sight.DESIGNS_PAGE, Sight.DISTANCES)
    ]
    assert borrowed.text == file.load(file.course()[0].path).stops[1].text
    builder.strip.stops.setCurrentRow(3)
    settle(window)
    assert (window.page.k, window.page.t) == (1 << 32, 3)


def test_keys_move_copy_and_delete_and_undo_follows_the_focus(window, builder):
    lecture, document = window.lectures.lecture, window.bench.document

    def steps():
        return [stop.scenario.step for stop in lecture.lesson.stops]

    press(window, "PgDown", "Ctrl+M")
    one, two = steps()
    builder.strip.stops.setFocus()
    press(window, "Ctrl+Up", "Ctrl+D", "Down", "Del")
    assert steps() == [two, two]
    press(window, "Ctrl+Z")
    assert (steps(), document.scenario.step) == ([two, two, one], one)
    window.decode.transport.timeline.setFocus()
    press(window, "Ctrl+L", "Ctrl+Z")
    assert (len(steps()), document.scenario.received.errors) == (3, 2)
    press(window, "Ctrl+Z")
    assert steps() == [two, one]


@pytest.mark.parametrize(("kind", "key"), [("A task", "task"), ("The numbers", "exercise")])
def test_what_is_asked_can_be_tried_as_a_student(qtbot, window, builder, kind, key):
    dialog = dialog_from(window, builder.editor.ask, AskDialog)
    choose(dialog.kind, kind)
    QTest.keyClicks(dialog.text, "Your turn")
    click(dialog.keep)
    back_to(qtbot, window)
    builder.trial.trigger()
    player = window.bench.session.player
    assert (builder.strip.isVisible(), bool(getattr(player.stop, key))) == (False, True)
    press(window, "Alt+L")
    settle(window)
    assert (builder.strip.isVisible(), window.page) == (True, window.decode)


def test_closing_asks_and_a_file_changed_on_disk_is_not_replaced_unasked(
    window, builder, path, monkeypatch
):
    asked = []
    cancel = QMessageBox.StandardButton.Cancel
    monkeypatch.setattr(QMessageBox, "exec", lambda box: asked.append(box.text()) or cancel)
    click(builder.strip.put_away)
    assert not window.close()
    assert (asked, builder.strip.isVisible()) == (["Save this lecture first?"] * 2, True)
    press(window, "Ctrl+S")
    path.write_text(theirs := path.read_text().replace("My lecture", "Theirs"))
    press(window, "Ctrl+M", "Ctrl+S")
    assert ("has changed week5.lesson" in asked[-1], path.read_text()) == (True, theirs)


def test_an_unsaved_lecture_is_offered_back(qtbot, window, builder, tmp_path):
    type_into(builder.editor.caption, "Before the crash")
    window.abandon()
    with qtbot.waitSignal(window.closed):
        pass
    second = Window(tmp_path / "state")
    qtbot.addWidget(second)
    second.files.may_leave = lambda: True
    qtbot.waitUntil(lambda: second.findChild(Banner) is not None)
    click(second.findChild(Banner).buttons["Restore it"])
    settle(second)
    assert second.lectures.lecture.unsaved_work.stops[0].caption == "Before the crash"
    assert second.lectures.building


@pytest.mark.parametrize("width", [1024, 1366])
@pytest.mark.parametrize("name", ["Decode", "Channel", "Stress test", "Designs", "Metric"])
def test_the_builder_and_each_page_fit_side_by_side(window, builder, name, width):
    window.bench.session.set_design(6, 1)
    window.resize(width, 745)
    window.show_page(name)
    press(window, "Ctrl+M")
    settle(window)
    settle(window)
    area = window.pages.currentWidget()
    assert area.widget().width() <= area.viewport().width()
    if name == "Decode":
        assert area.widget().size() == area.size()
        assert list(faults_in(window)) == []


SETTINGS = {
    "stress": {"errors": 2, "by": "probability", "kind": "deletions", "trials": 10, "seed": 4}
    | {"scale": "log", "designs": [{"k": 6, "t": 2, "base": "I"}]},
    "designs": {"k": 1000, "t": 3, "shading": "base"},
    "metric/distances": {"x": "0101", "y": "", "x2": "1", "y2": "10", "channel": "rll", "d": 0},
    "metric/markers": {"x": "0110", "rest": "1", "t": 3, "zeros": 1, "index": 5, "y": "00110011"},
    "metric/sigma-codes": {"n": 9, "t": 1, "x": "001000101"},
    "metric/algorithm-1": {"t": 1, "x": "001000101", "y": "01000101", "step": 3},
}


@pytest.mark.parametrize("look", SETTINGS)
def test_a_stop_keeps_all_the_settings_of_its_page(window, builder, look):
    lecture, room = window.lectures.lecture, screen(1280, 720)
    window.bench.session.set_design(6, 1)
    lecture.add_view({"look": look})
    settle(window)
    usual = keys_for(window.page)
    lecture.add_view({"look": look, "values": SETTINGS[look]})
    settle(window)
    press(window, "Ctrl+M")
    assert lecture.stop.entry["values"] == SETTINGS[look]
    lecture.choose(1)
    settle(window)
    assert keys_for(window.page) == usual
    plain, *_, built = lecture.lesson.stops[1:]
    for panel in PAGE_KEYS[built.sight].pictures:
        pair = (replace(each, panels=frozenset({panel})) for each in (plain, built))
        assert operator.ne(*(exhibit_of(each).pictures(room) for each in pair)), panel


def test_the_chips_choose_a_pages_slides(window, builder):
    window.bench.session.set_design(6, 1)
    window.show_page("Stress test")
    press(window, "Ctrl+M")
    editor, lecture = builder.editor, window.lectures.lecture
    offered = [panel for panel, chip in editor.panels.items() if chip.isVisible()]
    assert (offered, editor.first.isVisible()) == ([Panel.COUNTS, Panel.SIMULATION], False)
    for panel in offered[::-1]:
        click(editor.panels[panel])
    titles = [part.title for part in exhibit_of(lecture.stop).parts]
    assert titles == ["Random errors, 1,000 trials for each point"]


def test_a_lessons_stop_on_show_is_added_whole(window):
    lesson = file.load(file.course()[0].path)
    at = next(at for at, stop in enumerate(lesson.stops) if stop.diagram and stop.question)
    window.show_page("Lessons").tour.start(lesson)
    window.bench.session.player.go(at)
    press(window, "Ctrl+M")
    settle(window)
    assert (window.lectures.lecture.stop, window.lectures.building) == (lesson.stops[at], True)
    assert window.page is window.decode


def test_a_question_of_numbers_stands_on_the_page_until_it_is_changed(window, builder):
    session = window.bench.session
    session.lecture.change({"exercise": "step"})
    settle(window)
    cells = window.decode.stage.view.laid_out.picture.targets
    assert [cell.target.value for cell in cells if cell.target.kind == "blank"] == [
        0,
        1,
        2,
    ]  # δ, τ₋, τ₊
    session.stepper.step(1)
    assert session.view.exercise is None


@pytest.mark.parametrize(
    ("taken", "row", "share", "order"),
    [(2, 0, 0.2, "cab"), (0, 1, 0.8, "bac"), (0, 1, 0.2, "abc"), (0, 2, 1.2, "bca")],
)
def test_a_dragged_stop_lands_in_the_nearest_gap(window, builder, taken, row, share, order):
    lecture, strip = window.lectures.lecture, builder.strip.stops
    for caption in "abc":
        if caption != "a":
            lecture.duplicate()
        lecture.write("caption", caption)
    settle(window)
    boxes = [strip.visualItemRect(strip.item(at)) for at in range(3)]
    QTest.mousePress(strip.viewport(), Qt.MouseButton.LeftButton, pos=boxes[taken].center())
    # Qt's own drag needs a real pointer, so only its last event is made here.
    point = QPointF(20, boxes[row].top() + share * boxes[row].height())
    strip.dropEvent(SimpleNamespace(source=lambda: strip, position=lambda: point))
    assert ("".join(stop.caption for stop in lecture.lesson.stops), strip.count()) == (order, 3)
    assert lecture.stop.caption == "abc"[taken]


def test_a_lecture_that_is_played_can_be_taken_into_the_builder(window, builder, path):
    press(window, "Ctrl+S")
    click(builder.strip.put_away)
    window.files.open(path)
    settle(window)
    click(window.pages.page("Lessons").guide.edit)
    settle(window)
    assert (window.lectures.building, window.lectures.lecture.path) == (True, path)


def test_opening_a_lecture_and_looking_at_its_stops_changes_nothing(window, tmp_path):
    path = tmp_path / "mine.lesson"
    scenario = {"format": 1, "design": {"k": 6, "t": 1}, "bits": "010011"}
    stops = [{"scenario": scenario, "caption": "One", "notes": "First"}, {"text": "Two"}]
    path.write_text(json.dumps({"format": 3, "title": "Mine", "stops": stops}))
    window.lectures.open(path)
    settle(window)
    lecture = window.lectures.lecture
    for row in (1, 0):
        window.lectures.builder.strip.stops.setCurrentRow(row)
    window.bench.look.set_theme("Dark")
    assert (lecture.stop.notes, lecture.can_undo) == ("First", False)
