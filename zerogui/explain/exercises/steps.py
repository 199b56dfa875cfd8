"""The exercise of each kind of step that works on lengths and bits. `sigma` has the sums."""

from functools import singledispatch

from zerogui.explain.exercises.exercise import (
    NONE,
    Blank,
    BlankKind,
    Exercise,
    line,
    number,
    numbered,
    spelt,
)
from zerogui.explain.narration import Context
from zerogui.explain.notation import counted, minus
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, recursive
from zerogui.words.buckets import buckets_of, with_changes

MOST_BUCKETS, MOST_BITS = 14, 36  # more are no work for pencil and paper


@singledispatch
def exercise_on(step: common.Step, at: Context) -> Exercise | None:
    """What the student can work out before that step is shown. None if there is nothing."""
    return None


def word_in_play(at: Context) -> tuple[str, str]:
    """The name and the bits of the word that an encoder, or Algorithm 1, is working on."""
    call = at.cursor.frame.call
    if isinstance(call, common.Encode):
        return "X", call.data
    return "Z", call.span.of(at.cursor.trace.word)


def zeros_in(word: str) -> list[int]:
    """Its buckets."""
    return [int(zeros) for zeros in buckets_of(word)]


def is_small(word: str) -> bool:
    """Whether its bits and its buckets can each be written in a row."""
    return 0 < len(word) <= MOST_BITS and word.count("1") < MOST_BUCKETS


def finished(cursor: Cursor) -> Cursor:
    """The last step of the cursor's call, from which all of its answers are known."""
    return cursor.to(cursor.frame.own[-1])


def wrong_buckets(end: Cursor, advice: str, slips: dict[str, str]) -> tuple[Blank, Blank]:
    """The buckets with zeros too many, and too few. The last bucket may be named or left out."""
    last = end.frame.call.span.of(end.trace.word).count("1") + 1
    restored = end.latest(constant_weight.ParityRestored)
    named = {step.bucket: step.change for step in end.so_far(constant_weight.BucketNamed)}
    parity = dict(restored.moves).get(last, 0) if restored else 0

    def buckets(sign: int) -> list[int]:
        return [bucket for bucket, change in named.items() for _ in range(sign * change)]

    def blank(name: str, sign: int) -> Blank:
        found = buckets(sign)
        replies = {
            **slips,
            spelt(set(found)): "A bucket has several errors. Name it once for each.",
            spelt(bucket - 1 for bucket in found): "Buckets are numbered from 1, not from 0.",
            spelt(buckets(-sign)): "That belongs in the other line.",
            spelt([*found, last]): f"The last bucket, {last}, has no such error.",
        }
        also = frozenset(spelt(found + [last] * (n + 1)) for n in range(sign * parity))
        return Blank(name, spelt(found), advice, replies, BlankKind.NUMBERS, also=also)

    return blank("the buckets that gained", -1), blank("the buckets that lost", +1)


def named_buckets(gained: Blank, lost: Blank) -> str:
    """The answers of `wrong_buckets`, in words."""
    kinds = (("a zero too many", gained), ("a zero too few", lost))
    named = (
        f"{kind} in bucket {blank.answer.replace(' ', ' and in ')}"
        for kind, blank in kinds
        if blank.answer != NONE
    )
    return ";  ".join(named) or "no bucket is named"


@exercise_on.register(recursive.BucketsCounted)
@exercise_on.register(constant_weight.WeightCompared)
def _buckets(step: common.Step, at: Context) -> Exercise | None:
    name, word = word_in_play(at)
    if not is_small(word):
        return None
    runs, zeros = word.split("1"), zeros_in(word)
    filled = [count for count in zeros if count]

    def blank(place: int) -> Blank:
        where = f"between the ones number {place} and {place + 1}"
        where = {len(zeros) - 1: "after the last 1", 0: "before the first 1"}.get(place, where)
        slips = [(zeros[place] + 1, "Count only the zeros. A 1 is a wall, and is in no bucket.")]
        if place < len(filled):
            slips.insert(0, (filled[place], "An empty bucket counts too. Write 0 for it."))
        return number(f"bucket {place + 1}", zeros[place], f"Count the zeros {where}.", *slips)

    return Exercise(
        f"How many zeros does each bucket of {name} hold?",
        (
            line("the word", f"{name} = {word}"),
            numbered("zeros in bucket", map(blank, range(len(runs)))),
        ),
        (line("cut at each 1", " | ".join(run or "empty" for run in runs)),),
        f"{name} has the buckets {', '.join(map(str, zeros))}",
    )


