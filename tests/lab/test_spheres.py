from collections import Counter
from math import comb
from random import Random

import pytest

from tests import reference
from zerogui.lab.spheres import Spheres


@pytest.mark.parametrize("word", ["", "0", "1", "111", "0000000", "0100011", "10010000010110"])
def test_the_ranks_number_each_distinct_word_once(word):
    spheres = Spheres(word, 4)
    for errors, expected in enumerate(reference.spheres(word, 4)):
        damages = [spheres.damage(errors, rank) for rank in range(spheres.sizes[errors])]
        assert sorted(damage.applied(word) for damage in damages) == sorted(expected)
        assert {damage.errors for damage in damages} == {errors}


def test_long_words_are_counted_exactly():
    assert Spheres("1" * 65536, 40).sizes == [comb(65536 + e, e) for e in range(41)]
    # Where no bucket runs dry, the count is that of the lattice points at an L1 distance.
    lattice = sum(2**j * comb(5000, j) * comb(11, j - 1) for j in range(1, 13))
    assert Spheres("1".join(["0" * 12] * 5000), 12).sizes[12] == lattice


def test_a_sample_of_a_long_word_has_different_words_at_the_right_distance():
    word = reference.random_bits(65536, Random(1))
    spheres = Spheres(word, 9)
    sample = {spheres.damage(9, rank).applied(word) for rank in spheres.ranks(9, 5, Random(2))}
    assert [reference.distance(word, each) for each in sample] == [9] * 5


def test_samples_are_uniform_and_without_repeats():
    spheres, rng = Spheres("0100", 2), Random(3)
    samples = [frozenset(spheres.ranks(2, 3, rng)) for _ in range(7000)]
    assert {len(sample) for sample in samples} == {3}
    counts = Counter(samples)
    assert len(counts) == comb(7, 3)
    assert sum((count - 200) ** 2 / 200 for count in counts.values()) < 65.2  # χ², 34 df, 0.1%
