"""The ladder, the Decoded row and the key steps of random decodes."""

import re
from itertools import pairwise

from tests import reference
from tests.explain.test_claims import each_design, encoder_at, runs, steps_of
from tests.explain.test_scenes import numbers, weighted_sum
from tests.explain.transcripts import cursors
from zerogui.codes.design import Design
from zerogui.explain.decoded import UNKNOWN, decoded_at
from zerogui.explain.key_steps import key_steps, next_key_step
from zerogui.explain.ladder import ladder_at
from zerogui.explain.shown_word import word_at
from zerogui.lab.damage import Damage
from zerogui.scenario.run import blinded, run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon


def rung_at(run, at, slots=9):
    [rung] = [rung for rung in ladder_at(at, run.plan, run.truth, slots=slots) if rung.current]
    return rung


def test_a_rung_is_cut_where_extract_cuts_and_says_if_that_is_wrong():
    for run, at in steps_of(recursive.RestHandedDown):
        whole, (head, marker, rest) = at.frame.call.span, rung_at(run, at).segments
        spans = [segment.span for segment in (head, marker, rest)]
        assert (spans[0].start, spans[-1].stop) == (whole.start, whole.stop)
        assert all(a.stop == b.start for a, b in pairwise(spans))
        assert marker.span.of(run.received).lstrip("0") == "1"
        sent = next(run.encoding.each(recursive.MarkerWritten, encoder_at(run, at).own)).span
        is_the_marker = run.received[: marker.span.stop].count("1") == run.sent[: sent.stop].count(
            "1"
        )
        assert is_the_marker or "✗" in marker.names[0]
        assert "✗" not in marker.names[0] or not run.truth.agrees[at.index]
        assert isinstance(at.to(marker.step).step, extract.Returned)
        blind = rung_at(blinded(run), at)
        missing = at.frame.call.t + 1 - marker.span.size
        assert numbers(blind.segments[1].names[0]) == ([missing] if missing else [])


def test_a_check_travels_up_as_it_was_sent():
    for run, at in steps_of(recursive.CheckRead):
        arrow, call = rung_at(run, at).arrow, at.frame.call
        sent = next(run.encoding.each(recursive.CheckMade, encoder_at(run, at).own)).check
        assert ("✗" in arrow.names[0]) == (at.known(recursive.CheckReturned).check != sent)
        if "✗" not in arrow.names[0]:
            assert arrow.dashed == ("copy" in arrow.names[0]) == call.copies
            assert call.copies or numbers(arrow.names[0])[0] == int(sent, 2)
            total = weighted_sum(encoder_at(run, at).call.data) % call.field.order
            assert call.t > 1 or total in numbers(arrow.names[-2])
    for run, at in steps_of(recursive.HeadKept):
        assert "lost" in rung_at(run, at).arrow.names[0]


def test_a_rung_is_ticked_only_if_its_estimate_is_right():
    for run, at in steps_of(common.Judged):
        if isinstance(at.frame.call, common.CodeCall) and not at.step.failed:
            is_right = at.known(common.Estimated).data == encoder_at(run, at).call.data
            assert rung_at(run, at).segments[0].names[-1] == ("✓" if is_right else "✗")
            assert rung_at(blinded(run), at).segments[0].names[-1] == "✓"


def test_a_deep_ladder_folds_the_far_levels_and_keeps_the_one_in_play():
    run = runs((500, 9, "I"), 12)[3]
    for at in cursors(run.trace.tree):
        for slots in (2, 4):
            rungs, t = ladder_at(at, run.plan, slots=slots), at.call(common.CodeCall).t
            assert len(rungs) == slots
            levels = [numbers(rung.label)[0] for rung in rungs]
            assert levels == list(range(levels[0], levels[0] - slots, -1))
            assert "≥" in rungs[0].label or levels[0] == 9 or rungs[0].current
            assert "≤" in rungs[-1].label or levels[-1] == 0
            assert [rung.label for rung in rungs if rung.current] == [f"t = {t}"]


@each_design
def test_the_decoded_row_ends_as_the_answer(design):
    for run in runs(design):
        steps, data = cursors(run.trace.tree), run.trace.data
        row = decoded_at(steps[-1], run)
        assert (row.bits or None, row.refused) == (data, data is None)
        assert list(row.wrong) == [i for i, bit in enumerate(data or "") if bit != run.data[i]]
        assert decoded_at(steps[-1], blinded(run)).wrong == ()
        if data and run.plan.levels:
            head = steps[-1].known(recursive.RestHandedDown).head.of(run.received)
            assert row.mended.applied(data) == head
            assert row.mended.errors == reference.distance(data, head)
        if not any(run.truth.slips) and len(steps) > 2:
            assert decoded_at(steps[0], run).bits in ("", data)
            for at in steps:
                pairs = zip(decoded_at(at, run).bits, run.data, strict=False)
                assert all(shown in (bit, UNKNOWN) for shown, bit in pairs)


