"""What a step points at in its word: the bits in play, brackets, the key index and the cut."""

from dataclasses import dataclass, replace
from functools import singledispatch

from zerogui.explain.listing import names_of
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, Written
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Bracket:
    """A named stretch of the word."""

    span: Span
    names: tuple[str, ...]  # from the fullest to the shortest


@dataclass(frozen=True, slots=True)
class Marks:
    """Positions are those of the trace's word: the received one, or the encoder's codeword."""

    focus: Span
    brackets: tuple[Bracket, ...] = ()
    key: int | None = None
    key_name: str = ""
    search: Span | None = None  # from the key index to the 1 that was found
    cut: int | None = None

    @property
    def centre(self) -> Span:
        """What to scroll to."""
        return self.search or (self.focus if self.key is None else Span(self.key, self.key + 1))


def marks_at(cursor: Cursor) -> Marks:
    """What the cursor's step points at."""
    if isinstance(cursor.step, Written):
        return bracketed(cursor.step.span, "just written", "new")
    return marks_in(cursor.frame.call, cursor)


@singledispatch
def marks_in(call: Call, cursor: Cursor) -> Marks:
    """The marks of a step of `call`. Unless its algorithm says more, they are its whole word."""
    return whole_word(call)


def whole_word(call: Call) -> Marks:
    """One bracket over the word that `call` was given."""
    return bracketed(call.span, *names_of(call))


def bracketed(span: Span, *names: str) -> Marks:
    """One bracket over the bits in play."""
    return Marks(span, (Bracket(span, names),))


def with_key(marks: Marks, index: int) -> Marks:
    """Add the key index, which counts from 1 within the bits in play."""
    return replace(marks, key=marks.focus.start + index - 1, key_name=f"i = {index}")
