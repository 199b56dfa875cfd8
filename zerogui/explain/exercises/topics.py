"""What can be set on a run: one of its steps, its whole decode, a ball to count, or a product."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, combinations_with_replacement, groupby
from math import comb
from operator import attrgetter
from random import Random

from zerogui.algebra.fields import ExtensionField
from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.codes.floor import ball_size
from zerogui.codes.sigma_code import check_field
from zerogui.explain import arithmetic
from zerogui.explain.exercises import locators  # noqa: F401 - it registers its exercises
from zerogui.explain.exercises.exercise import (
    NONE,
    Blank,
    BlankKind,
    Exercise,
    Statement,
    line,
    number,
    numbered,
)
from zerogui.explain.exercises.sigma import note_on
from zerogui.explain.exercises.steps import MOST_BITS, exercise_on, zeros_in
from zerogui.explain.key_steps import has_nothing_to_mend
from zerogui.explain.narration import Context, narrate
from zerogui.explain.notation import counted, sub, sup
from zerogui.lessons.tasks import Topic
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, recursive
from zerogui.words.buckets import with_changes
from zerogui.words.distances import zero_distance

_MOST_LISTED = 10  # words of a ball
_BALL_BITS = 12
_SHORT_LINE = 92  # characters
_HEAD = re.compile(r"\bZ\b")  # each level has its own
_STAGES = (
    (common.LengthCompared | common.LengthRefused, "length, cut"),
    (recursive.KeyIndexChosen | recursive.NotSplit | extract.NoOneFound, "length, cut"),
    (recursive.HeadKept | recursive.WrongSize, "check"),
    (constant_weight.DifferenceTaken | constant_weight.RoundingBegun, "locate"),
    (constant_weight.ParityRestored | recursive.NotCorrected, "mend"),
    (common.Judged, "last test"),
)


def exercise_for(topic: Topic, run: Run, cursor: Cursor) -> Exercise:
    """A step that has no exercise of its own takes that of the next step that has one."""
    if topic is Topic.BALL:
        return _ball((run.data or run.received or "0")[:_BALL_BITS], max(run.plan.t, 1))
    if topic is Topic.FIELD:
        return _field(run)
    if topic is Topic.DECODE:
        return _whole_decode(run)
    later, earlier = range(cursor.index, len(cursor.trace)), reversed(range(cursor.index))
    found = (exercise_at(cursor.to(index), run.plan) for index in chain(later, earlier))
    return next(filter(None, found), None) or _last_test(Cursor(run.trace.tree, 0).end(), run.plan)


def exercise_at(cursor: Cursor, plan: Plan) -> Exercise | None:
    """What can be worked out before that step is shown."""
    if cursor.at_end and not isinstance(cursor.frame.call, common.Encode):
        return _last_test(cursor, plan)
    return exercise_on(cursor.step, Context(cursor))


def prediction_at(cursor: Cursor, plan: Plan) -> Exercise | None:
    """What Predict asks before that step. It passes over a part that has nothing to mend."""
    mending = isinstance(cursor.frame.call, constant_weight.Decode)
    if mending and has_nothing_to_mend(cursor.to(cursor.frame.start)):
        return None
    return exercise_at(cursor, plan)


def _last_test(cursor: Cursor, plan: Plan) -> Exercise:
    step, word, told = cursor.step, cursor.trace.word, narrate(cursor)
    verdict = Blank(
        "the verdict", "no" if step.failed else "yes", told.text, entry=BlankKind.YES_NO
    )
    accepts, estimate = line("does it accept?", verdict), cursor.latest(common.Estimated)
    outcome = "it gives up" if step.failed else "it accepts"
    if not (
        isinstance(step, common.Judged) and estimate and step.distance and len(word) <= MOST_BITS
    ):
        before = line("the step before", narrate(cursor.back()).title)
        prompt = "The decoder is about to take its last step. Will it accept a codeword?"
        lines = (before, accepts) if cursor.index else (accepts,)
        return Exercise(prompt, lines, (line("", told.text),), f"{told.title}: {outcome}")
    codeword = code_for(plan.design).encode(estimate.data)
    ours, theirs = zeros_in(codeword), zeros_in(word)
    changes = [b - a for a, b in zip(ours, theirs, strict=True) if a != b]
    distance = number(
        "the distance",
        step.distance,
        "Add up the differences of the buckets, each without its sign.",
        (abs(sum(changes)), "A gain and a loss in different buckets do not cancel."),
        (len(changes), "That counts buckets. The distance counts zeros."),
    )
    limit = (
        "any number of errors" if step.limit is None else f"up to {counted(step.limit, 'error')}"
    )
    accepts = line("does it accept?", replace(verdict, advice=f"It accepts {limit}."))
    sizes = " + ".join(str(abs(change)) for change in changes)
    return Exercise(
        "The answer has been encoded again. Is its codeword near enough to what arrived?",
        (
            line("the codeword", codeword),
            numbered("its buckets", ours),
            numbered("those that arrived", theirs),
            line("the distance", distance),
            accepts,
        ),
        (
            line("the differences", f"{sizes} = {step.distance}"),
            line("the test", f"it accepts {limit}"),
        ),
        f"its codeword is {counted(step.distance, 'error')} away, so {outcome}",
    )


def _whole_decode(run: Run) -> Exercise:
    plan, word, result = run.plan, run.received, run.trace.result
    end = Cursor(run.trace.tree, 0).end()
    lines = [*_sizes(plan)]
    lines.append(
        numbered("it arrived as", word) if len(word) <= MOST_BITS else line("it arrived as", word)
    )
    slips = {NONE: f"A codeword does lie within {counted(plan.t, 'error')} of this word."}
    if parts := end.latest(recursive.RestHandedDown):
        head, check = parts.head.of(word), end.known(recursive.CheckReturned).check
        cutting = (
            "Find τ₊ and the key index. Cut after the first 1 from there, and take the marker off."
        )
        lower = "Decode the rest by the next level. Type “none” if that gives up."
        on_the_way: list[str | Blank] = [
            f"Z{sub(plan.t)} =",
            Blank("Z", head or NONE, cutting, entry=BlankKind.BITS),
            "the check =",
            Blank("the check", check or NONE, lower, entry=BlankKind.BITS),
        ]
        lines.append(line("on the way", *on_the_way))
        slips[head] = "That is Z as it arrived. It must be mended, and pass the last test."
    advice = "Mend Z, and make the last test. Type “none” if the decoder gives up."
    lines.append(
        line(
            "the information",
            Blank("the information", result.data or NONE, advice, slips, BlankKind.BITS),
        )
    )
    prompt = "Decode this word on paper. Where the decoder gives up, type “none”."
    return Exercise(prompt, tuple(lines), tuple(_summary(end, plan)), result.data or NONE)


def _sizes(plan: Plan) -> Iterator[Statement]:
    n, base = plan.n, plan.base
    for level in plan.levels:
        check = "its check is a copy" if level.copies else note_on(check_field(level.k, level.t))
        yield line(f"level t = {level.t}", f"k = {level.k},  n = {n},  {check}")
        n -= level.size
    coded = "as they are" if base.letter == "I" else f"in base {base.letter}, with n = {base.n}"
    yield line(f"level t = {base.t}", f"{counted(base.k, 'bit')}, {coded}")


def _summary(end: Cursor, plan: Plan) -> Iterator[Statement]:
    """The outcome of each step's exercise, with its working as the tip; and each dead end."""
    found = []
    for cursor in map(end.to, range(end.index + 1)):
        exercise, step = exercise_at(cursor, plan), cursor.step
        t = cursor.call(common.CodeCall).t
        stage, head = f"t = {t}: {_stage_of(cursor)}", f"Z{sub(t)}"
        if isinstance(step, recursive.Judged):
            found += [line(stage, each) for each in _added_up(cursor, plan)]
        elif exercise:
            tip = "\n".join(f"{each.label}: {each}" for each in exercise.working)
            found.append(line(stage, _HEAD.sub(head, exercise.outcome), tip=_HEAD.sub(head, tip)))
        elif step.failed or isinstance(step, recursive.HeadKept):
            found.append(line(stage, narrate(cursor).title))
    for _, group in groupby(found, attrgetter("label")):
        first, *others = group
        for each in others:  # short ones share a line
            if len(f"{first}{each}") <= _SHORT_LINE:
                first = line(
                    first.label, f"{first};   {each}", tip=f"{first.tip}\n{each.tip}".strip()
                )
            else:
                yield first
                first = replace(each, label="")
        yield first


