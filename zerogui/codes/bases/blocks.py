"""What bases R and M share: blocks whose buckets are multiples of t + 1, joined by markers."""

from abc import abstractmethod
from collections.abc import Sequence

from zerogui.codes.coder import Coder, Estimate, judge, split_budget
from zerogui.codes.constant_weight import ConstantWeightCode
from zerogui.codes.extract import extract
from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import blocks as steps
from zerogui.trace.records import constant_weight
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Integers
from zerogui.words.span import Span


class Block(ConstantWeightCode):
    """k bits in a word whose every bucket but the last is a multiple of t + 1."""

    def __init__(self, k: int, n: int, t: int) -> None:
        super().__init__(n, t)
        self.k = k

    @abstractmethod
    def write(self, bits: str) -> str: ...

    @abstractmethod
    def read(self, word: str) -> str: ...

    def locate(self, punctured: Integers, minus: int, plus: int, recorder: Recorder) -> Moves:
        """Move each bucket y to the one multiple of t + 1 from y − τ₊ to y + τ₋."""
        changes = minus - (punctured + minus) % (self.t + 1)
        misfits = changes.nonzero()[0]
        recorder.step(constant_weight.RoundingBegun, len(misfits))
        moves = tuple(zip((misfits + 1).tolist(), changes[misfits].tolist(), strict=True))
        for bucket, change in moves:
            recorder.step(constant_weight.BucketNamed, bucket, change)
        return moves


class BlockCoder(Coder):
    def __init__(self, letter: str, blocks: Sequence[Block]) -> None:
        t = blocks[0].t
        markers = (len(blocks) - 1) * (t + 1)
        super().__init__(sum(b.k for b in blocks), t, sum(b.n for b in blocks) + markers)
        self._letter, self._blocks = letter, blocks

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        shape = (self.k, self.t, self.n, data, self._letter, len(self._blocks))
        with recorder.call(steps.Encode, Span(at, at + self.n), *shape):
            words, taken = [], 0
            for number, block in enumerate(self._blocks):
                if number:
                    recorder.step(steps.BlockMarkerWritten, Span(at - self.t - 1, at), number - 1)
                bits = data[taken : taken + block.k]
                recorder.step(steps.BlockWritten, Span(at, at + block.n), number, bits)
                words.append(block.write(bits))
                at, taken = at + block.n + self.t + 1, taken + block.k
            return ("0" * self.t + "1").join(words)

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        shape = (self.k, self.t, self.n, self._letter, len(self._blocks))
        with recorder.call(steps.Decode, span, *shape):
            if not self._length_fits(span, recorder, steps.LengthCompared, steps.LengthRefused):
                return None
            data = self._read_blocks(word, span, recorder)
            if data is None:
                return None
            recorder.step(steps.Reencoded, data)
            codeword = self.encode(data, SILENT)
            return judge(data, codeword, span.of(word), self._limit(radius), recorder, steps.Judged)

    def _read_blocks(self, word: str, rest: Span, recorder: Recorder) -> str | None:
        # τ₊ comes from the whole length, once: no block can hold more insertions than the whole.
        minus, plus = split_budget(self.t, rest.size - self.n)
        last, pieces = len(self._blocks) - 1, []
        if last:
            recorder.step(steps.BudgetSplit, rest.size - self.n, minus, plus)
        for number, block in enumerate(self._blocks):
            head = rest
            if number < last:
                recorder.step(steps.KeyIndexChosen, number, block.n + plus + 1, rest)
                parts = extract(word, rest, self.t, block.n + plus + 1, recorder)
                if parts is None:
                    recorder.step(steps.NotSplit, number)
                    return None
                head, rest = parts
            recorder.step(steps.BlockTaken, number, head, block.n)
            correction = block.correct(word, head, self.t, recorder)
            if correction is None:
                recorder.step(steps.NotCorrected, number)
                return None
            pieces.append(block.read(correction.word))
            recorder.step(steps.BlockRead, number, pieces[-1])
        return "".join(pieces)