def test_typed_text_comes_back_as_text():
    run = run_of(Scenario(Design(16, 2), "0100100001101001", Damage((3,))))
    assert decoded_at(cursors(run.trace.tree)[-1], run, as_text=True).notes[0].startswith("“Hi”")


@each_design
def test_the_encoder_shows_only_what_it_has_written(design):
    run = runs(design)[3]
    pictures = [word_at(at, run, None) for at in cursors(run.encoding)]
    written = [picture.written for picture in pictures]
    assert written == sorted(written)
    assert written[-1] == len(run.sent)
    assert all(not each.alignment.received for each in pictures)


def test_key_steps_are_few():
    example = run_of(worked_example()).trace.tree
    assert (len(key_steps(example)), len(example)) == (16, 46)
    symbols = runs((256, 8, "S", 8), 12)[4].trace.tree
    assert len(key_steps(symbols)) < 20 < 140 < len(symbols)


@each_design
def test_key_steps_leave_out_nothing_that_a_level_mends(design):
    for run in runs(design):
        trace = run.trace.tree
        keys, steps = key_steps(trace), cursors(trace)
        for at in steps:
            in_a_symbol = isinstance(at.frame.parent and at.frame.parent.call, reed_solomon.Round)
            if isinstance(at.step, constant_weight.BucketNamed) and not in_a_symbol:
                assert at.index in keys
        visited = [steps[0]]
        while not visited[-1].at_end:
            visited.append(next_key_step(visited[-1], keys, +1))
        assert [at.index for at in visited] == keys
        assert [next_key_step(at, keys, -1).index for at in visited[1:]] == keys[:-1]


@each_design
def test_each_rung_of_a_corrected_word_adds_up_to_its_errors(design):
    for run in (run for run in runs(design) if run.plan.levels and run.trace.data == run.data):
        top = ladder_at(cursors(run.trace.tree)[-1], run.plan, run.truth)[0]
        shown = [re.search(r"(\d+) (error|zero)", each.names[0]) for each in top.segments]
        total = sum(int(found[1]) for found in shown if found)
        assert total == reference.distance(run.sent, run.received)


def test_a_folded_rung_names_the_levels_that_gave_up_or_went_wrong():
    marks = set()
    for run in runs((40, 7, "I"), 36):
        end = cursors(run.trace.tree)[-1]
        folded = ladder_at(end, run.plan, run.truth, slots=3)[-1]
        frames = (f for f in run.trace.tree.frames if isinstance(f.call, common.CodeCall))
        hidden = [end.to(frame.stop - 1) for frame in frames if frame.call.t <= 5]
        if hidden:
            gave_up = [at for at in hidden if at.step.failed]
            data = {at: at.known(common.Estimated).data for at in hidden if at not in gave_up}
            wrong = [at for at in data if data[at] != encoder_at(run, at).call.data]
            name = folded.segments[0].names[0]
            assert ("gave up" in name, "went wrong" in name) == (bool(gave_up), bool(wrong))
            assert (name[0] == "✓") == (not gave_up + wrong)
            marks.add(name[0])
    assert marks == set("✓!✗")


def test_no_number_on_a_deep_ladder_is_huge():
    run = runs((500, 9, "I"), 12)[3]
    rungs = ladder_at(cursors(run.trace.tree)[-1], run.plan, run.truth, slots=10)
    parts = [part for rung in rungs for part in (*rung.segments, rung.arrow) if part]
    assert not re.search(r"\d{7}", " ".join(name for part in parts for name in part.names))


def test_base_s_shows_its_symbols_blind_and_the_wrong_ones_with_the_truth():
    marked = 0
    for run, at in steps_of(reed_solomon.ErasuresCounted):
        written = list(run.encoding.each(reed_solomon.SymbolWritten, encoder_at(run, at).own))
        blind, known = (rung_at(each, at).segments for each in (blinded(run), run))
        for one, other, sent, read in zip(
            blind, known, written, at.so_far(reed_solomon.SymbolRead), strict=True
        ):
            ones = run.sent[: sent.span.stop + 1].count("1")
            assert run.received[: one.span.stop].split("1")[ones:] == [""]
            assert "✗" not in one.names[0]
            assert ("✗" in other.names[0]) == (read.value not in (None, sent.value))
            assert ("?" in one.names[0]) == (read.value is None)
            marked += "✗" in other.names[0]
    assert marked
