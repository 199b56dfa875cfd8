"""The plausible mistakes of a decoder, and the answers that each of them gives.

They serve twice: test cases are chosen to expose them, and wrong answers are matched against them.

No test before the last one is listed as skipped or too lax. Such a mistake only lets more estimates
reach the last test, which accepts nothing but the one codeword within t errors.
"""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from zerogui.codes.bases.blocks import Block
from zerogui.codes.bases.limited_magnitude import BLOCK_BITS, RankedBlock
from zerogui.codes.bases.reed_solomon import SymbolCoder
from zerogui.codes.bases.repetition import RepetitionBlock
from zerogui.codes.bases.symbol_shape import SymbolShape
from zerogui.codes.coder import split_budget
from zerogui.codes.constant_weight import ConstantWeightCode
from zerogui.codes.design import Base, Plan
from zerogui.codes.extract import extract
from zerogui.codes.sigma_code import SigmaCode, check_field, sigma_of_word, unpacked
from zerogui.lab.checking.codeword import code_from
from zerogui.trace.recorder import SILENT
from zerogui.trace.records.common import within
from zerogui.words.buckets import fastest_buckets
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span


class ChangedRule(Enum):
    """One changed rule. Its value ends the sentence "Level 2 …"."""

    LAST_TEST_SKIPPED = "skips the last test"
    LAST_TEST_LAX = "accepts t + 1 errors"
    LAST_TEST_STRICT = "accepts only t − 1 errors"
    LENGTH_STRICT = "gives up when |δ| = t"
    KEY_SWAPPED = "swaps τ₋ and τ₊ in the key index"
    KEY_LATE = "starts to look for the marker one bit late"
    KEY_EARLY = "starts to look for the marker one bit early"
    MARKER_FIXED = "removes t bits before the marker's 1, even if they are not zeros"
    MARKER_GREEDY = "removes all the zeros before the marker's 1"
    CHECK_NEEDED = "does not survive a lost check"
    CHECK_STRICT = "refuses the largest check"
    ONES_STRICT = "gives up when Z has exactly k ones"
    WEIGHT_STRICT = "gives up in Algorithm 1 when |Δ| = t"
    BUDGET_SWAPPED = "swaps τ₋ and τ₊ in Algorithm 1"
    EUCLID_LATE = "stops Euclid one degree late"
    EUCLID_EARLY = "stops Euclid one degree early"
    SIGNS_SWAPPED = "takes insertions for deletions"
    REPEATED_ROOT = "misses a repeated root"
    FIRST_ROOT = "never names the first bucket"
    LAST_ROOT = "never names the last bucket but one"
    EMPTY_BUCKET = "gives up when a bucket is mended to 0 zeros"
    PARITY_KEPT = "does not mend the parity bucket"
    DISTANCE_STRICT = "accepts only t − 1 errors in Algorithm 1"
    FIRST_ROUND_ONLY = "runs only the first round"
    FIRST_ROUND_SKIPPED = "skips the first round"
    LAST_ROUND_SKIPPED = "skips the last round"
    ERASURES_STRICT = "gives up when there are as many erasures as checks"
    ERASURES_ONLY = "corrects erased symbols, but no wrong ones"
    ANY_LENGTH = "takes a word of any length"
    LIMITED = "gives up beyond t errors"


def _slips(first: ChangedRule, last: ChangedRule) -> list[ChangedRule]:
    every = list(ChangedRule)
    return every[every.index(first) : every.index(last) + 1]


_TESTS = _slips(ChangedRule.LAST_TEST_SKIPPED, ChangedRule.LENGTH_STRICT)
_CUT = _slips(ChangedRule.KEY_SWAPPED, ChangedRule.MARKER_GREEDY)
_ALGORITHM_1 = _slips(ChangedRule.WEIGHT_STRICT, ChangedRule.DISTANCE_STRICT)
_ONLY_EUCLID = {ChangedRule.EUCLID_LATE, ChangedRule.EUCLID_EARLY, ChangedRule.REPEATED_ROOT}
_OF_LEVEL = _slips(ChangedRule.LAST_TEST_SKIPPED, ChangedRule.DISTANCE_STRICT)
_OF_BLOCKS = [*_TESTS, *(slip for slip in _ALGORITHM_1 if slip not in _ONLY_EUCLID)]
_OF_BASE = {
    "I": [ChangedRule.ANY_LENGTH],
    "W": [ChangedRule.LIMITED],
    "R": _OF_BLOCKS,
    "M": _OF_BLOCKS,
    "S": [*_TESTS, *_slips(ChangedRule.FIRST_ROUND_ONLY, ChangedRule.ERASURES_ONLY)],
}


