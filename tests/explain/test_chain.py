"""Why this verdict? Each link is held against the sent word, counted by the reference code."""

import re

import pytest

from tests import reference
from tests.explain.test_claims import DESIGNS, FAULTS, each_design, encoder_at, runs
from tests.explain.transcripts import cursors
from tests.picture.faults import faults_of
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.drawing.chain import chain_picture
from zerogui.errors import InputError
from zerogui.explain.chain import TwoDistances, chain_of
from zerogui.picture.room import Room, phone
from zerogui.scenario.run import blinded, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.session import Session
from zerogui.trace.records import common

DEEP = (40, 7, "I")
MISCORRECTED = Scenario(Design(8, 2, "I"), "00101001", "01010010010001001001010")


def test_a_miscorrection_leads_from_the_check_to_the_last_test():
    chain = chain_of(run_of(MISCORRECTED))
    assert [(link.level, link.index + 1, link.decisive) for link in chain.links] == [
        (1, 26, True),
        (1, 32, False),
        (2, 45, False),
        (2, 47, False),
    ]
    cause, check, change, test = (link.text for link in chain.links)
    assert cause.startswith("3 of the 4 errors fell in the check of Z₂, which can take only 1.")
    assert check.endswith("accepts the check 18. The sent one is 5.")
    assert change == "To fit the check 18, Algorithm 1 adds 1 zero to bucket 3 of Z₂."
    assert "2 errors from the received word" in test
    assert chain.distances == TwoDistances("00101001", "01010001", 4, 2)


def test_a_lost_check_is_followed_by_the_errors_that_make_it_harmful():
    chain = chain_of(run_of(Scenario(MISCORRECTED.design, "10111011", "10110101100110011100110")))
    lost, kept, accepted = (link.text for link in chain.links[:3])
    assert lost.endswith("Level t = 0 gives up.")
    assert kept == "With no check, Z₁ is taken as it is, but it has 1 insertion and 1 deletion."
    assert accepted.startswith("So level t = 1 accepts the check 78.")


def test_only_the_steps_that_a_wrong_check_changes_are_marked():
    agrees = run_of(MISCORRECTED).truth.agrees
    assert agrees[34:38] == [True] * 4  # Z₂'s count, budget and σ owe nothing to its check
    assert agrees[38:40] == [None] * 2  # the division and Euclid do their work rightly


def test_every_chain_is_short_and_runs_in_order_to_the_last_step():
    for run in (run for design in [*DESIGNS, DEEP] for run in runs(design)):
        steps = cursors(run.trace.tree)
        for links in (chain_of(run).links, chain_of(blinded(run)).links):
            places = [link.index for link in links]
            assert places == sorted(set(places))
            assert places[-1] == len(steps) - 1
            assert len(places) <= 8
            assert [link.level for link in links] == [
                steps[place].call(common.CodeCall).t for place in places
            ]
            assert not any(link.decisive for link in links[1:])
            assert not any(FAULTS.search(link.text) for link in links)


@each_design
def test_the_cause_counts_the_real_errors(design):
    for run in runs(design):
        chain, total = chain_of(run), reference.distance(run.sent, run.received)
        first = chain.links[0]
        assert first.decisive == (run.trace.data != run.data)
        if first.decisive:
            at = cursors(run.trace.tree)[first.index]
            sent, received = encoder_at(run, at).call.span, at.call(common.CodeCall).span
            there = reference.distance(sent.of(run.sent), received.of(run.received))
            assert there > first.level
            share = f"{there} of the {total}" if there < total else f"(Both|All {total})"
            assert first.level == run.plan.t or re.match(f"{share} errors fell", first.text)
        if run.trace.data in (None, run.data):
            assert chain.distances is None
        else:
            other = code_for(Design(*design)).encode(run.trace.data)
            apart = reference.distance(other, run.received)
            assert chain.distances == TwoDistances(run.data, run.trace.data, total, apart)


def test_a_blind_chain_passes_over_a_harmless_give_up():
    passed_over = 0
    for run in (run for design in [*DESIGNS, DEEP] for run in runs(design)):
        steps, links = cursors(run.trace.tree), chain_of(blinded(run)).links
        if not run.trace.corrected:
            # No level that goes on to accept its word has a part in the failure.
            ends = (
                f.stop - 1 for f in run.trace.tree.frames if isinstance(f.call, common.CodeCall)
            )
            accepted = max((end for end in ends if not steps[end].step.failed), default=-1)
            assert links[0].index >= accepted
            passed_over += any(at.step.failed for at in steps[: links[0].index])
    assert passed_over > 5


def test_the_keys_walk_the_links_from_the_cause():
    chain = chain_of(run_of(MISCORRECTED))
    first, second, *_, last = chain.links
    assert chain.next_link(0) == chain.next_link(None) == chain.next_link(last.index) == first
    assert (chain.next_link(first.index), chain.next_link(second.index, -1)) == (second, first)


def test_a_word_from_outside_the_channel_has_no_distance_from_the_sent_one():
    other = code_for(MISCORRECTED.design).encode("11111111")
    chain = chain_of(run_of(Scenario(MISCORRECTED.design, MISCORRECTED.data, other)))
    assert chain.distances == TwoDistances(MISCORRECTED.data, "11111111", None, 0)
    assert "outside this channel" in chain.source


@pytest.mark.parametrize("room", [phone(), Room(330), Room(900, text=20, verb="Click")], ids=str)
def test_the_picture_fits_and_each_link_can_be_opened(room):
    chains = [chain_of(run) for design in [*DESIGNS, DEEP] for run in runs(design)]
    for chain in [*chains[::17], *(chain for chain in chains if chain.distances)]:
        picture = chain_picture(chain, room)
        assert list(faults_of(picture, room)) == []
        assert [cell.target.value for cell in picture.targets] == [k.index for k in chain.links]
        if apart := chain.distances:
            dots = [cell for cell in picture.cells if cell.style.edge == "muted"]
            assert len(dots) == apart.from_sent - 1 + max(apart.to_decoded - 1, 0)


def test_the_chain_stays_open_until_another_move_and_spoils_no_prediction():
    session = Session(MISCORRECTED)
    view = session.send("stepper.why")
    assert (view.explaining, view.cursor.index) == (True, view.chain.links[0].index)
    assert session.send("stepper.open_link", view.chain.links[2].index).explaining
    assert not session.send("stepper.step", 1).explaining
    assert not session.send("stepper.step", -1).explaining
    assert session.send("stepper.set_predicting", True).chain is None
    with pytest.raises(InputError, match="predicting"):
        session.send("stepper.why")
