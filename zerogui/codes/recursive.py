"""One level of the systematic code (Section VI): X, a marker, and X's check coded for t − 1.

The decoder is Algorithm 4. The paper's Z is `head`, and its Yₜ₋₁ is `rest`.
"""

from functools import cached_property

from zerogui.algebra.fields import Field
from zerogui.codes.coder import Coder, Estimate, judge, split_budget
from zerogui.codes.extract import extract
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import SigmaCode, check_field, packed, sigma_of_word, unpacked
from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import recursive as steps
from zerogui.words.buckets import bits_of, weight_of
from zerogui.words.span import Span


class RecursiveCoder(Coder):
    def __init__(self, level: Level, inner: Coder) -> None:
        super().__init__(level.k, level.t, level.size + inner.n)
        self._level, self._inner = level, inner
        self._marker = "0" * level.t + "1"

    @cached_property
    def _field(self) -> Field:
        return check_field(self.k, self.t)

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        level, whole = self._level, Span(at, at + self.n)
        with recorder.call(
            steps.Encode,
            *(whole, self.k, self.t, self.n, data),
            *(self._field, level.copies, level.sigma_bits),
        ):
            recorder.step(steps.DataWritten, Span(at, at + self.k))
            recorder.step(steps.MarkerWritten, Span(at + self.k, at + level.size))
            check = self._check_of(data, recorder)
            recorder.step(steps.CheckMade, check)
            recorder.step(steps.CheckHandedDown, Span(at + level.size, whole.stop))
            return data + self._marker + self._inner.encode(check, recorder, at + level.size)

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        k, t, limit = self.k, self.t, self._limit(radius)
        with recorder.call(
            steps.Decode, span, k, t, self.n, self._field, self._level.copies, limit
        ):
            if not self._length_fits(span, recorder, steps.LengthCompared, steps.LengthRefused):
                return None

            minus, plus = split_budget(t, span.size - self.n)
            recorder.step(steps.BudgetSplit, span.size - self.n, minus, plus)
            recorder.step(steps.KeyIndexChosen, k + plus + 1)
            parts = extract(word, span, t, k + plus + 1, recorder)
            if parts is None:
                recorder.step(steps.NotSplit)
                return None

            head, rest = parts
            recorder.step(steps.RestHandedDown, head, rest)
            inner = self._inner.decode(word, rest, None, recorder)

            check = inner.data if inner and inner.accepted else None
            recorder.step(steps.CheckReturned, check)
            if check is None:
                data = self._head_as_it_is(word, head, recorder)
            else:
                data = self._head_corrected(word, head, check, recorder)
            if data is None:
                return None

            recorder.step(steps.Reencoded, data)
            return judge(
                data, self._reencode(data, inner), span.of(word), limit, recorder, steps.Judged
            )

    def _head_as_it_is(self, word: str, head: Span, recorder: Recorder) -> str | None:
        """S4.1. If the check took all t errors, then none fell on the information."""
        recorder.step(steps.HeadKept)
        if head.size != self.k:
            recorder.step(steps.WrongSize, head.size)
            return None
        return head.of(word)

    def _head_corrected(self, word: str, head: Span, check: str, recorder: Recorder) -> str | None:
        """S4.2. The check says which σ-code the information belongs to."""
        field, ones = self._field, weight_of(head.of(word))
        if self._level.copies:
            sigma = sigma_of_word(field, check, self.t)
        else:
            sigma = unpacked(field, int(check, 2))
        if len(sigma) > self.t + 1:
            recorder.step(steps.CheckTooLarge)
            return None
        if ones > self.k:
            recorder.step(steps.TooManyOnes, ones)
            return None

        recorder.step(steps.CheckRead, sigma)
        correction = SigmaCode(self.k, self.t, field, sigma).correct(word, head, self.t, recorder)
        if correction is None:
            recorder.step(steps.NotCorrected)
            return None
        return correction.word

    def _check_of(self, data: str, recorder: Recorder) -> str:
        if self._level.copies:
            return data
        recorder.step(steps.BucketsCounted)
        sigma = sigma_of_word(self._field, data, self.t)
        recorder.step(steps.SigmaComputed, sigma)
        return bits_of(packed(self._field, sigma), self._level.check_bits)

    def _reencode(self, data: str, inner: Estimate | None) -> str:
        """S5. Reusing the inner codeword keeps a decode linear, not quadratic, in the depth."""
        if inner and inner.accepted and not self._level.copies:
            check = inner.data  # Algorithm 1 returns only words whose σ is the one it was given
        else:
            check = self._check_of(data, SILENT)
        if inner and inner.data == check:
            return data + self._marker + inner.codeword
        return data + self._marker + self._inner.encode(check, SILENT)
