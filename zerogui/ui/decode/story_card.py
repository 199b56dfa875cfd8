"""What the step did and why, and whether that was true."""

from PySide6.QtGui import QAction

from zerogui.lab.outcome import Outcome
from zerogui.lessons.panels import Panel
from zerogui.session.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import STRETCH, Card, row
from zerogui.ui.widgets.prose import Prose


class StoryCard(Card):
    """The narration, as large as it fits."""

    def __init__(self, look: Look, why: QAction) -> None:
        super().__init__()
        self.is_diagnosing = False  # then it needs more room
        self.prose = Prose(look, "The narration")
        self.why = button_for(why, role="link")
        self.body.setSpacing(0)
        self.body.addWidget(self.prose, 1)
        self.body.addLayout(row(self.why, STRETCH))

    def show_moment(self, moment: Moment) -> None:
        cause = moment.truth.cause if moment.truth else None
        self.is_diagnosing = cause is not None
        is_there = cause is not None and cause.index == moment.cursor.index
        has_failed = moment.verdict and moment.verdict.outcome is not Outcome.CORRECTED
        self.why.setVisible(bool(has_failed) and moment.shows(Panel.STEPS) and not is_there)
        self.prose.set_paragraphs(*((each.marked, each.tone) for each in moment.narration))
