from dataclasses import replace

import pytest

from zerogui.errors import InputError
from zerogui.lab.damage import Damage
from zerogui.lab.messages import picture_message, text_message
from zerogui.lab.noise import Noise
from zerogui.lab.transmission import Setup
from zerogui.lessons import file
from zerogui.lessons.panels import Panel
from zerogui.lessons.stop_reader import sending_written
from zerogui.lessons.tasks import Goal
from zerogui.scenario.scenario import worked_example
from zerogui.session.player import walk_of
from zerogui.session.session import Session
from zerogui.session.stop_summary import names_of, summary_of

DIVIDE, EUCLID, LOCATORS = (f"t2/S4.2/S3.2.{name}" for name in ("divide", "euclid", "locators"))


@pytest.fixture
def session():
    return Session(replace(worked_example(), step=DIVIDE))


@pytest.fixture
def lecture(session):
    session.lecture.add_view()
    return session.lecture


def reopened(lecture, tmp_path):
    file.save(tmp_path / "a.lesson", lecture.lesson)
    return file.load(tmp_path / "a.lesson")


def titles(lecture):
    return "".join(stop.title for stop in lecture.lesson.stops), lecture.index


def test_stops_are_moved_copied_and_deleted_and_each_edit_is_undone(lecture):
    for title in "abc":
        lecture.write("title", title)
        lecture.add_view()
    states = []
    for edit in (lecture.delete, lambda: lecture.move(0), lecture.duplicate, lecture.delete):
        edit()
        states.append(titles(lecture))
    assert states == [("abc", 2), ("cab", 0), ("ccab", 1), ("cab", 1)]
    for wanted in ("ccab", "cab", "abc"):
        lecture.undo()
        assert titles(lecture)[0] == wanted
    lecture.redo()
    assert titles(lecture)[0] == "cab"


def test_typing_is_one_edit_and_leaves_the_page_alone(session, lecture):
    session.make_errors(1)
    tried = session.document.scenario
    for typed in ("S", "So", "So "):
        lecture.write("caption", typed)
    assert (lecture.stop.caption, lecture.stop.text) == ("So", "So")
    lecture.undo()
    assert (lecture.stop.caption, session.document.scenario) == ("", tried)


def test_the_users_own_work_is_set_aside_and_comes_back(session):
    session.make_errors(1)
    own = session.document.scenario
    session.lecture.add_view()
    session.reset_errors()
    assert session.document.unsaved_work == own


def test_a_walk_is_kept_while_the_view_still_has_its_end_to_come(session, lecture, tmp_path):
    lecture.walk_to(LOCATORS)
    (stop,) = reopened(lecture, tmp_path).stops
    assert (walk_of(stop), stop.shows(Panel.STEPS)) == ((EUCLID, LOCATORS), True)
    session.stepper.step(+1)
    lecture.update_view()
    assert walk_of(lecture.stop) == (LOCATORS,)
    session.stepper.go_to(999)
    lecture.update_view()
    assert (lecture.stop.until, lecture.stop.shows(Panel.STEPS)) == ("", False)


def test_a_summary_names_the_steps_as_the_window_counts_them(lecture):
    summary = summary_of(lecture.stop)
    assert summary.steps[summary.own] == ("10. Divide the fingerprints", DIVIDE)


def test_a_task_asks_for_the_errors_on_show_and_starts_without_them(lecture, tmp_path):
    lecture.change({"text": "Move a zero.", **lecture.task_keys([Goal.WORD], "", "")})
    (stop,) = reopened(lecture, tmp_path).stops
    assert (stop.scenario.received, stop.task.answer.received) == (Damage(), Damage((4,), (9,)))
    lecture.change(lecture.task_keys([Goal.KINDS], "A hint", ""))
    assert (lecture.stop.hint, lecture.stop.task.answer) == ("A hint", stop.task.answer)


def test_a_stop_keeps_its_words_when_it_is_given_another_page(lecture):
    lecture.write("caption", "Kept")
    lecture.walk_to(LOCATORS)
    for page in ({"look": "designs", "values": {"k": 1 << 32, "t": 3}}, {"look": "stress"}, None):
        lecture.update_view(page)
        stop = lecture.stop
        assert (stop.caption, stop.until, stop.sight.on_decode_page) == ("Kept", "", page is None)


def test_an_edit_that_would_not_open_is_refused(lecture):
    lecture.show_panel(Panel.WORD, False)
    before = lecture.lesson
    with pytest.raises(InputError, match="“word” or “stage”"):
        lecture.show_panel(Panel.STAGE, False)
    assert lecture.lesson is before


@pytest.mark.parametrize(
    "message", [text_message("Grüße\n\n" + "a long line " * 9), picture_message(bytes(range(192)))]
)
def test_a_channel_stop_carries_its_own_message(lecture, tmp_path, message):
    setup = Setup(message, Noise.STICKY, 250, 3, 7)
    lecture.add_view({"look": "channel", "send": sending_written(setup)})
    assert reopened(lecture, tmp_path).stops[1].sending == setup


@pytest.mark.parametrize("outline", file.course(), ids=lambda outline: outline.path.stem)
def test_the_stops_of_the_course_can_be_borrowed_in_another_order(lecture, tmp_path, outline):
    stops = file.load(outline.path).stops[::-1]
    lecture.insert(stops)
    again = reopened(lecture, tmp_path).stops[1:]
    assert [(each.text, each.scenario) for each in again] == [(s.text, s.scenario) for s in stops]


def test_a_borrowed_diagram_stays_on_the_stage_until_the_step_changes(session, lecture):
    stops = (stop for outline in file.course() for stop in file.load(outline.path).stops)
    stop = next(stop for stop in stops if stop.diagram and stop.scenario.design.t)
    lecture.insert([stop])
    assert session.view.diagram is stop.diagram
    session.stepper.go_to(session.document.cursor.index ^ 1)
    assert session.view.diagram is None


def test_a_stop_with_no_words_is_named_after_its_step_or_its_page():
    lecture = Session().lecture
    for page in (None, {"look": "designs"}, {"look": "stress", "caption": "Mine"}):
        lecture.add_view(page)
    assert names_of(lecture.lesson.stops) == ["Compare the lengths", "Designs", "Mine"]
