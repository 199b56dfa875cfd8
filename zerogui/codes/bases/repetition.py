"""Base R (Section III-A): each bit t + 1 times."""

from zerogui.codes.bases.blocks import Block, BlockCoder


class RepetitionBlock(Block):
    def write(self, bits: str) -> str:
        return bits.replace("0", "0" * (self.t + 1)).replace("1", "1" * (self.t + 1))

    def read(self, word: str) -> str:
        return word[:: self.t + 1]

    def admits(self, word: str) -> bool:
        return self.write(self.read(word)) == word


def length(k: int, t: int) -> int:
    return k * (t + 1)


def coder(k: int, t: int) -> BlockCoder:
    return BlockCoder("R", [RepetitionBlock(k, length(k, t), t)])
