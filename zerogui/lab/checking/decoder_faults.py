"""Groups the wrong decodes of one design by what the right decoder has to do in them.

Another program's steps are not known, only its answers. So a group shows what the words that it
fails on have in common, and how many words of that kind it gets right. If known mistakes give just
those answers, it names them.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from math import inf
from typing import NamedTuple

from zerogui.codes.code import Code, code_for
from zerogui.codes.design import Plan
from zerogui.lab.checking.answers import DecodeAnswer
from zerogui.lab.checking.mistakes import Imitator, Mistake, mistakes_at
from zerogui.lab.checking.situations import Situation, dead_end_of, situations_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall, Step
from zerogui.words.distances import zero_distance

_REMEMBERED = 2048  # words
_MOST_MISTAKES = 3  # in one program
_LONGEST_NAMED, _DEEPEST_NAMED = 4096, 8  # beyond this n and t, trying each mistake takes too long
_Answer = tuple[str, str | None]  # received and decoded
_Named = dict[_Answer, tuple[Mistake, ...]]


class Feature(NamedTuple):
    """A situation in a word that is corrected, or the dead end of one that is only detected."""

    kind: Situation | type[Step]
    level: int | None = None  # None: at any level


@dataclass(frozen=True, slots=True)
class WrongDecode:
    """`step` is where our decoder meets the feature of the group."""

    answer: DecodeAnswer
    ours: str | None
    step: int


@dataclass(frozen=True, slots=True)
class DecoderFault:
    """Wrong decodes with a feature in common. The simplest comes first."""

    cases: tuple[WrongDecode, ...]
    out_of: int  # these cases, and the right answers that depend on the same feature
    feature: Feature
    mistakes: tuple[Mistake, ...]  # each of these gives the first case its wrong answer


class _Word(NamedTuple):
    ours: str | None
    features: dict[Feature, int]  # each with the first step that has it
    needed: tuple[Feature, ...]  # those that decide our answer
    difficulty: tuple[float, int]


class DecoderJudge:
    """Judges the decodes of one design."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._code = plan, code_for(plan.design)
        self._ours = lru_cache(_REMEMBERED)(lambda word: self._code.decode(word).data)
        self._traced = lru_cache(_REMEMBERED)(partial(_traced, self._code))
        self._named: dict[frozenset[_Answer], _Named] = {}  # students often share a mistake

    def faults(
        self, answers: Sequence[DecodeAnswer], pause: Callable[[], None], encodes_right: bool
    ) -> list[DecoderFault]:
        """Words that must be corrected come first. `pause` may raise `CancelledError`."""
        right: list[DecodeAnswer] = []
        wrong: list[DecodeAnswer] = []
        for answer in answers:
            pause()
            (right if self._ours(answer.received) == answer.decoded else wrong).append(answer)
        if not wrong:
            return []
        words = {}
        for answer in answers:
            pause()
            words[answer.received, answer.bits] = self._traced(answer.received, answer.bits)
        needed = Counter(f for a in right for f in words[a.received, a.bits].needed)
        cases = [(answer, words[answer.received, answer.bits]) for answer in wrong]
        cases.sort(key=lambda case: case[1].difficulty)
        given = frozenset(answer[3:] for answer in answers)
        if encodes_right and given not in self._named:  # or it shares the faults of its encoder
            self._named[given] = self._mistakes_behind(wrong, right, pause)
        named = self._named[given] if encodes_right else {}
        corrected = _groups([case for case in cases if case[1].ours is not None], needed, named)
        detected = _groups([case for case in cases if case[1].ours is None], needed, named)
        return [*corrected, *detected]

    def _mistakes_behind(
        self, wrong: list[DecodeAnswer], right: list[DecodeAnswer], pause: Callable[[], None]
    ) -> _Named:
        """Nothing, unless a few mistakes give all the wrong answers and spoil no other."""
        plan, named = self._plan, _Named()
        if plan.n > _LONGEST_NAMED or plan.t > _DEEPEST_NAMED:
            return {}

        def gives(mistake: Mistake, answer: DecodeAnswer) -> bool:
            pause()
            return self._imitated(answer.received, mistake) == answer.decoded

        levels = [*range(plan.t, plan.base.t - 1, -1), None]
        catalogue = [mistake for level in levels for mistake in mistakes_at(plan, level)]
        for _ in range(_MOST_MISTAKES):
            fits = {
                mistake: [answer for answer in wrong if gives(mistake, answer)]
                for mistake in catalogue
                if gives(mistake, wrong[0]) and all(gives(mistake, answer) for answer in right)
            }
            most = max(fits.values(), key=len, default=[])
            alike = {m.slip: m for m in reversed(fits) if fits[m] == most}
            if not 0 < len(alike) <= len(most) + 1:  # many mistakes fit a few answers by chance
                break
            named |= {a[3:]: tuple(sorted(alike.values(), key=catalogue.index)) for a in most}
            wrong = [answer for answer in wrong if answer[3:] not in named]
            if not wrong:
                return named
        return {}

    @cached_property
    def _imitated(self) -> Callable[[str, Mistake], str | None]:
        return lru_cache(16 * _REMEMBERED)(Imitator(self._plan).decode)


def _traced(code: Code, received: str, bits: str | None) -> _Word:
    trace = code.trace(received)
    if not trace.corrected:
        cursor = Cursor(trace.tree, dead_end_of(trace.tree))
        end = Feature(type(cursor.step), cursor.call(CodeCall).t)
        errors = zero_distance(code.encode(bits), received) if bits else None
        return _Word(None, {end: cursor.index}, (end,), (errors or inf, cursor.index))
    features: dict[Feature, int] = {}
    needed: dict[Feature, int] = {}
    for situation, level, step, is_needed in situations_in(trace):
        for feature in Feature(situation), Feature(situation, level):
            (needed if is_needed else features).setdefault(feature, step)
    difficulty = trace.result.errors or 0, len(trace.steps)
    return _Word(trace.data, features | needed, tuple(needed), difficulty)


def _groups(
    left: list[tuple[DecodeAnswer, _Word]],
    right: Counter[Feature],
    named: _Named,
) -> Iterator[DecoderFault]:
    """Take the feature that best tells wrong answers from right ones, and repeat with the rest."""
    while left:
        best = _most_telling([word for _, word in left], right)
        cases = [WrongDecode(a, w.ours, w.features[best]) for a, w in left if best in w.features]
        mistakes = named.get(cases[0].answer[3:], ())
        yield DecoderFault(tuple(cases), len(cases) + right[best], best, mistakes)
        left = [(answer, word) for answer, word in left if best not in word.features]


def _most_telling(wrong: list[_Word], right: Counter[Feature]) -> Feature:
    """By the Jaccard index of two sets: the wrong answers, and the words with the feature."""
    having = Counter(feature for word in wrong for feature in word.needed)

    def merit(feature: Feature) -> tuple[float, bool, int]:
        rank = feature.kind.value if isinstance(feature.kind, Situation) else 0
        return having[feature] / (len(wrong) + right[feature]), feature.level is None, -rank

    return max(having, key=merit)
