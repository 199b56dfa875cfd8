"""What every decoder promises, by brute force on small codes and by sampling on large ones."""

import random
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import reference
from tests.reference import all_words, damaged, distance, random_bits, spheres
from zerogui import InputError, build_code
from zerogui.codes.sigma_classes import SigmaClasses
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon

SMALL = [
    (3, 0, "I"),
    (1, 1, "I"),
    (6, 1, "I"),
    (4, 2, "I"),
    (7, 2, "M"),
    (3, 2, "R", 2),
    (3, 2, "R", 1),
    (3, 2, "W", 1),
    (5, 2, "M", 2),
    (2, 3, "I"),
    (4, 2, "S", 2, 2, 1),
    (3, 2, "S", 2, 2, 2),
    (2, 3, "S", 3, 1, 3),
]
LARGER = [
    (24, 3),
    (26, 4, "I"),
    (48, 8, "R"),
    (63, 5, "I"),
    (70, 3, "M", 3),
    (200, 7, "M"),
    (80, 4, "W", 1),
    (64, 8),
    (62, 7, "S", 7, 4, 1),
    (40, 12, "S", 11, 5, 3),
    (242, 6),
]


@pytest.mark.parametrize("design", SMALL, ids=str)
def test_every_pattern_of_up_to_t_plus_1_errors(design):
    code = build_code(*design)
    for data in all_words(code.k):
        *correctable, too_far = spheres(code.encode(data), code.t + 1)
        for errors, sphere in enumerate(correctable):
            results = {code.decode(word) for word in sphere}
            assert {(result.data, result.errors) for result in results} == {(data, errors)}
        assert not any(code.decode(word).corrected for word in too_far)


@pytest.mark.parametrize("design", [*SMALL, (8, 2), (8, 3, "I"), (7, 5, "S")], ids=str)
def test_minimum_distance(design):
    code = build_code(*design)
    codewords = [code.encode(data) for data in all_words(code.k)]
    assert {len(word) for word in codewords} == {code.n}
    assert min(distance(x, y) for x, y in combinations(codewords, 2)) > 2 * code.t


@pytest.mark.parametrize("design", [(5, 1, "I"), (2, 2, "I"), (4, 2, "M", 2), (1, 2, "S", 2, 1, 1)])
def test_any_word_is_corrected_exactly_when_a_codeword_is_near(design):
    code = build_code(*design)
    near = {
        word: data
        for data in all_words(code.k)
        for sphere in spheres(code.encode(data), code.t)
        for word in sphere
    }
    for length in range(min(code.n + code.t + 2, 14)):
        for word in all_words(length):
            assert code.decode(word).data == near.get(word)


def test_the_distinct_weight_code_alone_corrects_anything():
    code = build_code(3, 1, "W", 1)
    assert code.decode("1" + "0" * 50 + "1111").data == "101"
    assert not code.decode("1" + "0" * 50 + "1111", radius=1).corrected
    assert not code.decode("1" * 8).corrected


@given(st.sampled_from(LARGER), st.randoms(use_true_random=True))
def test_larger_codes(design, rng):
    code = build_code(*design)
    data = random_bits(code.k, rng)
    sent = code.encode(data)
    for errors, kinds in [(code.t, "+-"), (code.t + 1, "+-"), (code.t + rng.randint(0, 9), "+")]:
        received = damaged(sent, errors, rng, kinds)
        result = code.decode(received)
        assert result.data == (data if distance(sent, received) <= code.t else None)
        assert code.trace(received).result == result


@given(st.sampled_from(LARGER), st.randoms(use_true_random=True))
def test_a_radius_corrects_fewer_and_detects_more(design, rng):
    code = build_code(*design)
    data, radius = random_bits(code.k, rng), rng.randint(0, code.t)
    sent = code.encode(data)
    for errors in (radius, radius + 1, 2 * code.t - radius + 1):
        received = damaged(sent, errors, rng)
        expected = data if distance(sent, received) <= radius else None
        assert code.decode(received, radius=radius).data == expected
        assert code.trace(received, radius=radius).data == expected


@given(st.sampled_from(SMALL + LARGER), st.integers(-9, 9), st.randoms(use_true_random=True))
def test_arbitrary_bits_get_a_verdict(design, excess, rng):
    code, density = build_code(*design), rng.choice([0, 0.1, 0.5, 0.9, 1])
    word = "".join("01"[rng.random() < density] for _ in range(code.n + excess))
    trace = code.trace(word)
    assert trace.result == code.decode(word)
    assert trace.steps[-1].failed != trace.corrected
    assert not trace.corrected or distance(code.encode(trace.data), word) <= code.t


