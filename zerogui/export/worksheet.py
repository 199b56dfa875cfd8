"""Seeded exercises to do by hand, and their answer key. Every answer is read off the trace."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from random import Random

from zerogui.codes.bases.registry import BASES, one_of
from zerogui.codes.code import buildable_plan, code_for
from zerogui.codes.design import Design, Plan
from zerogui.errors import InputError, whole_number
from zerogui.explain.notation import counted, minus
from zerogui.export.article import Article, Bits, Block, Heading, Paragraph, title_from
from zerogui.export.handout import working
from zerogui.export.method import method_of
from zerogui.export.rules import rules_of
from zerogui.export.steps import code_sentence, word_figure
from zerogui.export.worked_example import buckets_text, worked_example, worth_as_example
from zerogui.lab.random_errors import random_bits, random_damage
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, recursive
from zerogui.words.span import Span

HAND_K, HAND_T, HAND_N = 24, 3, 64  # the most that is still fit for pencil and paper
MOST_EXERCISES, LARGEST_SEED = 50, 999_999_999
COUNT, TITLE = 6, "Decoding by hand"  # unless others are given
_TOO_MANY_SHARE = 0.25  # of the exercises have t + 1 errors
_TRIES = 200  # for each exercise
_EXAMPLES = 60  # to choose the worked example from
_FIGURES = 4  # for each answer
_NOT_REACHED = "The decoder gives up before this."


@dataclass(frozen=True, slots=True)
class Worksheet:
    """The sheet for the students, and the one for the teacher."""

    exercises: Article
    key: Article


def worksheet(design: Design, count: int, seed: int, title: str = "") -> Worksheet:
    """The code, its method and a worked example, and then `count` exercises."""
    runs = exercises(design, count, seed)
    title = title_from(title) or TITLE
    code = Paragraph(f"{code_sentence(runs[0])} Seed {seed}.", "The code.")
    plan, example = runs[0].plan, example_for(design, runs)
    sheet: list[Block] = [code, *rules_of(plan), *method_of(plan), *worked_example(example)]
    key: list[Block] = [code]
    for number, run in enumerate(runs, start=1):
        parts = list(zip("abcde", _parts(run), strict=False))
        sheet += [Heading(f"Exercise {number}"), Bits(run.received)]
        *first, last = (Paragraph(question, tag=f"({tag})") for tag, (question, _) in parts)
        sheet += [*(replace(each, room=2, leads_on=True) for each in first), replace(last, room=7)]
        key += [Heading(f"Exercise {number}"), word_figure(run)]
        key += [Paragraph(answer, tag=f"({tag})") for tag, (_, answer) in parts]
        key += working(run, figures=_FIGURES)
    return Worksheet(Article(title, tuple(sheet)), Article(f"Answer key: {title}", tuple(key)))


def exercises(design: Design, count: int, seed: int) -> list[Run]:
    """No two have the same received word. A larger `count` only adds to the end of the list."""
    plan = plan_by_hand(design)
    whole_number("The number of exercises", count, 1, MOST_EXERCISES)
    rng = Random(f"{whole_number('The seed', seed, 0, LARGEST_SEED)}")
    runs: dict[str, Run] = {}
    while len(runs) < count:
        used = {run.data for run in runs.values()}
        for attempt in range(_TRIES):
            data = random_bits(plan.k, rng)
            if data in used and attempt < _TRIES // 2:  # a small k may have no other left
                continue
            scenario = _damaged(design, plan, data, rng)
            run = scenario and run_of(scenario)
            if run and run.received and run.received not in runs:
                runs[run.received] = run
                break
        else:
            raise InputError(
                f"This code is so small that only {counted(len(runs), 'different exercise')} "
                f"turned up, not {count}. Ask for fewer, or choose a larger k."
            )
    return list(runs.values())


def example_for(design: Design, runs: list[Run]) -> Run:
    """A decode that shows much of the method. If it can, it gives away no answer to `runs`."""
    plan, rng = runs[0].plan, Random(0)
    words, answers = {run.received for run in runs}, {run.data for run in runs}
    drawn = (_damaged(design, plan, random_bits(plan.k, rng), rng) for _ in range(_EXAMPLES))
    undamaged = Scenario(design, random_bits(plan.k, rng))
    candidates = filter(worth_as_example, map(run_of, [*filter(None, drawn), undamaged]))

    def merit(run: Run) -> tuple[int, ...]:
        fresh = run.received not in words, run.received != run.sent, run.data not in answers
        return *fresh, worth_as_example(run), min(map((run.data or "").count, "01"))

    return max(candidates, key=merit)


def plan_by_hand(design: Design) -> Plan:
    """The design's plan, unless it is too much to ask of a student."""
    plan = buildable_plan(design)
    if plan.k > HAND_K or plan.t > HAND_T or plan.n > HAND_N:
        raise InputError(
            f"This code has k = {plan.k:,}, t = {plan.t} and n = {plan.n:,}, too much to do by "
            f"hand. A worksheet takes up to k = {HAND_K}, t = {HAND_T} and n = {HAND_N}."
        )
    if not BASES[plan.base.letter].by_hand:
        others = one_of(base.letter for base in BASES.values() if base.by_hand)
        raise InputError(
            f"Base {plan.base.letter} cannot be decoded by hand without tables of its words. "
            f"Choose base {others}."
        )
    return plan


