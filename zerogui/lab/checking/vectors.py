"""Chooses the test cases for a design.

First come the standard cases, which are always kept. Then a search makes candidates, decodes
them, and keeps each one that shows something new. A second search keeps those that a decoder with
a mistake gets wrong. The same plan and seed give the same cases.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, cycle, islice
from random import Random

from zerogui.codes.code import Code, code_for, plan_of, trace_with
from zerogui.codes.design import Design, Plan
from zerogui.codes.results import Trace
from zerogui.lab.checking.candidates import Candidates, Recipe, extreme_data
from zerogui.lab.checking.codeword import Codeword
from zerogui.lab.checking.mistakes import Imitator, Mistake, mistakes_at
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
_TRIES_TO_TELL_APART = 300
_HEAP, _FEW_CASES = 600, 100  # information words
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
    """The standard cases, those that reach new lines, and those that expose mistakes."""
    code, rng = code_for(design), Random(seed)
    plan = plan_of(code)
    random_words = range(min(_RANDOM_CODEWORDS, _tries(plan) // 4))
    pool = [random_bits(plan.k, rng) for _ in random_words]
    search = _Search(code, pool, _plain_data(plan.k), rng)
    search.reach_lines(part_of(report, 0, 2))
    more = [random_bits(plan.k, rng) for _ in range(min(_HEAP, _tries(plan) // 4))]
    search.draw_from(more, _edge_data(plan, rng))
    search.expose_mistakes(part_of(report, 1, 2))
    return search.vectors


def choose_assignment(
    design: Design, seed: int = 0, report: Report = unwatched
) -> tuple[Vectors, Vectors]:
    """Examples and questions. Nothing in either tells what a question's word came from.

    The information words are dealt into three heaps: to be encoded, for the examples, and to be
    sent. None is used twice, and the questions are shuffled.
    """
    code, rng = code_for(design), Random(seed)
    edge = _edge_data(plan_of(code), rng) if code.k > 4 else []
    words = dict.fromkeys(edge + _plain_data(code.k))
    while len(words) < min(3 * _HEAP, 2**code.k):
        words[random_bits(code.k, rng)] = None
    others, third = list(words)[len(edge) :], len(words) // 3
    asked, shown, sent = others[:third], others[third : 2 * third], others[2 * third :]
    found = []
    for step, pool, plain in (0, shown, []), (2, sent[: third - len(edge)], edge):
        search = _Search(code, pool, plain, rng, barred=words.keys() - pool - set(plain))
        search.expose_mistakes(part_of(report, step, 4))  # first, since a small heap runs out
        search.reach_lines(part_of(report, step + 1, 4))
        found.append(search.vectors)
    examples, questions = found
    size = len(questions.cases)
    pairs = zip(rng.sample(asked[:size], size), rng.sample(questions.cases, size), strict=True)
    cases = tuple(replace(case, bits=bits, codeword=code.encode(bits)) for bits, case in pairs)
    # By chance, an example and a question may both decode to a word that is in no heap.
    answers = {case.decoded for case in cases} - {None}
    kept = tuple(case for case in examples.cases if case.decoded not in answers)
    return replace(examples, cases=kept), replace(questions, cases=cases)


def unexposed(vectors: Vectors) -> list[Mistake]:
    """The mistakes of one level or of the base that get all these cases right."""
    plan, imitator = vectors.plan, Imitator(vectors.plan)
    return [
        mistake
        for level in range(plan.t, plan.base.t - 1, -1)
        for mistake in mistakes_at(plan, level)
        if all(imitator.decode(case.received, mistake) == case.decoded for case in vectors.cases)
    ]


class _Search:
    """Collects cases. With `barred` words, it uses none of those, and no other word twice."""

    def __init__(
        self,
        code: Code,
        pool: list[str],
        plain: list[str],
        rng: Random,
        barred: set[str] | None = None,
    ) -> None:
        self._code, self._plan, self._rng, self._barred = code, plan_of(code), rng, barred
        self.draw_from(pool, plain)
        self._most = max(_MOST_BITS // (2 * (code.k + code.n)), 1)
        if barred is not None:
            self._most = min(self._most, len(pool) + len(plain))
        self._cases: dict[str, Vector] = {}

    def draw_from(self, pool: list[str], plain: list[str]) -> None:
        """The information for the next cases: random words, and some that were chosen."""
        self._pool = [Codeword(self._code, data) for data in pool]
        self._plain = [Codeword(self._code, data) for data in plain]

    @property
    def vectors(self) -> Vectors:
        plan, depths = self._plan, len(_depths(self._plan))
        is_large = _tries(plan) < _TRIES_PER_LEVEL * depths or depths <= len(plan.levels)
        return Vectors(plan, tuple(self._cases.values()), is_large or self._is_full)

    def reach_lines(self, report: Report) -> None:
        """Keep the standard cases, and each candidate whose trace shows something new."""
        plan, tries, seen = self._plan, _tries(self._plan), Counter[Hashable]()
        standard = _standard(plan, self._pool, self._plain, self._rng)
        standards = list(islice(standard, min(tries // 2, self._most)))
        recipes = [r for depth in _depths(plan) for r in self._candidates(depth).recipes]
        words = chain(standards, self._made_by(recipes))
        for tried, (sent, received) in enumerate(islice(words, tries)):
            if self._is_full:
                break
            report(tried / tries, None)
            trace = trace_with(self._code, received, None, StepRecorder())
            shown = _shown_by(trace, {plan.t - depth for depth in _depths(plan)})
            is_news = any(seen[item] < enough for item, enough in shown.items())
            case = Vector(sent.data, sent.word, received, trace.data)
            if (tried < len(standards) or is_news) and self._is_fresh(case):
                self._keep(case)
                seen.update(shown.keys())

    def expose_mistakes(self, report: Report) -> None:
        """Level by level, keep each candidate that a mistake gets wrong, until all have enough."""
        plan, depths, imitator = self._plan, _depths(self._plan), Imitator(self._plan)
        enough = _CASES_PER_SITUATION if self._most > _FEW_CASES else 1
        for sent in self._plain:  # with an error in each level, so that each check is needed
            received = damaged(sent.word, errors_above(sent, len(plan.levels)), self._rng)
            if not self._is_full and self._is_fresh(case := self._case(sent, received)):
                self._keep(case)
        for done, depth in enumerate(depths):
            tally = _Coverage(imitator, mistakes_at(plan, plan.t - depth), enough)
            budget = 2 * _affordable(plan) // len(depths)
            for case in self._cases.values():
                if tally.decodes < budget // 2:
                    report(done / len(depths), None)
                    tally.is_news(case)
            words = self._made_by(self._candidates(depth).telling_recipes)
            for tried, (sent, received) in enumerate(islice(words, _TRIES_PER_LEVEL)):
                if self._is_full or tally.decodes > budget or not tally.open:
                    break
                report((done + tried / _TRIES_PER_LEVEL) / len(depths), None)
                case = self._case(sent, received)
                if self._is_fresh(case) and tally.is_news(case, tried < _TRIES_TO_TELL_APART):
                    self._keep(case)

    @property
    def _is_full(self) -> bool:
        return len(self._cases) == self._most

    def _case(self, sent: Codeword, received: str) -> Vector:
        return Vector(sent.data, sent.word, received, self._code.decode(received).data)

    def _is_fresh(self, case: Vector) -> bool:
        is_barred = self._barred and (case.bits in self._barred or case.decoded in self._barred)
        return not is_barred and case.received not in self._cases

    def _keep(self, case: Vector) -> None:
        self._cases[case.received] = case
        if self._barred is not None:
            self._barred |= {case.bits, case.decoded or case.bits}

    def _candidates(self, depth: int) -> Candidates:
        return Candidates(self._plan, depth, self._pool, self._rng)

    def _made_by(self, recipes: list[Recipe]) -> Iterator[tuple[Codeword, str]]:
        codewords = self._pool + self._plain
        for recipe in cycle(recipes):
            sent = self._rng.choice(codewords)
            yield sent, recipe(sent)


class _Coverage:
    """How often each mistake has shown itself, and which mistakes have answered alike so far."""

    def __init__(self, imitator: Imitator, mistakes: list[Mistake], enough: int) -> None:
        self._imitator, self._alike, self.decodes = imitator, [mistakes], 0
        self.open = dict.fromkeys(mistakes, enough)  # the cases that each still needs

    def is_news(self, case: Vector, tell_apart: bool = True) -> bool:
        """Whether the case is worth keeping. If so, it is counted."""
        answers = {mistake: self._answer(case, mistake) for mistake in self.open}
        exposed = [mistake for mistake, answer in answers.items() if answer != case.decoded]
        for mistake in exposed:
            self.open[mistake] -= 1
            if not self.open[mistake]:
                del self.open[mistake]
        if not (exposed or tell_apart):
            return False
        groups = defaultdict(list)
        for number, group in enumerate(self._alike):
            for mistake in group:
                answer = answers[mistake] if mistake in answers else self._answer(case, mistake)
                groups[number, answer].append(mistake)
        is_split = len(groups) > len(self._alike)
        self._alike = [group for group in groups.values() if len(group) > 1]
        return bool(exposed) or is_split

    def _answer(self, case: Vector, mistake: Mistake) -> str | None:
        self.decodes += 1
        return self._imitator.decode(case.received, mistake)


def part_of(report: Report, number: int, of: int) -> Report:
    """The report for one of several equal parts of the work."""
    return lambda fraction, so_far: report((number + fraction) / of, so_far)


def _tries(plan: Plan) -> int:
    return min(_TRIES_PER_LEVEL * len(_depths(plan)), _affordable(plan))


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


def _edge_data(plan: Plan, rng: Random) -> list[str]:
    """Information that meets a limit of some test exactly."""
    return list(dict.fromkeys(["1" * plan.k, *extreme_data(plan, _tries(plan), rng)]))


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
    yield (plain + pool)[0], ""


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