@pytest.mark.parametrize("design", [*SMALL[1:], *LARGER, (300, 1), (600, 3, "I")], ids=str)
def test_the_distance_that_is_added_up_from_parts_is_the_true_one(design):
    code, rng, judged = build_code(*design), random.Random(1), 0
    for _ in range(60):
        sent = code.encode(random_bits(code.k, rng))
        received = damaged(sent, rng.randint(0, code.t + 2), rng)
        tree = code.trace(received).tree
        *_, before, last = (None, *(tree.steps[index] for index in tree.frames[0].own))
        if isinstance(last, common.Judged):
            judged += 1
            true = distance(code.encode(before.data), received)
            assert last.distance == (None if true == float("inf") else true)
    assert judged or design[2:4] == ("S", code.t)  # Algorithm 2 judges inside its rounds


@pytest.mark.parametrize(
    ("b", "tau", "t"), [(3, 2, 5), (4, 3, 9), (5, 4, 13), (6, 5, 16), (14, 2, 6)]
)
def test_errors_gathered_in_few_symbols(b, tau, t):
    code, rng = build_code(4 * b + 1, t, "S", t, b, tau), random.Random(t)
    for _ in range(80):
        data = random_bits(code.k, rng)
        sent = code.encode(data)
        parsed = next(s for s in code.trace(sent).steps if isinstance(s, reed_solomon.Parsed))
        words, left = [span.of(sent) for span in parsed.symbols], t
        for position in rng.sample(range(len(words)), len(words)):
            errors = min(left, rng.randint(tau, 2 * tau))
            words[position], left = damaged(words[position], errors, rng), left - errors
        trace = code.trace("1".join(words) + "1")
        assert trace.data == data


@pytest.mark.parametrize(("length", "weight", "t"), [(7, 3, 0), (8, 4, 1), (9, 4, 2), (10, 5, 3)])
def test_counted_classes_are_the_listed_ones(length, weight, t):
    classes = SigmaClasses(length, weight, t)
    listed = [
        [classes.word(check, rank) for rank in range(size)]
        for check, size in enumerate(classes.sizes.tolist())
    ]
    expected = [word for word in all_words(length) if word.count("1") == weight]
    assert sorted(word for words in listed for word in words) == expected
    for check, words in enumerate(listed):
        assert words == sorted(words)
        assert [classes.rank(check, word) for word in words] == list(range(len(words)))
        assert all(distance(x, y) > 2 * t for x, y in combinations(words, 2))


@pytest.mark.parametrize(
    ("design", "word", "reason"),
    [
        ((6, 1), "", recursive.LengthRefused),
        ((6, 1), "0" * 11, extract.NoOneFound),
        ((6, 1), "11111111000", recursive.TooManyOnes),
        ((6, 1), "00000001111", recursive.CheckTooLarge),
        ((6, 1), "0000001001", constant_weight.DoesNotSplit),
        ((6, 1), "110000001001", constant_weight.NegativeBucket),
        ((9, 4, "S", 4, 3, 1), "1" * 42, reed_solomon.WrongWeight),
    ],
)
def test_a_dead_end_is_a_step(design, word, reason):
    trace = build_code(*design).trace(word)
    assert not trace.corrected
    assert isinstance(next(step for step in trace.steps if step.failed), reason)


@pytest.mark.parametrize("row", [r for r in reference.TABLE_III[::19] if int(r["k"]) <= 2**16])
def test_a_sample_of_table_iii_corrects_t_errors(row):
    code, rng = build_code(int(row["k"]), int(row["t"])), random.Random(row["r"])
    data = random_bits(code.k, rng)
    assert code.n - code.k == int(row["r"])
    assert code.decode(damaged(code.encode(data), code.t, rng)).data == data


@pytest.mark.parametrize("design", [(16, 256, "I"), (2**20, 8), (2**20 - 1, 3)], ids=str)
def test_at_the_limits(design):
    code, rng = build_code(*design), random.Random(1)
    data = random_bits(code.k, rng)
    assert code.trace(damaged(code.encode(data), code.t, rng)).data == data


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ((0, 1), "k must be from 1 to 1048576"),
        ((2**20 + 1, 1), r"2\^20"),
        ((10**5000, 1), "k must be"),
        ((8.0, 1), "whole number"),
        ((True, 1), "whole number"),
        ((8, 257), "t must be from 0 to 256"),
        ((8, 2, "Q"), "must be auto, I, R, W, M"),
        ((8, 2, "I", 1), "level 0"),
        ((8, 2, "M", 0), "use base I"),
        ((8, 2, "M", 3), "from 0 to 2"),
        ((60, 2, "W", 2), "4194304"),
        ((2**20, 2, "W", 2), "4194304"),
        ((2**20, 4, "R", 4), "4194304"),
        ((8, 2, "M", 1, 3), "base S only"),
        ((8, 2, "S", 2, 3, 3), "more than the base code's level"),
        ((64, 16, "S", 16, 14, 8), "too large to build.*limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_design_that_cannot_work_says_why(design, message):
    with pytest.raises(InputError, match=message):
        build_code(*design)


def test_bad_arguments_to_a_code():
    code = build_code(6, 1)
    with pytest.raises(ValueError, match="k = 6 information bits, not 5"):
        code.encode("10101")
    with pytest.raises(InputError, match="radius must be from 0 to 1"):
        code.decode("0101", radius=2)
