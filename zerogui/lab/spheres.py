"""The distinct words at each distance from one word: counted, and numbered from 0.

Words at distance e are the vectors of buckets at L1 distance e (Theorem 2). A bucket of v zeros
can gain any number or lose up to v, so it has the series (1 + z − z^(v+1)) / (1 − z), and the
coefficient of z^e in the product over all buckets is the count. Numbering the words gives both
the full list and a uniform sample.
"""

from collections.abc import Iterator
from operator import mul
from random import Random

import numpy as np

from zerogui.lab.damage import Damage
from zerogui.words.buckets import buckets_of, fences

_Series = list[int]
_Share = tuple[int, int]  # a number of errors, and a rank among the ways to make them


class Spheres:
    """
    >>> Spheres("0100", 2).sizes
    [1, 4, 7]
    """

    def __init__(self, word: str, radius: int) -> None:
        self._radius = radius
        self._powers: dict[tuple[int, int], _Series] = {}
        # Buckets that can lose equally many zeros are alike, so they are counted as one group.
        zeros, ends = np.minimum(buckets_of(word), radius), fences(word)[1:]
        self._groups: list[tuple[int, list[int]]] = [
            (v, ends[zeros == v].tolist()) for v in np.unique(zeros).tolist()
        ]
        self._later = [[1] + [0] * radius]  # entry i: the series of the groups from i on
        for v, group in reversed(self._groups):
            self._later.insert(0, _product(self._power(v, len(group)), self._later[0]))
        self.sizes = self._later[0]

    def ranks(self, errors: int, limit: int, rng: Random) -> Iterator[int]:
        """All ranks at that distance, or `limit` different ones, uniformly (Floyd's method)."""
        size = self.sizes[errors]
        if size <= limit:
            yield from range(size)
            return
        chosen: set[int] = set()
        for top in range(size - limit, size):
            rank = rng.randint(0, top)
            rank = top if rank in chosen else rank
            chosen.add(rank)
            yield rank

    def damage(self, errors: int, rank: int) -> Damage:
        """The errors that make word number `rank` of those at that distance."""
        inserted: list[int] = []
        deleted: list[int] = []
        for (v, ends), later in zip(self._groups, self._later[1:], strict=True):
            share, (errors, rank) = _split(self._power(v, len(ends)), later, errors, rank)
            for bucket, (change, loses) in self._spread(v, len(ends), share):
                if loses:
                    deleted += range(ends[bucket] - change, ends[bucket])
                else:
                    inserted += [ends[bucket]] * change
        return Damage(tuple(sorted(inserted)), tuple(sorted(deleted)))

    def _spread(self, v: int, buckets: int, share: _Share) -> Iterator[tuple[int, _Share]]:
        """Halve a group until each error is in one bucket, where rank 0 gains and rank 1 loses."""
        parts = [(0, buckets, share)]
        while parts:
            first, size, share = parts.pop()
            if share[0] and size == 1:
                yield first, share
            elif share[0]:
                half = size // 2
                left, right = _split(self._power(v, half), self._power(v, size - half), *share)
                parts += (first, half, left), (first + half, size - half, right)

    def _power(self, v: int, buckets: int) -> _Series:
        if (v, buckets) not in self._powers:
            self._powers[v, buckets] = _alike(v, buckets, self._radius)
        return self._powers[v, buckets]


def _alike(v: int, m: int, radius: int) -> _Series:
    """The series f of m buckets of v zeros. Its logarithmic derivative gives a short recurrence:

    (1 − z² − z^(v+1) + z^(v+2)) f′ = m (2 − (v + 1) z^v + v z^(v+1)) f
    """
    f = [0] * (v + 2) + [1]  # the zeros stand for negative powers
    for e in range(1, radius + 1):
        near = 2 * m * f[-1] + (e - 2) * f[-2]
        far = (e - (m + 1) * (v + 1)) * f[-v - 1] + (m * v + v + 2 - e) * f[-v - 2]
        f.append((near + far) // e)
    return f[v + 2 :]


def _product(a: _Series, b: _Series) -> _Series:
    return [sum(map(mul, a, b[e::-1])) for e in range(len(a))]


def _split(left: _Series, right: _Series, errors: int, rank: int) -> tuple[_Share, _Share]:
    """What a rank in the product of two series means for each of them."""
    here = 0
    while rank >= (ways := left[here] * right[errors - here]):
        rank -= ways
        here += 1
    left_rank, right_rank = divmod(rank, right[errors - here])
    return (here, left_rank), (errors - here, right_rank)
