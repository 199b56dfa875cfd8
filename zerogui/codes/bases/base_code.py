"""What the rest of the program needs to know about a base code."""

from collections.abc import Callable
from dataclasses import dataclass

from zerogui.codes.coder import Coder


@dataclass(frozen=True, slots=True)
class BaseCode:
    """A family of codes that can end the recursion. Its module declares it as `BASE`.

    `length` and `coder` take k and t. Those of base S may also take b and τ.
    """

    letter: str
    name: str
    module: str  # X in `trace.records.X` and `explain.algorithms.X`
    length: Callable[..., int | None]  # None: there is no such code, or it is too long to count
    coder: Callable[..., Coder]
    systematic: bool = False  # every codeword begins with its information bits
    corrects_all: bool = False  # used alone, it corrects any number of 0-errors
    by_hand: bool = False  # a worksheet can state its rule; see `export.rules`
