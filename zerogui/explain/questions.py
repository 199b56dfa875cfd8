"""Predicting the next step: the question before a key step, and its answer from the trace."""

from dataclasses import dataclass
from enum import Enum

from zerogui.explain.algorithms.constant_weight.locating import asker
from zerogui.explain.algorithms.constant_weight.sums import sums_at
from zerogui.explain.narration import Context
from zerogui.explain.notation import counted, factors, minus
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract
from zerogui.trace.records.common import CodeCall


class Reply(Enum):
    """The kind of answer that a question takes."""

    NUMBERS = "numbers"  # one for each of `Question.blanks`
    BIT = "bit"  # a position in the received word
    BUCKETS = "buckets"  # any number of them, in order
    VERDICT = "verdict"  # 1 for corrected, 0 for only detected


@dataclass(frozen=True, slots=True)
class Question:
    """The prompt states the numbers that are needed, since it stands in the narration's place."""

    cursor: Cursor  # at the step that gives the answer away
    reply: Reply
    prompt: str
    answer: tuple[int, ...]  # empty for "none"
    blanks: tuple[str, ...] = ()

    @property
    def index(self) -> int:
        """Of the step that gives the answer away."""
        return self.cursor.index


def question_before(cursor: Cursor) -> Question | None:
    """What to ask before showing the step at `cursor`."""
    step = cursor.step
    if cursor.at_end:
        prompt = "The decoder is about to take its last step. Will it accept a codeword?"
        return Question(cursor, Reply.VERDICT, prompt, (int(not step.failed),))
    match step:
        case common.LengthCompared():
            code = cursor.call(CodeCall)
            prompt = (
                f"Level t = {code.t} is given {counted(code.span.size, 'bit')}, and its codewords "
                f"have n = {code.n:,}. What is the change in length, δ?"
            )
            return Question(cursor, Reply.NUMBERS, prompt, (step.delta,), ("δ",))
        case common.BudgetSplit() if not isinstance(step, constant_weight.BudgetSplit):
            prompt = (
                f"With δ = {minus(step.delta)}, the decoder shares all of t = "
                f"{step.minus + step.plus} between deletions τ₋ and insertions τ₊. If δ has no "
                "use for one of them, that one goes to τ₊. What are they?"
            )
            return Question(cursor, Reply.NUMBERS, prompt, (step.minus, step.plus), ("τ₋", "τ₊"))
        case extract.OneFound() | extract.NoOneFound():
            found = (step.position,) if isinstance(step, extract.OneFound) else ()
            prompt = (
                f"The key index points at bit {cursor.known(extract.KeyPlaced).position + 1:,} of "
                "the received word. Where will Extract cut? Click the last bit before the cut."
            )
            return Question(cursor, Reply.BIT, prompt, found)
    return _about_buckets(cursor)


def step_after(question: Question, guess: tuple[int, ...]) -> int:
    """The step to show with the feedback: that of the first bucket that was missed, if any."""
    if question.reply is Reply.BUCKETS:
        for cursor in map(question.cursor.to, question.cursor.frame.own):
            step = cursor.step
            if isinstance(step, constant_weight.BucketNamed) and step.bucket not in guess:
                return cursor.index
    return question.index


def tally(right: int, asked: int) -> str:
    """The score so far."""
    return f"{right} of {asked} right"


def _about_buckets(cursor: Cursor) -> Question | None:
    """Asked once Algorithm 1 has shown all that is needed to work the buckets out."""
    if cursor.back().frame is not cursor.frame or not (clue := _clue(cursor.back())):
        return None
    named = cursor.trace.each(constant_weight.BucketNamed, cursor.frame.own)
    prompt = f"{clue} Which buckets will the decoder call wrong? Click them, if any."
    return Question(cursor, Reply.BUCKETS, prompt, tuple(sorted({step.bucket for step in named})))


def _clue(cursor: Cursor) -> str:
    """What this step says about the wrong buckets; nothing if there is no question to ask."""
    at, step = Context(cursor), cursor.step
    match step:
        case constant_weight.LocatorsFound():
            extra, lost = (factors(at.field, a, most=8) for a in (step.insertions, step.deletions))
            return f"The locator of the insertions is {extra}, and that of the deletions is {lost}."
        case constant_weight.DifferenceTaken() if step.difference:
            kind = "an extra" if cursor.known(constant_weight.BudgetSplit).plus else "a lost"
            found, wanted = sums_at(cursor)
            is_spare = not cursor.known(constant_weight.BudgetSplit).delta
            spare = " One alone cannot give Δ = 0, but it tries its spare τ₊." if is_spare else ""
            return (
                f"The weighted sum is {found}, and {asker(cursor)} asks for {wanted} "
                f"({at.arithmetic}). The decoder looks for {kind} zero.{spare}"
            )
        case constant_weight.RoundingBegun() if step.misfits:
            t = cursor.call(constant_weight.Decode).t
            return f"In a codeword, every bucket but the last holds a multiple of {t + 1} zeros."
    return ""
