from random import Random

import pytest

from tests import reference
from zerogui import build_code
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.outcome import Outcome
from zerogui.lab.random_errors import ErrorKind
from zerogui.lab.receiver import Receiver
from zerogui.lab.simulation import Experiment, noisy, simulate, wilson

WEAK, STRONG = Receiver(Design(6, 1)), Receiver(Design(6, 2))


@pytest.mark.parametrize(("count", "trials"), [(81, 263), (1, 29), (999, 1000)])
def test_the_ends_of_an_interval_are_where_the_score_test_rejects(count, trials):
    scores = [(count - trials * p) / (trials * p * (1 - p)) ** 0.5 for p in wilson(count, trials)]
    assert scores == pytest.approx([1.959964, -1.959964])


def test_an_interval_at_zero_or_all_is_not_empty():
    assert wilson(0, 20) == (0, pytest.approx(3.841459 / 23.841459))
    assert wilson(20, 20) == (pytest.approx(20 / 23.841459), 1)


def test_points_follow_the_promises_and_keep_true_cases():
    points = simulate(Experiment((WEAK,), (1, 2, 3), trials=300))
    assert points[0].counts[Outcome.CORRECTED] == points[1].counts[Outcome.DETECTED] == 300
    case, code = points[2].cases[Outcome.MISCORRECTED], build_code(6, 1)
    sent = code.encode(case.data)
    assert reference.distance(sent, case.damage.applied(sent)) == 3
    assert code.decode(case.damage.applied(sent)).data not in (None, case.data)


def test_a_point_depends_on_the_seed_and_not_on_its_company():
    alone = simulate(Experiment((WEAK,), (3,), trials=50))[0]
    assert simulate(Experiment((STRONG, WEAK), (1, 3), trials=50))[-1] == alone
    assert simulate(Experiment((WEAK,), (3,), trials=50, seed=1))[0] != alone


def test_insertions_by_probability_are_binomial():
    experiment = Experiment((WEAK,), (0.1,), True, ErrorKind.INSERTIONS, trials=3000)
    (point,) = simulate(experiment)
    low, high = point.interval(Outcome.CORRECTED)
    assert low < 0.9**12 + 12 * 0.1 * 0.9**11 < high  # at most one of 12 gaps is hit
    assert point.counts[Outcome.MISCORRECTED] == 0


def test_the_channel_deletes_only_zeros_at_its_rate():
    received = noisy("01" * 20000, 0.25, ErrorKind.DELETIONS, Random(1))
    assert received.count("1") == 20000
    assert received.count("0") == pytest.approx(15000, abs=200)
    assert [noisy("010", p, ErrorKind.BOTH, Random(1)) for p in (0, 1)] == ["010", "00100"]


def test_more_deletions_than_zeros_are_refused():
    with pytest.raises(InputError, match="too few zeros for 12 deletions"):
        simulate(Experiment((WEAK,), (12,), kind=ErrorKind.DELETIONS))
