"""An exercise as a value: lines with blanks, their answers, the usual slips, and the working."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from zerogui.algebra.fields import Field
from zerogui.explain.notation import minus

NONE = "none"  # typed where there is nothing to name
_MOST_DIGITS = 30


class Entry(Enum):
    """What is typed into a blank. The value says so to the student."""

    NUMBER = "a whole number"
    NUMBERS = "numbers with spaces between them, or “none”"
    BITS = "bits, or “none”"
    YES_NO = "yes or no"

    def read(self, typed: str) -> str | None:
        """The usual spelling of what was typed, or None if it is not of this kind.

        >>> Entry.NUMBERS.read("4, 2"), Entry.NUMBER.read("-03"), Entry.NUMBER.read("x")
        ('2 4', '−3', None)
        """
        text = re.sub("[−–]", "-", typed.strip().lower())
        if self is Entry.YES_NO:
            return next((word for word in ("yes", "no") if text in (word, word[0])), None)
        if self is not Entry.NUMBER and text in (NONE, "no", "n", "-"):
            return NONE
        if self is Entry.BITS:
            return bits if re.fullmatch("[01]+", bits := "".join(text.split())) else None
        words = re.split(r"(?:[\s,;]|and)+", text) if self is Entry.NUMBERS else [text]
        if not all(re.fullmatch(rf"[+-]?\d{{1,{_MOST_DIGITS}}}", word) for word in words):
            return None
        return spelt(map(int, words))


@dataclass(frozen=True, slots=True)
class Blank:
    """A value to fill in. Every answer and slip is in the spelling of `Entry.read`."""

    name: str
    answer: str
    advice: str  # for a wrong answer that is none of the slips
    slips: Mapping[str, str] = field(default_factory=dict, hash=False)  # and the reply to each
    entry: Entry = Entry.NUMBER
    arithmetic: Field | None = None  # if the answer is an element of it
    also: frozenset[str] = frozenset()  # other right answers

    @property
    def size(self) -> int:
        """The characters to leave room for. It must not give the answer away."""
        return {Entry.NUMBER: max(len(self.answer), 3), Entry.BITS: 18}.get(self.entry, 7)

    def fault_in(self, typed: str) -> str:
        """What is wrong with that answer. Empty if it is right."""
        given = self.entry.read(typed)
        if given is None:
            return f"Type {self.entry.value}."
        if given == self.answer or given in self.also:
            return ""
        if self.arithmetic and self.arithmetic.degree == 1:
            order = self.arithmetic.order
            reduced = str(int(given.replace("−", "-")) % order)
            if reduced == self.answer:
                return (
                    f"Nearly: {given} is right, but not reduced mod {order}. Add or take away "
                    f"{order} until it lies from 0 to {order - 1}."
                )
            given = given if given in self.slips else reduced
        return self.slips.get(given, self.advice)


@dataclass(frozen=True, slots=True)
class Statement:
    """One line of an exercise or of its working. With `heads` it is a row of a table."""

    label: str
    parts: tuple[str | Blank, ...]
    heads: tuple[str, ...] = ()  # one above each part
    tip: tuple[str, ...] = ()  # the working of its field arithmetic

    def __str__(self) -> str:
        return " ".join(part if isinstance(part, str) else part.answer for part in self.parts)


@dataclass(frozen=True, slots=True)
class Marks:
    """What is said to a try. `right` has None for a blank that was left empty."""

    right: tuple[bool | None, ...]
    reply: str

    @property
    def solved(self) -> bool:
        """Whether every blank is filled, and right."""
        return all(self.right)


@dataclass(frozen=True, slots=True)
class Exercise:
    """It states all that is needed, so it can stand on the stage alone."""

    prompt: str
    lines: tuple[Statement, ...]
    working: tuple[Statement, ...]  # from the given values to the answers
    outcome: str = ""  # the answers in a few words
    note: str = ""  # what holds for all of it, such as the field

    @property
    def blanks(self) -> tuple[Blank, ...]:
        """In reading order."""
        return tuple(part for line in self.lines for part in line.parts if isinstance(part, Blank))

    def marks(self, typed: Sequence[str]) -> Marks:
        """The reply is about the first fault, since the later ones may follow from it."""
        tries = zip(self.blanks, typed, strict=True)
        faults = [(blank, blank.fault_in(text) if text.strip() else None) for blank, text in tries]
        right = tuple(None if fault is None else not fault for _, fault in faults)
        if wrong := next(((blank, fault) for blank, fault in faults if fault), None):
            return Marks(right, f"{wrong[0].name}: {wrong[1]}" if len(right) > 1 else wrong[1])
        if empty := next((blank for blank, fault in faults if fault is None), None):
            start = "Right so far. Now" if any(right) else "First"
            return Marks(right, f"{start} fill in {empty.name}, with {empty.entry.value}.")
        return Marks(right, "Right.")


def line(label: str, *parts: str | Blank, tip: tuple[str, ...] = ()) -> Statement:
    """A line that is no table."""
    return Statement(label, parts, tip=tip)


def numbered(label: str, parts: Iterable[object], first: int = 1) -> Statement:
    """A row of buckets or of bits, each under its number."""
    cells = tuple(part if isinstance(part, Blank) else str(part) for part in parts)
    return Statement(label, cells, tuple(str(first + place) for place in range(len(cells))))


def number(
    name: str, answer: int, advice: str, *slips: tuple[int, str], arithmetic: Field | None = None
) -> Blank:
    """A blank for one number. Where two slips give the same number, the first one counts."""
    replies = {minus(value): reply for value, reply in reversed(slips)}
    return Blank(name, minus(answer), advice, replies, arithmetic=arithmetic)


def spelt(numbers: Iterable[int]) -> str:
    """Numbers as a blank holds them."""
    return " ".join(map(minus, sorted(numbers))) or NONE
