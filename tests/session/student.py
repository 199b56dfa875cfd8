"""Plays lessons through a session, as a browser would. Run as a program, it plays the course."""

import sys

from zerogui.lessons import file
from zerogui.lessons.progress import Progress
from zerogui.session.player import walk_of
from zerogui.session.session import Session


def do_task(session, task):
    """Makes the answer's errors one by one, each at a column of the word."""
    session.send("reset_errors")
    damage = task.model.damage
    for place, change in [(p, -1) for p in damage.deleted] + [(p, 1) for p in damage.inserted]:
        alignment = session.view.run.alignment
        column = next(c for c in range(99_999) if alignment.sent_before(c) >= place)
        session.send("change_zeros", column, change)
    assert session.view.run.received == task.model.received


def play(lesson):
    session, progress = Session(), Progress(None)
    own, player = session.document.scenario, session.player
    player.start(lesson, progress)
    for number, stop in enumerate(lesson.stops):
        view = session.view
        assert view.word or view.scene
        assert player.waiting == stop.asks
        if stop.task:
            do_task(session, stop.task)
        elif stop.question:
            session.send("player.choose", abs(stop.question.right - 1))
            assert (player.waiting, session.reply[0].mark) == (True, "✗")
            session.send("player.choose", stop.question.right)
        elif stop.exercise:
            session.send("fill", 0, "777")
            session.send("check")
            assert (player.waiting, session.reply[0].mark) == (True, "✗")
            session.send("another")
            session.send("check", [blank.answer for blank in session.attempt.exercise.blanks])
        if stop.asks:
            assert (player.solved, session.reply[0].mark) == (True, "✓")
        for address in walk_of(stop):
            assert session.send("player.go", number, address).told.text
        session.send("player.go", number + 1)
    assert (player.lesson, session.document.scenario) == (None, own)
    assert len(progress.done(lesson.outline)) == len(lesson.stops)


if __name__ == "__main__":
    for outline in file.course():
        play(file.load(outline.path))
        print(outline.path.name)
    assert not {"PySide6", "pyqtgraph", "shiboken6"} & sys.modules.keys()
