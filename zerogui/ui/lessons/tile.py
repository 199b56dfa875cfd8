"""One lesson in the list."""

import textwrap
from collections.abc import Callable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSizePolicy

from zerogui.lessons.lesson import Outline
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.reports.lessons import progress_text
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.controls import STRETCH, Card, button, label, row, set_role, tooltip
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.painter import PicturePainter

_LONGEST_SUMMARY = 160


class Cover(Canvas):
    """A lesson's picture in miniature. It is there to be recognised, not to be read."""

    exportable = False

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The lesson's picture")
        self.picture = NOTHING
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picture(self, picture: Picture) -> None:
        self.picture = picture
        self.update()

    def draw(self, painter: PicturePainter) -> None:
        if self.picture.shapes:
            painter.paint_small(self.picture, QRectF(self.rect()))


class Tile(Card):
    """A lesson of the main path has a cover. Any other has its summary in that place."""

    def __init__(
        self, look: Look, name: str, outline: Outline, start: Callable[[], None], covered: bool
    ) -> None:
        super().__init__()
        self.outline = outline
        self.title, self.status = TextLine(look, bold=True), label(role="muted")
        self.title.set_text(name)
        summary = textwrap.shorten(outline.summary, _LONGEST_SUMMARY, placeholder="…")
        self.cover = Cover(look) if covered else None
        self.start = button("Start", start)
        self.start.setAccessibleDescription(outline.summary)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        if self.cover:
            self.setToolTip(tooltip(summary))
            self.body.addWidget(self.cover, 1)
            self.body.addWidget(self.title)
        else:
            self.body.addWidget(self.title)
            self.body.addWidget(label(summary, "muted", wrap=True))
            self.body.addStretch(1)
        self.body.addLayout(row(self.status, STRETCH, self.start))

    def show_progress(self, done: int, suggested: bool) -> None:
        verb = "Again" if done == self.outline.length else "Continue" if done else "Start"
        self.status.setText(progress_text(done, self.outline))
        self.start.setText(verb)
        self.start.setAccessibleName(f"{verb}: {self.title.text}")
        set_role(self.start, "primary" if suggested else "link")
        set_role(self, "suggested" if suggested else "")

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        inside = self.rect().contains(event.position().toPoint())
        if inside and event.button() == Qt.MouseButton.LeftButton:
            self.start.click()
