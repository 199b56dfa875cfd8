"""What every level and base code can do, and the small steps that their decoders share."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from zerogui.trace.recorder import Recorder
from zerogui.trace.records.common import Judged, LengthCompared, LengthRefused, within
from zerogui.words.span import Span


@dataclass(slots=True)
class Estimate:
    """A decoder's best guess. It is `accepted` when the paper's signal cor is 1."""

    data: str
    codeword: str
    distance: int | None  # from `codeword` to the word; None if their numbers of ones differ
    accepted: bool


class Coder(ABC):
    """k bits in n, against t 0-errors. Arguments are trusted; `Code` checks them."""

    def __init__(self, k: int, t: int, n: int) -> None:
        self.k, self.t, self.n = k, t, n

    @abstractmethod
    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """The codeword of `data`. It will start at position `at` of the whole codeword."""

    @abstractmethod
    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Decode `span` of `word`. Accept up to `radius` errors, or all that the code corrects.

        None means that the decoder gave up before it had any estimate.
        """

    def _limit(self, radius: int | None) -> int:
        return self.t if radius is None else radius

    def _length_fits(
        self,
        delta: int,
        recorder: Recorder,
        compared: type[LengthCompared],
        refused: type[LengthRefused],
    ) -> bool:
        """Whether t errors can make a word `delta` bits too long."""
        recorder.step(compared, delta)
        if abs(delta) > self.t:
            recorder.step(refused, delta)
            return False
        return True


def split_budget(t: int, delta: int) -> tuple[int, int]:
    """(τ₋, τ₊): the most deletions and insertions, t in all, that change a length by `delta`."""
    minus = (t - delta) // 2
    return minus, t - minus


def judge(
    data: str,
    codeword: str,
    distance: int | None,
    limit: int | None,
    recorder: Recorder,
    step: Callable[[int | None, int | None], Judged],
) -> Estimate:
    """A decoder's last step: accept `codeword` if its distance from the word is within `limit`."""
    recorder.step(step, distance, limit)
    return Estimate(data, codeword, distance, within(distance, limit))
