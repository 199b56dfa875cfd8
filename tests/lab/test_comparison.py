"""The default cases catch each mistake in tests/mistakes.py, and the comparison points at it."""

import pytest

from tests import mistakes
from tests.marking import EXAMPLE, answers_of, cases_of, compared
from tests.mistakes import only_at
from tests.student import Student
from zerogui.codes.design import Design
from zerogui.lab.checking.conventions import Change
from zerogui.lab.checking.encoder_faults import PartKind
from zerogui.lab.checking.situations import Situation
from zerogui.reports.checking.decodes import _SITUATIONS
from zerogui.reports.checking.summary import summary_of
from zerogui.reports.checking.terminal import summary_lines
from zerogui.trace.records import recursive

GF25, GF16, BASE_M = Design(24, 2, "I"), Design(15, 2, "I"), Design(16, 2, "M", 1)
TWO_CHECKS, ONE_CHECK = Design(6, 4, "S", 4, 3, 2), Design(6, 3, "S", 3, 3, 2)


@pytest.mark.parametrize(
    "design", [EXAMPLE, GF25, BASE_M, Design(6, 3, "R", 2), TWO_CHECKS, ONE_CHECK], ids=str
)
def test_a_right_implementation_agrees(design):
    comparison = compared(answers_of(Student, design))
    assert (comparison.encoder, comparison.decoder) == ((), ())
    assert len(comparison.answers.decoded) == len(cases_of(design)) > 30


def top_check(mistake, design):
    """The group for the first check. The same mistake may show in deeper checks too."""
    faults = compared(answers_of(mistake, design, "codeword")).encoder
    assert {fault.cases[0].part for fault in faults} == {PartKind.CHECK}
    return min(faults, key=lambda fault: fault.cases[0].depth)


@pytest.mark.parametrize("design", [EXAMPLE, BASE_M], ids=["visible", "inside base M"])
@pytest.mark.parametrize(
    ("mistake", "changes"),
    [
        (mistakes.HighDigitFirst, {Change.DIGITS_REVERSED}),
        (mistakes.LowBitFirst, {Change.BITS_REVERSED}),
        (mistakes.PlusSign, {Change.OTHER_SIGN}),
        (mistakes.FromZero, {Change.FROM_ZERO}),
        (mistakes.PlusSignFromZero, {Change.OTHER_SIGN, Change.FROM_ZERO}),
        (mistakes.WithParityBucket, {Change.PARITY_INCLUDED}),
        (mistakes.PowersOfAlpha, {Change.POWERS_OF_ALPHA}),
    ],
)
def test_another_convention_is_recognised(mistake, changes, design):
    fault = top_check(mistake, design)
    assert (set(fault.fit.convention.changes), fault.fit.sure) == (changes, True)
    theirs, ours = (kind(cases_of(design)[0]["design"]) for kind in (mistake, Student))
    for case in fault.cases:
        bits = case.answer.bits
        assert (case.ours, case.theirs) == (ours.check(bits, 2), theirs.check(bits, 2))


@pytest.mark.parametrize(
    ("mistake", "design", "cause"),
    [
        (mistakes.OtherPolynomials, GF25, "polynomial 2 + x² (ours is 2 + 4x + x²)"),
        (mistakes.OtherPolynomials, GF16, "polynomial 1 + x + x² + x³ + x⁴ (ours is 1 + x + x⁴)"),
        (mistakes.IntegersForField, GF25, "mod 25 (ours is GF(25))"),
        (mistakes.PrimeFieldsOnly, GF25, "GF(29) (ours is GF(25))"),
        (mistakes.FieldForOneError, EXAMPLE, "GF(11) (ours is mod 10)"),
        (mistakes.DigitByDigit, EXAMPLE, "each coefficient has its own bits"),
        (mistakes.NeverCopies, Design(6, 3, "I"), "σ is written although it is no shorter"),
        (mistakes.OneFactorForEachBucket, EXAMPLE, "None of the usual other conventions"),
        (mistakes.OneFactorForEachBucket, BASE_M, "vectors -k 9 -t 1 --base M --base-t 1"),
    ],
)
def test_the_cause_is_named(mistake, design, cause):
    findings = summary_of(compared(answers_of(mistake, design, "codeword"))).findings
    assert all("is in the check" in finding.title for finding in findings)
    assert cause in " ".join(findings[0].causes)


def test_a_convention_that_fits_one_short_check_is_not_sure():
    line = {"design": {"k": 6, "t": 1}, "bits": "100111", "codeword": "10011101100"}
    assert compared([line]).encoder[0].fit.sure is False


@pytest.mark.parametrize(
    ("mistake", "design", "parts"),
    [
        (mistakes.LongMarker, EXAMPLE, {(PartKind.MARKER, 0)}),
        (mistakes.SameMarkerAtEachLevel, EXAMPLE, {(PartKind.MARKER, 1)}),
        (mistakes.PaddingAsPrinted, Design(4, 3), {(PartKind.PADDING, 0), (PartKind.END, 0)}),
        (mistakes.BlocksFromTheTop, BASE_M, {(PartKind.BLOCK, 1)}),
        (mistakes.RisingLocators, TWO_CHECKS, {(PartKind.CHECK_SYMBOL, 0)}),
        (
            mistakes.SymbolsInIntegerOrder,
            TWO_CHECKS,
            {(PartKind.BYTE_SYMBOL, 0), (PartKind.CHECK_SYMBOL, 0)},
        ),
    ],
)
def test_the_first_wrong_part_is_found(mistake, design, parts):
    lines = answers_of(mistake, design, "codeword")
    comparison = compared(lines)
    cases = [case for fault in comparison.encoder for case in fault.cases]
    assert {(case.part, case.depth) for case in cases} == parts
    for case in cases:
        ours, theirs = cases_of(design)[case.answer.line - 1]["codeword"], case.answer.codeword
        assert ours[: case.span.start] == theirs[: case.span.start]
        assert case.span.of(ours) == case.ours != case.theirs == case.span.of(theirs)
    pairs = zip(lines, cases_of(design), strict=True)
    assert len(cases) == sum(a["codeword"] != b["codeword"] for a, b in pairs)
    assert list(summary_lines(summary_of(comparison)))


