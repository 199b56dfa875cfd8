"""Decoding every distinct word near a codeword, and holding the decoder to its promises."""

from dataclasses import dataclass, replace
from functools import partial
from math import comb
from random import Random

from zerogui.errors import whole_number
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.lab.pool import Pool
from zerogui.lab.receiver import MAX_DECODES, MAX_ERRORS, Case, Receiver, Report, unwatched
from zerogui.lab.spheres import Spheres


@dataclass(frozen=True, slots=True)
class SphereCounts:
    """The words at one distance. Each that was decoded is kept, as its rank in the sphere."""

    errors: int
    words: int
    ranks: dict[Outcome, list[int]]
    broken: dict[Outcome, list[int]]  # those of `ranks` that ended otherwise than promised

    def count(self, outcome: Outcome) -> int:
        return len(self.ranks[outcome])

    def cases(self, outcome: Outcome) -> list[int]:
        """The ranks that ended so, with any that broke a promise first."""
        broken = self.broken[outcome]
        return list(dict.fromkeys(broken + self.ranks[outcome])) if broken else self.ranks[outcome]

    @property
    def decoded(self) -> int:
        return sum(map(len, self.ranks.values()))

    @property
    def sampled(self) -> bool:
        return self.decoded < self.words

    @property
    def breaches(self) -> int:
        return sum(map(len, self.broken.values()))


@dataclass(frozen=True, slots=True)
class Verification:
    """While the work goes on, `rows` lacks the greater distances that `spheres` has counted."""

    receiver: Receiver
    data: str
    sent: str
    spheres: Spheres
    rows: tuple[SphereCounts, ...] = ()

    @property
    def kept(self) -> bool:
        return not any(row.breaches for row in self.rows)

    def case(self, errors: int, rank: int) -> Case:
        return Case(self.data, self.spheres.damage(errors, rank))


def verification_cost(receiver: Receiver, errors: int, limit: int) -> float:
    """Roughly the seconds that `verify` takes, judged without encoding anything."""
    n = receiver.plan.n
    return receiver.cost * sum(min(comb(n + e, e), limit) for e in range(errors + 1))


def verify(
    receiver: Receiver,
    data: str,
    errors: int,
    limit: int,
    seed: int = 0,
    report: Report = unwatched,
) -> Verification:
    """One row for each distance up to `errors`. A row of more than `limit` words is sampled."""
    errors = whole_number("The number of errors", errors, 0, MAX_ERRORS)
    limit = whole_number("The limit on words", limit, 1, MAX_DECODES)
    sent = receiver.encode(data)
    spheres = Spheres(sent, errors)
    result = Verification(receiver, data, sent, spheres)
    total = sum(min(size, limit) for size in spheres.sizes)
    with Pool(lambda done: report(done / total, result), total * receiver.cost) as pool:
        for distance, size in enumerate(spheres.sizes):
            row = SphereCounts(distance, size, {o: [] for o in Outcome}, {o: [] for o in Outcome})
            ranks = spheres.ranks(distance, limit, Random(f"{seed} {distance}"))
            judge = partial(_judge, replace(result, rows=()), distance)
            for rank, outcome, kept in pool.map_small(judge, ranks, receiver.cost):
                row.ranks[outcome].append(rank)
                if not kept:
                    row.broken[outcome].append(rank)
            result = replace(result, rows=(*result.rows, row))
    return result


def _judge(subject: Verification, distance: int, rank: int) -> tuple[int, Outcome, bool]:
    """The word's rank, how its decode ends, and whether that keeps the promise."""
    receiver, damage = subject.receiver, subject.spheres.damage(distance, rank)
    outcome = outcome_of(receiver.decode(damage.applied(subject.sent)), subject.data)
    return rank, outcome, receiver.promise.due(damage) in (None, outcome)
