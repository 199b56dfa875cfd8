"""Each edit changes what it says, and nothing else."""

import random
from dataclasses import replace

import pytest

from tests.reference import EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT, distance, runs
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.damage import Damage
from zerogui.lab.random_errors import ErrorKind
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import edits
from zerogui.scenario.run import blinded, received_word, run_of, same_run
from zerogui.scenario.sample import sample_of
from zerogui.scenario.scenario import Channel, worked_example
from zerogui.scenario.stored import read_stored, store
from zerogui.trace.breakpoints import breakpoints_at
from zerogui.words.span import Span

EXAMPLE = worked_example()
CLEAN = replace(EXAMPLE, received=Damage())
PASTED = replace(EXAMPLE, received=EXAMPLE_RECEIVED)
BLIND = replace(PASTED, data=None)


def test_the_worked_example_is_the_papers():
    run = run_of(EXAMPLE)
    assert (run.plan.k, run.plan.t, run.sent, run.received) == (
        16,
        2,
        EXAMPLE_SENT,
        EXAMPLE_RECEIVED,
    )
    assert received_word(EXAMPLE) == received_word(BLIND) == EXAMPLE_RECEIVED
    assert run.cursor(EXAMPLE).trace is run.trace.tree
    assert run.cursor(replace(EXAMPLE, encoder=True)).trace is run.encoding
    assert blinded(run).cursor(replace(EXAMPLE, encoder=True)).trace is run.trace.tree


def test_the_radius_may_be_t_but_no_more():
    assert edits.with_design(EXAMPLE, EXAMPLE.design, 2).radius == 2
    with pytest.raises(InputError, match="ρ = 3 is more than t = 2"):
        edits.with_design(EXAMPLE, EXAMPLE.design, 3)


def test_the_information_and_k_follow_each_other():
    assert edits.with_design(EXAMPLE, Design(3, 1), None).data == "010"
    assert edits.with_design(EXAMPLE, Design(18, 1), None).data == EXAMPLE_DATA + "00"
    assert edits.with_design(BLIND, Design(18, 1), None).data is None
    assert edits.with_data(EXAMPLE, "1" * MAX_WINDOW_K).design.k == MAX_WINDOW_K
    for data, cause in (("", "at least one"), ("1" * (MAX_WINDOW_K + 1), "takes up to")):
        with pytest.raises(InputError, match=cause):
            edits.with_data(EXAMPLE, data)


def test_random_information_keeps_errors_but_not_a_pasted_word():
    kept, dropped = (edits.with_random_data(s, random.Random(1)) for s in (EXAMPLE, PASTED))
    assert (kept.received, dropped.received) == (EXAMPLE.received, Damage())
    assert (len(kept.data), kept.data != EXAMPLE_DATA) == (16, True)


@pytest.mark.parametrize("scenario", [EXAMPLE, PASTED, BLIND], ids=["damage", "pasted", "blind"])
@pytest.mark.parametrize("change", [-2, -1, 0, 2])
def test_each_run_of_zeros_can_grow_and_shrink(scenario, change):
    run, start = run_of(scenario), 0
    for bucket, zeros in enumerate(runs(run.received)):
        place = edits.place_of_run(run, Span(start, start + zeros))
        edited = edits.with_zeros(scenario, run, place, change)
        expected = runs(run.received)
        expected[bucket] = max(zeros + change, 0)
        assert runs(received_word(edited)) == expected
        assert isinstance(edited.received, Damage) == (scenario.data is not None)
        start += zeros + 1


def test_a_column_is_a_place_in_the_sent_word_if_there_is_one():
    assert edits.place_of(run_of(EXAMPLE), 6) == 5
    assert edits.place_of(run_of(BLIND), 6) == 6


def test_a_word_cannot_grow_past_the_limit(monkeypatch):
    monkeypatch.setattr(edits, "MAX_WORD_BITS", 35)
    run = run_of(EXAMPLE)
    assert len(received_word(edits.with_zeros(EXAMPLE, run, 0, 1))) == 35
    with pytest.raises(InputError, match="at most"):
        edits.with_zeros(EXAMPLE, run, 0, 2)


def test_random_errors_replace_the_old_ones_unless_kept():
    run, rng, kind = run_of(EXAMPLE), random.Random(1), ErrorKind.INSERTIONS
    anew = edits.with_random_errors(EXAMPLE, run, 3, rng, kind)
    more = edits.with_random_errors(EXAMPLE, run, 3, rng, kind, Span(20, 28), keep=True)
    blind = edits.with_random_errors(BLIND, run_of(BLIND), 3, rng, kind, Span(20, 28))
    assert [distance(EXAMPLE_SENT, received_word(s)) for s in (anew, more)] == [3, 5]
    assert received_word(more)[:19] == EXAMPLE_RECEIVED[:19]
    assert distance(EXAMPLE_RECEIVED, blind.received) == 3


def test_errors_can_be_removed_only_if_the_sent_word_is_known():
    assert edits.without_errors(PASTED) == CLEAN
    with pytest.raises(InputError, match="blind"):
        edits.without_errors(BLIND)


def test_a_pasted_word_is_compared_or_blind():
    assert edits.with_received(CLEAN, EXAMPLE_RECEIVED, blind=False) == PASTED
    assert edits.with_received(replace(CLEAN, encoder=True), EXAMPLE_RECEIVED, blind=True) == BLIND
    assert edits.with_received(BLIND, "01", blind=False) == replace(BLIND, received="01")


def test_a_line_signal_is_converted_only_on_the_sticky_channel():
    assert (Channel.STICKY.word_in("00100"), Channel.ZERO.word_in("00100")) == ("0110", "00100")


def test_a_breakpoint_is_set_changed_and_cleared():
    cursor = run_of(EXAMPLE).cursor(EXAMPLE)
    everywhere, here = breakpoints_at(cursor, "S5")

    def after(*clicks):
        scenario = EXAMPLE
        for is_plain in clicks:
            scenario = edits.with_breakpoint(scenario, cursor, "S5", is_plain)
        return scenario.breakpoints

    assert (after(True), after(False), after(True, False)) == ({everywhere}, {here}, {here})
    assert after(True, True) == after(False, False) == after(False, True) == set()


def test_only_the_inputs_make_another_run():
    assert same_run(EXAMPLE, replace(EXAMPLE, step="t1/S1", title="x", channel=Channel.STICKY))
    for change in ({"design": Design(16, 3)}, {"data": None}, {"received": ""}, {"radius": 1}):
        assert not same_run(EXAMPLE, replace(EXAMPLE, **change))


def test_an_encoding_is_reused_only_for_the_same_information():
    earlier = run_of(EXAMPLE)
    assert run_of(CLEAN, earlier=earlier).encoding is earlier.encoding
    assert run_of(replace(CLEAN, data="1" * 16), earlier=earlier).sent.startswith("1" * 16)


def test_a_sample_has_t_errors_and_is_always_the_same():
    run = run_of(sample_of(Design(20, 3)))
    assert distance(run.sent, run.received) == 3
    assert sample_of(Design(20, 3)) == sample_of(Design(20, 3))


def test_a_stored_record_comes_back_or_is_empty(tmp_path):
    path = tmp_path / "new" / "folder" / "record.json"
    assert read_stored(path) == {}
    for values in ({"a": 1}, {"b": [2]}):
        store(path, values)
        assert read_stored(path) == values
    for damaged in ("[1]", "{"):
        path.write_text(damaged)
        assert read_stored(path) == {}
