"""The Metric page's experiments, against brute force."""

from collections import Counter
from itertools import combinations, combinations_with_replacement, product
from math import comb

import galois
import pytest

from zerogui.lab.census import census_of
from zerogui.lab.markers import Framing, Immunity, Kind, framing_for
from zerogui.lab.pair import pair_of
from zerogui.reports.metric import channels, distances


def runs(word):
    return [len(run) for run in word.split("1")]


def apart(x, y):
    return sum(abs(a - b) for a, b in zip(runs(x), runs(y), strict=True))


def placings(word, deletions, insertions):
    zeros = [at for at, bit in enumerate(word) if bit == "0"]
    for lost in combinations(zeros, deletions):
        left = [bit for at, bit in enumerate(word) if at not in lost]
        for gaps in combinations_with_replacement(range(len(left) + 1), insertions):
            yield "".join("0" * gaps.count(at) + bit for at, bit in enumerate([*left, ""]))


@pytest.mark.parametrize("head", ["", "00", "11", "0101", "10100"])
def test_a_fate_covers_every_placing_of_the_errors(head):
    for zeros, index, deletions, insertions in product(range(3), range(1, 9), range(4), range(3)):
        framing = Framing(head, zeros, "101", index)
        befores = placings(head + "0" * zeros, deletions, insertions)
        rights = {f"{before}1101".find("1", index - 1) == len(before) for before in befores}
        immunities = {(): None, (True,): Immunity.ALWAYS, (False,): Immunity.NEVER}
        expected = immunities.get(tuple(rights), Immunity.SOMETIMES)
        assert framing.immunity(deletions, insertions) is expected
        if expected:
            worst = framing.worst_damage(deletions, insertions).applied(framing.sent)
            assert (framing.ones_missed(worst) == 0) == (expected is Immunity.ALWAYS)


@pytest.mark.parametrize(
    ("kind", "zeros", "index", "deletions", "insertions"),
    [
        (Kind.SYMMETRIC, 6, 9, 3, 3),
        (Kind.INSERTIONS, 3, 9, 0, 3),
        (Kind.DELETIONS, 3, 6, 3, 0),
        (Kind.GENERAL, 3, 8, 1, 2),
    ],
)
def test_the_papers_markers_keep_their_promise_and_no_more(
    kind, zeros, index, deletions, insertions
):
    framing = framing_for(kind, 3, "00101", "1")
    assert (framing.zeros, framing.index) == (zeros, index)
    within = product(range(deletions + 1), range(insertions + 1))
    assert {framing.immunity(*errors) for errors in within} == {Immunity.ALWAYS}
    assert framing.immunity(deletions + 1, 0) is Immunity.NEVER
    assert framing.immunity(0, insertions + 1) is Immunity.SOMETIMES


def test_the_classes_for_one_error_are_those_of_the_weighted_sum():
    words = ["".join(bits) for bits in product("01", repeat=10)]
    for ones, weight in enumerate(census_of(10, 1).weights):
        sums = Counter(
            sum(i * v for i, v in enumerate(runs(word)[:-1], start=1)) % (ones + 1)
            for word in words
            if word.count("1") == ones
        )
        assert weight.sizes == sorted(sums.values(), reverse=True)


@pytest.mark.parametrize(("n", "t"), [(1, 4), (9, 1), (11, 2), (12, 3), (12, 4)])
def test_the_largest_classes_make_a_code_and_meet_the_bound(n, t):
    census = census_of(n, t)
    for ones, weight in enumerate(census.weights):
        order = ones + 1 if t == 1 else next(filter(galois.is_prime_power, range(ones + 1, 99)))
        assert sum(weight.sizes) == comb(n, ones)
        assert weight.sizes[0] >= weight.bound == -(-comb(n, ones) // order**t)
        largest = weight.class_at()
        words = [largest.word(rank) for rank in range(largest.size)]
        assert all(apart(x, y) >= 2 * t + 2 for x, y in combinations(words, 2))
        assert largest.decode("0" * t + words[-1])[1] == words[-1]
        assert largest.decode("0" * (t + 1) + words[-1])[1] is None


def test_the_systematic_rival_is_the_largest_that_fits():
    assert census_of(14, 1).systematic.k == 8  # 8 + 01 + 4 bits of σ₁ mod 9
    assert census_of(1, 1).systematic.n == 1


def test_the_papers_examples_of_distances():
    x, y, *_ = distances.EXAMPLES["Seven errors"]
    assert [row[1] for row in distances.distance_table(x, y).rows] == ["7", "7", "5", "6"]
    seam = distances.EXAMPLES["Errors that cancel at a seam"]
    assert distances.joining_table(*seam).rows == [("3", "2", "3", "5")]
    assert "Q = 2" in distances.joining_text(*seam)
    assert distances.joining_table("1", "0", "0", "1").rows == [("∞", "∞", "2", "2")]


def test_the_other_channels_read_the_same_words():
    sticky = channels.as_sticky("0110", "00110")
    assert (sticky.x.symbols, sticky.x.numbers.tolist()) == ("00100", [2, 1, 2])
    assert channels.as_run_lengths("001011", "", 1).x.numbers.tolist() == [1, 0, -1]
    shifts = channels.as_bit_shifts("01001", "00110")
    assert shifts.y.numbers.tolist() == [2, 3]
    assert "is 2 shifts" in shifts.text


def test_words_with_different_numbers_of_ones_can_still_be_edited():
    assert pair_of("1", "0110").with_bucket(2, +1).with_column(0, -1).y == "1010"


def test_the_other_channels_say_what_they_cannot_compare():
    assert channels.as_bit_shifts("0100", "0001").text.endswith("is 2 shifts.")
    assert channels.as_bit_shifts("0100", "00100").text.endswith("no shifts turn X into Y.")
    run_lengths = channels.as_run_lengths("01", "0100", 1).text
    assert "last bucket, so it is left out" in run_lengths
    assert run_lengths.endswith("is 0 zeros.")
