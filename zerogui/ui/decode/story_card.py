"""What the step did and why, and whether that was true."""

from PySide6.QtGui import QAction

from zerogui.explain.diagnosis import went_wrong
from zerogui.session.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import STRETCH, Card, label, row
from zerogui.ui.widgets.prose import Prose


class StoryCard(Card):
    """The narration, as large as it fits."""

    def __init__(self, look: Look, where_wrong: QAction) -> None:
        super().__init__()
        self._paragraphs: list[tuple[str, str]] = []
        self.is_diagnosing = False  # then it needs more room
        self.prose = Prose(look, "The narration")
        self.position = label(role="muted")
        self.where = button_for(where_wrong, role="link")
        self.body.setSpacing(0)
        self.body.addWidget(self.prose, 1)
        self.body.addLayout(row(self.where, STRETCH))
        self.body.addWidget(self.position)
        self.set_presenting(False)

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = presenting
        self.position.setVisible(presenting)

    def show_moment(self, moment: Moment) -> None:
        cursor, truth = moment.cursor, moment.truth
        self.position.setText(f"Step {moment.position} · Esc leaves")
        self.is_diagnosing = truth is not None and went_wrong(moment.run)
        is_there = truth and truth.cause and truth.cause.index == cursor.index
        self.where.setVisible(self.is_diagnosing and not is_there)
        self._paragraphs = [  # the verdict has its own place, except in a presentation
            (f"{each.lead * self._presenting} {each.marked}".strip(), each.tone)
            for each in moment.narration
        ]
        self.prose.set_paragraphs(*self._paragraphs)

    def remark(self, text: str, colour: str = "accent") -> None:
        """Say something above the narration, until the next step."""
        self.prose.set_paragraphs((text, colour), *self._paragraphs)
        speech.announce(self.window(), text)
