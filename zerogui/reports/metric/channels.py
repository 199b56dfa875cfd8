"""Two words as three other channels see them (the paper's concluding remarks)."""

from dataclasses import dataclass
from itertools import pairwise

from zerogui.explain.notation import counted, listed, minus
from zerogui.words.buckets import Integers, fences
from zerogui.words.channels import one_positions, run_length_buckets, to_line
from zerogui.words.distances import difference
from zerogui.words.span import Span

NAMES = ("Sticky signal", "RLL buckets", "Bit shifts")


@dataclass(frozen=True, slots=True)
class ChannelReading:
    """One word's symbols, and the numbers that a channel reads off stretches of them."""

    symbols: str
    spans: list[Span]
    numbers: Integers


@dataclass(frozen=True, slots=True)
class ChannelComparison:
    """Two words as one channel reads them, and what that says of their distance."""

    x: ChannelReading
    y: ChannelReading
    text: str
    signal: bool = False  # whether the symbols are levels on a line

    def differs(self, place: int) -> bool:
        """Whether the two words have different numbers at that place."""
        x, y = self.x.numbers, self.y.numbers
        return len(x) == len(y) and bool(x[place] != y[place])

    @property
    def description(self) -> str:
        """The picture in words."""
        x, y = (listed(list(map(minus, row.numbers)), most=66) for row in (self.x, self.y))
        return f"X reads {x}, and Y reads {y}."


def as_channel(name: str, x: str, y: str, d: int) -> ChannelComparison:
    """`name` is one of NAMES."""
    if name == "RLL buckets":
        return as_run_lengths(x, y, d)
    return (as_bit_shifts if name == "Bit shifts" else as_sticky)(x, y)


def as_sticky(x: str, y: str) -> ChannelComparison:
    """As line signals, whose runs may grow or shrink."""

    def reading(word: str) -> ChannelReading:
        edges = fences(word) + 1
        spans = [Span(*ends) for ends in pairwise(edges.tolist())]
        return ChannelReading(to_line(word), spans, edges[1:] - edges[:-1])

    rows = reading(x), reading(y)
    apart = _apart(*rows, "runs", "repeated or dropped symbol")
    text = f"A 1 flips the line and a 0 holds it, so a run is its bucket plus one. {apart}"
    return ChannelComparison(*rows, text, signal=True)


def as_run_lengths(x: str, y: str, d: int) -> ChannelComparison:
    """As run-length-limited words with at least d zeros before each 1."""

    def reading(word: str) -> ChannelReading:
        spans = [Span(*ends) for ends in pairwise((fences(word)[:-1] + 1).tolist())]
        return ChannelReading(word, spans, run_length_buckets(word, d))

    rows = reading(x), reading(y)
    text = f"An RLL word has d = {counted(d, 'zero')} or more before each 1; only the rest count. "
    if any((row.numbers < 0).any() for row in rows):
        text += "A negative bucket breaks that rule. "
    text += "No 1 closes the last bucket, so it is left out. "
    return ChannelComparison(*rows, text + _apart(*rows, "buckets", "zero"))


def as_bit_shifts(x: str, y: str) -> ChannelComparison:
    """As words of one length, whose ones may move."""

    def reading(word: str) -> ChannelReading:
        ones = one_positions(word)
        return ChannelReading(word, [Span(at, at + 1) for at in ones.tolist()], ones)

    rows = reading(x), reading(y)
    text = "A shift moves a 1 by one place, so what counts is where the ones stand, from 0. "
    if len(x) != len(y):
        return ChannelComparison(*rows, f"{text}The lengths differ, so no shifts turn X into Y.")
    return ChannelComparison(*rows, text + _apart(*rows, "positions", "shift"))


def _apart(x: ChannelReading, y: ChannelReading, things: str, error: str) -> str:
    change = difference(x.numbers, y.numbers)
    if change is None:
        return f"The {things} do not pair up, so this channel cannot turn X into Y either."
    return f"The L1 distance of the {things} is {counted(change.symmetric, error)}."
