from dataclasses import replace
from itertools import groupby
from random import Random

import galois
import pytest

from zerogui.errors import InputError
from zerogui.lab.messages import SAMPLE_TEXT, sample_picture, text_message
from zerogui.lab.noise import Noise, strikes, through
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import LARGEST_T, Setup, transmit
from zerogui.reports.channel.close_up import close_up
from zerogui.reports.channel.panels import panels_of

PICTURE, TEXT = Setup(sample_picture()), Setup(text_message(SAMPLE_TEXT), one_in=100)


def zero_errors(one, other):
    runs = zip(one.split("1"), other.split("1"), strict=True)
    return sum(abs(len(a) - len(b)) for a, b in runs)


def rows_right(result):
    return [delivery.count(Outcome.CORRECTED) for delivery in result.deliveries]


def test_the_channel_strikes_at_its_rate_and_a_higher_rate_only_adds_strikes():
    rare, often = (strikes(10**6, one_in, Random(1)) for one_in in (1000, 100))
    assert len(rare) == pytest.approx(1000, rel=0.1)
    assert len(often) == pytest.approx(10_000, rel=0.03)
    assert sum(coin for _, coin in often) == pytest.approx(5000, rel=0.05)
    assert set(strikes(10**5, 1000, Random(1))) < set(rare) < set(often)
    assert strikes(10**6, 0, Random(1)) == []


@pytest.mark.parametrize("deletes", [False, True])
def test_the_sticky_channel_repeats_or_misses_the_symbol_that_is_struck(deletes):
    def line(word):
        return [word[:end].count("1") % 2 for end in range(len(word) + 1)]

    word = "0110010001"
    for at in range(len(word)):
        expected = line(word)
        missed = deletes and expected[at + 1] == expected[at]
        expected[at + 1 : at + 2] = [] if missed else [expected[at + 1]] * 2
        assert line(through(Noise.STICKY, word, [(at, deletes)]).word) == expected


@pytest.mark.parametrize("noise", [Noise.ZERO, Noise.STICKY])
def test_this_code_mends_just_the_rows_with_at_most_t_slips(noise):
    rows = transmit(replace(TEXT, noise=noise, t=3)).this_code.rows
    slips = [zero_errors(row.sent, row.arrival.word) for row in rows]
    assert min(slips) <= 3 < max(slips)
    assert [row.arrival.errors for row in rows] == slips
    assert [row.outcome is Outcome.CORRECTED for row in rows] == [count <= 3 for count in slips]


def test_the_byte_code_is_a_reed_solomon_code_that_mends_all_that_it_promises():
    delivery = transmit(replace(TEXT, noise=Noise.FLIP, one_in=60)).reed_solomon
    assert len({row.outcome for row in delivery.rows}) > 1
    field = galois.GF(256, compile="python-calculate")
    for row in delivery.rows:
        sent, arrived = (
            int(word, 2).to_bytes(len(word) // 8) for word in (row.sent, row.arrival.word)
        )
        wrong = sum(a != b for a, b in zip(sent, arrived, strict=True))
        assert row.wrong_bytes == wrong
        assert (row.outcome is Outcome.CORRECTED) == (wrong <= delivery.mends)
    word, alpha = galois.Poly(list(sent), field), field.primitive_element
    roots = [word(alpha**power) == 0 for power in range(2 * delivery.mends + 2)]
    assert max(len(list(run)) for is_root, run in groupby(roots) if is_root) >= 2 * delivery.mends


@pytest.mark.parametrize("setup", [PICTURE, TEXT], ids=["picture", "text"])
def test_reed_solomon_never_has_less_redundancy(setup):
    message = replace(setup.message, rows=setup.message.rows[:1])
    for t in range(1, LARGEST_T + 1):
        result = transmit(Setup(message, one_in=0, t=t))
        plain, by_bytes, ours = (len(each.rows[0].sent) for each in result.deliveries)
        assert ours <= by_bytes < ours + 16
        assert [each.extra_bits for each in result.deliveries] == [
            0,
            by_bytes - plain,
            ours - plain,
        ]
        assert rows_right(result) == [1, 1, 1]


def test_each_code_wins_on_the_channel_that_it_is_made_for():
    for noise in (Noise.ZERO, Noise.STICKY):
        plain, by_bytes, ours = rows_right(transmit(replace(PICTURE, noise=noise)))
        assert max(plain, by_bytes) < 30 < 75 < ours
    flipped = transmit(replace(PICTURE, noise=Noise.FLIP))
    plain, by_bytes, ours = rows_right(flipped)
    assert ours <= plain < 30 < 75 < by_bytes
    assert flipped.this_code.count(Outcome.DETECTED) > 0.9 * (80 - ours)  # "it notices most"


def test_a_seed_decides_the_run():
    assert transmit(TEXT) == transmit(TEXT)
    assert transmit(TEXT).uncoded != transmit(replace(TEXT, seed=2)).uncoded


def test_the_counts_under_a_panel_are_those_of_its_rows():
    result = transmit(PICTURE)
    pairs = [(row.sent, row.arrival.word) for row in result.uncoded.rows]
    right, noticed = sum(a == b for a, b in pairs), sum(len(a) != len(b) for a, b in pairs)
    sent, plain, *_ = panels_of(result)
    assert sent.headline == f"{sum(zero_errors(*pair) for pair in pairs)} slips"
    assert [plain.headline, *(text for _, text in plain.notes)] == [
        f"{right} of 80 rows right",
        f"{noticed} known to be wrong",
        f"{80 - right - noticed} wrong unawares",
    ]


def test_the_close_up_marks_the_zeros_that_differ_and_joins_the_ones():
    def without(word, places):
        return [bit for at, bit in enumerate(word) if at not in places]

    result = transmit(TEXT)
    for row in (close_up(result, number) for number in range(len(TEXT.message.rows))):
        assert without(row.sent, row.lost) == without(row.arrived, row.added)
        assert len(row.lost) + len(row.added) == zero_errors(row.sent, row.arrived)
        assert [row.sent[a] + row.arrived[b] for a, b in row.links] == ["11"] * row.sent.count("1")


def test_a_text_is_cut_between_characters_and_loses_none():
    text = "零の誤り" * 9 + " naïve 🎈"
    rows = text_message(text).rows
    assert {len(row) for row in rows} == {32}
    assert "".join(row.decode() for row in rows).replace(" ", "") == text.replace(" ", "")


@pytest.mark.parametrize(("text", "cause"), [(" \n", "Type a text"), ("word " * 999, "too long")])
def test_a_text_that_cannot_be_sent_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        text_message(text)
