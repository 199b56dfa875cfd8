import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.explain.test_narration import DESIGNS, runs
from tests.reference import distance, random_bits
from zerogui.codes.design import Design
from zerogui.explain.diagnosis import error_table, explain_slip
from zerogui.explain.layout import Layout
from zerogui.explain.verdict import verdict_of
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.outcome import Outcome
from zerogui.lab.random_errors import ErrorKind, random_damage
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.address import find
from zerogui.words.span import Span


def example_with(received):
    return run_of(replace(worked_example(), received=received))


def test_a_clean_correction_agrees_throughout():
    assert all(run_of(worked_example()).truth.agrees)


def test_a_cut_at_a_data_bit_is_the_cause():
    run = example_with(Damage(inserted=(0, 0, 0, 0), deleted=(19, 22, 24)))
    assert explain_slip(run, run.truth.cause).startswith(
        "The marker's 1 comes after 4 insertions, but τ₊ = 2, so Extract cut at a data bit."
    )
    assert run.truth.agrees.index(False) == run.truth.cause.index


def test_t_errors_in_the_check_are_harmless():
    run = example_with(Damage(inserted=(20, 20)))
    (slip,) = run.truth.slips
    assert (run.outcome, run.truth.cause) == (Outcome.CORRECTED, None)
    assert "harmless: Z₂ is X₂ as it was sent" in explain_slip(run, slip)
    assert [row[1:] for row in error_table(Layout(run.encoding), run.truth, 2).rows[::2]] == [
        ("0", "0", "2, for t = 2"),
        ("2", "0", "2, for t = 1  ✗ over"),
        ("0", "0", "0, for t = 0"),
    ]


def test_a_part_that_was_cut_out_wrongly_is_never_called_right():
    received = "111111010110101010110001000110111100001010010101000000010000"
    run = run_of(Scenario(Design(24, 3, "I"), "111111010110101010110001", received))
    assert not any("no errors" in explain_slip(run, slip) for slip in run.truth.slips)
    assert not run.truth.agrees[find(run.trace.tree, "t1/S3").index]


def test_with_base_s_the_cause_is_the_round_and_not_its_first_erasure():
    received = "001011000010110110001000111001010110001101100111010101001101"
    run = run_of(Scenario(Design(16, 3, "S", 2, 3, 1), "0010110001011011", received))
    assert "2 erasures and 1 wrong symbol, at a cost of 4" in explain_slip(run, run.truth.cause)


def test_another_number_of_ones_is_outside_the_channel():
    run = example_with("1" * 34)
    assert run.truth is None
    assert "outside this channel" in verdict_of(run).promise


@pytest.mark.parametrize("design", DESIGNS, ids=str)
def test_there_is_a_cause_exactly_when_the_decode_fails(design):
    for run in runs(design, 120):
        if run.truth:
            assert (run.truth.cause is None) == (run.outcome is Outcome.CORRECTED)
            assert run.truth.agrees[-1] == (run.outcome is Outcome.CORRECTED)
            assert run.damage.errors or not run.truth.slips


@given(st.text("01", min_size=1, max_size=20), st.randoms(use_true_random=True))
def test_edits_never_cancel_unnoticed(sent, rng):
    damage = Damage()
    for _ in range(12):
        edit = rng.choice([damage.with_insertion, damage.with_deletion])
        damage = edit(sent, rng.randint(0, len(sent)))
        received = damage.applied(sent)
        assert damage.errors == distance(sent, received)
        assert damage_between(sent, received).applied(sent) == received
        alignment = Alignment(sent, received, damage)
        columns = range(alignment.columns)
        pairs = [(alignment.sent_bit(c), alignment.received_bit(c)) for c in columns]
        assert tuple(map("".join, zip(*pairs, strict=True))) == (sent, received)
        assert set(pairs) <= {("0", "0"), ("1", "1"), ("", "0"), ("0", "")}
    other = random_bits(len(sent), rng)
    assert damage.fitted(other).errors == distance(other, damage.fitted(other).applied(other))


@pytest.mark.parametrize("kind", ErrorKind)
def test_random_errors_are_as_many_as_asked_and_where_asked(kind):
    rng, sent = random.Random(1), "0010" * 10
    for _ in range(50):
        received = random_damage(sent, 5, rng, kind, Span(11, 23)).applied(sent)
        assert distance(sent, received) == 5
        assert (received[:11], received[-17:]) == (sent[:11], sent[-17:])
        grown = {ErrorKind.INSERTIONS: [5], ErrorKind.DELETIONS: [-5]}.get(kind, range(-5, 6))
        assert len(received) - len(sent) in grown
