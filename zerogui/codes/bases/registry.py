"""The one list of base codes. Menus, help texts and messages are all made from it."""

from collections.abc import Iterable
from importlib import import_module

from zerogui.codes.bases.base_code import BaseCode
from zerogui.errors import InputError, brief
from zerogui.trace.records.common import Call

# The modules of this package that declare a `BASE`, in the order of the menus.
_MODULES = (
    "identity",
    "repetition",
    "distinct_weight",
    "limited_magnitude",
    "reed_solomon",
)


def _by_letter(modules: Iterable[str]) -> dict[str, BaseCode]:
    bases: dict[str, BaseCode] = {}
    for name in modules:
        base: BaseCode = import_module(f"{__package__}.{name}").BASE
        if base.letter in bases:
            raise ValueError(f"{name} takes the letter {base.letter}, which is already in use.")
        bases[base.letter] = base
    return bases


BASES = _by_letter(_MODULES)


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
