"""What the window hands to a screen reader. test_screen_reader.py listens to a real one."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QApplication, QWidget

from tests import mistakes
from tests.marking import answers_of, text_of
from tests.ui.hands import click, every_page, press, settle
from zerogui.explain.narration import narrate
from zerogui.explain.spoken import pronounceable
from zerogui.ui.lessons.tile import Cover
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.plot import Plot


@pytest.fixture
def heard(qtbot, window, monkeypatch):
    """Presses keys, and returns the announcements, as they are made on Windows and macOS."""
    messages = []
    monkeypatch.setattr(speech, "listening", lambda: True)
    monkeypatch.setattr(speech, "BY_DESCRIPTION", False)
    monkeypatch.setattr(QAccessible, "updateAccessibility", lambda e: messages.append(e.message()))

    def heard(*keys):
        messages.clear()
        press(window, *keys)
        settle(window)
        qtbot.waitUntil(lambda: bool(messages) and not is_gathering(window))
        return " ".join(messages)

    window.update()
    heard()
    return heard


def is_gathering(window):
    """Whether there is news that has yet to be said."""
    speakers = window.findChildren(speech._Speaker)
    return any(speaker.findChild(QTimer).isActive() for speaker in speakers)


def pictures_in(window):
    views = window.findChildren(Canvas) + window.findChildren(Plot)
    return [v for v in views if v.isVisible() and not isinstance(v, TextLine | Cover)]


def all_described(qtbot, window):
    def described():
        for view in pictures_in(window):
            assert len(view.accessibleDescription()) > 20, view.accessibleName()
            assert view.focusPolicy() & Qt.FocusPolicy.TabFocus

    qtbot.waitUntil(described)
    return {view.accessibleName() for view in pictures_in(window)}


def test_every_picture_is_described_and_can_be_reached(qtbot, window, heard):
    window.resize(1600, 1100)
    names = set()
    for _ in every_page(window):
        names |= all_described(qtbot, window)
    assert len(names) >= 15
    tips = [widget.toolTip() for widget in window.findChildren(QWidget)]
    assert [tip for tip in tips if "<qt>" in tip] == []


def test_a_case_of_another_implementation_is_described(qtbot, window, heard, tmp_path):
    path = tmp_path / "answers.jsonl"
    path.write_text(text_of(answers_of(mistakes.PlusSign)), "utf-8")
    window.cases.open(path)
    settle(window)
    assert all_described(qtbot, window.cases) == {"The two words"}
    words = window.cases.card.words
    pairs = zip(words.picture.alignment.sent, words.picture.alignment.received, strict=False)
    first = [ours == theirs for ours, theirs in pairs].index(False)
    assert f"first differ at bit {first + 1}." in words.accessibleDescription()
    window.cases.close()


@pytest.mark.parametrize(
    ("page", "topic", "name", "key", "words"),
    [
        ("Stress test", "", "Simulated rates", "Right", "95% interval"),
        ("Designs", "", "Candidate designs", "Down", "Candidate 2 of"),
        ("Metric", "Markers", "The errors that the marker withstands", "Right", "insertion"),
        ("Metric", "σ-codes", "The sizes of the classes", "Right", "number 2 in size"),
        ("Metric", "Algorithm 1", "The listing", "PgDown", "The count is within reach"),
    ],
)
def test_a_key_in_a_view_is_heard(window, heard, page, topic, name, key, words):
    shown = window.show_page(page)
    if topic:
        shown.show_topic(topic)
    settle(window)
    views = shown.findChildren(QWidget)
    next(v for v in views if v.isVisible() and v.accessibleName() == name).setFocus()
    assert words in heard(key)


def test_each_step_is_announced_once_and_the_last_with_the_verdict(window, heard):
    document = window.bench.document
    while not document.cursor.at_end:
        said = heard("PgDown")
        assert said.count(pronounceable(narrate(document.cursor).text)) == 1
        assert ("Corrected: 2 errors" in said) == document.cursor.at_end


def test_predict_asks_and_answers_but_gives_nothing_away(qtbot, window, heard):
    page = window.decode
    click(page.transport.buttons["predict"])
    said = heard()
    assert page.stepper.prediction.attempt.exercise.prompt[-20:] in said
    texts = said + " ".join(view.accessibleDescription() for view in pictures_in(window))
    assert [word for word in ("Corrected", "Sent", "Inserted", "sent with") if word in texts] == []
    assert "Right so far." in heard("0", "Return")


def test_a_button_gets_its_own_description_back(qtbot, window, heard, monkeypatch):
    monkeypatch.setattr(speech, "BY_DESCRIPTION", True)
    button = window.decode.word.random
    button.setAccessibleDescription("its own")
    button.setFocus()
    press(window, "PgDown")
    qtbot.waitUntil(lambda: "at most 2 errors" in button.accessibleDescription())
    press(window, "Tab")
    qtbot.waitUntil(lambda: button.accessibleDescription() == "its own")


def test_nothing_is_put_into_words_while_nobody_listens(qtbot, window, monkeypatch):
    for view in pictures_in(window):
        monkeypatch.setattr(view, "spoken", pytest.fail)
    monkeypatch.setattr(speech, "sentences", pytest.fail)
    press(window, "PgDown", "Ctrl+R")
    settle(window)
    window.repaint()
    assert not is_gathering(window)
    assert QApplication.focusWidget().accessibleDescription() == ""