class Mistake(NamedTuple):
    """A slip in the level or base with that t, or with None wherever the rule is used.

    A `lean` decoder is that of our sheets: Algorithm 1 has no test of the distance, and a copied
    check is taken as X. Without a slip in the last test, it answers as the paper's decoder does.
    """

    slip: ChangedRule
    level: int | None
    lean: bool = False


def mistakes_at(plan: Plan, level: int | None) -> list[Mistake]:
    """Those of one level or the base. With None, those that are made at every level at once."""
    base = _OF_BASE.get(plan.base.letter, [])
    if plan.base.letter == "M" and plan.base.k > BLOCK_BITS:
        base = base + _CUT
    if plan.base.shape:
        harmless = _harmless(plan.base.shape, is_inner=bool(plan.levels))
        base = [slip for slip in base if slip not in harmless]
    if level is None:
        slips = _OF_LEVEL if plan.levels else []
    elif level == plan.base.t:
        slips = base
    else:
        slips = [slip for slip in _OF_LEVEL if level > 1 or slip not in _ONLY_EUCLID]
        above = plan.levels[plan.t - level - 1]
        if level < plan.t and not above.copies and above.order.bit_count() > 1:
            slips.remove(ChangedRule.ONES_STRICT)  # no check of the level above is all ones
    lean = [Mistake(slip, level, lean=True) for slip in slips if slip in _TESTS[:2]]
    if level == plan.base.t and len(_blocks_of(plan.base)) == 1:
        slips = slips[2:]  # Algorithm 1 has made the last test already
    return [Mistake(slip, level) for slip in slips] + lean


def _harmless(shape: SymbolShape, is_inner: bool) -> set[ChangedRule]:
    """The slips that change no answer of this base S.

    Below a level, only words with up to t + 1 errors matter. To erase a symbol in the round with
    radius r takes r + 1 errors, and to make it wrong takes 2τ − r. With τ = 1 or fewer than two
    checks, a wrong estimate therefore takes t + 2, and the last test has nothing to stop.
    """
    slips = {ChangedRule.FIRST_ROUND_ONLY} if shape.tau == 1 else set()
    if shape.checks < 2:  # a wrong symbol costs two
        slips.add(ChangedRule.ERASURES_ONLY)
    if is_inner and (shape.tau == 1 or shape.checks < 2):
        slips |= {ChangedRule.LAST_TEST_SKIPPED, ChangedRule.LAST_TEST_LAX}
    return slips


class Imitator:
    """Decodes as a program with one mistake would. Below the mistake it uses the right decoder."""

    def __init__(self, plan: Plan) -> None:
        self._plan, base = plan, plan.base
        self._codes = [code_from(plan, depth) for depth in range(len(plan.levels) + 1)]
        self._symbols = _Rounds(base.k, base.t, *base.options) if base.shape else None
        self._blocks = _blocks_of(base)

    def decode(self, word: str, mistake: Mistake, depth: int = 0) -> str | None:
        """The information, or None if it gives up."""
        code = self._codes[depth]
        if mistake.level is not None and mistake.level > code.t:
            return code.decode(word).data
        slip = mistake.slip if mistake.level in (None, code.t) else None
        delta, is_base = len(word) - code.n, depth == len(self._plan.levels)
        if is_base and not (self._symbols or self._blocks):
            if slip is ChangedRule.ANY_LENGTH:
                return word or None
            return code.decode(word, code.t if slip is ChangedRule.LIMITED else None).data
        if abs(delta) > code.t - (slip is ChangedRule.LENGTH_STRICT):
            return None
        lean = mistake.lean and slip is not None
        if not is_base:
            estimates = iter([self._level(word, delta, depth, mistake, slip, lean)])
        elif self._symbols:
            estimates = self._symbols.estimates(word, slip)
        else:
            estimates = iter([self._by_blocks(word, delta, slip, lean)])
        limit = (
            code.t + (slip is ChangedRule.LAST_TEST_LAX) - (slip is ChangedRule.LAST_TEST_STRICT)
        )
        for data in estimates:
            if data is not None and len(data) == code.k:
                if slip is ChangedRule.LAST_TEST_SKIPPED:
                    return data
                if within(zero_distance(code.encode(data), word), limit):
                    return data
        return None

    def _level(
        self,
        word: str,
        delta: int,
        depth: int,
        mistake: Mistake,
        slip: ChangedRule | None,
        lean: bool,
    ) -> str | None:
        level = self._plan.levels[depth]
        k, t = level.k, level.t
        parts = _cut(word, k, t, delta, slip)
        if parts is None:
            return None
        head, check = parts[0], self.decode(parts[1], mistake, depth + 1)
        if check is None:
            return None if slip is ChangedRule.CHECK_NEEDED else head
        if level.copies and lean:
            return check
        largest = level.order**t - 1 - (slip is ChangedRule.CHECK_STRICT)
        if head.count("1") > k - (slip is ChangedRule.ONES_STRICT):
            return None
        if check.count("1") > k if level.copies else int(check, 2) > largest:
            return None
        field = check_field(k, t)
        sigma = sigma_of_word(field, check, t) if level.copies else unpacked(field, int(check, 2))
        return _corrected(SigmaCode(k, t, field, sigma), head, slip, lean)

    def _by_blocks(self, word: str, delta: int, slip: ChangedRule | None, lean: bool) -> str | None:
        data, rest = "", word
        for number, block in enumerate(self._blocks, start=1):
            is_last = number == len(self._blocks)
            parts = (rest, "") if is_last else _cut(rest, block.n, block.t, delta, slip)
            mended = parts and _corrected(block, parts[0], slip, lean)
            if not parts or not mended or len(mended) != block.n or not block.admits(mended):
                return None
            data, rest = data + block.read(mended), parts[1]
        return data


