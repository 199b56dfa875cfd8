"""Base W (Section III-B, Table II): a codeword's number of ones is the value of its data."""

from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.coder import Coder, Estimate, judge
from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import distinct_weight as steps
from zerogui.words.buckets import bits_of
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span

_COUNTED_BITS = 64  # beyond this, 2^k − 1 is not worth writing down


def length(k: int, t: int) -> int | None:
    """2ᵏ − 1, for any t; or None if that is too long to count."""
    return (1 << k) - 1 if k <= _COUNTED_BITS else None


class DistinctWeightCoder(Coder):
    """No two codewords have the same number of ones, and no 0-error changes that number."""

    def __init__(self, k: int, t: int) -> None:
        super().__init__(k, t, (1 << k) - 1)

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """X, then zeros, then enough ones to make value(X) ones in all."""
        whole = Span(at, at + self.n)
        with recorder.call(steps.Encode, whole, self.k, self.t, self.n, data):
            recorder.step(steps.ValueWritten, Span(at, at + self.k))
            ones = int(data, 2) - data.count("1")
            recorder.step(steps.PaddingWritten, Span(at + self.k, whole.stop), ones)
            # The paper's formula leaves out the "− k"; its Table II has it.
            return data + "0" * (self.n - self.k - ones) + "1" * ones

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Count the ones. With no radius, any number of errors is corrected."""
        with recorder.call(steps.Decode, span, self.k, self.t, self.n):
            # W1. The number of ones is the value of the information.
            ones = word.count("1", span.start, span.stop)
            if ones > self.n:
                recorder.step(steps.TooManyOnes, ones)
                return None
            data = bits_of(ones, self.k)
            recorder.step(steps.OnesCounted, data, ones)

            # W2. Accept its codeword if it is near enough.
            codeword = self.encode(data, SILENT)
            distance = zero_distance(codeword, span.of(word))
            return judge(data, codeword, distance, radius, recorder, steps.Judged)


BASE = BaseCode(
    "W",
    "distinct weight",
    "distinct_weight",
    length,
    DistinctWeightCoder,
    systematic=True,
    corrects_all=True,
    by_hand=True,
)
