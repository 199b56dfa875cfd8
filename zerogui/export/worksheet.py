"""Seeded exercises to do by hand, and their answer key. Every answer is read off the trace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

from zerogui.codes.bases.registry import BASES, one_of
from zerogui.codes.code import buildable_plan, code_for
from zerogui.codes.design import Design, Plan
from zerogui.errors import InputError, whole_number
from zerogui.explain.notation import counted, minus
from zerogui.explain.table import table_of
from zerogui.export.article import Article, Bits, Block, Heading, Lines, Paragraph, title_from
from zerogui.export.handout import working
from zerogui.export.method import method_of
from zerogui.export.rules import rules_of
from zerogui.export.steps import code_sentence, word_figure
from zerogui.export.worked_example import (
    buckets_text,
    worked_encoding,
    worked_example,
    worth_as_example,
)
from zerogui.lab.random_errors import random_bits, random_damage
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, recursive
from zerogui.words.reading import read_word
from zerogui.words.span import Span

HAND_K, HAND_T, HAND_N = 24, 3, 64  # the most that is still fit for pencil and paper
MOST_EXERCISES, LARGEST_SEED = 50, 999_999_999
COUNT = 6  # unless another is given
TITLES = {
    "decode": "Decoding by hand",
    "encode": "Encoding by hand",
    "both": "Encoding and decoding by hand",
}
_LONGEST_WORD, _TAGS = 80, "abcd"
_MOST_IN_FULL = 12  # exercises whose every part is answered on one page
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


class _Prompt(NamedTuple):
    question: str
    answer: str
    lines: int  # to write on: as many as its working takes


class _SheetTask(NamedTuple):
    run: Run
    encodes: bool

    @property
    def word(self) -> str:
        return (self.run.data or "") if self.encodes else self.run.received

    @property
    def verb(self) -> str:
        return ": encode" if self.encodes else ": decode"

    @property
    def parts(self) -> list[_Prompt]:
        """The questions are the same for every word, so they give no hint."""
        return list((_encoding if self.encodes else _decoding)(self.run))


def worksheet(
    design: Design,
    count: int,
    seed: int,
    title: str = "",
    *,
    ask: str = "decode",
    words: Sequence[str] = (),
    short_key: bool = False,
) -> Worksheet:
    """The code and worked examples; an exercise on each of `words`; and `count` seeded ones.

    `ask` is one of TITLES. A `short_key` has the answers alone, on one page.
    """
    own = own_exercises(design, words, ask, count)
    seeded = exercises(design, count, seed) if count or not own else []
    tasks = own + [
        _SheetTask(run, ask == "encode" or (ask == "both" and place % 2 == 0))
        for place, run in enumerate(seeded)
    ]
    runs, title = [task.run for task in tasks], title_from(title) or TITLES[ask]
    code = Paragraph(code_sentence(runs[0]) + f" Seed {seed}." * bool(seeded), "The code.")
    plan, example = runs[0].plan, example_for(design, runs)
    sheet: list[Block] = [Lines(1, "Name"), code, *rules_of(plan)]
    if any(task.encodes for task in tasks):
        sheet += [Heading("A worked example: encoding"), *worked_encoding(example)]
    if not all(task.encodes for task in tasks):
        sheet += [*method_of(plan), *worked_example(example)]
    for number, task in enumerate(tasks, start=1):
        sheet += [Heading(f"Exercise {number}" + task.verb * (ask != "decode")), Bits(task.word)]
        for place, part in enumerate(parts := task.parts):
            sheet.append(Paragraph(part.question, tag=f"({_TAGS[place]})", leads_on=True))
            sheet.append(Lines(part.lines, leads_on=part is not parts[-1]))
    key = (code, *(_short_key(tasks) if short_key else _full_key(tasks)))
    return Worksheet(Article(title, tuple(sheet)), Article(f"Answer key: {title}", key))


def own_exercises(design: Design, words: Sequence[str], ask: str, more: int) -> list[_SheetTask]:
    """On a sheet of both kinds, a word of k bits is to be encoded and any other decoded."""
    plan, tasks = plan_by_hand(design), []
    if words and len(words) + more > MOST_EXERCISES:
        raise InputError(f"A worksheet holds {MOST_EXERCISES} exercises, not {len(words) + more}.")
    for number, entry in enumerate(words, start=1):
        try:
            word = read_word(entry)
        except InputError as error:
            raise InputError(f"Word {number}: {error}") from None
        size, encodes = len(word), ask == "encode" or (ask == "both" and len(word) == plan.k)
        if encodes and size != plan.k:
            raise InputError(
                f"Word {number} has {counted(size, 'bit')}; to encode it needs {plan.k}."
            )
        if not 0 < size <= _LONGEST_WORD:
            raise InputError(f"Word {number} has {size:,} bits, and may have 1 to {_LONGEST_WORD}.")
        scenario = Scenario(design, word) if encodes else Scenario(design, None, word)
        tasks.append(_SheetTask(run_of(scenario), encodes))
    return tasks


def _full_key(tasks: list[_SheetTask]) -> Iterator[Block]:
    for number, task in enumerate(tasks, start=1):
        yield Heading(f"Exercise {number}")
        yield Bits(task.word) if task.encodes else word_figure(task.run)
        for tag, part in zip(_TAGS, task.parts, strict=False):
            yield Paragraph(part.answer, tag=f"({tag})")
        yield from worked_encoding(task.run) if task.encodes else working(task.run, _FIGURES)


def _short_key(tasks: list[_SheetTask]) -> Iterator[Block]:
    """Every part's answer while a page holds them, and else the last part's."""
    if len(tasks) > _MOST_IN_FULL:
        rows = [(str(at), task.parts[-1].answer) for at, task in enumerate(tasks, start=1)]
        yield table_of("", ("", "answer"), [(at, text.removeprefix("The ")) for at, text in rows])
        return
    for number, task in enumerate(tasks, start=1):
        answers = (f"({tag}) {part.answer}" for tag, part in zip(_TAGS, task.parts, strict=False))
        yield Paragraph(" ".join(answers), f"Exercise {number}.")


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
    words, answers = {run.received for run in runs}, {run.data or run.trace.data for run in runs}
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


def _decoding(run: Run) -> Iterator[_Prompt]:
    plan, last = run.plan, Cursor(run.trace.tree, 0).end()
    if not plan.corrects_all:
        yield _Prompt("Find δ, τ₋ and τ₊ for the whole word.", _budget(run, last), 1)
    if plan.levels:
        yield _Prompt("Where does Extract cut? Write down Z and its buckets.", _head(run, last), 2)
        lines = 2 if plan.t == 1 else 12
        yield _Prompt("Decode what follows the cut. What is the check?", _check(last), lines)
    elif plan.corrects_all:
        yield _Prompt("How many ones has the word?", f"{run.received.count('1')}.", 1)
    else:
        yield _Prompt("Write down the word's buckets.", f"{buckets_text(run.received)}.", 2)
    question = "Correct the word and give the information, or show that the decoder gives up."
    yield _Prompt(question, _end(run), 13 if plan.levels and plan.t > 1 else 6)


def _encoding(run: Run) -> Iterator[_Prompt]:
    assert run.encoding is not None
    assert run.data is not None
    made = next(run.encoding.each(recursive.CheckMade, range(len(run.encoding))), None)
    if made:
        yield _Prompt("Write down the information's buckets.", f"{buckets_text(run.data)}.", 1)
        yield _Prompt("Work out its check.", f"The check is {made.check}.", 3 + run.plan.t)
    yield _Prompt(
        "Write down the whole codeword.",
        f"The codeword is {run.sent}.",
        2 * run.plan.t if made else 5,
    )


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
