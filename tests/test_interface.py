"""The public interface: what scripts call, and what `help(zerogui)` tells them."""

import copy
import dataclasses
import inspect
import math
import multiprocessing
import pickle
import random
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest

import zerogui
from tests import reference
from zerogui import InputError, add_errors, build_code, distance, from_buckets, to_array, to_buckets
from zerogui.codes.bases.registry import BASES
from zerogui.trace.records import recursive

DESIGNS = [(16, 2, "I"), (24, 2), (31, 3, "I"), (64, 4), (64, 8), (4, 2, "W", 2), (5, 2, "R", 1)]
PUBLIC = [getattr(zerogui, name) for name in zerogui.__all__ if name != "__version__"]
MEMBERS = [
    member
    for kind in filter(inspect.isclass, PUBLIC)
    for name, member in vars(kind).items()
    if not name.startswith("_") and (inspect.isfunction(member) or isinstance(member, property))
]


@pytest.mark.parametrize("thing", [*PUBLIC, *MEMBERS], ids=lambda t: getattr(t, "__name__", ""))
def test_help_says_what_it_takes_returns_and_raises(thing):
    assert thing.__doc__
    if inspect.isfunction(thing) and thing is not zerogui.show:
        names = set(inspect.signature(thing).parameters) - {"self"}
        for heading in ("Args", *names, "Returns", "Raises"):
            assert f"{heading}:" in thing.__doc__
    assert isinstance(thing, property) or thing is zerogui.show or ">>>" in thing.__doc__


def test_help_names_the_base_codes_of_the_paper():
    for letter in "IRWMS":
        assert f'"{letter}", {BASES[letter].name}:' in build_code.__doc__


@pytest.mark.parametrize("design", DESIGNS, ids=str)
def test_a_codes_design_leaves_nothing_open_and_builds_it_again(design):
    code = build_code(*design)
    chosen = code.design
    assert chosen.base in BASES
    assert chosen.base_t is not None
    assert (chosen.byte_bits is None) == (chosen.tau is None) == (chosen.base != "S")
    data = reference.random_bits(code.k, random.Random(1))
    assert build_code(**dataclasses.asdict(chosen)).encode(data) == code.encode(data)


def test_the_parts_of_the_worked_example():
    parts = build_code(16, 2, "I").parts
    assert [(p.role, p.t, reference.EXAMPLE_SENT[p.start : p.stop]) for p in parts] == [
        ("information", 2, reference.EXAMPLE_DATA),
        ("marker", 2, "001"),
        ("check", 1, "011010101"),
        ("marker", 1, "01"),
        ("base code", 0, "0111"),
    ]


@pytest.mark.parametrize("design", [*DESIGNS, (3, 0)], ids=str)
def test_the_parts_make_up_the_codeword(design):
    code = build_code(*design)
    word = code.encode(reference.random_bits(code.k, random.Random(1)))
    assert "".join(word[part.start : part.stop] for part in code.parts) == word
    markers = [word[part.start : part.stop] for part in code.parts if part.role == "marker"]
    assert markers == ["0" * t + "1" for t in range(code.t, code.design.base_t, -1)]


def contents(trace):
    frames = [(f.call, f.depth, f.start, f.stop, f.own) for f in trace.tree.frame_of]
    return trace.result, trace.steps, frames


@pytest.mark.parametrize("design", [*DESIGNS, (4, 256, "I")], ids=str)
@pytest.mark.parametrize("clone", [copy.deepcopy, lambda thing: pickle.loads(pickle.dumps(thing))])
def test_codes_and_traces_can_be_pickled_and_copied(design, clone):
    code = build_code(*design)
    received = add_errors(code.encode("1" * code.k), code.t, seed=1)
    trace = code.trace(received)
    assert contents(clone(trace)) == contents(clone(code).trace(received)) == contents(trace)


def test_a_trace_comes_back_from_a_worker_process():
    code = build_code(16, 2, "I")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        trace = pool.submit(code.trace, reference.EXAMPLE_RECEIVED).result()
        with pytest.raises(InputError, match="is not a bit"):
            pool.submit(code.trace, "01x").result()
    assert trace.data == reference.EXAMPLE_DATA
    assert contents(trace) == contents(code.trace(reference.EXAMPLE_RECEIVED))


