"""The search for a nearest word that decodes to other data.

Such a word lies within the radius ρ of another codeword. If the nearest other codeword is d
errors away, the nearest such word is on the way there, d − ρ errors away. So the search is for
codewords. All have one length, so d is even; and d ≥ 2t + 2.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from random import Random

from zerogui.errors import InputError
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.lab.pool import Pool
from zerogui.lab.random_errors import random_damage
from zerogui.lab.receiver import Case, Receiver, Report, unwatched
from zerogui.lab.spheres import Spheres
from zerogui.words.buckets import bits_of
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span

_FLOORS_RAISED = 16  # the most distances that are searched in full, beyond the promised ones


@dataclass(frozen=True, slots=True)
class Miscorrection:
    case: Case
    received: str
    decoded: str  # the other data, as the decoder gave it


@dataclass(frozen=True, slots=True)
class Search:
    found: Miscorrection | None
    least: int | None  # proved: none has fewer errors. None: there is no miscorrection at all
    tried: int  # words encoded or decoded

    @property
    def settled(self) -> bool:
        """Whether the answer is proved: a nearest miscorrection, or that there is none."""
        return self.least == (self.found.case.damage.errors if self.found else None)


def find_miscorrection(
    receiver: Receiver, data: str, effort: int, seed: int = 0, report: Report = unwatched
) -> Search:
    """Each of the three stages tries at most `effort` words."""
    if receiver.promise.corrects is None or receiver.plan.corrects_all:
        return Search(None, None, 0)  # no 0-error changes the number of ones
    small = receiver.plan.k < effort.bit_length()
    guesses = 1 << receiver.plan.k if small else effort
    rng, tried = Random(seed), 0
    with Pool(lambda done: report(done / (3 * guesses), None)) as pool:
        stages = _Stages(receiver, data, receiver.promise.corrects, pool)
        proof = stages.all_codewords() if small else stages.spheres(effort)
        for codeword in chain(stages.probes(guesses, rng), stages.neighbours(guesses, rng), proof):
            tried += 1
            if codeword:
                stages.consider(codeword)
            if stages.search(tried).settled:
                break
    return stages.search(tried)


class _Stages:
    """Each stage yields once for each word tried: a codeword, or None.

    The words are chosen here, in order. The pool encodes and decodes them.
    """

    def __init__(self, receiver: Receiver, data: str, radius: int, pool: Pool) -> None:
        self._receiver, self._data, self._radius, self._pool = receiver, data, radius, pool
        self._plan, self._sent = receiver.plan, receiver.encode(data)
        self._widest = Receiver(receiver.design)  # the full radius sees codewords from further off
        self._found: Miscorrection | None = None
        self._nearest: int | None = None  # the distance to the nearest other codeword seen
        self._floor: int | None = 2 * self._plan.t + 2  # no other codeword is nearer

    def search(self, tried: int) -> Search:
        least = None if self._floor is None else self._floor - self._radius
        return Search(self._found, least, tried)

    def consider(self, codeword: str) -> None:
        """Walk towards `codeword`, stop ρ short, and let the real decoder confirm the result."""
        distance = zero_distance(self._sent, codeword)
        if not distance or (self._nearest and distance >= self._nearest):
            return
        self._nearest = distance
        way = damage_between(self._sent, codeword) or Damage()
        damage = Damage(way.inserted, way.deleted[self._radius :])  # d/2 > ρ are deletions
        received = damage.applied(self._sent)
        result = self._receiver.decode(received)
        if result.data and outcome_of(result, self._data) is Outcome.MISCORRECTED:
            self._found = Miscorrection(Case(self._data, damage), received, result.data)

    def probes(self, count: int, rng: Random) -> Iterator[str | None]:
        """Make t + 2 errors in the information, and let the decoder look for t more that give
        the same check. Any codeword found so is at the least possible distance."""
        plan = self._plan
        part = Span(0, plan.k) if plan.levels else None

        def damage() -> Damage:
            with suppress(InputError):  # a very short word may have no room
                return random_damage(self._sent, plan.t + 2, rng, part=part)
            return Damage()

        return self._decoded(damage() for _ in range(count))

    def neighbours(self, count: int, rng: Random) -> Iterator[str]:
        """Encode nearly the same information. Its check differs, but often not in its weight."""
        data = self._data

        def neighbour() -> str:
            at, to = rng.randrange(len(data)), rng.randrange(len(data))
            rest = data[:at] + data[at + 1 :]
            if data[at] == "0" and rng.random() < 0.75:
                return rest[:to] + "0" + rest[to:]
            return rest[:at] + str(1 - int(data[at])) + rest[at:]

        return self._encoded(neighbour() for _ in range(count))

    def all_codewords(self) -> Iterator[str]:
        k = self._plan.k
        yield from self._encoded(bits_of(value, k) for value in range(1 << k))
        self._floor = self._nearest

    def spheres(self, effort: int) -> Iterator[str | None]:
        """A codeword at distance d shows from some word at d − t. Try all, while they are few."""
        t = self._plan.t
        spheres = Spheres(self._sent, t + 2 * _FLOORS_RAISED)
        for errors in range(t + 2, len(spheres.sizes), 2):
            size = spheres.sizes[errors]
            effort -= size
            if effort < 0:
                return
            yield from self._decoded(spheres.damage(errors, rank) for rank in range(size))
            self._floor = errors + t + 2

    def _encoded(self, words: Iterator[str]) -> Iterator[str]:
        return self._pool.map_small(self._receiver.encode, words, self._receiver.cost)

    def _decoded(self, damages: Iterator[Damage]) -> Iterator[str | None]:
        work = partial(_codeword_from, self._widest, self._sent)
        return self._pool.map_small(work, damages, self._widest.cost)


def _codeword_from(receiver: Receiver, sent: str, damage: Damage) -> str | None:
    return receiver.decode(damage.applied(sent)).codeword
