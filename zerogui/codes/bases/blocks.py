"""What bases R and M share: blocks whose buckets are multiples of t + 1, joined by markers."""

from abc import abstractmethod
from collections.abc import Sequence

from zerogui.codes.coder import Coder, Estimate, judge, split_budget
from zerogui.codes.constant_weight import ConstantWeightCode
from zerogui.codes.extract import extract, marker_errors
from zerogui.trace.recorder import Recorder
from zerogui.trace.records import blocks as steps
from zerogui.trace.records import constant_weight
from zerogui.trace.records.common import Moves
from zerogui.words.buckets import Buckets, non_multiples
from zerogui.words.span import Span


class Block(ConstantWeightCode):
    """k bits in a word whose every bucket but the last is a multiple of t + 1."""

    def __init__(self, k: int, n: int, t: int) -> None:
        self.k, self.n, self.t = k, n, t

    @abstractmethod
    def write(self, bits: str) -> str:
        """The block for k bits."""

    @abstractmethod
    def read(self, word: str) -> str:
        """The inverse of `write`."""

    def locate(self, punctured: Buckets, minus: int, plus: int, recorder: Recorder) -> Moves:
        """S3.2. Move each bucket y to the one multiple of t + 1 from y − τ₊ to y + τ₋."""
        step = self.t + 1
        misfits = non_multiples(punctured, step)
        recorder.step(constant_weight.RoundingBegun, len(misfits))
        moves = tuple([(bucket, minus - (y + minus) % step) for bucket, y in misfits])
        for bucket, change in moves:
            recorder.step(constant_weight.BucketNamed, bucket, change)
        return moves


class BlockCoder(Coder):
    """The blocks in order, with a marker 0ᵗ1 between each two."""

    def __init__(self, letter: str, blocks: Sequence[Block]) -> None:
        t = blocks[0].t
        markers = (len(blocks) - 1) * (t + 1)
        super().__init__(sum(b.k for b in blocks), t, sum(b.n for b in blocks) + markers)
        self._letter, self._blocks, self._marker = letter, blocks, "0" * t + "1"

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """Each block takes the next bits of `data`."""
        k, t, n, count = self.k, self.t, self.n, len(self._blocks)
        with recorder.call(steps.Encode, Span(at, at + n), k, t, n, data, self._letter, count):
            words, taken = [], 0
            for number, block in enumerate(self._blocks):
                if number:
                    recorder.step(steps.BlockMarkerWritten, Span(at - t - 1, at), number - 1)
                bits = data[taken : taken + block.k]
                recorder.step(steps.BlockWritten, Span(at, at + block.n), number, bits)
                words.append(block.write(bits))
                at, taken = at + block.n + t + 1, taken + block.k
            return self._marker.join(words)

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Cut off one block after another by Algorithm 3, and correct each by Algorithm 1.

        The paper does not number these steps. B1 to B7 are the lines of our listing.
        """
        t, count = self.t, len(self._blocks)
        with recorder.call(steps.Decode, span, self.k, t, self.n, self._letter, count):
            # B1. If the length is wrong by more than t, there were more than t errors.
            delta = span.size - self.n
            if not self._length_fits(delta, recorder, steps.LengthCompared, steps.LengthRefused):
                return None

            # B2. Find τ₊ once, for the whole word. No block can have more insertions than that.
            minus, plus = split_budget(t, delta)
            if count > 1:
                recorder.step(steps.BudgetSplit, delta, minus, plus)

            bits, words, distance, rest = [], [], 0, span
            for number, block in enumerate(self._blocks):
                # B3, B4. Cut at the next marker. The last block is all that is left.
                head = rest
                if number < count - 1:
                    recorder.step(steps.KeyIndexChosen, number, block.n + plus + 1, rest)
                    parts = extract(word, rest, t, block.n + plus + 1, recorder)
                    if parts is None:
                        recorder.step(steps.NotSplit, number)
                        return None
                    head, rest = parts
                    distance += marker_errors(head, rest, t)
                recorder.step(steps.BlockTaken, number, head, block.n)

                # B5. Correct the block, and read its bits.
                correction = block.correct(word, head, t, recorder)
                if correction is None:
                    recorder.step(steps.NotCorrected, number)
                    return None
                bits.append(block.read(correction.word))
                words.append(correction.word)
                distance += correction.errors
                recorder.step(steps.BlockRead, number, bits[-1])

            # B6. The corrected blocks make the codeword of those bits.
            data, codeword = "".join(bits), self._marker.join(words)
            recorder.step(steps.Reencoded, data)

            # B7. Accept the codeword if it is near enough.
            return judge(data, codeword, distance, self._limit(radius), recorder, steps.Judged)
