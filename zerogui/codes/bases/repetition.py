"""Base R (Section III-A): each bit t + 1 times."""

from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.bases.blocks import Block, BlockCoder


class RepetitionBlock(Block):
    """The only block of base R."""

    def write(self, bits: str) -> str:
        """Each bit, t + 1 times."""
        return bits.replace("0", "0" * (self.t + 1)).replace("1", "1" * (self.t + 1))

    def read(self, word: str) -> str:
        """The first of every t + 1 bits."""
        return word[:: self.t + 1]

    def admits(self, word: str) -> bool:
        """The ones must come in groups of t + 1 as well."""
        return self.write(self.read(word)) == word


def length(k: int, t: int) -> int:
    """k·(t + 1)."""
    return k * (t + 1)


def coder(k: int, t: int) -> BlockCoder:
    """Base R: one block, with no marker."""
    return BlockCoder("R", [RepetitionBlock(k, length(k, t), t)])


BASE = BaseCode("R", "repetition", "blocks", length, coder, by_hand=True)
