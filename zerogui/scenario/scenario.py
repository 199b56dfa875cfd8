"""All that the user chose, as one immutable value. An edit makes a new one."""

from dataclasses import dataclass, field
from enum import Enum

from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.trace.breakpoints import Breakpoint
from zerogui.words.channels import from_line


class Channel(Enum):
    ZERO = "zero"
    STICKY = "sticky"

    def word_in(self, given: str) -> str:
        """The decoder's input. On the sticky channel, what a user gives is the line signal."""
        return from_line(given) if self is Channel.STICKY else given


@dataclass(frozen=True, slots=True)
class Scenario:
    """`received` is a word as it was given, or damage that follows the codeword when that changes.

    With no `data` the decode is blind, and `received` is a word. Either way it is the decoder's
    input: the sticky channel changes only how it is shown and typed.
    """

    design: Design
    data: str | None
    received: Damage | str = field(default_factory=Damage)
    radius: int | None = None  # None: all that the code corrects
    channel: Channel = Channel.ZERO
    breakpoints: frozenset[Breakpoint] = frozenset()
    encoder: bool = False  # whether `step` is the encoder's
    step: str = ""  # an address, kept even while no such step exists; "" is the first step
    title: str = ""
    notes: str = ""
    as_text: bool = False  # whether `data` was typed as text, and is shown so


def text_of_bits(data: str) -> str | None:
    """The text whose UTF-8 those bits are, if there is one.

    >>> text_of_bits("0100100001101001"), text_of_bits("11111111"), text_of_bits("1")
    ('Hi', None, None)
    """
    if not data or len(data) % 8:
        return None
    try:
        return int(data, 2).to_bytes(len(data) // 8).decode()
    except UnicodeDecodeError:
        return None


def worked_example() -> Scenario:
    """The word of the paper's equation (1), with a zero moved from bucket 4 to bucket 2."""
    return Scenario(Design(16, 2, "I"), "0100101000101110", Damage(inserted=(4,), deleted=(9,)))
