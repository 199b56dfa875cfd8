"""Algorithm 1: decode any constant-weight code in the L1 metric.

The paper's Y is `buckets`, Ŷ is all of it but the parity bucket, and ω is `expected`.
"""

from abc import ABC, abstractmethod
from typing import NamedTuple

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.codes.coder import split_budget
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Integers, buckets_of, word_of
from zerogui.words.span import Span


class Correction(NamedTuple):
    word: str
    errors: int


class ConstantWeightCode(ABC):
    """Words of length n. Those of one weight are more than 2t apart."""

    field: Field | None = None
    sigma: Polynomial = ()

    def __init__(self, n: int, t: int) -> None:
        self.n, self.t = n, t

    @abstractmethod
    def locate(
        self, punctured: Integers, minus: int, plus: int, recorder: Recorder
    ) -> Moves | None:
        """The paper's Dec(Â, τ₋, τ₊): how to undo that many deletions and insertions in Ŷ."""

    def admits(self, word: str) -> bool:
        """Whether a word that `locate` led to is one that the encoder uses."""
        return True

    def correct(self, word: str, span: Span, limit: int, recorder: Recorder) -> Correction | None:
        """The codeword within `limit` ≤ t errors of `span` of `word`, if there is one."""
        with recorder.call(steps.Decode, span, self.n, self.t, limit, self.field, self.sigma):
            received = span.of(word)
            buckets = buckets_of(received)
            ones = len(buckets) - 1
            recorder.step(steps.WeightCompared, span.size - ones, self.n - ones)

            delta = span.size - self.n
            if abs(delta) > self.t:
                recorder.step(steps.WeightRefused, delta)
                return None
            recorder.step(steps.WeightAccepted, delta)

            minus, plus = split_budget(self.t, delta)
            recorder.step(steps.BudgetSplit, delta, minus, plus)
            moves = self.locate(buckets[:-1], minus, plus, recorder)
            if moves is not None:
                moves = _undo(buckets, moves, delta, recorder)
            if moves is None:
                return None

            estimate = word_of(buckets) if moves else received
            if not self.admits(estimate):
                recorder.step(steps.NotACodeword)
                return None
            distance = sum(abs(change) for _, change in moves)
            recorder.step(steps.Judged, distance, limit)
            return Correction(estimate, distance) if distance <= limit else None


def _undo(buckets: Integers, moves: Moves, delta: int, recorder: Recorder) -> Moves | None:
    """Make the moves in `buckets`, and the one that restores the parity bucket (S3.3)."""
    for bucket, change in moves:
        buckets[bucket - 1] += change
        if buckets[bucket - 1] < 0:
            recorder.step(steps.NegativeBucket, bucket, int(buckets[bucket - 1]))
            return None
    if moves:
        recorder.step(steps.ErrorsUndone, moves)

    change = -delta - sum(change for _, change in moves)
    buckets[-1] = parity = int(buckets[-1]) + change
    if parity < 0:
        recorder.step(steps.NegativeParity, parity)
        return None
    if change:
        moves += ((len(buckets), change),)
    recorder.step(steps.ParityRestored, moves, parity)
    return moves
