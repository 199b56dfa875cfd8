"""Groups the wrong codewords of one design by the first part that differs from ours."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache, partial
from typing import NamedTuple

from zerogui.codes.bases.registry import BASES
from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.lab.checking.answers import Encoded
from zerogui.lab.checking.codeword import Codeword, code_from, common_start
from zerogui.lab.checking.conventions import Conventions, Fit, WrittenLevel
from zerogui.trace.records import blocks, distinct_weight, recursive, reed_solomon
from zerogui.trace.records.common import Written
from zerogui.words.span import Span

_REMEMBERED = 2048  # codewords


class PartKind(Enum):
    """The kinds of part that a codeword has."""

    INFORMATION = auto()
    MARKER = auto()
    CHECK = auto()
    BLOCK = auto()
    BLOCK_MARKER = auto()
    BYTE_SYMBOL = auto()
    CHECK_SYMBOL = auto()
    CLOSING_ONE = auto()
    PADDING = auto()
    END = auto()  # their word goes on after ours has ended


class WrongCodeword(NamedTuple):
    """`ours` and `theirs` are the values of the first part that differs."""

    answer: Encoded
    part: PartKind
    depth: int  # of the level or base that made the part
    span: Span  # where it stands in our codeword
    ours: str
    theirs: str
    working: tuple[int, ...]  # the steps of our encoder that make it


@dataclass(frozen=True, slots=True)
class EncoderFault:
    """Codewords that first differ in the same part. The simplest comes first."""

    cases: tuple[WrongCodeword, ...]
    out_of: int
    fit: Fit | None


class EncoderJudge:
    """Judges the codewords of one design."""

    def __init__(self, plan: Plan) -> None:
        code = code_for(plan.design)
        self._plan, self._encode = plan, lru_cache(_REMEMBERED)(code.encode)
        self._traced = lru_cache(_REMEMBERED)(partial(Codeword, code))
        self._conventions = [Conventions(level) for level in plan.levels]
        self._known: dict[frozenset[object], _Checks] = {}  # students often share a mistake

    def faults(self, answers: Sequence[Encoded], pause: Callable[[], None]) -> list[EncoderFault]:
        """The largest group comes first. `pause` may raise `CancelledError`."""
        checks = self._known.setdefault(
            frozenset(answer[2:] for answer in answers),
            _Checks(self._plan, self._conventions, answers, pause),
        )
        groups = defaultdict(list)
        for answer in answers:
            pause()
            if self._encode(answer.bits) != answer.codeword:
                if (pair := answer[2:]) not in checks.cases:
                    checks.cases[pair] = _first_difference(
                        answer, self._traced(answer.bits), checks
                    )
                case = WrongCodeword(answer, *checks.cases[pair][1:])
                groups[case.part, case.depth].append(case)
        return [
            EncoderFault(
                tuple(sorted(cases, key=_difficulty)),
                len(answers),
                checks.fit(depth) if part is PartKind.CHECK else None,
            )
            for (part, depth), cases in sorted(groups.items(), key=lambda group: -len(group[1]))
        ]


def check_is_encoded(plan: Plan, depth: int) -> bool:
    """Whether the check of that level is not in the codeword as it is, but only in a base code."""
    return depth + 1 == len(plan.levels) and not BASES[plan.base.letter].systematic


class _Checks:
    """Reads the checks in another program's codewords, and finds the rule that they follow."""

    def __init__(
        self,
        plan: Plan,
        conventions: list[Conventions],
        answers: Sequence[Encoded],
        pause: Callable[[], None],
    ) -> None:
        self._plan, self._answers, self._pause = plan, answers, pause
        self._conventions = conventions
        self.cases: dict[tuple[str, str], WrongCodeword] = {}  # by the bits and their codeword
        self._samples: dict[int, dict[str, WrittenLevel]] = {}
        self._fits: dict[int, Fit | None] = {}

    def theirs(self, answer: Encoded, depth: int) -> str | None:
        """The check of that level, or None if it cannot be read."""
        sample, level = self._samples_at(depth).get(answer.codeword), self._plan.levels[depth]
        if sample is None:
            return None
        fit = self.fit(depth)
        if fit:  # which may give a check of another length
            return self._conventions[depth].check_of(fit.convention, sample.data)
        return sample.written[: level.check_bits]

    def fit(self, depth: int) -> Fit | None:
        """The other convention that all the checks of that level follow."""
        if depth not in self._fits:
            samples = list(self._samples_at(depth).values())
            self._fits[depth] = self._conventions[depth].recognise(samples, self._pause)
        return self._fits[depth]

    def _samples_at(self, depth: int) -> dict[str, WrittenLevel]:
        if depth not in self._samples:
            self._samples[depth] = self._read(depth)
        return self._samples[depth]

    def _read(self, depth: int) -> dict[str, WrittenLevel]:
        plan, samples = self._plan, {}
        level, start = plan.levels[depth], sum(above.size for above in plan.levels[:depth])
        code, stop, n = code_for(plan.design), start + level.size, plan.n
        for answer in self._answers:
            self._pause()
            word = answer.codeword
            if len(word) != n and word[:stop] != code.encode(answer.bits)[:stop]:
                continue  # its parts may stand anywhere
            written: str | None = word[stop:]
            if check_is_encoded(plan, depth):
                written = code_from(plan, depth + 1).decode(word[stop:], radius=0).data
            if written is None:
                return {}  # the base code itself differs, so nothing can be read through it
            samples[answer.codeword] = WrittenLevel(word[start : start + level.k], written)
        return samples


