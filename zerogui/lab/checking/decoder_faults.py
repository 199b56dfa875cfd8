"""Groups the wrong decodes of one design by what the right decoder has to do in them.

Another program's steps are not known, only its answers. So a group shows what the words that it
fails on have in common, and how many words of that kind it gets right.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from zerogui.codes.code import Code, code_for
from zerogui.codes.design import Plan
from zerogui.lab.checking.answers import Decoded
from zerogui.lab.checking.situations import Situation, dead_end_of, situations_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall, Step
from zerogui.words.distances import zero_distance


class Feature(NamedTuple):
    """A situation in a word that is corrected, or the dead end of one that is only detected."""

    kind: Situation | type[Step]
    level: int | None = None  # None: at any level


@dataclass(frozen=True, slots=True)
class WrongDecode:
    """`step` is where our decoder meets the feature of the group."""

    answer: Decoded
    ours: str | None
    step: int


@dataclass(frozen=True, slots=True)
class DecoderFault:
    """Wrong decodes with a feature in common. The simplest comes first."""

    cases: tuple[WrongDecode, ...]
    out_of: int  # these cases, and the right answers that depend on the same feature
    feature: Feature


class _Word(NamedTuple):
    answer: Decoded
    ours: str | None
    features: dict[Feature, int]  # each with the first step that has it
    needed: tuple[Feature, ...]  # those that decide our answer
    difficulty: tuple[float, int]

    @property
    def wrong(self) -> bool:
        return self.ours != self.answer.decoded


def decoder_faults(
    plan: Plan, answers: Sequence[Decoded], pause: Callable[[], None]
) -> list[DecoderFault]:
    """Words that must be corrected come first. `pause` may raise `CancelledError`."""
    code, words = code_for(plan.design), []
    for answer in answers:
        pause()
        if code.decode(answer.received).data != answer.decoded:
            break
    else:
        return []
    for answer in answers:
        pause()
        words.append(_traced(code, answer))
    corrected = _groups([word for word in words if word.ours is not None])
    detected = _groups([word for word in words if word.ours is None])
    return [*corrected, *detected]


def _traced(code: Code, answer: Decoded) -> _Word:
    trace = code.trace(answer.received)
    if not trace.corrected:
        cursor = Cursor(trace.tree, dead_end_of(trace.tree))
        end = Feature(type(cursor.step), cursor.call(CodeCall).t)
        errors = zero_distance(code.encode(answer.bits), answer.received) if answer.bits else None
        return _Word(answer, None, {end: cursor.index}, (end,), (errors or inf, cursor.index))
    features: dict[Feature, int] = {}
    needed: dict[Feature, int] = {}
    for situation, level, step, is_needed in situations_in(trace):
        for feature in Feature(situation), Feature(situation, level):
            (needed if is_needed else features).setdefault(feature, step)
    difficulty = trace.result.errors or 0, len(trace.steps)
    return _Word(answer, trace.data, features | needed, tuple(needed), difficulty)


def _groups(words: list[_Word]) -> Iterator[DecoderFault]:
    """Take the feature that best tells wrong answers from right ones, and repeat with the rest."""
    right = Counter(feature for word in words if not word.wrong for feature in word.needed)
    left = sorted((word for word in words if word.wrong), key=lambda word: word.difficulty)
    while left:
        best = _most_telling(left, right)
        cases = [
            WrongDecode(w.answer, w.ours, w.features[best]) for w in left if best in w.features
        ]
        yield DecoderFault(tuple(cases), len(cases) + right[best], best)
        left = [word for word in left if best not in word.features]


def _most_telling(wrong: list[_Word], right: Counter[Feature]) -> Feature:
    """By the Jaccard index of two sets: the wrong answers, and the words with the feature."""
    having = Counter(feature for word in wrong for feature in word.needed)

    def merit(feature: Feature) -> tuple[float, bool, int]:
        rank = feature.kind.value if isinstance(feature.kind, Situation) else 0
        return having[feature] / (len(wrong) + right[feature]), feature.level is None, -rank

    return max(having, key=merit)
