"""One level of the systematic code (Section VI): X, a marker, and X's check coded for t − 1.

The decoder is Algorithm 4. The paper's Z is `head`, and its Yₜ₋₁ is `rest`.
"""

from functools import cached_property

from zerogui.algebra.fields import Field
from zerogui.codes.coder import Coder, Estimate, judge, split_budget
from zerogui.codes.constant_weight import Correction
from zerogui.codes.extract import extract, marker_errors
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import SigmaCode, check_field, packed, sigma_of_word, unpacked
from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import bits_of, weight_of
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span


class RecursiveCoder(Coder):
    """One level. `inner` codes its check, and is the next level or the base code."""

    def __init__(self, level: Level, inner: Coder) -> None:
        super().__init__(level.k, level.t, level.size + inner.n)
        self._level, self._copies, self._inner = level, level.copies, inner
        self._marker = "0" * level.t + "1"

    @cached_property
    def _field(self) -> Field:
        return check_field(self.k, self.t)

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """X, the marker 0ᵗ1, and the inner codeword of X's check."""
        k, t, n, bits = self.k, self.t, self.n, self._level.sigma_bits
        whole, rest = Span(at, at + n), Span(at + k + t + 1, at + n)
        with recorder.call(steps.Encode, whole, k, t, n, data, self._field, self._copies, bits):
            recorder.step(steps.DataWritten, Span(at, at + k))
            recorder.step(steps.MarkerWritten, Span(at + k, rest.start))
            check = self._check_of(data, recorder)
            recorder.step(steps.CheckMade, check)
            recorder.step(steps.CheckHandedDown, rest)
            return data + self._marker + self._inner.encode(check, recorder, rest.start)

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Algorithm 4: cut at the marker, decode the check, and use it to correct the head."""
        k, t, limit = self.k, self.t, self._limit(radius)
        with recorder.call(steps.Decode, span, k, t, self.n, self._field, self._copies, limit):
            # S1. If the length is wrong by more than t, there were more than t errors.
            delta = span.size - self.n
            if not self._length_fits(delta, recorder, steps.LengthCompared, steps.LengthRefused):
                return None

            # S2.1. Of t errors, at most τ₋ are deletions and at most τ₊ are insertions.
            minus, plus = split_budget(t, delta)
            recorder.step(steps.BudgetSplit, delta, minus, plus)

            # S2.2. Even after τ₊ insertions, the information ends before bit k + τ₊ + 1.
            recorder.step(steps.KeyIndexChosen, k + plus + 1)
            parts = extract(word, span, t, k + plus + 1, recorder)
            if parts is None:
                recorder.step(steps.NotSplit)
                return None

            # S3. Decode the rest, for t − 1 errors.
            head, rest = parts
            recorder.step(steps.RestHandedDown, head, rest)
            inner = self._inner.decode(word, rest, None, recorder)

            # S4. Estimate the information.
            check = inner.data if inner and inner.accepted else None
            recorder.step(steps.CheckReturned, check)
            if check is None:
                found = self._head_as_it_is(word, head, recorder)
            else:
                found = self._head_corrected(word, head, check, recorder)

            # S5. Encode the estimate. Without one, S5.2 takes any codeword, which S6 would refuse.
            if found is None:
                return None
            data = found.word
            recorder.step(steps.Reencoded, data)
            if inner and inner.distance is not None and self._is_check_of(data, inner):
                # The inner decoder has encoded and measured the rest already.
                codeword = data + self._marker + inner.codeword
                distance: int | None = found.errors + marker_errors(head, rest, t) + inner.distance
            else:
                codeword = self.encode(data, SILENT)
                distance = zero_distance(codeword, span.of(word))

            # S6. Accept the codeword if it is near enough.
            return judge(data, codeword, distance, limit, recorder, steps.Judged)

    def _head_as_it_is(self, word: str, head: Span, recorder: Recorder) -> Correction | None:
        """S4.1. If all t errors fell on the check, then none fell on the information."""
        recorder.step(steps.HeadKept)
        if head.size != self.k:
            recorder.step(steps.WrongSize, head.size)
            return None
        return Correction(head.of(word), 0)

    def _head_corrected(
        self, word: str, head: Span, check: str, recorder: Recorder
    ) -> Correction | None:
        """S4.2. The check names the σ-code of the information, and Algorithm 1 decodes that."""
        k, t, field = self.k, self.t, self._field
        sigma = sigma_of_word(field, check, t) if self._copies else unpacked(field, int(check, 2))
        if len(sigma) > t + 1:
            recorder.step(steps.CheckTooLarge)
            return None
        if head.size > k and (ones := weight_of(head.of(word))) > k:
            recorder.step(steps.TooManyOnes, ones)
            return None

        recorder.step(steps.CheckRead, sigma)
        correction = SigmaCode(k, t, field, sigma).correct(word, head, t, recorder)
        if correction is None:
            recorder.step(steps.NotCorrected)
        return correction

    def _check_of(self, data: str, recorder: Recorder) -> str:
        if self._copies:
            return data
        recorder.step(steps.BucketsCounted)
        sigma = sigma_of_word(self._field, data, self.t)
        recorder.step(steps.SigmaComputed, sigma)
        return bits_of(packed(self._field, sigma), self._level.sigma_bits)

    def _is_check_of(self, data: str, inner: Estimate) -> bool:
        if inner.accepted and not self._copies:
            return True  # Algorithm 1 returns only words whose σ is the one it was given
        return inner.data == self._check_of(data, SILENT)
