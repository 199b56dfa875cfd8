"""What a step points at in its word: the bits in play, the key index and the cut."""

from dataclasses import dataclass
from functools import singledispatch

from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, Written
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Marks:
    """Positions are those of the trace's word: the received one, or the encoder's codeword."""

    focus: Span  # the bits in play
    key: int | None = None
    search: Span | None = None  # from the key index to the 1 that was found
    cut: int | None = None

    @property
    def centre(self) -> Span:
        """What to scroll to."""
        return self.search or (self.focus if self.key is None else Span(self.key, self.key + 1))


def marks_at(cursor: Cursor) -> Marks:
    """What the cursor's step points at."""
    if isinstance(cursor.step, Written):
        return Marks(cursor.step.span)
    return marks_in(cursor.frame.call, cursor)


@singledispatch
def marks_in(call: Call, cursor: Cursor) -> Marks:
    """The marks of a step of `call`. Unless its algorithm says more, they are its whole word."""
    return Marks(call.span)


def with_key(focus: Span, index: int) -> Marks:
    """The bits in play with the key index, which counts from 1 within them."""
    return Marks(focus, key=focus.start + index - 1)