@exercise_on.register
def _length(step: common.LengthCompared, at: Context) -> Exercise:
    code = at.code
    return _budget("the word", "δ", code.span.size, code.n, code.t)


@exercise_on.register
def _head_length(step: constant_weight.BudgetSplit, at: Context) -> Exercise | None:
    call = at.cursor.call(constant_weight.Decode)
    return _budget("Z", "Δ", call.span.size, call.n, call.t) if call.t > 1 else None


def _budget(word: str, name: str, size: int, n: int, t: int) -> Exercise:
    delta = size - n
    deletions = (t - delta) // 2
    sign = (-delta, "The sign is the wrong way round. A longer word has a positive change.")
    change = number(name, delta, "It is the length that arrived, less the length wanted.", sign)
    lines = [
        line("lengths", f"{n:,} bits are expected, {size:,} arrived, and t = {t}"),
        line("the change in length", f"{name} =", change),
    ]
    working = [line("the difference", f"{name} = {size:,} − {n:,} = {minus(delta)}")]
    outcome = f"{name} = {size:,} − {n:,} = {minus(delta)}"
    if abs(delta) > t:
        return Exercise(
            f"How has the length of {word} changed?", tuple(lines), tuple(working), outcome
        )
    too_many = (
        f"With {counted(deletions + 1, 'deletion')}, that length needs "
        f"{counted(deletions + 1 + delta, 'insertion')}. That is more than t = {t} errors."
    )
    swapped = (t - deletions, "That is τ₊. A longer word leaves less room for deletions.")
    most = number(
        "τ₋", deletions, f"Halve t − {name}, and round down.", (deletions + 1, too_many), swapped
    )
    rest = number("τ₊", t - deletions, f"τ₋ and τ₊ add up to t = {t}, even if one error is spare.")
    lines += [line("deletions, at most", "τ₋ =", most), line("insertions, at most", "τ₊ =", rest)]
    working += [
        line(f"half of t − {name}", f"τ₋ = {t - delta}/2, rounded down = {deletions}"),
        line(
            "the rest of t",
            f"τ₊ = {t} − {deletions} = {t - deletions}",
            *[f"(1 is spare: alone, it would change {name})"] * ((t - delta) % 2),
        ),
    ]
    return Exercise(
        f"What does the length of {word} tell about its errors?",
        tuple(lines),
        tuple(working),
        f"{outcome},  τ₋ = {deletions},  τ₊ = {t - deletions}",
    )


@exercise_on.register
def _cut(step: recursive.KeyIndexChosen, at: Context) -> Exercise | None:
    code, key = at.code, step.index
    word, k, t = code.span.of(at.cursor.trace.word), code.k, code.t
    removed = finished(at.cursor.forward()).latest(extract.MarkerRemoved)
    if removed is None:
        return None
    size, cut = removed.marker.start - code.span.start, removed.marker.stop - code.span.start
    whole = len(word) <= MOST_BITS
    first, last = (0, len(word)) if whole else (max(key - 6, 0), cut + 5)
    if last - first > MOST_BITS:
        return None
    plus, head, zeros = key - k - 1, word[:size], cut - size - 1

    def why_not(place: int) -> str:
        if place < key:
            return f"Bit {place} comes before the key index, so it may be information."
        if word[place - 1] == "0":
            return f"Bit {place} is a 0. A marker ends in a 1."
        return "That is a 1, but not the first. The key index itself counts too."

    one_short = (key - 1, f"The information may reach to bit {key - 1:,}. Start one bit later.")
    places = ((place, why_not(place)) for place in range(first + 1, min(last, len(word)) + 1))
    lines = [
        line("known", f"k = {k:,},  t = {t},  τ₊ = {plus}"),
        numbered("the bits", word[first:last], first + 1),
        line("the key index", "i =", number("i", key, "It is k + τ₊ + 1.", one_short)),
        line(
            "the marker's 1", "bit", number("the marker's 1", cut, "Look from bit i on.", *places)
        ),
    ]
    if whole and head:
        slips = {
            word[:k]: "Z need not have k bits. It still has its errors.",
            word[: cut - 1].rstrip("0"): f"Only up to t = {t} zeros belong to the marker.",
            word[: cut - 1]: "The marker's zeros go too.",
            word[:cut]: "Take the marker off.",
        }
        advice = f"Take off the marker's 1, and up to t = {t} zeros just before it."
        lines.append(
            line("before the marker", "Z =", Blank("Z", head, advice, slips, BlankKind.BITS))
        )
    pieces = f"Z = {head or 'empty'},  and the rest is {word[cut:] or 'empty'}"
    working = (
        line("k + τ₊ + 1", f"i = {k:,} + {plus} + 1 = {key:,}"),
        line("from there on", f"the first 1 is bit {cut:,}"),
        line("the marker", f"that 1 and {counted(zeros, 'zero')} before it"),
        line("the pieces", pieces if whole else f"Z has {counted(size, 'bit')}"),
    )
    outcome = f"i = {key:,}, cut after bit {cut:,}" + f":  {pieces}" * whole
    return Exercise("Where does the decoder cut?", tuple(lines), working, outcome)


