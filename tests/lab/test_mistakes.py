"""The cases expose each plausible mistake of a decoder, and the finding names it."""

from itertools import chain
from random import Random

import pytest

from tests import mistakes, reach
from tests.marking import EXAMPLE, answers_of, assignment_of, cases_of, compared
from tests.mistakes import only_at
from tests.reference import spheres
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design
from zerogui.lab.checking.candidates import Candidates
from zerogui.lab.checking.codeword import Codeword, code_from
from zerogui.lab.checking.mistakes import ChangedRule, Imitator, Mistake, mistakes_at
from zerogui.lab.random_errors import random_bits
from zerogui.reports.checking.summary import summary_of

BASE_S, BASE_M = Design(6, 3, "S", 3, 3, 2), Design(16, 2, "M", 1)
PLANTED = [
    (mistakes.NoFinalTest, "skips the last test"),
    (mistakes.AcceptsOneMore, "accepts t + 1 errors"),
    (mistakes.AcceptsOneFewer, "accepts only t − 1 errors"),
    (mistakes.StrictLengthTest, "gives up when |δ| = t"),
    (mistakes.SwappedBudget, "swaps τ₋ and τ₊ in the key index"),
    (mistakes.StrictlyToTheRight, "starts to look for the marker one bit late"),
    (mistakes.KeyOneTooEarly, "starts to look for the marker one bit early"),
    (
        mistakes.AlwaysRemovesTZeros,
        "removes t bits before the marker's 1, even if they are not zeros",
    ),
    (mistakes.RemovesAllZeros, "removes all the zeros before the marker's 1"),
    (mistakes.NoLostCheck, "does not survive a lost check"),
    (mistakes.FirstRootNotTried, "never names the first bucket"),
    (mistakes.LastRootNotTried, "never names the last bucket but one"),
    (mistakes.ParityNotRestored, "does not mend the parity bucket"),
]


def named(implementation, design=EXAMPLE, cases=None):
    comparison = compared(answers_of(implementation, design, "decoded", cases=cases))
    return {finding.subject for finding in summary_of(comparison).findings}


@pytest.mark.parametrize("level", [2, 1])
@pytest.mark.parametrize(
    ("mistake", "words"), PLANTED, ids=lambda each: getattr(each, "__name__", "")
)
def test_a_mistake_in_one_level_is_exposed_and_named(mistake, words, level):
    for cases in cases_of(EXAMPLE), assignment_of(EXAMPLE)[1]:
        (subject,) = named(only_at(level, mistake), cases=cases)
        either = subject.removeprefix(f"level {level} ").split(", or ")
        assert (words in either, len(either) <= 3 - level) == (True, True)


@pytest.mark.parametrize(
    ("mistake", "design", "subject"),
    [
        (mistakes.NoFinalTest, EXAMPLE, "every level skips the last test"),
        (mistakes.NoRepeatedRoots, EXAMPLE, "level 2 misses a repeated root"),
        (
            only_at(1, mistakes.StrictLengthTest),
            BASE_M,
            "base M accepts only t − 1 errors, or gives",
        ),
        (mistakes.FirstRoundOnly, BASE_S, "base S runs only the first round"),
    ],
)
def test_other_mistakes_are_named(mistake, design, subject):
    (found,) = named(mistake, design)
    assert found.startswith(subject)


def test_two_mistakes_are_both_named():
    class Both(mistakes.NoRepeatedRoots, only_at(1, mistakes.AcceptsOneMore)):
        pass

    assert named(Both) == {
        "level 2 misses a repeated root",
        "level 1 skips the last test, or accepts t + 1 errors",
    }


def test_answers_that_fit_no_mistake_are_not_blamed_on_one():
    lines = [case | {"decoded": None} for case in cases_of(EXAMPLE)]
    assert all(fault.mistakes == () for fault in compared(lines).decoder)


def test_an_inner_level_without_its_last_test_loses_a_correctable_word():
    word, imitator = "0110000100110000001100111010110001", Imitator(buildable_plan(EXAMPLE))
    design = cases_of(EXAMPLE)[0]["design"]
    assert mistakes.Student(design).decode(word, 16, 2) == "0110000100110000"
    assert only_at(1, mistakes.NoFinalTest)(design).decode(word, 16, 2) is None
    assert imitator.decode(word, Mistake(ChangedRule.LAST_TEST_SKIPPED, 1)) is None


@pytest.mark.parametrize("harmless", [mistakes.NoLengthTest, mistakes.DeletionsRoundedUp])
def test_some_changes_alter_no_answer(harmless):
    assert named(harmless) == set()


@pytest.mark.parametrize(
    "design",
    [EXAMPLE, BASE_M, BASE_S, Design(40, 2, "M", 2), Design(4, 2, "R", 1), Design(4, 3)],
    ids=str,
)
def test_without_its_mistake_the_imitator_is_right(design):
    plan = buildable_plan(design)
    nowhere, imitator = Mistake(ChangedRule.KEY_LATE, level=-1), Imitator(plan)
    assert all(imitator.decode(c["received"], nowhere) == c["decoded"] for c in cases_of(design))


@pytest.mark.parametrize("design", [EXAMPLE, BASE_M, Design(40, 2, "M", 2)], ids=str)
def test_every_mistake_in_the_catalogue_is_exposed(design):
    plan = buildable_plan(design)
    imitator = Imitator(plan)
    for cases in cases_of(design), assignment_of(design)[1]:
        for level in range(plan.base.t, plan.t + 1):
            for mistake in mistakes_at(plan, level):
                answers = (imitator.decode(c["received"], mistake) != c["decoded"] for c in cases)
                assert any(answers), mistake


@pytest.mark.parametrize("shape", [(1, 2, 1), (2, 2, 1), (2, 2, 2), (3, 2, 2)], ids=str)
def test_the_last_test_of_some_inner_bases_has_nothing_to_stop(shape):
    design = Design(3, shape[0] + 1, "S", *shape)
    plan = buildable_plan(design)
    careless, base = Mistake(ChangedRule.LAST_TEST_SKIPPED, plan.base.t), code_from(plan, 1)
    assert careless not in mistakes_at(plan, plan.base.t)
    imitator, data = Imitator(plan), "011010110"[: base.k]
    for word in chain(*spheres(base.encode(data), base.t + 1)):
        assert imitator.decode(word, careless, depth=1) in (None, data)


def test_the_last_test_of_an_inner_base_with_three_checks_is_needed():
    plan, rng = buildable_plan(Design(21, 8, "S", 7, 7, 2)), Random(1)
    code, imitator = code_from(plan, 0), Imitator(plan)
    pool = [Codeword(code, random_bits(plan.k, rng)) for _ in range(40)]
    misled, careless = Candidates(plan, 1, pool, rng).telling_recipes[-1], mistakes_at(plan, 7)[0]
    assert careless.slip is ChangedRule.LAST_TEST_SKIPPED
    words = ((sent.data, misled(sent)) for sent in pool)
    assert any(code.decode(w).data == data != imitator.decode(w, careless) for data, w in words)


@pytest.mark.parametrize(
    "design",
    [Design(5, 1), Design(2, 2, "I"), Design(3, 1, "M", 1), Design(3, 1, "S", 1, 2, 1)],
    ids=str,
)
def test_no_word_exposes_a_mistake_that_the_cases_miss(design):
    assert reach.missed_mistakes(design) == []
