"""What a decode went through: the lines that ran, and the situations that it had to handle.

The search for test cases keeps a word that shows something new here. A change to this module can
therefore change the cases of a seed, which are a promise.
"""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from zerogui.codes.results import Trace
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall, Step
from zerogui.trace.tree import Frame, Steps


class Situation(Enum):
    """Something that a decoder must get right in order to correct a word."""

    ANY = auto()
    DAMAGED = auto()
    LATER_ROUND = auto()
    CHECK_LOST = auto()
    KEY_ON_MARKER = auto()
    KEY_AFTER_HEAD = auto()
    SHORT_MARKER = auto()
    LONG_MARKER = auto()
    WRONG_SYMBOL = auto()
    ERASED_SYMBOL = auto()
    CORRECTED_SYMBOL = auto()
    LATER_BLOCK = auto()
    REPEATED_ROOT = auto()
    PARITY_BUCKET = auto()
    FIRST_BUCKET = auto()
    LAST_ROOT = auto()
    INSERTION = auto()
    DELETION = auto()
    BOTH_KINDS = auto()
    ROUNDED = auto()
    ODD_BUDGET = auto()
    LONGEST = auto()
    SHORTEST = auto()
    ALL_ERRORS = auto()


class Occurrence(NamedTuple):
    """A situation, and the step that meets it."""

    situation: Situation
    level: int
    step: int
    needed: bool = True  # False: a level above would succeed even if this one gave up


def lines_run(steps: Steps) -> set[tuple[int, type[Step], bool]]:
    """For each step its level, its kind and whether it gave up."""
    levels = _levels(steps)
    return {
        (levels[frame], type(step), step.failed)
        for step, frame in zip(steps.steps, steps.frame_of, strict=True)
    }


def situations_in(trace: Trace) -> list[Occurrence]:
    """In order, without those of rounds that failed. A detected word has none."""
    if not trace.corrected:
        return []
    steps, last = trace.tree, len(trace.tree) - 1
    levels, lowest = _levels(steps), _lowest_needed(steps)
    top = levels[steps.frames[0]]
    rounds = [frame for frame in steps.frames if isinstance(frame.call, reed_solomon.Round)]
    failed_rounds = range(rounds[0].start, rounds[-1].start - 1) if rounds else range(0)
    found = [
        Occurrence(situation, levels[frame], index, levels[frame] >= lowest)
        for index, frame in enumerate(steps.frame_of)
        if index not in failed_rounds
        for situation in _situations_at(Cursor(steps, index))
    ]
    found.append(Occurrence(Situation.ANY, top, last))
    if trace.result.errors:
        found.append(Occurrence(Situation.DAMAGED, top, last))
    if trace.result.errors == top:
        found.append(Occurrence(Situation.ALL_ERRORS, top, last))
    return found


def dead_end_of(steps: Steps) -> int:
    """The step that ended a failed decode. The steps after it only pass the failure up."""
    index = len(steps) - 1
    while index and steps.steps[index - 1].failed:
        index -= 1
    return index


def _levels(steps: Steps) -> dict[Frame | None, int]:
    levels: dict[Frame | None, int] = {}
    for frame in steps.frames:
        levels[frame] = frame.call.t if isinstance(frame.call, CodeCall) else levels[frame.parent]
    return levels


def _lowest_needed(steps: Steps) -> int:
    """A level whose Z is undamaged would succeed by S4.1 even if those below it all gave up."""
    for frame in steps.frames:
        if isinstance(frame.call, recursive.Decode):
            head = next(steps.each(recursive.RestHandedDown, frame.own)).head
            if next(steps.each(recursive.Reencoded, frame.own)).data == head.of(steps.word):
                return frame.call.t
    return 0


def _situations_at(cursor: Cursor) -> Iterator[Situation]:
    match step := cursor.step:
        case recursive.BudgetSplit():
            tests = {
                Situation.ODD_BUDGET: step.plus - step.minus != step.delta,
                Situation.LONGEST: step.delta == step.plus + step.minus,
                Situation.SHORTEST: -step.delta == step.plus + step.minus,
            }
        case recursive.HeadKept():
            tests = {Situation.CHECK_LOST: True}
        case extract.OneFound():
            key = cursor.known(extract.KeyPlaced).position
            tests = {
                Situation.KEY_ON_MARKER: step.position == key,
                Situation.KEY_AFTER_HEAD: cursor.trace.word[key - 1] == "1",
            }
        case extract.MarkerRemoved():
            zeros = cursor.call(extract.Extract).zeros
            tests = {
                Situation.SHORT_MARKER: step.run < zeros,
                Situation.LONG_MARKER: step.run > zeros,
            }
        case constant_weight.BucketNamed():
            tests = _bucket_tests(step, cursor)
        case constant_weight.ParityRestored() if step.moves:
            changes = [change for _, change in step.moves]
            tests = {
                Situation.PARITY_BUCKET: step.moves[-1][0] > _ones(cursor),
                Situation.BOTH_KINDS: min(changes) < 0 < max(changes),
            }
        case blocks.BlockTaken():
            tests = {Situation.LATER_BLOCK: step.block > 0 and step.span.size != step.length}
        case reed_solomon.RoundBegun():
            tests = {Situation.LATER_ROUND: step.number > 1}
        case reed_solomon.SymbolRead():
            tests = {
                Situation.ERASED_SYMBOL: step.value is None,
                Situation.CORRECTED_SYMBOL: step.errors > 0,
            }
        case reed_solomon.ErrorsLocated():
            tests = {Situation.WRONG_SYMBOL: bool(step.positions)}
        case _:
            tests = {}
    return (situation for situation, holds in tests.items() if holds)


def _bucket_tests(step: constant_weight.BucketNamed, cursor: Cursor) -> dict[Situation, bool]:
    by_roots = cursor.call(constant_weight.Decode).field is not None
    return {
        Situation.ROUNDED: not by_roots,
        Situation.REPEATED_ROOT: by_roots and abs(step.change) > 1,
        Situation.FIRST_BUCKET: step.bucket == 1,
        Situation.LAST_ROOT: by_roots and step.bucket == _ones(cursor),
        Situation.INSERTION: step.change < 0,
        Situation.DELETION: step.change > 0,
    }


def _ones(cursor: Cursor) -> int:
    """The number of ones in the word that Algorithm 1 is working on."""
    return cursor.frame.call.span.size - cursor.known(constant_weight.WeightCompared).zeros
