"""Base M (Section V-A): the value x takes the x-th block in lexicographic order."""

from functools import lru_cache
from itertools import compress

from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.bases.blocks import Block, BlockCoder
from zerogui.words.buckets import bits_of

BLOCK_BITS = 32  # longer words are cut into blocks of this many bits


@lru_cache(maxsize=512)
def block_counts(t: int) -> tuple[int, ...]:
    """N(0), N(1), …: how many words of each length base M has, until there are 2³²."""
    step, counts = t + 1, [1]
    while counts[-1] < 1 << BLOCK_BITS:
        # A word starts with a 1 or with t + 1 zeros; a shorter one may also be all zeros.
        counts.append(counts[-1] + (counts[-step] if len(counts) >= step else 1))
    return tuple(counts)


@lru_cache(maxsize=4096)
def block_length(bits: int, t: int) -> int:
    """The least length that has 2^bits words."""
    return next(n for n, words in enumerate(block_counts(t)) if words >= 1 << bits)


def length(k: int, t: int) -> int:
    """The length of all blocks and of the markers between them."""
    whole, rest = divmod(k, BLOCK_BITS)
    markers = whole + (rest > 0) - 1
    return whole * block_length(BLOCK_BITS, t) + block_length(rest, t) + markers * (t + 1)


class RankedBlock(Block):
    """A block of base M. Its rank among the words of its length is the value of its bits."""

    def __init__(self, k: int, t: int) -> None:
        super().__init__(k, block_length(k, t), t)
        counts = block_counts(t)
        # By position: how many blocks go on with a 0 there, and so rank before any with a 1.
        self._with_zero = [counts[left] - counts[left - 1] for left in range(self.n, 0, -1)]

    def write(self, bits: str) -> str:
        """The word whose rank is the value of `bits`, chosen from left to right."""
        rank, word, at = int(bits, 2), "", 0
        n, with_zero, zeros = self.n, self._with_zero, "0" * (self.t + 1)
        while at < n:
            if rank < with_zero[at]:
                word, at = word + zeros, at + len(zeros)
            else:
                word, at, rank = word + "1", at + 1, rank - with_zero[at]
        return word[:n]

    def read(self, word: str) -> str:
        """The word's rank, in k bits."""
        return bits_of(self._rank(word), self.k)

    def admits(self, word: str) -> bool:
        """Only the first 2ᵏ words are used."""
        return self._rank(word) < 1 << self.k

    def _rank(self, word: str) -> int:
        """The sum of `_with_zero` over the positions of the ones."""
        return sum(compress(self._with_zero, word.encode().replace(b"0", b"\0")))


def coder(k: int, t: int) -> BlockCoder:
    """Base M: blocks of 32 bits, and a shorter one for the bits that are left."""
    whole, rest = divmod(k, BLOCK_BITS)
    blocks = [RankedBlock(BLOCK_BITS, t)] * whole + ([RankedBlock(rest, t)] if rest else [])
    return BlockCoder("M", blocks)


BASE = BaseCode("M", "limited magnitude", "blocks", length, coder, by_hand=True)
