"""Asks the student to predict the next step, and keeps the tally."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from zerogui.explain.questions import Question, Reply, tally
from zerogui.limits import MAX_WORD_BITS
from zerogui.ui.decode.stepper import Stepper
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import STRETCH, Card, button, label, row, spin_box
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose


class QuizCard(Card):
    picks_changed = Signal(object)  # the buckets picked so far

    def __init__(self, stepper: Stepper, look: Look) -> None:
        super().__init__()
        self._stepper = stepper
        self._picks: set[int] = set()
        self.title, self.score = TextLine(look, bold=True), label(role="muted")
        self.prose = Prose(look, "The question")
        self._names = [label(), label()]
        self.blanks = [spin_box("Your answer", -MAX_WORD_BITS, MAX_WORD_BITS) for _ in range(2)]
        self.check = button("Check", self._check, "primary")
        self.no_cut = button("There is no 1 to cut at", lambda: self.answer(()))
        self.corrected = button("A codeword is accepted", lambda: self.answer((1,)))
        self.detected = button("Errors are only detected", lambda: self.answer((0,)))
        self.go_on = button("Next question", lambda: stepper.go_to(MAX_WORD_BITS), "primary")
        blanks = [widget for pair in zip(self._names, self.blanks, strict=True) for widget in pair]
        self.again = button("Try again", lambda: stepper.set_predicting(True))
        buttons = [self.check, self.no_cut, self.corrected, self.detected, self.go_on, self.again]
        self._controls: list[QWidget] = [*blanks, *buttons]
        self.body.addLayout(row(self.title, self.score))
        self.body.addWidget(self.prose, 1)
        self.body.addLayout(row(*self._controls, STRETCH))
        for blank in self.blanks:
            blank.lineEdit().returnPressed.connect(self._check)
        stepper.asked.connect(self._ask)

    def pick_bucket(self, bucket: int) -> None:
        self._picks ^= {bucket}
        self.picks_changed.emit(frozenset(self._picks))
        self.check.setText(_picked(self._picks))

    def answer(self, guess: tuple[int, ...]) -> None:
        question = self._stepper.question
        if question is None:
            return
        self._stepper.answer(guess)
        tone = "good" if guess == question.answer else "bad"
        self.prose.set_paragraphs((question.feedback(guess), tone))
        if question.reply is Reply.VERDICT:
            self.title.set_text(f"Finished: {self.score.text()}")
            self.score.clear()
            self._offer(self.again)
            self.prose.setFocus()
        else:
            self.go_on.setFocus()

    def _ask(self, question: Question | None) -> None:
        answers = self._stepper.answers or {}
        self._picks = set()
        self.picks_changed.emit(frozenset())
        self.title.set_text("Predict the next step")
        self.score.setText(tally(sum(answers.values()), len(answers)) if answers else "")
        if question is None:
            self.prose.set_paragraphs(("Step on: a question comes before each key step.", "muted"))
            self._offer(self.go_on)
            return
        self.prose.set_paragraphs((question.prompt, "text"))
        self.check.setText(_picked(self._picks) if question.reply is Reply.BUCKETS else "Check")
        blanks: list[QWidget] = []
        for text, name, blank in zip(question.blanks, self._names, self.blanks, strict=False):
            name.setText(f"{text} =")
            blank.setValue(0)
            blanks += [name, blank]
        offered = {Reply.BIT: [self.no_cut], Reply.VERDICT: [self.corrected, self.detected]}
        self._offer(*blanks, *offered.get(question.reply, [self.check]))
        if blanks:
            self.blanks[0].setFocus()
            self.blanks[0].selectAll()
        elif question.reply is Reply.VERDICT:
            self.corrected.setFocus()

    def _offer(self, *controls: QWidget) -> None:
        for control in self._controls:
            control.setVisible(control in controls)

    def _check(self) -> None:
        if question := self._stepper.question:
            for blank in self.blanks:
                blank.interpretText()
            typed = tuple(blank.value() for blank in self.blanks[: len(question.blanks)])
            self.answer(typed or tuple(sorted(self._picks)))


def _picked(buckets: set[int]) -> str:
    return f"Check: {', '.join(map(str, sorted(buckets)[:8])) or 'none'}"
