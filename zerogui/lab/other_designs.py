"""Looks for the design that a word was made with, when the chosen one only detects errors."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from zerogui.codes.bases.registry import BASES
from zerogui.codes.choice import plan_for
from zerogui.codes.code import code_for, decode_with
from zerogui.codes.design import Design, Plan
from zerogui.errors import InputError
from zerogui.trace.recorder import SILENT


@dataclass(frozen=True, slots=True)
class Match:
    """A design that decodes the word, with that many errors."""

    design: Design  # it leaves open whatever it can
    plan: Plan
    errors: int


def is_ruled_out(plan: Plan, length: int, radius: int | None) -> bool:
    """Whether no word of this length can be corrected. Each error changes the length by one."""
    if plan.corrects_all and radius is None:
        return False
    return abs(length - plan.n) > (plan.t if radius is None else radius)


def other_design(
    plan: Plan,
    word: str,
    radius: int | None,
    data: str | None,
    checkpoint: Callable[[], None] = lambda: None,
) -> Match | None:
    """The base code and level with the same k and t that need the fewest errors for `word`.

    No more than t errors count, or the distinct-weight code would claim almost every word.
    If the information that was sent is known, a design must give that `data`.
    """
    limit = plan.t if radius is None else radius
    best: Match | None = None
    tried = {plan}
    for design in _designs(plan.k, plan.t, len(word) + limit):
        checkpoint()
        with suppress(InputError):  # there is no such code, or it is too large to build
            other = plan_for(design)
            if other in tried or abs(other.n - len(word)) > limit:
                continue
            tried.add(other)
            result = decode_with(code_for(design), word, limit, SILENT)
            if result.errors is None or data not in (None, result.data):
                continue
            if best is None or result.errors < best.errors:
                best = Match(design, other, result.errors)
    return best


def _designs(k: int, t: int, longest: int) -> Iterator[Design]:
    """The simplest ways to name a code come first."""
    yield Design(k, t)
    yield from (Design(k, t, letter) for letter in BASES)
    above = 0
    for level in plan_for(Design(k, t, "I")).levels:
        if above > longest:
            return
        yield from (Design(k, t, letter, level.t) for letter in BASES)
        above += level.size
