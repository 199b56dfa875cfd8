"""What a student is told after a prediction: both answers, and the mistake that was made."""

from collections.abc import Iterator
from dataclasses import dataclass

from zerogui.explain.algorithms.common.narration import budget_sentence
from zerogui.explain.algorithms.constant_weight.sums import sums_at
from zerogui.explain.narration import Context, narrate
from zerogui.explain.notation import counted, factor, minus
from zerogui.explain.questions import Question, Reply
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract
from zerogui.words.buckets import buckets_of

_MOST_BUCKETS = 4  # to explain, or to list


@dataclass(frozen=True, slots=True)
class Feedback:
    """`reasons` begins with what is wrong in the guess, if anything is."""

    right: bool
    guess: str
    answer: str
    reasons: tuple[str, ...]


def feedback_on(question: Question, guess: tuple[int, ...]) -> Feedback:
    """`guess` has the form of `question.answer`."""
    cursor, step = question.cursor, question.cursor.step
    if question.reply is Reply.VERDICT:
        reasons = _about_verdict(cursor, bool(guess[0]))
    elif question.reply is Reply.BUCKETS:
        reasons = _about_buckets(cursor, set(guess), set(question.answer))
    elif question.reply is Reply.BIT:
        reasons = _about_cut(cursor, guess, question.answer)
    elif isinstance(step, common.BudgetSplit):
        reasons = _about_budget(step, *guess)
    else:
        reasons = _about_length(cursor.call(common.CodeCall), *guess)
    given, answer = answer_text(question, guess), answer_text(question, question.answer)
    return Feedback(guess == question.answer, given, answer, tuple(reasons))


def answer_text(question: Question, values: tuple[int, ...]) -> str:
    """An answer in a few words."""
    if question.reply is Reply.NUMBERS:
        pairs = zip(question.blanks, values, strict=True)
        return ", ".join(f"{name} = {minus(value)}" for name, value in pairs)
    if question.reply is Reply.BIT:
        return f"after bit {values[0] + 1:,}" if values else "no cut"
    if question.reply is Reply.VERDICT:
        return "it accepts" if values[0] else "it gives up"
    if len(values) > _MOST_BUCKETS:
        return counted(len(values), "bucket")
    numbers = ", ".join(map(str, values))
    return f"{'bucket' if len(values) == 1 else 'buckets'} {numbers}" if values else "no bucket"


def _about_length(code: common.CodeCall, guess: int) -> Iterator[str]:
    size = code.span.size
    delta = size - code.n
    if guess == -delta != 0:
        way, sign = ("longer", "positive") if delta > 0 else ("shorter", "negative")
        yield f"The sign is the wrong way round. The word is {way} than n, so δ is {sign}."
    elif guess != delta:
        yield f"δ = {minus(guess)} would mean a length of {minus(code.n + guess)}, not {size}."
    yield (
        f"δ = {size:,} − {code.n:,} = {minus(delta)}. It is the insertions less the deletions, "
        "not the number of errors."
    )


def _about_budget(step: common.BudgetSplit, deletions: int, insertions: int) -> Iterator[str]:
    t, delta = step.minus + step.plus, step.delta
    if min(deletions, insertions) < 0:
        yield "τ₋ and τ₊ count errors, so neither is negative."
    elif deletions + insertions != t:
        yield f"Your two add up to {deletions + insertions}. They must add up to t = {t}."
    elif deletions > step.minus:
        yield (
            f"Your τ₋ is too large. To give δ = {minus(delta)}, {counted(deletions, 'deletion')} "
            f"must come with {counted(deletions + delta, 'insertion')}. That makes "
            f"{2 * deletions + delta} errors, more than t = {t}."
        )
    elif deletions < step.minus:
        yield (
            f"Your τ₋ is too small. {counted(step.minus, 'deletion')} and "
            f"{counted(step.minus + delta, 'insertion')} also give δ = {minus(delta)}, "
            f"within t = {t}."
        )
    yield (
        f"τ₋ is (t − δ)/2 = {t - delta}/2 rounded down, which is {step.minus}. The rest of t goes "
        f"to τ₊ = {step.plus}."
    )
    if step.minus + delta < step.plus:
        yield budget_sentence(step, "δ")


def _about_cut(cursor: Cursor, guess: tuple[int, ...], answer: tuple[int, ...]) -> Iterator[str]:
    key = cursor.known(extract.KeyPlaced).position
    if guess != answer:
        yield _wrong_cut(cursor, guess[0], key) if guess else "There is a 1 to cut at."
    found = f"That is bit {answer[0] + 1:,}." if answer else "Here there is none."
    yield f"Extract cuts after the first 1 at or after bit {key + 1:,}. {found}"


