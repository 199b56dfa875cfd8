import hashlib
from functools import cache

import pytest

from tests import reach
from tests.reference import distance, runs
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.checking.vectors import choose_vectors
from zerogui.scenario.cases_file import case_lines
from zerogui.trace.records import reed_solomon

vectors = cache(choose_vectors)
EXAMPLE = Design(16, 2, "I")


@pytest.mark.parametrize(
    "design",
    [
        Design(6, 1),
        Design(2, 2, "I"),
        Design(3, 2, "M", 1),
        Design(3, 3),
        Design(3, 1, "S", 1, 2, 1),
    ],
    ids=str,
)
def test_no_word_reaches_a_line_or_dead_end_that_the_cases_miss(design):
    assert reach.by_brute_force(design) - reach.by_vectors(design) == set()


@pytest.mark.parametrize(
    "design", [Design(6, 3, "S", 3, 3, 2), Design(8, 5, "S", 5, 4, 3)], ids=str
)
def test_each_round_of_algorithm_2_is_the_last_of_some_correction(design):
    traces = [code_for(design).trace(case.received) for case in vectors(design).cases]
    rounds = {
        sum(isinstance(step, reed_solomon.RoundBegun) for step in trace.steps)
        for trace in traces
        if trace.corrected
    }
    assert rounds == set(range(1, design.tau + 1))


def changed_buckets(design):
    """For each case with exactly t errors, the buckets of its codeword that they are in."""
    for case in vectors(design).cases:
        if distance(case.codeword, case.received) == design.t:
            pairs = zip(runs(case.codeword), runs(case.received), strict=True)
            yield case, [i for i, (sent, received) in enumerate(pairs) if sent != received]


def test_all_errors_fall_at_each_end_in_a_marker_and_in_a_check():
    places = set()
    for case, buckets in changed_buckets(EXAMPLE):
        marker, last = case.bits.count("1"), case.codeword.count("1")
        names = {0: "start", marker: "marker", last: "end"}
        places.add(frozenset(names.get(i, "check" if i > marker else "data") for i in buckets))
    assert {frozenset([name]) for name in ("start", "data", "marker", "check", "end")} <= places


def test_all_errors_crowd_into_one_symbol():
    design = Design(6, 3, "S", 3, 3, 2)
    ones = vectors(design).cases[0].codeword.count("1") // 3  # in each of its three symbols
    crowded = [
        b for _, b in changed_buckets(design) if len(b) > 1 and b[0] // ones == b[-1] // ones
    ]
    assert crowded


def test_the_answers_are_those_of_the_nearest_codeword():
    design = Design(6, 2, "I")
    codewords = {bits: code_for(design).encode(bits) for bits in reach.all_words(6)}
    for case in vectors(design).cases:
        near = [bits for bits, word in codewords.items() if distance(word, case.received) <= 2]
        assert (case.codeword, [case.decoded]) == (codewords[case.bits], near or [None])


def test_a_seed_keeps_its_cases():
    text = "\n".join(list(case_lines(vectors(EXAMPLE)))[:107])  # those that were released
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "ea71a9f0ab88c7d8"
    assert vectors(EXAMPLE, 1).cases != vectors(EXAMPLE).cases


@pytest.mark.parametrize(
    "design", [Design(1, 0), Design(1, 1), Design(5, 0), Design(1, 6, "I")], ids=str
)
def test_the_smallest_and_deepest_designs_have_cases(design):
    assert {case.decoded is None for case in vectors(design).cases} == {True, False}
