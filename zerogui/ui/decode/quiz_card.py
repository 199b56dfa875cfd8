"""Asks the student to predict the next step, and keeps the tally."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from zerogui.explain.feedback import Feedback, answer_text
from zerogui.explain.questions import Question, Reply
from zerogui.limits import MAX_WORD_BITS
from zerogui.session.questions import Prediction
from zerogui.session.stepper import Stepper
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import GAP, STRETCH, Card, button, label, row, set_role, spin_box
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose


class Answers(QWidget):
    """The student's answer beside the right one."""

    def __init__(self) -> None:
        super().__init__()
        self.guess, self.answer = label(wrap=True), label(role="good", wrap=True)
        grid = QGridLayout(self)
        grid.setHorizontalSpacing(GAP)
        grid.setVerticalSpacing(GAP // 4)
        grid.setContentsMargins(0, 0, 0, GAP // 2)
        for place, (name, value) in enumerate(
            (("You said", self.guess), ("The answer", self.answer))
        ):
            grid.addWidget(label(name, "muted"), 0, place)
            grid.addWidget(value, 1, place)
            grid.setColumnStretch(place, 1)

    def show_feedback(self, feedback: Feedback) -> None:
        """Fill in both answers, and appear."""
        self.guess.setText(feedback.guess)
        self.answer.setText(feedback.answer)
        set_role(self.guess, "good" if feedback.right else "bad")
        self.show()


class QuizCard(Card):
    """Shows a question, and then the feedback on its answer."""

    picks_changed = Signal(object)  # the buckets picked so far

    def __init__(self, stepper: Stepper, look: Look) -> None:
        super().__init__()
        self._stepper = stepper
        self._picks: set[int] = set()
        self._shown: object = None
        self.title, self.score = TextLine(look, bold=True), label(role="muted")
        self.answers, self.prose = Answers(), Prose(look, "The question")
        self._names = [label(), label()]
        self.blanks = [spin_box("Your answer", -MAX_WORD_BITS, MAX_WORD_BITS) for _ in range(2)]
        self.check = button("Check", self._check, "primary")
        self.no_cut = button("There is no 1 to cut at", lambda: self.answer(()))
        self.corrected = button("It accepts", lambda: self.answer((1,)))
        self.detected = button("It gives up", lambda: self.answer((0,)))
        self.go_on = button("Next question", lambda: stepper.go_to(MAX_WORD_BITS), "primary")
        blanks = [widget for pair in zip(self._names, self.blanks, strict=True) for widget in pair]
        self.again = button("Try again", lambda: stepper.set_predicting(True))
        buttons = [self.check, self.no_cut, self.corrected, self.detected, self.go_on, self.again]
        self._controls: list[QWidget] = [*blanks, *buttons]
        self.body.addLayout(row(self.title, self.score))
        self.body.addWidget(self.answers)
        self.body.addWidget(self.prose, 1)
        self.body.addLayout(row(*self._controls, STRETCH))
        for blank in self.blanks:
            blank.lineEdit().returnPressed.connect(self._check)

    def pick_bucket(self, bucket: int) -> None:
        """Add a bucket to the answer, or take it out again."""
        self._picks ^= {bucket}
        self.picks_changed.emit(frozenset(self._picks))
        self._name_picks()

    def answer(self, guess: tuple[int, ...]) -> None:
        """Answer the open question, if there is one."""
        self._stepper.answer(guess)

    def show_prediction(self, prediction: Prediction | None) -> bool:
        """Returns whether there was anything new to show."""
        state = prediction and (prediction, prediction.question, prediction.feedback)
        is_new, self._shown = state != self._shown, state
        if is_new:
            self._ask(prediction)
            if prediction and prediction.feedback:
                self._reply(prediction, prediction.feedback)
        return is_new

    @property
    def _question(self) -> Question | None:
        return self._stepper.prediction.question if self._stepper.prediction else None

    def _reply(self, prediction: Prediction, feedback: Feedback) -> None:
        self.answers.show_feedback(feedback)
        first, *others = feedback.reasons
        opening = f"✓ Right. {first}" if feedback.right else f"✗ Not quite. {first}"
        self.prose.set_paragraphs(*((text, "text") for text in (opening, *others)))
        speech.announce(self.prose, opening, f"The answer: {feedback.answer}", *others)
        if len(prediction.run.trace.tree) - 1 in prediction.answers:
            self.title.set_text(f"Finished: {self.score.text()}")
            self.score.clear()
            self._offer(self.again)
            self.prose.setFocus()
        else:
            self.go_on.setFocus()

    def _ask(self, prediction: Prediction | None) -> None:
        question = self._question
        self.answers.hide()
        self._picks = set()
        self.picks_changed.emit(frozenset())
        self.title.set_text("Predict the next step")
        self.score.setText(prediction.score if prediction else "")
        if question is None:
            self.prose.set_paragraphs(("Step on: a question comes before each key step.", "muted"))
            self._offer(self.go_on)
            return
        self.prose.set_paragraphs((question.prompt, "text"))
        speech.announce(self.window(), question.prompt)
        self._name_picks()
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

    def _name_picks(self) -> None:
        question, text = self._question, "Check"
        if question and question.reply is Reply.BUCKETS:
            text += f": {answer_text(question, tuple(sorted(self._picks)))}"
        self.check.setText(text)

    def _offer(self, *controls: QWidget) -> None:
        for control in self._controls:
            control.setVisible(control in controls)

    def _check(self) -> None:
        if question := self._question:
            for blank in self.blanks:
                blank.interpretText()
            typed = tuple(blank.value() for blank in self.blanks[: len(question.blanks)])
            self.answer(typed or tuple(sorted(self._picks)))
