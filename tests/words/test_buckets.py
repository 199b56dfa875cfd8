import random
import re
from itertools import product, zip_longest

import numpy as np
import pytest

from tests import reference
from zerogui.errors import InputError
from zerogui.words import channels
from zerogui.words.buckets import (
    SHORT_WORD,
    buckets_of,
    fastest_buckets,
    non_multiples,
    weight_of,
    with_changes,
    word_of,
)
from zerogui.words.distances import difference, differing_bits, zero_distance

TABLE_I = re.findall(
    r"(\d+):(\d+)",
    """0000:4 0001:30 0010:21 0100:12 1000:03 0011:200 0101:110 0110:101 1001:020 1010:011 1100:002
    0111:1000 1011:0100 1101:0010 1110:0001 1111:00000""",
)


@pytest.mark.parametrize(("word", "buckets"), TABLE_I)
def test_table_i(word, buckets):
    assert "".join(map(str, buckets_of(word))) == buckets
    assert word_of(np.array([int(v) for v in buckets])) == word


def test_the_empty_word_is_one_empty_bucket():
    assert buckets_of("").tolist() == [0]
    assert word_of(np.array([0])) == ""


@pytest.mark.parametrize(
    ("x", "y", "distance"),
    [
        ("0100101000101110", "001011000011100100", 8),  # equations (1) and (2)
        ("0100101000101110", "0010011000011100100", 7),  # Section II
        ("0100101000101110", "0010010100010100", None),
        ("010010", "0001001", 3),  # Section IV
        ("010", "0001", 3),
        ("010", "001", 2),
    ],
)
def test_the_papers_distances(x, y, distance):
    assert zero_distance(x, y) == zero_distance(y, x) == distance


def test_the_papers_l1_distances():
    found = difference(np.array([0, 1, 4, 2, 3]), np.array([4, 3, 2, 1, 3]))
    assert (found.lost, found.gained) == (3, 6)
    assert (found.symmetric, found.asymmetric, found.hamming) == (9, 6, 4)


def test_distance_is_the_fewest_edits():
    for word in reference.all_words(4):
        for edits, sphere in enumerate(reference.spheres(word, 3)):
            assert {zero_distance(word, other) for other in sphere} == {edits}


@pytest.mark.parametrize("length", [0, 9, SHORT_WORD, SHORT_WORD + 1, 3 * SHORT_WORD])
def test_short_and_long_words_are_treated_alike(length):
    rng = random.Random(length)
    for _ in range(20):
        word = reference.random_bits(length, rng)[:length]
        runs = reference.runs(word)
        assert list(fastest_buckets(word)) == runs
        assert weight_of(word) == len(runs) - 1
        odd = [(bucket, zeros) for bucket, zeros in enumerate(runs, 1) if zeros % 2]
        assert non_multiples(fastest_buckets(word), 2) == odd
        changes = [rng.randint(-zeros, 2) for zeros in runs]
        changed = with_changes(word, list(enumerate(changes, 1)))
        assert reference.runs(changed) == [a + b for a, b in zip(runs, changes, strict=True)]
        assert zero_distance(word, changed) == sum(map(abs, changes))
        assert zero_distance(word, changed + "1") is None


def test_a_line_signal_has_runs_one_longer_than_the_buckets():
    for word in ["", *reference.all_words(5)]:
        line = channels.to_line(word)
        expected = "".join("01"[i % 2] * (v + 1) for i, v in enumerate(reference.runs(word)))
        assert line == expected
        assert channels.from_line(line) == word


@pytest.mark.parametrize("signal", ["", "100"])
def test_a_line_signal_needs_its_start_symbol(signal):
    with pytest.raises(InputError, match="start symbol"):
        channels.from_line(signal)


def test_rll_buckets_and_bit_shift_positions():
    assert channels.run_length_buckets("00100010", 2).tolist() == [0, 1]
    assert channels.one_positions("00100010").tolist() == [2, 6]


def test_differing_bits_are_counted_place_by_place():
    words = [word for size in range(1, 5) for word in reference.all_words(size)] + [""]
    for x, y in product(words, repeat=2):
        assert differing_bits(x, y) == sum(a != b for a, b in zip_longest(x, y))
