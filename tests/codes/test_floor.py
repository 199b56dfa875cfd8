from fractions import Fraction
from itertools import combinations, count
from math import comb

import pytest

from tests import reference
from zerogui.codes.choice import candidates
from zerogui.codes.floor import ball_size, most_codewords, redundancy_floor


def ball(word, t):
    words = {word}
    for _ in range(t):
        words = {each[:at] + "0" + each[at:] for each in words for at in range(len(each) + 1)}
    return words


def largest_code(words, t):
    """The most of those words whose balls do not meet, by trying every choice."""
    if not words:
        return 0
    first, *others = words
    apart = [word for word in others if ball(word, t).isdisjoint(ball(first, t))]
    with_first = 1 + largest_code(apart, t)
    return with_first if apart == others else max(with_first, largest_code(others, t))


@pytest.mark.parametrize("t", range(4))
def test_a_ball_has_as_many_words_as_the_formula_says(t):
    for word in reference.all_words(5):
        assert len(ball(word, t)) == ball_size(word.count("1"), t)


@pytest.mark.parametrize(("n", "t"), [(3, 1), (5, 1), (6, 1), (5, 2), (6, 2), (6, 3)])
def test_the_best_code_that_exists_is_within_the_limit(n, t):
    weights = (
        [word for word in reference.all_words(n) if word.count("1") == w] for w in range(n + 1)
    )
    assert n + 1 <= sum(largest_code(words, t) for words in weights) <= most_codewords(n, t) < 2**n


def test_the_limit_is_the_sum_and_the_closed_form_lies_above_it():
    for n, t in combinations(range(24, -1, -3), 2):
        terms = (min(comb(n, w), comb(n + t, w) // comb(w + t, t)) for w in range(n + 1))
        closed = Fraction(2 ** (n + 2 * t), comb(n + 2 * t, t))
        assert most_codewords(n, t) == sum(terms) <= closed


@pytest.mark.parametrize(
    ("k", "t", "floor", "ours"),
    [
        *((16, 1, 3, 7), (16, 2, 5, 16), (64, 4, 13, 58)),
        *((256, 2, 12, 27), (1024, 8, 50, 195), (2**32, 2, 60, 77), (9, 0, 0, 0)),
    ],
)
def test_known_floors(k, t, floor, ours):
    assert (redundancy_floor(k, t), candidates(k, t)[0].r) == (floor, ours)


def test_the_floor_is_the_first_length_with_room_and_table_iii_is_never_below_it():
    for row in reference.TABLE_III[::7]:
        k, t = int(row["k"]), int(row["t"])
        assert redundancy_floor(k, t) <= int(row["r"])
        if k <= 16:
            assert redundancy_floor(k, t) == next(
                r for r in count() if most_codewords(k + r, t) >= 2**k
            )
