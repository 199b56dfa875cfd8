"""Questions, as every host asks them: those of a lesson, and those of Predict."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from zerogui.explain.feedback import Feedback, feedback_on
from zerogui.explain.questions import Question, question_before, step_after, tally
from zerogui.lessons.lesson import Stop
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor


@dataclass(frozen=True, slots=True)
class Quiz:
    """A question that is being asked. An answer to any kind is a row of whole numbers."""

    kind: str  # "choice", or the value of an `explain.questions.Reply`
    prompt: str
    solution: tuple[int, ...]
    judge: Callable[[tuple[int, ...]], Feedback]
    choices: tuple[str, ...] = ()  # the answer is an index into them
    blanks: tuple[str, ...] = ()  # the names of the numbers to fill in

    def answer(self, guess: Sequence[int]) -> Feedback:
        """What is said to the student who gives that answer."""
        return self.judge(tuple(guess))


def quiz_before(question: Question) -> Quiz:
    """The question about a step that has not been shown."""
    judge = partial(feedback_on, question)
    return Quiz(question.reply.value, question.prompt, question.answer, judge, (), question.blanks)


def quiz_at(stop: Stop) -> Quiz | None:
    """The question of a lesson's stop, if it has one."""
    if (question := stop.question) is None:
        return None

    def judge(guess: tuple[int, ...]) -> Feedback:
        chosen, right = question.choices[guess[0]], guess[0] == question.right
        reason = chosen.reply or ("Right." if right else "Try again.")
        return Feedback(right, chosen.text, question.choices[question.right].text, (reason,))

    choices = tuple(choice.text for choice in question.choices)
    return Quiz("choice", stop.text, (question.right,), judge, choices)


class Prediction:
    """One decode, with a question before each key step."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.answers: dict[int, bool] = {}  # whether right, by step
        self.question = question_before(Cursor(run.trace.tree, 0))  # it waits for an answer
        self.feedback: Feedback | None = None  # on the latest answer, until the next move

    @property
    def quiz(self) -> Quiz | None:
        """The open question."""
        return quiz_before(self.question) if self.question else None

    @property
    def score(self) -> str:
        """Empty before the first answer."""
        return tally(sum(self.answers.values()), len(self.answers)) if self.answers else ""

    def is_finished_at(self, cursor: Cursor) -> bool:
        """Whether the last question is answered, and the cursor is on its step."""
        return cursor.at_end and cursor.index in self.answers

    def withholds(self, cursor: Cursor) -> bool:
        """Whether the cursor's own step would give the answer away."""
        return self.question is not None and self.question.index == cursor.index

    def towards(self, now: Cursor, target: Cursor) -> Cursor:
        """How far a move gets: it passes no question that has not been answered."""
        ahead = range(now.index + (not self.withholds(now)), target.index + 1)
        waiting = (question_before(target.to(i)) for i in ahead if i not in self.answers)
        self.question, self.feedback = next(filter(None, waiting), None), None
        return target.to(self.question.index - 1) if self.question else target

    def answer(self, guess: Sequence[int]) -> Cursor:
        """Answer the open question. Returns the step that explains it."""
        question, self.question = self.question, None
        assert question is not None
        self.feedback = quiz_before(question).answer(guess)
        self.answers[question.index] = self.feedback.right
        return question.cursor.to(step_after(question, tuple(guess)))
