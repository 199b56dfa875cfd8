"""Values from the paper, and from a separate program."""

import pytest

from tests import reference
from tests.reference import EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT
from zerogui import build_code
from zerogui.codes.bases.symbol_shape import SymbolShape
from zerogui.codes.choice import candidates, plan_for
from zerogui.codes.design import Design
from zerogui.codes.extract import extract
from zerogui.trace.records import constant_weight, recursive, reed_solomon
from zerogui.words.span import Span


def of_kind(trace, kind):
    return [step for step in trace.steps if isinstance(step, kind)]


@pytest.mark.parametrize("vector", reference.VECTORS, ids=lambda vector: str(vector["design"]))
def test_vectors(vector):
    code = build_code(**vector["design"])
    assert code.encode(vector["data"]) == vector["codeword"]
    assert code.n == len(vector["codeword"])
    for case in vector["decodes"]:
        result = code.decode(case["received"])
        assert (result.corrected, result.data) == (case["decoded"] is not None, case["decoded"])
        assert code.trace(case["received"]).result == result


def test_table_ii():
    check_ones = [0, 0, 1, 1, 3, 3, 4, 4, 7, 7, 8, 8, 10, 10, 11, 11]
    code = build_code(4, 1, "W", 1)
    for data, ones in zip(reference.all_words(4), check_ones, strict=True):
        assert code.encode(data) == data + ("1" * ones).rjust(11, "0")


def test_table_iii():
    assert len(reference.TABLE_III) == 767
    for row in reference.TABLE_III:
        plan = plan_for(Design(int(row["k"]), int(row["t"])))
        base = plan.base
        found = [plan.k, plan.t, plan.r, base.t, base.letter, base.k, base.n]
        if base.shape:
            found += [base.shape.byte_bits, base.shape.tau]
        else:
            found += divmod(base.k, 32) if base.letter == "M" else ["", ""]
        assert list(map(str, found)) == list(row.values())


def test_the_winner_leads_its_candidates():
    for row in reference.TABLE_III[::23]:
        plans = candidates(int(row["k"]), int(row["t"]))
        assert (plans[0].r, plans[0].base.letter) == (int(row["r"]), row["base"])
        assert [plan.n for plan in plans] == sorted(plan.n for plan in plans)


def test_wider_bytes_than_the_rule_tries_can_be_shorter():
    assert plan_for(Design(32, 8)).r == 110
    assert plan_for(Design(32, 8, "S", byte_bits=16, tau=4)).r == 105


def test_every_value_of_the_worked_example():
    code = build_code(16, 2, base="I")
    assert (code.n, code.encode(EXAMPLE_DATA)) == (34, EXAMPLE_SENT)
    trace = code.trace(EXAMPLE_RECEIVED)
    assert (trace.corrected, trace.data, trace.result.errors) == (True, EXAMPLE_DATA, 2)
    assert of_kind(trace, recursive.BudgetSplit) == [
        recursive.BudgetSplit(0, 1, 1),
        recursive.BudgetSplit(0, 0, 1),
    ]
    assert [step.index for step in of_kind(trace, recursive.KeyIndexChosen)] == [18, 11]
    assert [
        (step.head.of(EXAMPLE_RECEIVED), step.rest.of(EXAMPLE_RECEIVED))
        for step in of_kind(trace, recursive.RestHandedDown)
    ] == [("0100010100101110", "011010101010111"), ("011010101", "0111")]
    assert [step.sigma for step in of_kind(trace, recursive.CheckRead)] == [(1, 7), (1, 9, 12)]
    assert [step.delta for step in of_kind(trace, constant_weight.WeightAccepted)] == [0, 0]
    assert [step.sigma for step in of_kind(trace, constant_weight.SigmaComputed)] == [
        (1, 7),
        (1, 11, 4),
    ]
    assert of_kind(trace, constant_weight.SigmasDivided) == [
        constant_weight.SigmasDivided((1, 2, 8))
    ]
    assert of_kind(trace, constant_weight.EuclidRow) == [
        constant_weight.EuclidRow(1, (9, 15), (8, 1), (8, 2), 1)
    ]
    assert of_kind(trace, constant_weight.LocatorsFound) == [
        constant_weight.LocatorsFound((1, 17 - 2), (1, 17 - 4))
    ]
    assert of_kind(trace, constant_weight.BucketNamed) == [
        constant_weight.BucketNamed(2, -1),
        constant_weight.BucketNamed(4, 1),
    ]


def test_extract_cuts_at_a_one_that_stands_on_the_key_index():
    assert extract("00011101100", Span(0, 11), 1, 8) == (Span(0, 6), Span(8, 11))


def test_example_1():
    code = build_code(9, 4, "S", 4, byte_bits=3, tau=1)
    assert code.encode("000000000") == "000111" * 7
    words = {"000": "00011", "001": "00101", "010": "00110", "100": "01001"}
    words |= {"011": "01010", "110": "01100", "111": "10001", "101": "10010"}
    for byte, word in words.items():
        assert code.encode(byte * 3).startswith((word + "1") * 3)
    trace = code.trace("001011 0001011 0000111 000111 000111 000111 000111")
    assert [step.value for step in of_kind(trace, reed_solomon.SymbolRead)] == [
        1,
        None,
        None,
        0,
        0,
        0,
        0,
    ]
    assert (trace.data, trace.result.errors) == ("000000000", 4)


def test_a_word_that_needs_round_2():
    trace = build_code(6, 3, "S", 3, byte_bits=3, tau=2).trace("1000011010010110110000111")
    assert [step.number for step in of_kind(trace, reed_solomon.RoundBegun)] == [1, 2]
    assert (trace.data, trace.result.errors) == ("111001", 3)


def test_a_symbol_field_need_not_be_binary_and_may_be_full():
    shape = SymbolShape(k=62, t=7, byte_bits=4, tau=1)
    assert (shape.order, shape.symbols, shape.alphabets) == (23, 23, [(16, 15), (4, 1), (23, 7)])
