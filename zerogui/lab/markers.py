"""Experiments with markers (Section IV): any marker and key index, with the real Extract."""

from dataclasses import dataclass
from enum import Enum

from zerogui.codes.coder import split_budget
from zerogui.codes.extract import extract
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.pair import Pair
from zerogui.trace.cursor import Cursor
from zerogui.trace.recorder import StepRecorder
from zerogui.trace.records.extract import OneFound
from zerogui.words.span import Span

MAX_HEAD, MAX_T = 20, 5  # the most bits before a marker, and the most errors, that are tried


class Kind(Enum):
    """The paper's three markers. The totally asymmetric one serves either kind of error."""

    SYMMETRIC = "symmetric"
    INSERTIONS = "insertions"
    DELETIONS = "deletions"
    GENERAL = "general"

    def budget(self, t: int) -> tuple[int, int]:
        """The deletions and the insertions that it withstands."""
        budgets = {Kind.SYMMETRIC: (t, t), Kind.INSERTIONS: (0, t), Kind.DELETIONS: (t, 0)}
        return budgets.get(self, split_budget(t, 0))


class Immunity(Enum):
    """Whether Extract cuts at the marker, over every placing of some errors before its 1."""

    ALWAYS = "always"
    SOMETIMES = "sometimes"
    NEVER = "never"


@dataclass(frozen=True, slots=True)
class Framing:
    """The word `head` 0ˢ1 `rest`, and where Extract starts to look."""

    head: str
    zeros: int
    rest: str
    index: int

    @property
    def sent(self) -> str:
        return f"{self.head}{'0' * self.zeros}1{self.rest}"

    @property
    def marker(self) -> Span:
        return Span(len(self.head), len(self.head) + self.zeros + 1)

    def run(self, received: str) -> Cursor:
        """Extract's last step."""
        recorder = StepRecorder()
        extract(received, Span(0, len(received)), self.zeros, self.index, recorder)
        return Cursor(recorder.finish(received), 0).end()

    def ones_missed(self, received: str) -> int | None:
        """How many ones after the marker's the cut falls: 0 is right. None: there is no cut."""
        found = self.run(received).latest(OneFound)
        return received.count("1", 0, found.position) - self.head.count("1") if found else None

    def errors_before(self, pair: Pair) -> tuple[int, int]:
        """(deletions, insertions) to the left of the marker's 1. No others matter."""
        damage, stop = pair.damage or Damage(), self.marker.stop
        return sum(at < stop for at in damage.deleted), sum(at < stop for at in damage.inserted)

    def immunity(self, deletions: int, insertions: int) -> Immunity | None:
        """None if there are not that many zeros to delete."""
        if deletions > self.sent.count("0", 0, self.marker.stop):
            return None
        worst, best = (self._placed(deletions, insertions, worst) for worst in (True, False))
        if self.ones_missed(worst) == 0:
            return Immunity.ALWAYS
        return Immunity.SOMETIMES if self.ones_missed(best) == 0 else Immunity.NEVER

    def worst_damage(self, deletions: int, insertions: int) -> Damage:
        return damage_between(self.sent, self._placed(deletions, insertions, True)) or Damage()

    def _placed(self, deletions: int, insertions: int, is_worst: bool) -> str:
        """The marker's 1 moves alike wherever they fall. The worst places push the head's last 1
        towards the key index, and the best ones away from it.
        """
        before, after = self.sent[: self.marker.stop - 1], self.sent[self.marker.stop - 1 :]
        if is_worst:
            return "0" * insertions + before[::-1].replace("0", "", deletions)[::-1] + after
        return before.replace("0", "", deletions) + "0" * insertions + after


def framing_for(kind: Kind, t: int, head: str, rest: str) -> Framing:
    """
    >>> framing = framing_for(Kind.SYMMETRIC, 2, "011", "10")
    >>> framing.sent, framing.index
    ('0110000110', 6)
    """
    deletions, insertions = kind.budget(t)
    return Framing(head, deletions + insertions, rest, len(head) + insertions + 1)
