"""Received words made by 0-errors in chosen places.

A pattern for one level also puts one error into the bits of each level above it. Without those,
the levels above would not need their checks (S4.1), and would hide a fault below them.
"""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from zerogui.lab.checking.codeword import Codeword
from zerogui.lab.damage import Damage
from zerogui.words.span import Span

INSERT, DELETE, EITHER = (1,), (-1,), (1, -1)
KINDS = (INSERT, DELETE, EITHER)


class Errors(NamedTuple):
    """So many errors within `span`, each with one of the `signs`."""

    span: Span
    number: int
    signs: tuple[int, ...] = EITHER


def damaged(word: str, pattern: list[Errors], rng: Random) -> str:
    """`word` with as many of the errors as there is room for. None cancels another."""
    damage = Damage()
    for span, number, signs in pattern:
        wanted = damage.errors + number
        for _ in range(8 * number):
            edit = damage.with_insertion if rng.choice(signs) > 0 else damage.with_deletion
            edited = edit(word, rng.randrange(span.start, span.stop))
            if edited.errors > damage.errors:
                damage = edited
            if damage.errors == wanted:
                break
    return damage.applied(word)


def errors_above(sent: Codeword, depth: int) -> list[Errors]:
    """One error in the bits of each level above `depth`."""
    return [Errors(sent.parts(above)[0], 1) for above in range(depth)]


def standard_patterns(sent: Codeword, depth: int, rng: Random) -> Iterator[list[Errors]]:
    """For one level or the base: all its errors in each part, at each end, and in one place."""
    span, t = sent.calls[depth].span, sent.calls[depth].t
    parts, whole = sent.parts(depth), Span(span.start, span.stop + 1)
    if depth + 1 < len(sent.calls):
        parts.append(Span(parts[-1].stop, whole.stop))
    elif len(parts) > 3:
        parts = [*parts[:2], *parts[-2:]]
    gaps = (span.start, span.stop, rng.randrange(span.start, span.stop))
    yield [Errors(whole, t)]
    yield [Errors(whole, t + 1)]
    for part in parts:
        yield from ([Errors(part, t, signs)] for signs in KINDS)
    for gap in gaps:
        yield from ([Errors(Span(gap, gap + 1), t, signs)] for signs in (INSERT, DELETE))
    yield from ([Errors(parts[0], 1, signs)] for signs in (INSERT, DELETE))
    yield from ([Errors(whole, t + 1, signs)] for signs in (INSERT, DELETE))
    for signs, others in (INSERT, DELETE), (DELETE, INSERT):  # each part can be corrected alone
        yield [Errors(parts[0], t, signs), Errors(parts[-1], 1, others)]


def random_pattern(sent: Codeword, depth: int, errors: int, rng: Random) -> list[Errors]:
    """The errors, shared between two places of one level or the base."""
    first = rng.randint(0, errors)
    return [
        Errors(random_place(sent, depth, rng), number, rng.choice(KINDS))
        for number in (first, errors - first)
    ]


def random_place(sent: Codeword, depth: int, rng: Random) -> Span:
    """A part, one of its ends, what follows it, or the level's whole word."""
    span, part = sent.calls[depth].span, rng.choice(sent.parts(depth))
    ends = [Span(gap, gap + 1) for gap in (part.start, part.stop - 1, part.stop)]
    others = [Span(part.stop, span.stop + 1), Span(span.start, span.stop + 1)]
    return rng.choice([part, part, rng.choice(ends), *others])
