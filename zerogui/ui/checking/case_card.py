"""One wrong answer: its group, the two words lined up, and our working."""

from collections.abc import Callable

from zerogui.explain.shown_word import ShownWord
from zerogui.reports.checking.finding import Explanation, Finding
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import STRETCH, Card, button, column, label, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.word_viewer import WordViewer
from zerogui.words.span import Span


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
        picture = ShownWord(
            case.words,
            case.layout,
            aligned=case.aligned and case.part is None,
            compared=case.part is not None,
            names=case.names,
        )
        self.words.set_picture(picture)
        self.words.light(case.part)
        self.body.activate()  # the view must know its width before it can scroll
        self.words.scroll_to(0)
        self.words.reveal(Span(case.first_difference, case.first_difference + 1))
        self.text.set_paragraphs(
            *((fact, "text") for fact in case.facts),
            *([(f"{case.working_title}:", "muted")] if case.working else []),
            *((step, "text") for step in case.working),
        )
