"""One lesson in the list."""

import textwrap
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QProgressBar

from zerogui.lessons.lesson import Outline
from zerogui.reports.lessons import progress_text
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import Card, button, label, row, set_role
from zerogui.ui.widgets.line import TextLine

_LONGEST_SUMMARY = 160


class Tile(Card):
    def __init__(self, look: Look, name: str, outline: Outline, start: Callable[[], None]) -> None:
        super().__init__()
        self.outline = outline
        self.title = TextLine(look, bold=True)
        self.title.set_text(name)
        summary = textwrap.shorten(outline.summary, _LONGEST_SUMMARY, placeholder="…")
        self.summary, self.status = label(summary, "muted", wrap=True), label(role="muted")
        self.bar = QProgressBar(maximum=outline.length, textVisible=False)
        self.bar.setAccessibleName("Stops done")
        self.bar.setMinimumWidth(1)
        self.start = button("Start", start)
        self.start.setAccessibleDescription(outline.summary)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.body.addWidget(self.title)
        self.body.addWidget(self.summary)
        self.body.addStretch(1)
        self.body.addLayout(row(self.bar, self.status, self.start))

    def show_progress(self, done: int, suggested: bool) -> None:
        verb = "Again" if done == self.outline.length else "Continue" if done else "Start"
        self.bar.setValue(done)
        self.status.setText(progress_text(done, self.outline.length))
        self.start.setText(verb)
        self.start.setAccessibleName(f"{verb}: {self.title.text}")
        set_role(self.start, "primary" if suggested else "")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        inside = self.rect().contains(event.position().toPoint())
        if inside and event.button() == Qt.MouseButton.LeftButton:
            self.start.click()
