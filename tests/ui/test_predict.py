import re

from PySide6.QtWidgets import QLabel

from tests.ui.hands import click, press, settle, type_into

# The worked example, solved by hand. The check's level has nothing to mend.
ANSWERS = [
    *(["0", "1", "1"], ["18", "19", "0100010100101110"], ["0", "0", "1"]),
    *(["11", "11", "011010101"], ["7", "3"], ["213", "9", "12"], list("13121001")),
    *(["0", "1", "1"], ["11", "4"], ["2", "8"], ["9", "15", "8", "1", "8", "2"], ["15", "13"]),
    *(["2", "4"], ["0100101000101110"], ["2", "yes"]),
]


def test_the_worked_example_predicted_with_one_look_at_the_working(window):
    page, bar = window.decode, window.decode.exercise
    click(page.transport.buttons["predict"])
    for number, answers in enumerate(ANSWERS):
        press(window, "Ctrl+End")
        settle(window)
        assert page.word.strip.picture.alignment.sent == ""
        assert not any(
            re.search("Corrected|Will", label.text()) for label in page.findChildren(QLabel)
        )
        assert not bar.go_on.isVisible()
        if number == 4:
            click(bar.working)
        for field, answer in zip(bar.fields, answers, strict=True):
            type_into(field, answer)
        assert bar.reply.text().startswith("✓ Right.")
        assert bar.go_on.hasFocus()
        press(window, "Return")
    assert (bar.score.text(), bar.go_on.text()) == ("14 of 15 solved unaided", "Try again")
    assert page.design.verdict.text() == "✓ Corrected: 2 errors"


def test_the_first_answer_is_not_on_show_and_leaving_takes_the_exercise_away(window):
    press(window, "Ctrl+G")
    page = window.decode
    assert "δ" not in page.story.prose.toPlainText()
    assert not page.inspector.isVisible()
    assert page.exercise.fields[0].hasFocus()
    press(window, "Ctrl+G")
    assert (page.exercise.isVisible(), page.exercise.fields) == (False, [])


def test_on_a_low_stage_the_working_and_then_the_blank_come_into_view(window):
    bar, stage = window.decode.exercise, window.decode.stage.view
    window.resize(1024, 640)
    press(window, "Ctrl+G")
    click(bar.working)
    press(window, "Ctrl+End")
    settle(window)
    click(bar.working)
    settle(window)
    assert stage.scroll_bar.value() == stage.scroll_bar.maximum() > 0
    click(bar.check)
    assert stage.rect().contains(bar.fields[0].geometry())