class _Rounds(SymbolCoder):
    def estimates(self, word: str, slip: ChangedRule | None) -> Iterator[str]:
        """What each round of Algorithm 2 brings to its last test."""
        span, tau = Span(0, len(word)), self._shape.tau
        parsed = self._parse(word, span, SILENT)
        first = 1 + (slip is ChangedRule.FIRST_ROUND_SKIPPED)
        last = (
            1
            if slip is ChangedRule.FIRST_ROUND_ONLY
            else tau - (slip is ChangedRule.LAST_ROUND_SKIPPED)
        )
        for number in range(first, last + 1) if parsed else ():
            symbols = self._read(word, parsed or (), tau - number, SILENT)
            if slip is ChangedRule.ERASURES_STRICT and symbols.count(None) == self._outer.checks:
                continue
            estimate = self._finish_round(word, span, symbols, None, SILENT)
            if estimate and not (
                slip is ChangedRule.ERASURES_ONLY and self._outer.decode(symbols).wrong
            ):
                yield estimate.data


def _blocks_of(base: Base) -> list[Block]:
    if base.letter == "R":
        return [RepetitionBlock(base.k, base.n, base.t)]
    starts = range(0, base.k if base.letter == "M" else 0, BLOCK_BITS)
    return [RankedBlock(min(base.k - start, BLOCK_BITS), base.t) for start in starts]


def _cut(
    word: str, size: int, t: int, delta: int, slip: ChangedRule | None
) -> tuple[str, str] | None:
    """Extract, for a first part that was sent with `size` bits."""
    minus, plus = split_budget(t, delta)
    key = size + (minus if slip is ChangedRule.KEY_SWAPPED else plus) + 1
    key += (slip is ChangedRule.KEY_LATE) - (slip is ChangedRule.KEY_EARLY)
    parts = extract(
        word, Span(0, len(word)), len(word) if slip is ChangedRule.MARKER_GREEDY else t, key
    )
    if parts is None:
        return None
    head, rest = parts
    stop = max(rest.start - 1 - t, 0) if slip is ChangedRule.MARKER_FIXED else head.stop
    return word[:stop], rest.of(word)


def _corrected(
    code: ConstantWeightCode, word: str, slip: ChangedRule | None, lean: bool
) -> str | None:
    """Algorithm 1."""
    t, delta, buckets = code.t, len(word) - code.n, fastest_buckets(word)
    if abs(delta) > t - (slip is ChangedRule.WEIGHT_STRICT):
        return None
    minus, plus = split_budget(t, delta)
    if slip is ChangedRule.BUDGET_SWAPPED:
        minus, plus = plus, minus
    if code.field and t > 1:
        plus += (slip is ChangedRule.EUCLID_EARLY) - (slip is ChangedRule.EUCLID_LATE)
    moves = code.locate(buckets[:-1], minus, plus, SILENT)
    if moves is None:
        return None
    *zeros, parity = map(int, buckets)
    for bucket, change in moves:
        zeros[bucket - 1] += -change if slip is ChangedRule.SIGNS_SWAPPED else change
        if (
            zeros[bucket - 1] < (slip is ChangedRule.EMPTY_BUCKET)
            or (slip is ChangedRule.REPEATED_ROOT and code.field and abs(change) > 1)
            or (slip is ChangedRule.FIRST_ROOT and bucket == 1)
            or (slip is ChangedRule.LAST_ROOT and bucket == len(zeros))
        ):
            return None
    if slip is not ChangedRule.PARITY_KEPT:
        parity = code.n - len(zeros) - sum(zeros)
    mended = "1".join("0" * count for count in (*zeros, parity))
    limit = None if lean else t - (slip is ChangedRule.DISTANCE_STRICT)
    return mended if parity >= 0 and within(zero_distance(mended, word), limit) else None
