"""What the step did and why, and whether that was true."""

from collections.abc import Iterator

from PySide6.QtGui import QAction

from zerogui.explain.decoded import text_of
from zerogui.explain.diagnosis import explain_slip, slip_at, went_wrong
from zerogui.explain.notation import bits
from zerogui.explain.verdict import verdict_of
from zerogui.scenario.run import Run
from zerogui.ui.decode.moment import Moment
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

    def show_moment(self, moment: Moment, as_text: bool) -> None:
        """`as_text` says that the information was typed as text."""
        cursor, truth = moment.cursor, moment.truth
        self.position.setText(f"Step {moment.position} · Esc leaves")
        self.is_diagnosing = truth is not None and went_wrong(moment.run)
        is_there = truth and truth.cause and truth.cause.index == cursor.index
        self.where.setVisible(self.is_diagnosing and not is_there)
        self._paragraphs = [(moment.told.text, "text")]
        if slip := truth and slip_at(truth, cursor.index):
            tone = "warning" if slip.harmless else "bad"
            if slip.index == cursor.index:
                self._paragraphs.insert(0, (f"✗ {explain_slip(moment.run, slip)}", tone))
            elif not slip.harmless:
                self._paragraphs.append(
                    ("✗ The sent word shows that an earlier step went wrong.", tone)
                )
        if cursor.at_end and not (moment.encoding or moment.predicting):
            self._paragraphs += [(text, "accent") for text in self._ending(moment.run, as_text)]
        self.prose.set_paragraphs(*self._paragraphs)

    def remark(self, text: str, colour: str = "accent") -> None:
        """Say something above the narration, until the next step."""
        self.prose.set_paragraphs((text, colour), *self._paragraphs)
        speech.announce(self.window(), text)

    def _ending(self, run: Run, as_text: bool) -> Iterator[str]:
        verdict = verdict_of(run)
        yield f"{verdict.headline}. {verdict.promise}" if self._presenting else verdict.promise
        if as_text and run.trace.data:
            yield f"As text: “{bits(text_of(run.trace.data), 60)}”"
