"""What is said about one group of differences, and about one case in it."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from zerogui.codes.design import Plan
from zerogui.explain.layout import Layout
from zerogui.lab.alignment import Alignment
from zerogui.lab.checking.codeword import common_start
from zerogui.lab.checking.decoder_faults import WrongDecode
from zerogui.lab.checking.encoder_faults import WrongCodeword
from zerogui.scenario.scenario import Scenario
from zerogui.words.span import Span

_Case = TypeVar("_Case", WrongCodeword, WrongDecode)


@dataclass(frozen=True, slots=True)
class Explanation:
    """One wrong answer. `words` are the two codewords, or the sent and the received word."""

    heading: str
    words: Alignment
    names: tuple[str, str]
    layout: Layout | None  # the parts of the upper word
    part: Span | None  # for two codewords, the first part that differs
    facts: tuple[str, ...]
    working_title: str
    working: tuple[str, ...]  # our steps
    scenario: Scenario  # stands at the last of those steps
    aligned: bool = True  # False when no 0-errors lead from one word to the other

    @property
    def first_difference(self) -> int:
        """Its column. If the words are the same, the first column."""
        words = self.words
        same = common_start(words.sent, words.received)
        return min([*words.inserted, *words.deleted], default=same if same < words.columns else 0)


@dataclass(frozen=True, slots=True)
class Finding:
    """A group of wrong answers. The simplest case comes first."""

    plan: Plan
    side: str  # "Encoder" or "Decoder"
    subject: str  # what is wrong, in a few plain words
    title: str
    causes: tuple[str, ...]
    cases: tuple[tuple[int, ...], ...]  # for each different case, the lines that hold it
    explain: Callable[[int], Explanation]  # for a case by its index; this encodes or decodes

    @property
    def lines(self) -> list[int]:
        """Every line of the file that is in this group."""
        return [line for lines in self.cases for line in lines]


def different(cases: Sequence[_Case]) -> tuple[list[_Case], tuple[tuple[int, ...], ...]]:
    """The first case with each question and answer, and all the lines that hold the same."""
    same: dict[Hashable, list[_Case]] = {}
    for case in cases:
        same.setdefault(case.answer[2:], []).append(case)
    lines = tuple(tuple(case.answer.line for case in group) for group in same.values())
    return [group[0] for group in same.values()], lines