@exercise_on.register
def _rounding(step: constant_weight.RoundingBegun, at: Context) -> Exercise | None:
    word, end = word_in_play(at)[1], finished(at.cursor)
    if not is_small(word):
        return None
    budget, zeros = at.cursor.known(constant_weight.BudgetSplit), zeros_in(word)
    size = budget.minus + budget.plus + 1
    advice = f"A bucket of y zeros goes to the one multiple of {size} from y − τ₊ to y + τ₋."
    gained, lost = wrong_buckets(end, advice, {})
    named = end.so_far(constant_weight.BucketNamed)
    return Exercise(
        f"Each bucket but the last is rounded to a multiple of {size}. Which ones change?",
        (
            line("known", f"τ₋ = {budget.minus},  τ₊ = {budget.plus}"),
            numbered("zeros in bucket", zeros),
            line("gained a zero", gained),
            line("lost a zero", lost),
        ),
        tuple(
            line(f"bucket {each.bucket}", f"holds {held}, and goes to {held + each.change}")
            for each in named
            for held in [zeros[each.bucket - 1]]
        )
        or (line("each bucket", f"holds a multiple of {size}"),),
        named_buckets(gained, lost),
    )


@exercise_on.register
def _mend(step: constant_weight.ParityRestored, at: Context) -> Exercise | None:
    word, call = word_in_play(at)[1], at.cursor.call(constant_weight.Decode)
    if not (is_small(word) and step.moves):
        return None
    mended, last = with_changes(word, step.moves), word.count("1") + 1
    named = tuple(move for move in step.moves if move[0] < last)
    undone = with_changes(word, named)
    faults = (
        f"bucket {at} has {counted(abs(n), 'zero')} too {'few' if n > 0 else 'many'}"
        for at, n in named
    )
    slips = {undone: f"That has {len(undone)} bits. The last bucket must make it {call.n}."}
    if all(zeros_in(word)[bucket - 1] >= change for bucket, change in named):
        doubled = with_changes(word, tuple((bucket, -change) for bucket, change in named))
        slips[doubled] = "That makes the errors again. Undo them."
    advice = "Write the zeros of each mended bucket, with a 1 between two buckets."
    errors, short = sum(abs(change) for _, change in step.moves), call.n - len(undone)
    way = f"{'gains' if short > 0 else 'loses'} {abs(short)}" if short else "is left alone"
    return Exercise(
        f"Mend Z. The result has {counted(call.n, 'bit')}.",
        (
            line("the word", f"Z = {word}"),
            numbered("zeros in bucket", zeros_in(word)),
            line("the errors named", ";  ".join(faults) or "none"),
            line("the result", Blank("the word", mended or NONE, advice, slips, BlankKind.BITS)),
        ),
        (
            line("without them", f"{undone}, which has {counted(len(undone), 'bit')}"),
            line("the last bucket", f"{way}, making {step.parity}, for {counted(call.n, 'bit')}"),
        ),
        f"{mended}, after {counted(errors, 'change')}"
        + f", {abs(short)} in the last bucket" * bool(short),
    )
