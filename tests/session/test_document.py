"""The open scenario's history, without any view."""

from dataclasses import replace
from pathlib import Path

import pytest

from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.scenario.scenario import worked_example
from zerogui.session.document import Document

FIRST = worked_example()
SECOND, THIRD = (replace(FIRST, title=title) for title in ("second", "third"))


@pytest.fixture
def document():
    return Document(FIRST)


def state(document):
    return document.scenario.title, document.can_undo, document.can_redo


def test_an_edit_can_be_undone_and_redone(document):
    document.edit(FIRST)
    assert state(document) == ("", False, False)
    document.edit(SECOND)
    document.edit(THIRD)
    document.undo()
    assert state(document) == ("second", True, True)
    document.redo()
    assert state(document) == ("third", True, False)


def test_an_edit_ends_redo_but_a_step_does_not(document):
    document.edit(SECOND)
    document.undo()
    document.go(document.cursor.forward())
    assert (document.can_redo, document.modified) == (True, False)
    document.edit(THIRD)
    document.redo()
    assert state(document) == ("third", True, False)


def test_one_gesture_is_undone_as_one_until_it_is_saved(document):
    for scenario in (SECOND, THIRD):
        document.edit(scenario, "typing")
    document.mark_saved(Path("saved.zerogui"))
    assert (document.modified, document.path) == (False, Path("saved.zerogui"))
    document.edit(SECOND, "typing")
    assert (document.modified, document.unsaved_work) == (True, SECOND)
    document.undo()
    assert (document.scenario, document.unsaved_work) == (THIRD, None)
    document.undo()
    assert state(document) == ("", False, True)


def test_undo_keeps_the_step_unless_the_code_changes(document):
    document.edit(SECOND)
    document.go(document.cursor.to(5))
    document.undo()
    assert (document.cursor.index, document.scenario.encoder) == (5, False)
    document.edit(replace(document.scenario, data="1" * 16))
    assert document.run.data == "1" * 16
    document.go(document.cursor.to(2))
    document.undo()
    assert (document.cursor.index, document.run.data) == (5, FIRST.data)


def test_work_that_is_set_aside_comes_back_with_its_history(document):
    document.edit(SECOND)
    for _ in range(2):
        document.borrow(THIRD)
    document.edit(FIRST)
    assert (document.borrowed, document.modified, document.unsaved_work) == (True, False, SECOND)
    document.take_back()
    assert (document.borrowed, state(document)) == (False, ("second", True, False))


def test_a_code_that_cannot_be_built_changes_nothing(document):
    for take in (document.edit, document.open, document.borrow):
        with pytest.raises(InputError):
            take(replace(FIRST, design=Design(16, 2, "I", 1)))
        assert (document.scenario, document.can_undo, document.borrowed) == (FIRST, False, False)
