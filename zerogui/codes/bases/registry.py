"""The one list of base codes. Menus, help texts and messages are all made from it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module

from zerogui.codes.bases import (
    distinct_weight,
    identity,
    limited_magnitude,
    reed_solomon,
    repetition,
)
from zerogui.codes.coder import Coder
from zerogui.errors import InputError, brief
from zerogui.trace.records.common import Call


@dataclass(frozen=True, slots=True)
class BaseCode:
    """A family of codes that can end the recursion.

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


BASES = {
    base.letter: base
    for base in (
        BaseCode(
            "I", "identity", "identity",
            identity.length, identity.IdentityCoder,
            systematic=True, by_hand=True,
        ),
        BaseCode(
            "R", "repetition", "blocks",
            repetition.length, repetition.coder,
            by_hand=True,
        ),
        BaseCode(
            "W", "distinct weight", "distinct_weight",
            distinct_weight.length, distinct_weight.DistinctWeightCoder,
            systematic=True, corrects_all=True, by_hand=True,
        ),
        BaseCode(
            "M", "limited magnitude", "blocks",
            limited_magnitude.length, limited_magnitude.coder,
            by_hand=True,
        ),
        BaseCode(
            "S", "Reed-Solomon", "reed_solomon",
            reed_solomon.length, reed_solomon.SymbolCoder,
        ),
    )
}  # fmt: skip


def base_code(letter: object) -> BaseCode:
    """The base code with that letter, in either case. Any other value raises `InputError`."""
    for base in BASES.values():
        if isinstance(letter, str) and letter.lower() == base.letter.lower():
            return base
    raise InputError(f"The base code must be auto, {one_of(BASES)}, not {brief(letter)}.")


def base_of(call: Call) -> BaseCode:
    """The base code that made a call. Bases that share their records put a letter in the call."""
    for base in BASES.values():
        if base.module == call.module() and base.letter == getattr(call, "letter", base.letter):
            return base
    raise LookupError(f"No base code makes the call {call.algorithm}.")


def one_of(letters: Iterable[str]) -> str:
    """Letters as a sentence lists them.

    >>> one_of("IRW")
    'I, R or W'
    """
    *others, last = letters
    return f"{', '.join(others)} or {last}"


def algorithm_modules() -> tuple[str, ...]:
    """The name X of every algorithm: those of the recursion, then those of the base codes."""
    bases = dict.fromkeys(base.module for base in BASES.values())
    return ("recursive", "extract", "constant_weight", *bases)


def call_kinds() -> dict[str, type[Call]]:
    """Every kind of call, by the name that saved files and step records give it."""
    modules = (import_module(f"zerogui.trace.records.{name}") for name in algorithm_modules())
    return {
        kind.algorithm: kind
        for module in modules
        for kind in vars(module).values()
        if isinstance(kind, type) and issubclass(kind, Call) and kind.__module__ == module.__name__
    }
