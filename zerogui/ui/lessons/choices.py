"""The answers to a question, one of which is to be chosen."""

from collections.abc import Callable
from functools import partial
from string import ascii_uppercase

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from zerogui.lessons.tasks import MOST_CHOICES, Question
from zerogui.reports.lessons import unbroken
from zerogui.ui.widgets.controls import GAP, button, column, label, row, set_role


class ChoiceRow(QWidget):
    """A lettered button, and a text that wraps. A click on either chooses it."""

    def __init__(self, letter: str, choose: Callable[[], None]) -> None:
        super().__init__()
        self.letter = letter
        self.button, self.text = button(letter, choose), label(role="choice", wrap=True)
        self.button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.button.setProperty("letter", True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setLayout(row(self.button, self.text))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        inside = self.rect().contains(event.position().toPoint())
        if inside and event.button() == Qt.MouseButton.LeftButton:
            self.button.click()


class Choices(QWidget):
    """Hidden at a stop with no question."""

    def __init__(self, choose: Callable[[int], None]) -> None:
        super().__init__()
        letters = enumerate(ascii_uppercase[:MOST_CHOICES])
        self.rows = [ChoiceRow(letter, partial(choose, index)) for index, letter in letters]
        self.setLayout(column(*self.rows, gap=GAP))

    def show_question(self, question: Question | None, chosen: int | None) -> None:
        """The chosen answer is marked as right or wrong."""
        self.setVisible(question is not None)
        if question is None:
            return
        for index, each in enumerate(self.rows):
            each.setVisible(index < len(question.choices))
        for index, (each, choice) in enumerate(zip(self.rows, question.choices, strict=False)):
            mark, role = ("✓", "right") if index == question.right else ("✗", "wrong")
            each.text.setText(unbroken(choice.text))
            each.button.setText(mark if index == chosen else each.letter)
            each.button.setAccessibleName(f"{each.letter}: {choice.text}")
            set_role(each.button, role if index == chosen else "")
