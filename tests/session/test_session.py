import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from zerogui.errors import InputError
from zerogui.lab.damage import Damage
from zerogui.lessons import file
from zerogui.lessons.lesson import END, Lesson, Outline, Sight, Stop
from zerogui.scenario.scenario import worked_example
from zerogui.session.moment import view_of
from zerogui.session.player import Position, walk_of
from zerogui.session.session import Session

DIVIDE = replace(worked_example(), step="t2/S4.2/S3.2.divide")


def test_every_lesson_is_played_to_its_end_without_qt():
    command, root = [sys.executable, "-m", "tests.session.student"], Path(__file__).parents[2]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.split() == [outline.path.name for outline in file.course()]


def test_intents_edit_the_word_and_a_refused_one_changes_nothing():
    session = Session()
    sent = session.send("reset_errors").run.sent
    assert session.send("change_zeros", 2, +1).run.received == f"{sent[:2]}0{sent[2:]}"
    before = session.document.scenario
    with pytest.raises(InputError):
        session.send("set_information", "")
    assert session.document.scenario == before
    assert session.send("document.undo").run.received == sent


def test_text_is_shown_as_text_to_the_answer():
    session = Session()
    session.send("set_information", "Hi", True)
    view = session.send("stepper.go_to", 999)
    assert view.narration[-1].text == "As text: “Hi”"
    assert view.word.decoded.notes[0].startswith("“Hi”")


def test_a_prediction_hides_the_outcome_and_starts_again_after_an_edit():
    session = Session()
    view = session.send("stepper.set_predicting", True)
    assert (view.verdict, view.run.sent, view.withheld) == (None, None, True)
    while view.predicting:
        if session.attempt:
            session.send("check", [blank.answer for blank in session.attempt.exercise.blanks])
        view = session.send("stepper.go_on")
    assert session.stepper.prediction.score == "15 of 15 solved unaided"
    assert view.verdict.headline == "✓ Corrected: 2 errors"
    assert session.send("reset_errors").cursor.index == 0
    assert session.stepper.prediction.score == ""


def test_a_slip_is_told_at_its_step_and_the_verdict_at_the_end():
    view = view_of(replace(worked_example(), received=Damage((0, 4), (9,))))
    cause = view.truth.cause.index
    assert [each.mark for each in view.at(cause).narration][:2] == ["✗", ""]
    assert all(not each.mark and not each.lead for each in view.at(cause - 1).narration)
    assert view.at(999).narration[-1].lead == "! Detected, not corrected."


def test_a_walk_takes_the_steps_that_the_step_button_takes():
    session = Session(DIVIDE)
    stepped = []
    while not session.view.cursor.at_end:
        stepped.append(session.send("stepper.step", 1).scenario.step)
    stop = Stop(DIVIDE, Sight.NARRATION, "")
    assert walk_of(stop) == ()
    assert list(walk_of(replace(stop, until=END))) == stepped
    assert list(walk_of(replace(stop, until=stepped[1]))) == stepped[:2]


def test_a_position_is_set_as_it_was_written_whatever_was_changed():
    stop = Stop(DIVIDE, Sight.NARRATION, "", until=END)
    session = Session()
    session.player.start(Lesson(Outline(Path("a.lesson"), "", "", 1), (stop,)))
    there = Position(0, walk_of(stop)[0])
    session.send("make_errors", 5)
    view = session.send("player.go", *there)
    assert (session.player.position, view.scenario) == (there, replace(DIVIDE, step=there.step))
