"""Predicting the next step: the question before a key step, and its answer from the trace."""

from dataclasses import dataclass
from enum import Enum

from zerogui.explain.narration import narrate
from zerogui.explain.notation import counted, minus, moves_text
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract
from zerogui.trace.records.common import CodeCall


class Reply(Enum):
    NUMBERS = "numbers"  # one for each of `Question.blanks`
    BIT = "bit"  # a position in the received word
    BUCKETS = "buckets"  # any number of them, in order
    VERDICT = "verdict"  # 1 for corrected, 0 for only detected


@dataclass(frozen=True, slots=True)
class Question:
    index: int  # of the step that gives the answer away
    reply: Reply
    prompt: str
    answer: tuple[int, ...]  # empty for "none"
    why: str
    blanks: tuple[str, ...] = ()

    def feedback(self, guess: tuple[int, ...]) -> str:
        return f"{'✓ Right.' if guess == self.answer else '✗ Not quite.'} {self.why}"


def question_before(cursor: Cursor) -> Question | None:
    """What to ask before showing the step at `cursor`."""
    step, index = cursor.step, cursor.index
    if cursor.at_end:
        prompt = "What will the verdict be? The decoder is about to take its last step."
        return Question(index, Reply.VERDICT, prompt, (int(not step.failed),), narrate(cursor).text)
    match step:
        case common.LengthCompared():
            code = cursor.call(CodeCall)
            prompt = (
                f"Level t = {code.t} is given {counted(code.span.size, 'bit')}, and its codewords "
                f"have n = {code.n:,}. What is δ?"
            )
            why = narrate(cursor).text
            return Question(index, Reply.NUMBERS, prompt, (step.delta,), why, ("δ",))
        case common.BudgetSplit() if not isinstance(step, constant_weight.BudgetSplit):
            prompt = (
                f"With δ = {minus(step.delta)}, the decoder shares all of t = "
                f"{step.minus + step.plus} between deletions τ₋ and insertions τ₊. Any that is "
                "left over goes to τ₊. What are they?"
            )
            why = f"τ₋ is (t − δ)/2 rounded down, and τ₊ is the rest of t. {narrate(cursor).text}"
            budget = (step.minus, step.plus)
            return Question(index, Reply.NUMBERS, prompt, budget, why, ("τ₋", "τ₊"))
        case extract.OneFound() | extract.NoOneFound():
            found = (step.position,) if isinstance(step, extract.OneFound) else ()
            prompt = "Where will Extract cut? Click the last bit before the cut."
            why = f"It cuts after the first 1 at or after the key index. {narrate(cursor).text}"
            return Question(index, Reply.BIT, prompt, found, why)
    return _about_buckets(cursor)


def tally(right: int, asked: int) -> str:
    return f"{right} of {asked} right"


def _about_buckets(cursor: Cursor) -> Question | None:
    """Asked once Algorithm 1 has shown all that is needed to work the buckets out."""
    before = cursor.back()
    ready = (
        constant_weight.LocatorsFound,
        constant_weight.RoundingBegun,
        constant_weight.DifferenceTaken,
    )
    if before.frame is not cursor.frame or not isinstance(before.step, ready):
        return None
    if isinstance(before.step, constant_weight.DifferenceTaken) and not before.step.difference:
        return None
    named = list(cursor.trace.each(constant_weight.BucketNamed, cursor.frame.own))
    if isinstance(before.step, constant_weight.RoundingBegun) and not named:
        return None
    found = moves_text(tuple((step.bucket, -step.change) for step in named))
    why = f"The decoder finds {found}." if named else "The decoder names no bucket."
    return Question(
        cursor.index,
        Reply.BUCKETS,
        "Which buckets of Ŷ will the decoder call wrong? Click them, if any.",
        tuple(sorted({step.bucket for step in named})),
        f"{why} {narrate(cursor).text}",
    )
