from PySide6.QtWidgets import QLabel

from tests.ui import hands
from tests.ui.hands import cell, click, press, settle, type_into
from zerogui.explain.questions import Reply


def test_the_worked_example_predicted_with_one_mistake(window):
    page = window.decode
    quiz, strip, plot = page.quiz, page.word.strip, page.stage.view

    def numbers(*values):
        for blank, value in zip(quiz.blanks, values, strict=False):
            blank.setValue(value)
        click(quiz.check)

    def buckets(*picked):
        for number in picked:
            click(plot.viewport(), hands.bucket(plot, number))
        click(quiz.check)

    click(page.transport.buttons["predict"])
    answers = [
        lambda: numbers(0),
        lambda: numbers(1, 1),
        lambda: click(strip, cell(strip, 18.5)),
        lambda: numbers(0),
        lambda: numbers(1, 0),
        lambda: click(strip, cell(strip, 29.5)),
        lambda: buckets(2, 3, 4, 3),
        lambda: click(quiz.corrected),
    ]
    feedback = []
    for answer in answers:
        press(window, "Ctrl+End")
        settle(window)
        assert strip.picture.alignment.sent == ""
        assert not any("Corrected" in label.text() for label in page.findChildren(QLabel))
        answer()
        feedback.append(quiz.prose.toPlainText()[0])
        if feedback[-1] == "✗":
            assert quiz.answers.isVisible()
            assert quiz.answers.guess.text() == "τ₋ = 1, τ₊ = 0"
            assert quiz.answers.answer.text() == "τ₋ = 0, τ₊ = 1"
    assert "".join(feedback) == "✓✓✓✓✗✓✓✓"
    assert quiz.title.text == "Finished: 7 of 8 right"
    assert page.design.verdict.text() == "✓ Corrected: 2 errors"


def test_the_first_answer_is_not_on_show(window):
    press(window, "Ctrl+G")
    page = window.decode
    assert "δ" not in page.story.prose.toPlainText()
    assert page.stage.view.shown.picture.cells == []
    assert not page.inspector.isVisible()
    type_into(page.quiz.blanks[0], 0)
    assert page.quiz.prose.toPlainText().startswith("✓ Right.")


def test_a_missed_bucket_is_the_one_that_the_stage_then_explains(window):
    page = window.decode
    press(window, "Ctrl+G")
    while (
        page.stepper.prediction.question is None
        or page.stepper.prediction.question.reply is not Reply.BUCKETS
    ):
        page.quiz.answer(page.stepper.prediction.question.answer)
        press(window, "Ctrl+End")
    for number in (2, 3):
        click(page.stage.view.viewport(), hands.bucket(page.stage.view, number))
    click(page.quiz.check)
    assert "You missed bucket 4" in page.quiz.prose.toPlainText().replace("\xa0", " ")
    assert page.stage.view.buckets.current == 4
