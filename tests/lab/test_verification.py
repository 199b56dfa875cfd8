from collections import Counter
from random import Random

import pytest

from tests import reference
from zerogui import build_code
from zerogui.codes.design import Design
from zerogui.codes.results import Result
from zerogui.lab.miscorrection import find_miscorrection
from zerogui.lab.outcome import Outcome
from zerogui.lab.receiver import Receiver
from zerogui.lab.verification import verify
from zerogui.trace.recorder import CancelledError


def codebook(k, *design):
    code = build_code(k, *design)
    return {data: code.encode(data) for data in reference.all_words(k)}


def nearest_other(book, data):
    return min(reference.distance(book[data], book[other]) for other in book if other != data)


@pytest.mark.parametrize(
    ("data", "t", "radius"), [("010011", 1, 1), ("010011", 1, 0), ("0110", 2, 1), ("010", 0, 0)]
)
def test_counts_agree_with_a_search_of_the_codebook(data, t, radius):
    book = codebook(len(data), t, "I")
    result = verify(Receiver(Design(len(data), t, "I"), radius), data, 4, 10**6)
    for row, words in zip(result.rows, reference.spheres(book[data], 4), strict=True):
        expected = {outcome: set() for outcome in Outcome}
        for word in words:
            near = [x for x in book if reference.distance(book[x], word) <= radius]
            name = "corrected" if near == [data] else "miscorrected" if near else "detected"
            expected[Outcome(name)].add(word)
        for outcome, ranks in row.ranks.items():
            cases = [result.case(row.errors, rank).damage.applied(book[data]) for rank in ranks]
            assert Counter(cases) == Counter(expected[outcome])
    assert result.kept


def test_only_rows_beyond_the_limit_are_sampled():
    rows = verify(Receiver(Design(6, 1)), "010011", 3, 57).rows
    assert [(row.words, row.decoded, row.sampled) for row in rows[2:]] == [
        (57, 57, False),
        (190, 57, True),
    ]


@pytest.mark.parametrize(("radius", "corrected"), [(None, 6), (1, 2)])
def test_distinct_weight_alone_never_miscorrects(radius, corrected):
    result = verify(Receiver(Design(3, 1, "W", 1), radius), "011", 5, 10**6)
    assert [row.count(Outcome.CORRECTED) == row.words for row in result.rows].count(
        True
    ) == corrected
    assert result.kept


@pytest.mark.parametrize(
    ("design", "radius", "errors", "data"),
    [
        (Design(3, 1, "I"), None, 1, None),  # gives up within t
        (Design(3, 1, "I"), None, 2, "111"),  # miscorrects t + 1 errors
        (Design(3, 2, "I"), 1, 2, "011"),  # corrects beyond the radius
        (Design(3, 2, "I"), 1, 4, "111"),  # miscorrects 2t − ρ + 1 errors
        (Design(3, 1, "I"), None, 5, "111"),  # miscorrects a flood of one kind
        (Design(3, 1, "W", 1), None, 5, None),  # W gives up
    ],
)
def test_one_faulty_decode_breaks_the_promise(design, radius, errors, data):
    receiver = Receiver(design, radius)
    unlucky, honest = "0" * errors + receiver.encode("011"), receiver.decode
    receiver.decode = lambda word: Result(bool(data), data) if word == unlucky else honest(word)
    result = verify(receiver, "011", errors, 10**6)
    assert not result.kept
    assert [row.breaches for row in result.rows] == [0] * errors + [1]
    outcome = next(outcome for outcome, ranks in result.rows[-1].broken.items() if ranks)
    first = result.rows[-1].cases(outcome)[0]
    assert result.case(errors, first).damage.applied(result.sent) == unlucky


@pytest.mark.parametrize("work", [verify, find_miscorrection])
def test_the_callback_cancels(work):
    def cancel(fraction, so_far):
        raise CancelledError

    numbers = (3, 100) if work is verify else (100,)
    with pytest.raises(CancelledError):
        work(Receiver(Design(6, 1)), "010011", *numbers, report=cancel)


@pytest.mark.parametrize(
    ("design", "radius"),
    [((0,), 0), ((1,), 1), ((2, "I"), 2), ((2, "I"), 0), ((2, "M", 2), 1), ((2, "S", 2), 2)],
)
def test_the_search_settles_every_word_of_a_small_code(design, radius):
    book, receiver = codebook(5, *design), Receiver(Design(5, *design), radius)
    for data in book:
        search = find_miscorrection(receiver, data, 32)
        errors = reference.distance(book[data], search.found.received) if search.found else None
        expected = nearest_other(book, data) - radius
        assert errors == (None if expected == float("inf") else expected)
        assert search.settled


def test_a_short_search_claims_only_what_is_true():
    book, receiver = codebook(10, 1), Receiver(Design(10, 1))
    claims = set()
    for data in [*Random(1).sample(sorted(book), 25), "0" * 10, "1" * 10]:
        truth = nearest_other(book, data) - 1
        for effort in (2, 400):
            search = find_miscorrection(receiver, data, effort)
            assert search.least <= truth
            if search.settled:
                assert reference.distance(book[data], search.found.received) == truth
            claims.add((search.settled, search.least > 3))
    assert {(True, False), (False, False), (False, True)} <= claims


@pytest.mark.parametrize(("k", "t", "nearest"), [(65536, 2, True), (64, 4, True), (128, 9, False)])
def test_miscorrections_are_found_in_large_codes(k, t, nearest):
    data, code = reference.random_bits(k, Random(1)), build_code(k, t)
    search = find_miscorrection(Receiver(Design(k, t)), data, 200)
    assert code.decode(search.found.received).data == search.found.decoded != data
    errors = reference.distance(code.encode(data), search.found.received)
    assert search.settled == (errors == t + 2) == nearest
