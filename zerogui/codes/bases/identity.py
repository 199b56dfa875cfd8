"""Base I: the bits as they are, for t = 0."""

from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.coder import Coder, Estimate
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import identity as steps
from zerogui.words.span import Span


def length(k: int, t: int) -> int:
    """k, since nothing is added."""
    return k


class IdentityCoder(Coder):
    """It corrects nothing. It detects errors that change the length."""

    def __init__(self, k: int, t: int) -> None:
        super().__init__(k, t, k)

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """The bits as they are."""
        whole = Span(at, at + self.n)
        with recorder.call(steps.Encode, whole, self.k, self.t, self.n, data):
            recorder.step(steps.IdentityWritten, whole)
            return data

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """I1. Accept the word if it has k bits."""
        with recorder.call(steps.Decode, span, self.k, self.t, self.n):
            if span.size != self.k:
                recorder.step(steps.LengthRefused, span.size - self.k)
                return None
            data = span.of(word)
            recorder.step(steps.WordTaken, data)
            return Estimate(data, data, 0, accepted=True)


BASE = BaseCode("I", "identity", "identity", length, IdentityCoder, systematic=True, by_hand=True)
