"""What every level and base code can do, and the small steps that their decoders share."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from zerogui.trace.recorder import Recorder
from zerogui.trace.records.common import Judged, LengthCompared, LengthRefused, within
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span


class Estimate(NamedTuple):
    """A decoder's best guess. It is `accepted` when the paper's signal cor is 1."""

    data: str
    codeword: str
    distance: int | None
    accepted: bool


class Coder(ABC):
    """k bits in n, against t 0-errors. Arguments are trusted; `Code` checks them."""

    def __init__(self, k: int, t: int, n: int) -> None:
        self.k, self.t, self.n = k, t, n

    @abstractmethod
    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """The codeword, which will stand at position `at` of the whole."""

    @abstractmethod
    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Decode `span` of `word`, within `radius` or else all that the code corrects.

        None means a dead end, reached before there was any estimate.
        """

    def _limit(self, radius: int | None) -> int:
        return self.t if radius is None else radius

    def _length_fits(
        self,
        span: Span,
        recorder: Recorder,
        compared: type[LengthCompared],
        refused: type[LengthRefused],
    ) -> bool:
        """More than t errors of one kind show in the length alone."""
        delta = span.size - self.n
        recorder.step(compared, delta)
        if abs(delta) > self.t:
            recorder.step(refused, delta)
        return abs(delta) <= self.t


def split_budget(t: int, delta: int) -> tuple[int, int]:
    """(τ₋, τ₊): the most deletions and insertions, t in all, that change a length by `delta`."""
    minus = (t - delta) // 2
    return minus, t - minus


def judge(
    data: str,
    codeword: str,
    received: str,
    limit: int | None,
    recorder: Recorder,
    step: Callable[[int | None, int | None], Judged],
) -> Estimate:
    distance = zero_distance(codeword, received)
    recorder.step(step, distance, limit)
    return Estimate(data, codeword, distance, within(distance, limit))
