"""Random error patterns in which no error cancels another."""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial
from random import Random

import numpy as np

from zerogui.errors import InputError
from zerogui.lab.damage import Damage
from zerogui.words.span import Span

_ZERO = ord("0")


class ErrorKind(Enum):
    BOTH = "both"
    INSERTIONS = "insertions"
    DELETIONS = "deletions"


def random_bits(length: int, rng: Random) -> str:
    return format(rng.getrandbits(length), f"0{length}b")


def random_damage(
    sent: str,
    errors: int,
    rng: Random,
    kind: ErrorKind = ErrorKind.BOTH,
    part: Span | None = None,
    kept: Damage | None = None,
) -> Damage:
    """Exactly `errors` more errors than `kept` has, inside `part` of the sent word.

    With both kinds, a fair coin chooses each error's kind. Places are uniform among those left.
    """
    part, kept = part or Span(0, len(sent)), kept or Damage()
    if not errors:
        return kept
    gaps = range(part.start, part.stop + (part.stop == len(sent)))
    zeros = (np.frombuffer(part.of(sent).encode("ascii"), np.uint8) == _ZERO).nonzero()[0]
    zeros += part.start
    # A memoryview gives plain integers, which is several times as fast as indexing the array.
    places, run_of = zeros.data, partial(sent.find, "1")  # a run is known by the 1 that ends it
    inserted, deleted = list(kept.inserted), set(kept.deleted)
    gains, losses = set(map(run_of, inserted)), set(map(run_of, deleted))

    def insert() -> bool:
        gap = _pick(gaps, rng, lambda gap: run_of(gap) not in losses)
        if gap is not None:
            inserted.append(gap)
            gains.add(run_of(gap))
        return gap is not None

    def delete() -> bool:
        at = _pick(places, rng, lambda at: at not in deleted and run_of(at) not in gains)
        if at is not None:
            deleted.add(at)
            losses.add(run_of(at))
        return at is not None

    if kind is ErrorKind.BOTH:
        orders: list[tuple[Callable[[], bool], ...]] = [(insert, delete), (delete, insert)]
    else:
        orders = [(insert if kind is ErrorKind.INSERTIONS else delete,)]
    for made in range(errors):
        first, *others = rng.choice(orders)
        second = rng.choice(others) if others else None  # a draw that every seed's errors rest on
        if not (first() or (second and second())):
            name = "errors" if kind is ErrorKind.BOTH else kind.value
            raise InputError(f"There is room for only {made} {name} there, not {errors}.")
    return Damage(tuple(sorted(inserted)), tuple(sorted(deleted)))


def some_damage(sent: str, errors: int, rng: Random) -> Damage:
    """Errors of both kinds, or only insertions if deletions empty every run of a short word."""
    try:
        return random_damage(sent, errors, rng)
    except InputError:
        return random_damage(sent, errors, rng, ErrorKind.INSERTIONS)


def _pick(places: Sequence[int], rng: Random, free: Callable[[int], bool]) -> int | None:
    """Guess first, since nearly every place is free in a long word."""
    for _ in range(min(len(places), 16)):
        if free(place := rng.choice(places)):
            return place
    left = list(filter(free, places))
    return rng.choice(left) if left else None