def _wrong_cut(cursor: Cursor, position: int, key: int) -> str:
    span, bit = cursor.call(extract.Extract).span, f"Bit {position + 1:,}"
    if not span.start <= position < span.stop:
        return f"{bit} is outside the part that is being cut."
    if position < key:
        return f"{bit} comes before the key index. Up to there, a 1 may be part of the data."
    if cursor.trace.word[position] == "0":
        return f"{bit} is a 0. A marker ends in a 1, which no 0-error can remove."
    return f"{bit} is a 1, but not the first from the key index on."


def _about_verdict(cursor: Cursor, accepts: bool) -> Iterator[str]:
    step = cursor.step
    if accepts and step.failed and isinstance(step, common.Judged):
        yield "An estimate is not enough. It must also pass the last test."
    elif accepts and step.failed:
        yield "The decoder has no estimate that it could accept."
    elif not accepts and not step.failed:
        yield "The decoder has an estimate, and it passes the last test."
    yield narrate(cursor).text


def _about_buckets(cursor: Cursor, guess: set[int], answer: set[int]) -> Iterator[str]:
    """Only the buckets that were got wrong; after a right answer, all that are named."""
    clue = cursor.back()
    buckets = sorted(guess - answer) + sorted(answer - guess) or sorted(answer)
    zeros = buckets_of(clue.call(constant_weight.Decode).span.of(clue.trace.word)).tolist()
    for bucket in buckets[:_MOST_BUCKETS]:
        if bucket not in answer:
            yield _why_not_named(clue, bucket, zeros)
        else:
            start = "Bucket" if bucket in guess else "You missed bucket"
            yield f"{start} {bucket}: {_why_named(clue, bucket, zeros)}"
    if len(buckets) > _MOST_BUCKETS:
        yield f"There are {len(buckets):,} such buckets in all."
    if not answer:
        yield "The decoder names no bucket."


def _why_named(clue: Cursor, bucket: int, zeros: list[int]) -> str:
    at, step = Context(clue), clue.step
    named = clue.trace.each(constant_weight.BucketNamed, clue.frame.own)
    change = next(each.change for each in named if each.bucket == bucket)
    size = counted(abs(change), "zero")
    fault = f"the decoder {f'adds {size} to' if change > 0 else f'takes {size} from'} it"
    if isinstance(step, constant_weight.LocatorsFound):
        kind = "deletions" if change > 0 else "insertions"
        own = factor(at.field, bucket)
        return f"its factor {own} is in the locator of the {kind}, so {fault}."
    if isinstance(step, constant_weight.DifferenceTaken):
        return f"{_effect_on_sum(clue, bucket)}, as was found."
    multiple = clue.call(constant_weight.Decode).t + 1
    return f"it holds {zeros[bucket - 1]}, which is not a multiple of {multiple}, so {fault}."


def _why_not_named(clue: Cursor, bucket: int, zeros: list[int]) -> str:
    at, step, start = Context(clue), clue.step, f"Not bucket {bucket}:"
    if bucket >= len(zeros):
        return f"{start} the last bucket is the parity. It is set afterwards, from the length."
    if isinstance(step, constant_weight.DifferenceTaken):
        return f"{start} {_effect_on_sum(clue, bucket)}, but it is {sums_at(clue)[0]}."
    if not isinstance(step, constant_weight.LocatorsFound):
        multiple = clue.call(constant_weight.Decode).t + 1
        return f"{start} it holds {zeros[bucket - 1]}, which is a multiple of {multiple}."

    last, own = clue.trace.steps[clue.frame.own[-1]], factor(at.field, bucket)
    if isinstance(last, constant_weight.DoesNotSplit) and last.insertions:
        return (
            f"{start} its factor {own} is not in the locator of the insertions, and the "
            "decoder gives up before it tries the other."
        )
    return f"{start} its factor {own} is in neither locator."


def _effect_on_sum(clue: Cursor, bucket: int) -> str:
    at, wanted = Context(clue), sums_at(clue)[1]
    is_extra = clue.known(constant_weight.BudgetSplit).plus > 0
    kind, sign, change = ("an extra", "+", bucket) if is_extra else ("a lost", "−", -bucket)
    total = f"{wanted} {sign} {bucket} ≡ {(wanted + change) % at.field.order} ({at.arithmetic})"
    return f"{kind} zero there makes the sum {total}"
