"""Base M (Section V-A): the value x takes the x-th block in lexicographic order."""

from zerogui.codes.bases.blocks import Block, BlockCoder
from zerogui.codes.lengths import BLOCK_BITS, block_counts, block_length
from zerogui.words.buckets import bits_of


class RankedBlock(Block):
    def __init__(self, k: int, t: int) -> None:
        super().__init__(k, block_length(k, t), t)
        counts = block_counts(t)
        # By position: how many blocks go on with a 0 there, and so rank before any with a 1.
        self._with_zero = [counts[left] - counts[left - 1] for left in range(self.n, 0, -1)]

    def write(self, bits: str) -> str:
        rank, word = int(bits, 2), ""
        while len(word) < self.n:
            if rank < self._with_zero[len(word)]:
                word += "0" * (self.t + 1)
            else:
                rank -= self._with_zero[len(word)]
                word += "1"
        return word[: self.n]

    def read(self, word: str) -> str:
        return bits_of(self._rank(word), self.k)

    def admits(self, word: str) -> bool:
        return self._rank(word) < 1 << self.k

    def _rank(self, word: str) -> int:
        return sum(count for count, bit in zip(self._with_zero, word, strict=True) if bit == "1")


def limited_magnitude_coder(k: int, t: int) -> BlockCoder:
    whole, rest = divmod(k, BLOCK_BITS)
    blocks = [RankedBlock(BLOCK_BITS, t)] * whole + ([RankedBlock(rest, t)] if rest else [])
    return BlockCoder("M", blocks)
