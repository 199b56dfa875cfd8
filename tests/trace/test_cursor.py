import random

import pytest

from tests.reference import EXAMPLE_RECEIVED, EXAMPLE_SENT, damaged, random_bits
from zerogui import build_code
from zerogui.trace.address import address_of, find
from zerogui.trace.breakpoints import Breakpoint, run
from zerogui.trace.cursor import Cursor


def traced(word):
    return build_code(16, 2, "I").trace(word).tree


@pytest.mark.parametrize(
    ("start", "command", "end"),
    [
        ("t2/S1", "back", "t2/S1"),
        ("t2/S1", "into", "t2/S2.2/S1.key"),
        ("t2/S2.2", "forward", "t2/S2.2/S1.key"),
        ("t2/S2.2", "over", "t2/S3"),
        ("t2/S3", "over", "t2/S4"),
        ("t2/S3", "into", "t1/S1"),
        ("t2/S2.2/S3", "over", "t2/S3"),
        ("t2/S2.2/S2", "into", "t2/S2.2/S3"),
        ("t1/S2.1", "out", "t2/S4"),
        ("t0/I1", "out", "t1/S4"),
        ("t2/S1", "out", "t2/S6"),
        ("t2/S6", "forward", "t2/S6"),
    ],
)
def test_commands(start, command, end):
    assert address_of(getattr(find(traced(EXAMPLE_RECEIVED), start), command)()) == end


@pytest.mark.parametrize("design", [(40, 5, "I"), (70, 3, "M", 3), (20, 7, "S", 6, 3, 2)])
def test_every_step_has_an_address_of_its_own(design):
    code, rng = build_code(*design), random.Random(0)
    trace = code.trace(damaged(code.encode(random_bits(code.k, rng)), code.t, rng)).tree
    for index in range(len(trace)):
        cursor = Cursor(trace, index)
        assert cursor.step.line in cursor.frame.call.lines
        assert find(trace, address_of(cursor)) == cursor


@pytest.mark.parametrize(
    ("word", "wanted", "found"),
    [
        (EXAMPLE_SENT, "t2/S4.2/S3.2.euclid#3", "t2/S4.2/S3.2.divide"),
        (EXAMPLE_RECEIVED, "t2/S4.2/S3.2.euclid#3", "t2/S4.2/S3.2.euclid"),
        (EXAMPLE_SENT + "00", "t2/S4.2/S3.3", "t2/S4.1"),
        ("", "t1/S4", "t2/S1.1"),
        (EXAMPLE_SENT, "t9/S4", "t2/S4"),
        (EXAMPLE_SENT, "t1/a line of some later release", "t1/S1"),
        (EXAMPLE_SENT, "", "t2/S1"),
    ],
)
def test_a_missing_step_leads_to_the_last_one_on_the_way(word, wanted, found):
    assert address_of(find(traced(word), wanted)) == found


def test_running_between_breakpoints():
    cursor = Cursor(traced(EXAMPLE_RECEIVED), 0)
    points = frozenset({Breakpoint("extract", "S2"), Breakpoint("algorithm1", "S3.3", level=1)})
    stops = []
    while not cursor.at_end:
        cursor = run(cursor, points, +1)
        stops.append(address_of(cursor))
    assert stops == ["t2/S2.2/S2", "t1/S2.2/S2", "t1/S4.2/S3.3", "t2/S6"]
    assert address_of(run(cursor, points, -1)) == "t1/S4.2/S3.3"


def test_a_step_is_a_frozen_value():
    one, same, other = (build_code(6, 1).trace("0" * size).steps[0] for size in (11, 11, 12))
    assert {one, same, other} == {one, other} != {one}
    assert repr(other) == "LengthCompared(delta=1)"
    with pytest.raises(AttributeError):
        one.delta = 1