def _damaged(design: Design, plan: Plan, data: str, rng: Random) -> Scenario | None:
    """The first error falls on the information, where it takes the most work to find."""
    sent = code_for(design).encode(data)
    too_many = rng.random() < _TOO_MANY_SHARE
    errors = plan.t + 1 if too_many else rng.choice([*range(1, plan.t + 1), plan.t])
    try:
        first = random_damage(sent, 1, rng, part=Span(0, plan.k))
        return Scenario(design, data, random_damage(sent, errors - 1, rng, kept=first))
    except InputError:  # deletions have emptied every run of a very short word
        return None


def _parts(run: Run) -> Iterator[tuple[str, str]]:
    """Questions and answers. The questions are the same for every word, so they give no hint."""
    last = Cursor(run.trace.tree, 0).end()
    if not run.plan.corrects_all:
        yield "Find δ, τ₋ and τ₊ for the whole word.", _budget(run, last)
    if run.plan.levels:
        yield "Where does Extract cut? Write down Z and its buckets.", _head(run, last)
        yield "Decode what follows the cut. What is the check?", _check(last)
    elif run.plan.corrects_all:
        yield "How many ones has the word?", f"{run.received.count('1')}."
    else:
        yield "Write down the word's buckets.", f"{buckets_text(run.received)}."
    yield "Correct the word and give the information, or show that the decoder gives up.", _end(run)


def _budget(run: Run, last: Cursor) -> str:
    delta = f"δ = {minus(len(run.received) - run.plan.n)}"
    budget = next(last.trace.each(common.BudgetSplit, range(len(last.trace))), None)
    if budget is None:
        return f"{delta}. That is beyond t = {run.plan.t}, so the decoder gives up at once."
    return f"{delta}, τ₋ = {budget.minus}, τ₊ = {budget.plus}."


def _head(run: Run, last: Cursor) -> str:
    parts = last.latest(recursive.RestHandedDown)
    if parts is None:
        return "There is no 1 to cut at." if last.latest(recursive.NotSplit) else _NOT_REACHED
    head = parts.head.of(run.received)
    return (
        f"After bit {parts.rest.start}. Z = {head or 'the empty word'}, with the buckets "
        f"{buckets_text(head)}."
    )


def _check(last: Cursor) -> str:
    returned = last.latest(recursive.CheckReturned)
    if returned is None:
        return _NOT_REACHED
    if returned.check is None:
        return "The decoder of the check gives up, so Z must stand as it is."
    return f"The check is {returned.check}."


def _end(run: Run) -> str:
    result = run.trace.result
    if result.corrected:
        return f"The information is {result.data}, with {counted(result.errors or 0, 'error')}."
    return f"The decoder gives up: no codeword is within {counted(run.plan.t, 'error')}."
