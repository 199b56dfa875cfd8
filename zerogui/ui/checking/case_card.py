"""One wrong answer: its group, the two words lined up, and our working."""

import re
from collections.abc import Callable

from zerogui.explain.marks import Bracket, Marks
from zerogui.reports.checking.finding import Explanation, Finding
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import STRETCH, Card, button, column, label, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.word.picture import WordPicture
from zerogui.ui.widgets.word.viewer import WordViewer
from zerogui.words.span import Span

_MARKED_BITS = 2000  # from the start of the first part that differs


class CaseCard(Card):
    """`opened` is called when the user asks for the case on the Decode page."""

    def __init__(self, look: Look, opened: Callable[[], object]) -> None:
        super().__init__()
        self.title, self.causes = label("", "title", wrap=True), label(wrap=True)
        self.line, self.words = TextLine(look, bold=True), WordViewer(look, "The two words")
        self.text = Prose(look, "The explanation")
        self.opener = button("Show this step on the Decode page", opened, "primary")
        self.body.addLayout(column(self.title, self.causes))
        self.body.addSpacing(look.em)
        self.body.addLayout(column(self.line, self.words, gap=0))
        self.body.addSpacing(look.em // 2)
        self.body.addWidget(self.text, 1)
        self.body.addLayout(row(STRETCH, self.opener))

    def show_case(self, finding: Finding, case: Explanation) -> None:
        """Draw the case, scrolled to its first difference."""
        self.title.setText(f"{finding.side}. {finding.title}")
        self.causes.setText("\n".join(finding.causes))
        self.causes.setVisible(bool(finding.causes))
        self.line.set_text(case.heading)
        marks = _differences(case, case.part) if case.part else None
        self.words.set_picture(
            WordPicture(case.words, case.layout, marks, aligned=case.aligned, names=case.names)
        )
        self.body.activate()  # the view must know its width before it can scroll
        self.words.scroll_to(0)
        self.words.reveal(Span(case.first_difference, case.first_difference + 1))
        self.text.set_paragraphs(
            *((fact, "text") for fact in case.facts),
            *([(f"{case.working_title}:", "muted")] if case.working else []),
            *((step, "text") for step in case.working),
        )


def _differences(case: Explanation, part: Span) -> Marks:
    """The part is lit in their codeword, and a ≠ stands under each run of other bits in it."""
    ours, theirs = case.words.sent, case.words.received
    start = case.first_difference
    places = range(start, min(part.stop, len(theirs), start + _MARKED_BITS))
    differs = "".join("=≠"[ours[at : at + 1] != theirs[at]] for at in places)
    runs = (Span(start + run.start(), start + run.end()) for run in re.finditer("≠+", differs))
    focus = Span(min(part.start, len(theirs)), min(part.stop, len(theirs)))
    return Marks(focus, tuple(Bracket(run, ("≠",)) for run in runs))
