"""What the registry says of each base code is true, and each has all its parts."""

from importlib import import_module
from itertools import product

import pytest

from tests.reference import spheres
from zerogui import InputError, Result, build_code
from zerogui.codes.bases.registry import BASES, base_code, base_of, call_kinds
from zerogui.trace.records.common import Step

RELEASED_NAMES = {
    "algorithm1", "algorithm2", "algorithm2.round", "reed-solomon", "extract", "algorithm4",
    "identity", "distinct-weight", "blocks", "encode.level", "encode.identity",
    "encode.distinct-weight", "encode.blocks", "encode.symbols",
}  # fmt: skip
WORDS = ["".join(bits) for bits in product("01", repeat=4)]

each_base = pytest.mark.parametrize("base", BASES.values(), ids=list(BASES))


def alone(base):
    t = 0 if base.letter == "I" else 2
    return build_code(4, t, base.letter, base_t=t)


@each_base
def test_its_length_and_properties_are_those_of_its_codewords(base):
    code = alone(base)
    codewords = {data: code.encode(data) for data in WORDS}
    assert {len(word) for word in codewords.values()} == {base.length(4, code.t)} == {code.n}
    assert base.systematic == all(word.startswith(data) for data, word in codewords.items())
    assert base.corrects_all == code.decode("0" * 50 + codewords["0110"]).corrected


@each_base
def test_it_corrects_every_pattern_of_t_errors_and_measures_it(base):
    code = alone(base)
    for data in WORDS:
        sent = code.encode(data)
        *near, far = spheres(sent, code.t + 1)
        for errors, sphere in enumerate(near):
            assert set(map(code.decode, sphere)) == {Result(True, data, sent, errors)}
        assert base.corrects_all or not any(code.decode(word).corrected for word in far)


@each_base
def test_its_calls_lead_back_to_it(base):
    code = alone(base)
    assert base_of(code.trace(code.encode("0110")).tree.frames[0].call) is base


@each_base
def test_it_has_records_and_an_explanation(base):
    records = import_module(f"zerogui.trace.records.{base.module}")
    assert {records.Encode, records.Decode} <= set(call_kinds().values())
    lines = {
        line
        for call in call_kinds().values()
        if call.module() == base.module
        for line in call.lines
    }
    assert lines == {
        kind.line
        for kind in vars(records).values()
        if isinstance(kind, type) and issubclass(kind, Step) and kind.__module__ == records.__name__
    }
    import_module(f"zerogui.explain.algorithms.{base.module}")


def test_only_r_and_m_share_an_explanation():
    """It knows those two letters, so a third base would be explained as one of them."""
    modules = [base.module for base in BASES.values() if base.letter != "R"]
    assert len(set(modules)) == len(modules)


def test_saved_files_still_find_every_released_algorithm():
    assert set(call_kinds()) >= RELEASED_NAMES


@pytest.mark.parametrize("letter", ["?", "", "IR", None, 1])
def test_an_unknown_letter_is_an_error(letter):
    with pytest.raises(InputError, match="must be auto, I, R, W, M"):
        base_code(letter)


def test_a_call_of_the_recursion_belongs_to_no_base_code():
    with pytest.raises(LookupError, match="algorithm4"):
        base_of(build_code(6, 1).trace("10011101011").tree.frames[0].call)
