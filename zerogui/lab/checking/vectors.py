"""Chooses the test cases for a design.

First come the standard cases, which are always kept. Then a search makes candidates, decodes
them, and keeps each one that shows something new. The same plan and seed give the same cases.
"""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import count, cycle, islice
from random import Random

from zerogui.codes.code import code_for, plan_of, trace_with
from zerogui.codes.design import Design, Plan
from zerogui.codes.results import Trace
from zerogui.lab.checking.candidates import Candidates
from zerogui.lab.checking.codeword import Codeword
from zerogui.lab.checking.patterns import Errors, damaged, errors_above, standard_patterns
from zerogui.lab.checking.situations import dead_end_of, lines_run, situations_in
from zerogui.lab.random_errors import random_bits
from zerogui.lab.receiver import Report, unwatched
from zerogui.trace.cursor import Cursor
from zerogui.trace.recorder import StepRecorder
from zerogui.trace.records import reed_solomon
from zerogui.trace.records.common import Judged
from zerogui.words.span import Span

_TRIES_PER_LEVEL = 1000
_LEVELS_AT_EACH_END = 3  # of a deeper recursion, the levels between these get no cases of their own
_RANDOM_CODEWORDS = 24
_CASES_PER_SITUATION = 3  # with one, `compare` could not tell a cause from a coincidence
_MICROSECONDS = 8_000_000  # by the formula in `_affordable`
_FEWEST_TRIES = 12
_MOST_BITS = 16_000_000  # in all cases together, so that `compare` can read them


@dataclass(frozen=True, slots=True)
class Vector:
    """One test for an encoder, and one for a decoder."""

    bits: str
    codeword: str
    received: str
    decoded: str | None  # None: only detected


@dataclass(frozen=True, slots=True)
class Vectors:
    """The cases for one design."""

    plan: Plan
    cases: tuple[Vector, ...]
    cut_short: bool  # the design is too large for the whole search


def choose_vectors(design: Design, seed: int = 0, report: Report = unwatched) -> Vectors:
    """The standard cases, and those that the search finds."""
    code, rng = code_for(design), Random(seed)
    plan = plan_of(code)
    depths = _depths(plan)
    wanted = _TRIES_PER_LEVEL * len(depths)
    tries = min(wanted, _affordable(plan))
    most = max(_MOST_BITS // (2 * (plan.k + plan.n)), 1)
    random_words = range(min(_RANDOM_CODEWORDS, tries // 4))
    pool = [Codeword(code, random_bits(plan.k, rng)) for _ in random_words]
    plain = [Codeword(code, data) for data in _plain_data(plan.k)]

    cases: dict[str, Vector] = {}
    seen: Counter[Hashable] = Counter()
    standard = list(islice(_standard(plan, pool, plain, rng), min(tries // 2, most)))
    search = _candidates(plan, pool, plain, rng)
    for tried in range(tries):
        if len(cases) == most:
            break
        report(tried / tries, None)
        sent, received = standard[tried] if tried < len(standard) else next(search)
        trace = trace_with(code, received, None, StepRecorder())
        shown = _shown_by(trace, {plan.t - depth for depth in depths})
        is_news = any(seen[item] < enough for item, enough in shown.items())
        if received not in cases and (tried < len(standard) or is_news):
            cases[received] = Vector(sent.data, sent.word, received, trace.data)
            seen.update(shown.keys())
    cut_short = tries < wanted or len(cases) == most or len(depths) <= len(plan.levels)
    return Vectors(plan, tuple(cases.values()), cut_short)


def _depths(plan: Plan) -> list[int]:
    depths = list(range(len(plan.levels) + 1))
    del depths[_LEVELS_AT_EACH_END:-_LEVELS_AT_EACH_END]
    return depths


def _affordable(plan: Plan) -> int:
    """How many decodes there is time for. A formula, so that every machine gives the same cases."""
    levels = sum(100 + 2 * level.t**2 + level.k * (level.t + 16) // 400 for level in plan.levels)
    shape = plan.base.shape
    base = 30 * shape.symbols * shape.tau + 3 * shape.checks**2 if shape else plan.base.n
    return max(_MICROSECONDS // (200 + levels + base), _FEWEST_TRIES)


def _plain_data(k: int) -> list[str]:
    """Information with the fewest and the most buckets, and with the simplest checks."""
    words = ("0" * k, "1" * k, "0".ljust(k, "1"), "01".rjust(k, "1"), "1".rjust(k, "0"), "01" * k)
    return [word[:k] for word in words]


def _standard(
    plan: Plan, pool: list[Codeword], plain: list[Codeword], rng: Random
) -> Iterator[tuple[Codeword, str]]:
    """The levels take turns, so that each gets some cases even when few are affordable."""
    yield pool[0], pool[0].word
    codewords = cycle(pool)
    patterns = [
        (number, depth, pattern)
        for depth in _depths(plan)
        for number, pattern in enumerate(standard_patterns(pool[0], depth, rng))
    ]
    for _, depth, pattern in sorted(patterns, key=lambda entry: entry[:2]):
        sent = next(codewords)
        yield sent, damaged(sent.word, errors_above(sent, depth) + pattern, rng)
    for sent in plain:
        yield sent, sent.word
        yield sent, damaged(sent.word, [Errors(Span(0, plan.n + 1), plan.t)], rng)
    yield plain[0], ""


def _candidates(
    plan: Plan, pool: list[Codeword], plain: list[Codeword], rng: Random
) -> Iterator[tuple[Codeword, str]]:
    recipes = [r for depth in _depths(plan) for r in Candidates(plan, depth, pool, rng).recipes]
    for turn in count():
        sent = rng.choice(pool + plain)
        yield sent, recipes[turn % len(recipes)](sent)


def _shown_by(trace: Trace, levels: set[int]) -> dict[Hashable, int]:
    """Each line and situation of a decode, with the number of cases that should show it."""
    shown: dict[Hashable, int] = {line: 1 for line in lines_run(trace.tree) if line[0] in levels}
    for situation, level, index, needed in situations_in(trace):
        if needed and level in levels:
            shown[situation, level, _variety(Cursor(trace.tree, index))] = _CASES_PER_SITUATION
    end = trace.steps[dead_end_of(trace.tree)]
    if isinstance(end, Judged) and end.failed and end.distance == max(levels) + 1:
        shown[end.line, "refused by one error"] = _CASES_PER_SITUATION
    return shown


def _variety(cursor: Cursor) -> int | None:
    """Steps that differ in this get cases of their own."""
    step = cursor.step
    if isinstance(step, reed_solomon.ErrorsLocated):
        # A later round would erase a wrong symbol, unless it arrived as a word of the inner code.
        reads = cursor.within(reed_solomon.Round).so_far(reed_solomon.SymbolRead)
        return any(reads[position].errors == 0 for position in step.positions)
    return step.number if isinstance(step, reed_solomon.RoundBegun) else None