def _first_difference(answer: Encoded, ours: Codeword, checks: _Checks) -> WrongCodeword:
    steps, theirs = ours.steps, answer.codeword
    at = common_start(ours.word, theirs)
    for depth, frame in enumerate(steps.frames):
        for index in frame.own:
            step = steps.steps[index]
            if isinstance(step, Written) and at in step.span:
                part, working = _part_written(ours, depth, index)
                values = step.span.of(ours.word), step.span.of(theirs)
                return WrongCodeword(answer, part, depth, step.span, *values, working)
            if isinstance(step, recursive.CheckMade):
                check = checks.theirs(answer, depth)
                if check is not None and check != step.check:
                    span = ours.calls[depth + 1].span
                    if not check_is_encoded(answer.plan, depth):
                        span = Span(span.start, span.start + len(step.check))
                    working = tuple(range(frame.start + 2, index + 1))  # all after the marker
                    return WrongCodeword(
                        answer, PartKind.CHECK, depth, span, step.check, check, working
                    )
    extra = Span(at, len(theirs))
    return WrongCodeword(answer, PartKind.END, len(ours.calls) - 1, extra, "", extra.of(theirs), ())


def _part_written(ours: Codeword, depth: int, index: int) -> tuple[PartKind, tuple[int, ...]]:
    """The kind of part that a step writes, and the steps that make it."""
    step, frame = ours.steps.steps[index], ours.steps.frames[depth]
    if isinstance(step, reed_solomon.SymbolWritten):
        cut = next(ours.steps.each(reed_solomon.BytesCut, frame.own))
        if step.position < len(cut.values):
            return PartKind.BYTE_SYMBOL, (frame.start, index)
        return PartKind.CHECK_SYMBOL, (frame.start, frame.start + 1, index)
    parts: dict[type, PartKind] = {
        recursive.MarkerWritten: PartKind.MARKER,
        blocks.BlockWritten: PartKind.BLOCK,
        blocks.BlockMarkerWritten: PartKind.BLOCK_MARKER,
        reed_solomon.ClosingOneWritten: PartKind.CLOSING_ONE,
        distinct_weight.PaddingWritten: PartKind.PADDING,
    }
    return parts.get(type(step), PartKind.INFORMATION), (index,)


def _difficulty(case: WrongCodeword) -> tuple[int, int]:
    """Each zero is one more factor of σ."""
    return case.answer.bits.count("0"), case.answer.line
