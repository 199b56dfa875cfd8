"""Algorithm 1: decode any constant-weight code in the L1 metric.

The paper's Y is `buckets`. Ŷ, or `punctured`, is Y without its last bucket, the parity bucket.
The weight ω is the number of zeros in a codeword, and Δ = |Y| − ω is `delta`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.codes.coder import split_budget
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Buckets, fastest_buckets, with_changes
from zerogui.words.span import Span


@dataclass(slots=True)
class Correction:
    """A codeword, and its distance from the word that was received."""

    word: str
    errors: int


class ConstantWeightCode(ABC):
    """Words of length n. Those with the same number of ones are more than 2t errors apart."""

    n: int
    t: int
    field: Field | None = None
    sigma: Polynomial = ()

    @abstractmethod
    def locate(self, punctured: Buckets, minus: int, plus: int, recorder: Recorder) -> Moves | None:
        """The paper's Dec(Â, τ₋, τ₊): how to undo that many deletions and insertions in Ŷ."""

    def admits(self, word: str) -> bool:
        """Whether the encoder uses this word. `locate` may lead to one that it does not use."""
        return True

    def correct(self, word: str, span: Span, limit: int, recorder: Recorder) -> Correction | None:
        """Algorithm 1: the codeword within `limit` ≤ t errors of `span` of `word`, or None."""
        n, t = self.n, self.t
        with recorder.call(steps.Decode, span, n, t, limit, self.field, self.sigma):
            # S1. Compare the number of zeros with ω.
            received = span.of(word)
            buckets = fastest_buckets(received)
            ones, delta = len(buckets) - 1, len(received) - n
            recorder.step(steps.WeightCompared, len(received) - ones, n - ones)

            # S2. If |Δ| > t, there were more than t errors.
            if abs(delta) > t:
                recorder.step(steps.WeightRefused, delta)
                return None
            recorder.step(steps.WeightAccepted, delta)

            # S3.1. Of t errors, at most τ₋ are deletions and at most τ₊ are insertions.
            minus, plus = split_budget(t, delta)
            recorder.step(steps.BudgetSplit, delta, minus, plus)

            # S3.2. Find the errors in Ŷ.
            moves = self.locate(buckets[:-1], minus, plus, recorder)
            if moves is None or not _can_undo(buckets, moves, recorder):
                return None

            # S3.3. Fill the parity bucket so that there are ω zeros in all.
            change, distance = -delta, 0
            for _, zeros in moves:
                change, distance = change - zeros, distance + abs(zeros)
            parity = int(buckets[-1]) + change
            if parity < 0:
                recorder.step(steps.NegativeParity, parity)
                return None
            if change:
                moves, distance = (*moves, (ones + 1, change)), distance + abs(change)
            recorder.step(steps.ParityRestored, moves, parity)

            # S3.4. Accept a codeword that is near enough.
            estimate = with_changes(received, moves)
            if not self.admits(estimate):
                recorder.step(steps.NotACodeword)
                return None
            recorder.step(steps.Judged, distance, limit)
            return Correction(estimate, distance) if distance <= limit else None


def _can_undo(buckets: Buckets, moves: Moves, recorder: Recorder) -> bool:
    """Whether every bucket has the zeros that the moves take from it."""
    for bucket, change in moves:
        if buckets[bucket - 1] + change < 0:
            recorder.step(steps.NegativeBucket, bucket, int(buckets[bucket - 1]) + change)
            return False
    if moves:
        recorder.step(steps.ErrorsUndone, moves)
    return True