@pytest.mark.parametrize(
    ("mistake", "design", "feature", "step"),
    [
        (mistakes.StrictlyToTheRight, EXAMPLE, Situation.KEY_ON_MARKER, "S1.search"),
        (mistakes.KeyOneTooEarly, EXAMPLE, Situation.KEY_AFTER_HEAD, "S1.search"),
        (mistakes.AlwaysRemovesTZeros, EXAMPLE, Situation.SHORT_MARKER, "S2.2/S2"),
        (mistakes.NoLostCheck, EXAMPLE, Situation.CHECK_LOST, "S4.1"),
        (mistakes.NoRepeatedRoots, EXAMPLE, Situation.REPEATED_ROOT, "S3.2.bucket"),
        (mistakes.FirstRootNotTried, EXAMPLE, Situation.FIRST_BUCKET, "S3.2.bucket"),
        (mistakes.LastRootNotTried, EXAMPLE, Situation.LAST_ROOT, "S3.2.bucket"),
        (mistakes.ParityNotRestored, EXAMPLE, Situation.PARITY_BUCKET, "S3.3"),
        (only_at(2, mistakes.AcceptsOneFewer), EXAMPLE, Situation.ALL_ERRORS, "t2/S6"),
        (only_at(2, mistakes.AcceptsOneMore), EXAMPLE, recursive.Judged, "t2/S6"),
        (only_at(2, mistakes.NoFinalTest), EXAMPLE, recursive.Judged, "t2/S6"),
        (mistakes.FirstRoundOnly, ONE_CHECK, Situation.LATER_ROUND, "S2.round#2"),
        (mistakes.ErasuresOnly, TWO_CHECKS, Situation.WRONG_SYMBOL, "RS4"),
    ],
)
def test_a_wrong_decoder_is_shown_the_step_that_it_gets_wrong(mistake, design, feature, step):
    comparison = compared(answers_of(mistake, design, "decoded"))
    (fault,) = comparison.decoder
    assert (fault.feature.kind, comparison.encoder) == (feature, ())
    assert len(fault.cases) >= 2
    assert summary_of(comparison).findings[0].explain(0).scenario.step.endswith(step)


def test_two_mistakes_make_two_groups():
    class Both(mistakes.NoRepeatedRoots, mistakes.ParityNotRestored):
        pass

    kinds = [fault.feature.kind for fault in compared(answers_of(Both, EXAMPLE)).decoder]
    assert kinds == [Situation.PARITY_BUCKET, Situation.REPEATED_ROOT]


def test_only_weak_evidence_is_doubted():
    stray = [*cases_of(EXAMPLE)[1:], cases_of(EXAMPLE)[0] | {"decoded": None}]
    for lines, doubted in (stray, True), (answers_of(mistakes.NoRepeatedRoots), False):
        (cause,) = summary_of(compared(lines)).findings[0].causes
        assert ("may lie elsewhere" in cause, "known mistake" in cause) == (doubted, not doubted)


def test_the_simplest_case_comes_first():
    finding = summary_of(compared(answers_of(mistakes.PlusSign, EXAMPLE))).findings[0]
    assert finding.explain(0).scenario.data == "0" + "1" * 15


@pytest.mark.parametrize(
    "design", [Design(3, 3), Design(5, 0), Design(40, 2, "M", 2), ONE_CHECK], ids=str
)
@pytest.mark.parametrize("answer", ["", "1", "0" * 90, None])
def test_any_answer_can_be_explained(design, answer):
    lines = [case | {"codeword": answer, "decoded": answer} for case in cases_of(design)]
    lines[::2] = (line | {"bits": None, "codeword": None} for line in lines[::2])
    findings = summary_of(compared(lines)).findings
    assert findings
    for finding in findings:
        assert all(finding.explain(index).facts for index in range(len(finding.cases)))
    assert list(summary_lines(summary_of(compared(lines))))


def test_every_situation_has_words():
    assert set(_SITUATIONS) == set(Situation)


@pytest.mark.parametrize(
    ("tail", "said"),
    [
        # Ours is 9 + 12·17 = 213, and 9 + 3·17 = 60.
        (f"{60:09b}010111", "ours is 213 and theirs is 60. Read as σ, ours is 1 + 9z + 12z² and "),
        (f"{60:09b}010111", "1 + 9z + 3z². The first coefficient that differs is σ₂: ours is 12 "),
        (f"{17**2:09b}010111", "Theirs is no σ"),
        (f"{213:b}010111", "Their codeword is shorter: it has 33 bits"),
        (f"{213:b}010111", "Theirs seems to be 11010101: the same number without its leading"),
        (f"{60:b}010111", "so this part cannot be cut out"),
    ],
)
def test_a_check_that_fits_no_convention_is_read_as_far_as_it_can_be(tail, said):
    wrong = answers_of(mistakes.OneFactorForEachBucket, EXAMPLE, "codeword")
    bits = "0100101000101110"
    line = {"design": wrong[0]["design"], "bits": bits, "codeword": f"{bits}001{tail}"}
    finding = summary_of(compared([line, *wrong])).findings[0]
    assert said in " ".join(finding.explain(finding.cases.index((1,))).facts)
