"""An error pattern: where zeros were inserted into a sent word, and which were deleted.

Positions are those of the sent word, so that one error never moves another.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from zerogui.words.buckets import buckets_of, fences


@dataclass(frozen=True, slots=True)
class Damage:
    """No run of zeros has both an insertion and a deletion, so `errors` is the true distance."""

    inserted: tuple[int, ...] = ()  # sorted; gap g lies before bit g, and may be repeated
    deleted: tuple[int, ...] = ()  # sorted

    @property
    def errors(self) -> int:
        return len(self.inserted) + len(self.deleted)

    def applied(self, sent: str) -> str:
        """The received word.

        >>> Damage(inserted=(0, 0), deleted=(2,)).applied("1101")
        '00111'
        """
        edits = [(gap, False) for gap in self.inserted] + [(at, True) for at in self.deleted]
        pieces, copied = [], 0
        for position, deletes in sorted(edits):
            pieces.append(sent[copied:position] + ("" if deletes else "0"))
            copied = position + deletes
        return "".join(pieces) + sent[copied:]

    def with_insertion(self, sent: str, gap: int) -> "Damage":
        """One zero more at `gap`. If that run had lost a zero, this gives it back."""
        lost = _nearest_in_run(sent, gap, self.deleted)
        if lost is not None:
            return Damage(self.inserted, _without(self.deleted, lost))
        return Damage(tuple(sorted((*self.inserted, gap))), self.deleted)

    def with_deletion(self, sent: str, gap: int) -> "Damage":
        """One zero fewer in the run at `gap`, an inserted one first. An empty run stays so."""
        extra = _nearest_in_run(sent, gap, self.inserted)
        if extra is not None:
            return Damage(_without(self.inserted, extra), self.deleted)
        start, stop = _run_at(sent, gap)
        reach = len(self.deleted) + 1
        near = range(max(start, gap - reach), min(stop, gap + reach))
        left = _nearest_in_run(sent, gap, sorted(set(near).difference(self.deleted)))
        return self if left is None else Damage(self.inserted, tuple(sorted((*self.deleted, left))))

    def fitted(self, sent: str) -> "Damage":
        """As much of this pattern as makes sense on `sent`, which may be another word."""
        deleted = tuple(sorted({at for at in self.deleted if sent[at : at + 1] == "0"}))
        short_runs = {sent.find("1", at) for at in deleted}
        gaps = {
            g for g in set(self.inserted) if g <= len(sent) and sent.find("1", g) not in short_runs
        }
        return Damage(tuple(sorted(filter(gaps.__contains__, self.inserted))), deleted)


def damage_between(sent: str, received: str) -> Damage | None:
    """The errors, placed at the ends of their runs. None if the numbers of ones differ.

    >>> damage_between("0100", "0010")
    Damage(inserted=(1,), deleted=(3,))
    """
    before, after = buckets_of(sent), buckets_of(received)
    if len(before) != len(after):
        return None
    change, ends = after - before, fences(sent)[1:]
    short = (change < 0).nonzero()[0].tolist()
    return Damage(
        inserted=tuple(ends.repeat(np.maximum(change, 0)).tolist()),
        deleted=tuple(at for run in short for at in range(ends[run] + change[run], ends[run])),
    )


def _run_at(sent: str, gap: int) -> tuple[int, int]:
    """The first and last gap of the run of zeros at `gap`."""
    following = sent.find("1", gap)
    return sent.rfind("1", 0, gap) + 1, len(sent) if following < 0 else following


def _nearest_in_run(sent: str, gap: int, positions: Iterable[int]) -> int | None:
    start, stop = _run_at(sent, gap)
    inside = (position for position in positions if start <= position <= stop)
    return min(inside, key=lambda position: abs(position - gap), default=None)


def _without(positions: tuple[int, ...], position: int) -> tuple[int, ...]:
    index = positions.index(position)
    return positions[:index] + positions[index + 1 :]