def test_a_record_takes_keywords_as_a_dataclass_does():
    step = recursive.BudgetSplit(1, plus=2, minus=0)
    assert (step.delta, step.minus, step.plus) == (1, 0, 2)
    assert dataclasses.replace(step, minus=5) == recursive.BudgetSplit(1, 5, 2)
    for values, named in [((1, 0), {}), ((1, 0, 2, 3), {}), ((1, 0, 2), {"plus": 2})]:
        with pytest.raises(TypeError):
            recursive.BudgetSplit(*values, **named)


def test_buckets_and_arrays_of_every_short_word():
    for word in ["", *reference.all_words(6)]:
        assert to_buckets(word) == reference.runs(word)
        assert from_buckets(reference.runs(word)) == word
        assert to_array(word).tolist() == list(map(int, word))
    assert (2 * to_array("01") - 1).tolist() == [-1, 1]


@pytest.mark.parametrize("shape", [(-1,), (1, -1), (-1, 1)])
def test_a_single_row_or_column_is_a_word(shape):
    bits = to_array("100111").reshape(shape)
    for word in (bits, bits.tolist(), reference.galois_field(2)(bits)):
        assert build_code(6, 1).encode(word) == "10011101011"
    assert from_buckets(np.reshape([1, 2, 0], shape)) == from_buckets("1 2 0") == "01001"


def test_distance_counts_edits():
    for edits, sphere in enumerate(reference.spheres("01001", 3)):
        assert {distance("01001", word) for word in sphere} == {edits}
    assert distance("01", [1, 1]) == math.inf


@pytest.mark.parametrize(("kind", "sign"), [("insertions", 1), ("deletions", -1), ("both", 0)])
def test_random_errors_are_exactly_as_many_as_asked(kind, sign):
    rng, sent = random.Random(1), reference.EXAMPLE_SENT
    for errors in range(8):
        words = {add_errors(sent, errors, kind=kind, seed=rng) for _ in range(30)}
        assert {reference.distance(sent, word) for word in words} == {errors}
        growth = {len(word) - len(sent) for word in words}
        assert growth == {sign * errors} if sign or not errors else len(growth) > 1


@pytest.mark.parametrize("word", ["", "0", "111", "010"])
def test_errors_of_both_kinds_fit_any_word(word):
    for seed in range(20):
        assert reference.distance(word, add_errors(word, 5, seed=seed)) == 5


@pytest.mark.parametrize("seeded", [int, np.int64, random.Random, np.random.default_rng])
def test_a_seed_decides_the_errors(seeded):
    words = [add_errors(reference.EXAMPLE_SENT, 6, seed=seeded(seed)) for seed in (1, 1, 2)]
    assert words[0] == words[1] != words[2]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: to_buckets([0, 2]), "Item 2"),
        (lambda: to_array(None), "not NoneType"),
        (lambda: distance("01", np.eye(2)), "2 rows"),
        (lambda: from_buckets([1, -1]), "Item 2 is -1"),
        (lambda: from_buckets([1.5]), "Item 1 is 1.5"),
        (lambda: from_buckets(3), "numbers, not int"),
        (lambda: from_buckets([2**40]), "longer than the limit"),
        (lambda: add_errors("01", -1), "from 0 to 10000"),
        (lambda: add_errors("01", 0.1), "whole number"),
        (lambda: add_errors("01", 2, kind="deletions"), "only 1 deletion"),
        (lambda: add_errors("01", 1, kind="flips"), "both, insertions or deletions"),
        (lambda: add_errors("01", 1, seed="x"), "seed must be a whole number"),
    ],
)
def test_a_bad_argument_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_build_code_says_what_to_do_with_a_design_or_without_t():
    code = build_code(16, 2, "I")
    with pytest.raises(InputError, match=r"build_code\(\*\*dataclasses.asdict\(design\)\)"):
        build_code(code.design)
    assert build_code(**dataclasses.asdict(code.design)).n == 34
    with pytest.raises(InputError, match="needs t"):
        build_code(16)