def _stage_of(cursor: Cursor) -> str:
    """The step of the lessons' recipe that the cursor is in."""
    located = cursor.back().latest(constant_weight.SigmasDivided) is not None
    found = (name for kinds, name in _STAGES if isinstance(cursor.step, kinds))
    return next(found, "locate" if located else "compare")


def _added_up(cursor: Cursor, plan: Plan) -> Iterator[str]:
    """A level's last test, as the sum of the errors in its three parts."""
    step, level = cursor.known(recursive.Judged), cursor.call(recursive.Decode)
    parts, data = cursor.known(recursive.RestHandedDown), cursor.known(recursive.Reencoded).data
    if cursor.latest(recursive.HeadKept) and level.t == plan.t:
        yield f"encoded again, it is {code_for(plan.design).encode(data)}"
    head = zero_distance(parts.head.of(cursor.trace.word), data)
    if step.distance is None or head is None:
        yield narrate(cursor).title
        return
    marker = level.t + 1 - (parts.rest.start - parts.head.stop)
    yield (
        f"{head} in Z{sub(level.t)} + {marker} in the marker + {step.distance - head - marker} "
        f"in the rest = {step.distance}, so it {'gives up' if step.failed else 'accepts'}"
    )


def _ball(word: str, t: int) -> Exercise:
    n, ones = len(word), word.count("1")
    size, room = ball_size(ones, t), comb(n + t, ones)
    ball = number(
        "the ball",
        size,
        f"List the ways to share {counted(t, 'zero')} among {counted(ones + 1, 'bucket')}.",
        ((ones + 1) ** t, "The order in which the zeros are put in makes no difference."),
        (comb(ones + 1, t), "Several zeros may go into the same bucket."),
        (comb(n + t, t), "All places within one bucket give the same word."),
    )
    fitting = (-(-room // size), "Round down. A part of a ball is no use.")
    most = number("the codewords", room // size, "Balls must not overlap. How many fit?", fitting)
    working = []
    if size <= _MOST_LISTED:
        for buckets in combinations_with_replacement(range(1, ones + 2), t):
            moves = tuple((bucket, buckets.count(bucket)) for bucket in sorted(set(buckets)))
            working.append(
                line(f"into {' and '.join(map(str, buckets))}", with_changes(word, moves))
            )
    working += [
        line("in all", f"{size} words" + f": ({ones} + {t}) choose {t}" * (not working)),
        line("the balls that fit", f"{room:,} ÷ {size}, rounded down = {room // size:,}"),
    ]
    return Exercise(
        f"Insert {counted(t, 'zero')} into {word}. How many different words can you make?",
        (
            numbered("zeros in bucket", zeros_in(word)),
            line("its ball holds", ball, "words"),
            line(
                "there is room for", f"{room:,} words of {n + t} bits with {counted(ones, 'one')}"
            ),
            line("so at most", most, f"codewords have {counted(ones, 'one')}"),
        ),
        tuple(working),
        f"{size:,} words in the ball, and at most {room // size:,} codewords",
    )


def _field(run: Run) -> Exercise:
    """A sum and a product in the field of the run's first level. Its word picks the numbers."""
    field = check_field(max(run.plan.k, 3), 2)
    q = field.order
    a, b = Random(run.received).sample(range(2, q), 2)
    lines, working = [], []
    for name, sign, value, usual, products in (
        ("the sum", "+", field.add(a, b), a + b, ((a, 1), (b, 1))),
        ("the product", "·", field.multiply(a, b), a * b, ((a, b),)),
    ):
        advice, slips = f"Work mod {q}.", []
        if isinstance(field, ExtensionField):
            advice = f"Write both as polynomials in x, and work mod {field.characteristic}."
            slips = [(n, f"{field.name} is no clock. {advice}") for n in (usual, usual % q)]
        lines.append(
            line(name, f"{a} {sign} {b} =", number(name, value, advice, *slips, arithmetic=field))
        )
        steps = arithmetic.Calculation(field, None, products).working()
        working += [line(*step.rpartition(": ")[::2]) for step in steps[len(steps) > 1 :]]
    note = (
        f"x{sup(field.degree)} = {arithmetic.top_power(field)}"
        if isinstance(field, ExtensionField)
        else ""
    )
    outcome = ",  ".join(map(str, lines))
    return Exercise(
        f"Add and multiply in {field.name}.",
        tuple(lines),
        tuple(dict.fromkeys(working)),
        outcome,
        note,
    )
