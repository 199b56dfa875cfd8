"""An exercise as a value: lines with blanks, their answers, the usual slips, and the working."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from zerogui.algebra.fields import Field
from zerogui.explain.notation import minus
from zerogui.words.whole_numbers import ascii_digits

NONE = "none"  # typed where there is nothing to name
_MOST_DIGITS = 30


class BlankKind(Enum):
    """What is typed into a blank. The value says so to the student."""

    NUMBER = "a whole number"
    NUMBERS = "numbers with spaces between them, or “none”"
    BITS = "bits, or “none”"
    YES_NO = "yes or no"

    def read(self, typed: str) -> str | None:
        """The usual spelling of what was typed, or None if it is not of this kind.

        >>> BlankKind.NUMBERS.read("4, 2"), BlankKind.NUMBER.read("-03"), BlankKind.NUMBER.read("x")
        ('2 4', '−3', None)
        """
        text = re.sub("[−–]", "-", ascii_digits(typed).strip().lower())
        if self is BlankKind.YES_NO:
            return next((word for word in ("yes", "no") if text in (word, word[0])), None)
        if self is not BlankKind.NUMBER and text in (NONE, "no", "n", "-"):
            return NONE
        if self is BlankKind.BITS:
            return bits if re.fullmatch("[01]+", bits := "".join(text.split())) else None
        words = re.split(r"(?:[\s,;]|and)+", text) if self is BlankKind.NUMBERS else [text]
        if not all(re.fullmatch(rf"[+-]?\d{{1,{_MOST_DIGITS}}}", word) for word in words):
            return None
        return spelt(map(int, words))


@dataclass(frozen=True, slots=True)
class Blank:
    """A value to fill in. Every answer and slip is in the spelling of `BlankKind.read`."""

    name: str
    answer: str
    advice: str  # for a wrong answer that is none of the slips
    slips: Mapping[str, str] = field(default_factory=dict, hash=False)  # and the reply to each
    entry: BlankKind = BlankKind.NUMBER
    arithmetic: Field | None = None  # if the answer is an element of it
    also: frozenset[str] = frozenset()  # other right answers

    @property
    def size(self) -> int:
        """The characters to leave room for. It must not give the answer away."""
        return {BlankKind.NUMBER: max(len(self.answer), 3), BlankKind.BITS: 18}.get(self.entry, 7)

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
    are_bits: bool = False  # and not buckets
    tip: str = ""  # the working of its field arithmetic

    def __str__(self) -> str:
        return " ".join(part if isinstance(part, str) else part.answer for part in self.parts)


@dataclass(frozen=True, slots=True)
class CheckedTry:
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

    def read_out(self, working: bool = False) -> list[str]:
        """For a screen reader: the exercise, with each blank by its name; or else its working."""

        def said(line: Statement) -> str:
            parts = (part if isinstance(part, str) else f"[{part.name}]" for part in line.parts)
            return f"{line.label}: {' '.join(parts)}."

        if working:
            return [*map(said, self.working), self.outcome]
        return [self.prompt, *map(said, self.lines), self.note]

    def marks(self, typed: Sequence[str]) -> CheckedTry:
        """The reply is about the first fault, since the later ones may follow from it."""
        tries = zip(self.blanks, typed, strict=True)
        faults = [(blank, blank.fault_in(text) if text.strip() else None) for blank, text in tries]
        right = tuple(None if fault is None else not fault for _, fault in faults)
        if wrong := next(((blank, fault) for blank, fault in faults if fault), None):
            return CheckedTry(right, f"{wrong[0].name}: {wrong[1]}" if len(right) > 1 else wrong[1])
        if empty := next((blank for blank, fault in faults if fault is None), None):
            start = "Right so far. Now" if any(right) else "First"
            return CheckedTry(right, f"{start} fill in {empty.name}, with {empty.entry.value}.")
        return CheckedTry(right, "Right.")


def line(label: str, *parts: str | Blank, tip: str = "") -> Statement:
    """A line that is no table."""
    return Statement(label, parts, tip=tip)


def numbered(label: str, parts: Iterable[object], first: int = 1) -> Statement:
    """A row of buckets or of bits, each under its number."""
    cells = tuple(part if isinstance(part, Blank) else str(part) for part in parts)
    heads = tuple(str(first + place) for place in range(len(cells)))
    return Statement(label, cells, heads, isinstance(parts, str))


def number(
    name: str, answer: int, advice: str, *slips: tuple[int, str], arithmetic: Field | None = None
) -> Blank:
    """A blank for one number. Where two slips give the same number, the first one counts."""
    replies = {minus(value): reply for value, reply in reversed(slips)}
    return Blank(name, minus(answer), advice, replies, arithmetic=arithmetic)


def spelt(numbers: Iterable[int]) -> str:
    """Numbers as a blank holds them."""
    return " ".join(map(minus, sorted(numbers))) or NONE
