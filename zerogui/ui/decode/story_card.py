"""What the step did and why, and whether that was true."""

from collections.abc import Iterator

from PySide6.QtGui import QAction

from zerogui.explain.diagnosis import explain_slip, slip_at, went_wrong
from zerogui.explain.narration import Narration, narrate
from zerogui.explain.notation import bits
from zerogui.explain.verdict import verdict_of
from zerogui.scenario.run import Run
from zerogui.ui.decode.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import Card, label, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose


class StoryCard(Card):
    def __init__(self, look: Look, where_wrong: QAction) -> None:
        super().__init__()
        self._paragraphs: list[tuple[str, str]] = []
        self.title, self.prose = TextLine(look, bold=True), Prose(look, "The narration")
        self.position = label(role="muted")
        self.set_presenting(False)
        self.where = button_for(where_wrong, role="link")
        self.body.addLayout(row(self.title, self.where, self.position))
        self.body.addWidget(self.prose, 1)

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = presenting
        self.position.setVisible(presenting)

    def show_moment(self, moment: Moment) -> None:
        cursor, truth, told = moment.cursor, moment.truth, narrate(moment.cursor, moment.form)
        if moment.withheld:
            told = Narration(
                "", "A word has arrived", "The decoder is about to take its first step."
            )
        self.title.set_text(told.title)
        self.position.setText(f"step {cursor.index + 1:,} of {moment.total} · Esc leaves")
        self.where.setVisible(truth is not None and went_wrong(moment.run))
        self._paragraphs = [(told.text, "text")]
        if slip := truth and slip_at(truth, cursor.index):
            tone = "warning" if slip.harmless else "bad"
            if slip.index == cursor.index:
                self._paragraphs.insert(0, (f"✗ {explain_slip(moment.run, slip)}", tone))
            else:
                self._paragraphs.append((f"✗ Off the truth since step {slip.index + 1:,}.", tone))
        if cursor.at_end and not (moment.encoding or moment.predicting):
            self._paragraphs += [(text, "accent") for text in self._ending(moment.run)]
        self.prose.set_paragraphs(*self._paragraphs)

    def _ending(self, run: Run) -> Iterator[str]:
        """What no other panel shows."""
        if self._presenting:
            verdict = verdict_of(run)
            yield f"{verdict.headline}. {verdict.promise}"
        if (data := run.trace.data) and data != run.data:
            yield f"Decoded information: {bits(data, 64)}"

    def remark(self, text: str, colour: str = "accent") -> None:
        """Say something above the narration, until the next step."""
        self.prose.set_paragraphs((text, colour), *self._paragraphs)
