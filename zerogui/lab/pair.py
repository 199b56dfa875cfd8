"""Two short words, the second seen as the first with errors, for experiments with no code."""

from dataclasses import dataclass

from zerogui.errors import InputError
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import Damage, damage_between
from zerogui.words.buckets import fences

MAX_BITS = 64


@dataclass(frozen=True, slots=True)
class Pair:
    x: str
    y: str
    damage: Damage | None  # None when the numbers of ones differ

    @property
    def alignment(self) -> Alignment:
        return Alignment(self.x, self.y, self.damage)

    def with_column(self, column: int, change: int) -> "Pair":
        """A zero more or fewer in y, at a column of the alignment."""
        alignment = self.alignment
        before = alignment.sent_before if self.damage else alignment.received_before
        return self._with_zeros(before(column), change)

    def with_bucket(self, bucket: int, change: int) -> "Pair":
        """
        >>> pair_of("0101", "0101").with_bucket(2, +2).y
        '010001'
        """
        return self._with_zeros(int(fences(self.x if self.damage else self.y)[bucket]), change)

    def _with_zeros(self, gap: int, change: int) -> "Pair":
        word, damage = (self.x, self.damage) if self.damage else (self.y, Damage())
        for _ in range(abs(change)):
            damage = (damage.with_insertion if change > 0 else damage.with_deletion)(word, gap)
        return Pair(self.x, short(damage.applied(word)), self.damage and damage)


def pair_of(x: str, y: str) -> Pair:
    return Pair(x, y, damage_between(x, y))


def damaged(x: str, damage: Damage) -> Pair:
    """As much of the damage as fits x."""
    damage = damage.fitted(x)
    return Pair(x, damage.applied(x), damage)


def short(word: str, most: int = MAX_BITS) -> str:
    if len(word) > most:
        raise InputError(f"That makes {len(word):,} bits, and a word here has at most {most}.")
    return word
