"""Random information through a random channel: how often each outcome comes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from functools import partial
from itertools import islice, product
from random import Random
from statistics import NormalDist
from typing import NamedTuple

from zerogui.errors import InputError, brief, whole_number
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.lab.pool import Pool, Tick
from zerogui.lab.random_errors import ErrorKind, random_bits, random_damage
from zerogui.lab.receiver import MAX_DECODES, MAX_ERRORS, Case, Receiver, Report, unwatched

_Z = NormalDist().inv_cdf(0.975)  # for 95% intervals
_REDRAWS = 1000


@dataclass(frozen=True, slots=True)
class Experiment:
    """`levels` are numbers of errors, or with `by_probability` their probabilities."""

    receivers: tuple[Receiver, ...]
    levels: tuple[float, ...]
    by_probability: bool = False
    kind: ErrorKind = ErrorKind.BOTH
    trials: int = 1000
    seed: int = 0

    @property
    def settings(self) -> object:
        """All that a point depends on, besides its receiver and level."""
        return self.by_probability, self.kind, self.trials, self.seed

    @property
    def cost(self) -> float:
        return self.trials * len(self.levels) * sum(each.cost for each in self.receivers)


@dataclass(frozen=True, slots=True)
class Point:
    """The trials of one receiver at one level, with the first case of each outcome."""

    receiver: Receiver
    level: float
    counts: dict[Outcome, int]
    cases: dict[Outcome, Case]

    @property
    def trials(self) -> int:
        return sum(self.counts.values())

    def rate(self, outcome: Outcome) -> float:
        return self.counts[outcome] / self.trials

    def interval(self, outcome: Outcome) -> tuple[float, float]:
        return wilson(self.counts[outcome], self.trials)


def wilson(count: int, trials: int) -> tuple[float, float]:
    """Wilson's 95% score interval, which stays honest at a count of 0."""
    centre = count + _Z**2 / 2
    spread = _Z * math.sqrt(count * (trials - count) / trials + _Z**2 / 4)
    low, high = ((centre + side * spread) / (trials + _Z**2) for side in (-1, 1))
    return 0.0 if count == 0 else low, 1.0 if count == trials else high


def error_counts(receivers: Sequence[Receiver], most: int | None = None) -> tuple[int, ...]:
    """From 0 to `most`, or else to a little beyond every promise."""
    if most is None:
        most = min(max(each.telling_errors for each in receivers) + 3, MAX_ERRORS)
    return tuple(range(whole_number("The number of errors", most, 0, MAX_ERRORS) + 1))


def probabilities(receivers: Sequence[Receiver]) -> tuple[float, ...]:
    """Round values, from where nearly all is corrected to where nearly nothing is."""
    strengths = [(each.plan.t + 1) / each.plan.n for each in receivers]
    low, high = min(strengths) / 40, max(strengths) * 6
    steps = (float(f"{digit}e{power}") for power in range(-9, 0) for digit in (1, 2, 3, 5))
    return tuple(p for p in steps if low <= p <= high)


def simulate(
    experiment: Experiment, report: Report = unwatched, known: Iterable[Point] = ()
) -> tuple[Point, ...]:
    """Each point has its own random stream, so it does not depend on what else is simulated.

    Points `known` from a run with the same `settings` are not simulated again.
    """
    _check(experiment)
    ready = {(point.receiver, point.level): point for point in known}
    places = list(product(experiment.receivers, experiment.levels))
    missing = [place for place in places if place not in ready]
    total = max(len(missing), 1) * experiment.trials
    cost = experiment.trials * sum(receiver.cost for receiver, _ in missing)
    points: tuple[Point, ...] = ()
    with Pool(lambda done: report(done / total, points), cost) as pool:
        step = max(pool.size // max(len(missing), 1), 1)  # spare cores share a point's decodes
        shares = [_Share(*place, first, step) for place in missing for first in range(step)]
        tallies = pool.map(partial(_run_trials, experiment), shares)
        for place in places:
            points += (ready.get(place) or _point_of(*place, list(islice(tallies, step))),)
    return points


def noisy(sent: str, p: float, kind: ErrorKind, rng: Random) -> str:
    """Each zero is lost, and each of the n + 1 gaps gains a zero, with probability p."""
    gaps = () if kind is ErrorKind.DELETIONS else tuple(_hits(len(sent) + 1, p, rng))
    bits = () if kind is ErrorKind.INSERTIONS else _hits(len(sent), p, rng)
    return Damage(gaps, tuple(at for at in bits if sent[at] == "0")).applied(sent)


class _Share(NamedTuple):
    """Of one point's trials, number `first` and every `step`th after it."""

    receiver: Receiver
    level: float
    first: int
    step: int


class _Tally(NamedTuple):
    counts: dict[Outcome, int]
    firsts: list[tuple[int, Outcome, Case]]  # the first trial with each outcome


def _run_trials(experiment: Experiment, share: _Share, tick: Tick) -> _Tally:
    """A trial continues the random stream of the one before, so every share draws them all."""
    receiver, level, first, step = share
    rng = Random(str((experiment.seed, *astuple(receiver.plan.design), float(level))))
    tally = _Tally(dict.fromkeys(Outcome, 0), [])
    for trial in range(experiment.trials):
        case, received = _transmit(experiment, receiver, level, rng)
        if trial % step == first:
            outcome = outcome_of(receiver.decode(received), case.data)
            if not tally.counts[outcome]:
                tally.firsts.append((trial, outcome, case))
            tally.counts[outcome] += 1
            tick()
    return tally


def _point_of(receiver: Receiver, level: float, tallies: list[_Tally]) -> Point:
    counts = {outcome: sum(tally.counts[outcome] for tally in tallies) for outcome in Outcome}
    cases: dict[Outcome, Case] = {}
    for _, outcome, case in sorted(first for tally in tallies for first in tally.firsts):
        cases.setdefault(outcome, case)
    return Point(receiver, level, counts, cases)


def _check(experiment: Experiment) -> None:
    whole_number("The number of trials", experiment.trials, 1, MAX_DECODES)
    for level in experiment.levels:
        if experiment.by_probability and not 0 <= level <= 1:
            raise InputError(f"A probability must be from 0 to 1, not {brief(level)}.")


def _transmit(
    experiment: Experiment, receiver: Receiver, level: float, rng: Random
) -> tuple[Case, str]:
    """A codeword with no room for the errors, such as too few zeros to delete, is drawn again."""
    plan, kind = receiver.plan, experiment.kind
    for _ in range(_REDRAWS):
        data = random_bits(plan.k, rng)
        sent = receiver.encode(data)
        if experiment.by_probability:
            received = noisy(sent, level, kind, rng)
            return Case(data, damage_between(sent, received) or Damage()), received
        with suppress(InputError):
            damage = random_damage(sent, int(level), rng, kind)
            return Case(data, damage), damage.applied(sent)
    raise InputError(
        f"Codewords of {plan.n} bits (k = {plan.k}, t = {plan.t}) have too few zeros for "
        f"{int(level)} deletions. Ask for fewer errors."
    )


def _hits(places: int, p: float, rng: Random) -> Iterator[int]:
    """The places that a coin of bias p picks. Jumping from hit to hit keeps long words quick."""
    if p == 1:
        yield from range(places)
    elif p > 0:
        at = 0.0
        while (at := at + math.log(1 - rng.random()) / math.log1p(-p)) < places:
            yield int(at)
            at = int(at) + 1
