"""The algorithms as listings, and the names of their calls."""

from dataclasses import dataclass
from functools import singledispatch

from zerogui.codes.bases.registry import base_of
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call


@dataclass(frozen=True, slots=True)
class ListingLine:
    """One line of a listing, with what it has found so far."""

    name: str  # as in step addresses and breakpoints
    number: str  # the paper's, or empty under a line with the same one
    text: str
    value: str
    index: int | None  # its latest step, if it has run


def listing(cursor: Cursor, form: Form = Form.INTEGER) -> list[ListingLine]:
    """The cursor's algorithm. Values that a loop left below the current line are not shown."""
    call, steps = cursor.frame.call, cursor.trace.steps
    latest = {steps[index].line: index for index in cursor.history()}
    lines, reached, last_number = [], True, ""
    for name, text in lines_of(call).items():
        index = latest.get(name) if reached else None
        value = "" if index is None else narrate(cursor.to(index), form).value
        number = number_of(name)
        lines.append(ListingLine(name, "" if number == last_number else number, text, value, index))
        reached, last_number = reached and index != cursor.index, number
    return lines


def number_of(line: str) -> str:
    """The paper's label for a line.

    >>> number_of("S3.2.euclid"), number_of("S2.2.1")
    ('S3.2', 'S2.2.1')
    """
    number, _, last = line.rpartition(".")
    return number if last.isalpha() else line


@singledispatch
def lines_of(call: Call) -> dict[str, str]:
    """The text of each line by its name, without those that these arguments never reach."""
    raise TypeError(f"{type(call)} has no listing")


def without(lines: dict[str, str], *skipped: str) -> dict[str, str]:
    """A listing less the lines that are named."""
    return {name: text for name, text in lines.items() if name not in skipped}


@singledispatch
def names_of(call: Call) -> tuple[str, ...]:
    """What to call a frame, from the fullest name to the shortest. A base code's is its own."""
    base = base_of(call)
    return f"Base {base.letter}, {base.name}", f"base {base.letter}", base.letter


@singledispatch
def piece_name(call: Call, number: int) -> str:
    """What a code calls its piece `number`, such as "block 2". See `trace.piece`."""
    return f"piece {number + 1}"
