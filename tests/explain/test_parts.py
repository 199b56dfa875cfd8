"""Each algorithm has all the parts of an explanation. A new base code fails here until it does."""

from importlib import import_module
from itertools import product
from pkgutil import iter_modules
from random import Random

import pytest

from tests.explain.reading import scene_at
from tests.explain.transcripts import cursors
from tests.reference import damaged, random_bits
from zerogui.codes.bases.registry import BASES, algorithm_modules, call_kinds
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.key_steps import key_steps
from zerogui.explain.layout import Layout
from zerogui.explain.listing import lines_of
from zerogui.explain.narration import tell
from zerogui.explain.scenes.scene import show
from zerogui.explain.shown_word import word_at
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.records.common import Step

REQUIRED_PARTS = ("listing", "narration", "scene")


def step_kinds(name):
    records = import_module(f"zerogui.trace.records.{name}")
    kinds = [kind for kind in vars(records).values() if isinstance(kind, type)]
    return [kind for kind in kinds if issubclass(kind, Step) and hasattr(kind, "line")]


@pytest.mark.parametrize("name", algorithm_modules())
def test_a_package_has_the_required_parts_and_imports_all_that_it_has(name):
    package = import_module(f"zerogui.explain.algorithms.{name}")
    present = {part.name for part in iter_modules(package.__path__)}
    assert present >= set(REQUIRED_PARTS)
    assert present <= set(vars(package))


@pytest.mark.parametrize("name", algorithm_modules())
def test_every_step_has_narration_and_a_scene(name):
    kinds = step_kinds(name)
    assert kinds
    assert [kind for kind in kinds if tell.dispatch(kind) is tell.dispatch(object)] == []
    assert [kind for kind in kinds if show.dispatch(kind) is show.dispatch(object)] == []


@pytest.mark.parametrize("algorithm", call_kinds())
def test_every_call_has_a_listing(algorithm):
    assert lines_of.dispatch(call_kinds()[algorithm]) is not lines_of.dispatch(object)


@pytest.mark.parametrize("letter", BASES)
def test_every_step_of_a_base_code_has_its_line_its_rung_and_its_scene(letter):
    rng, alone = Random(1), Design(3, int(letter != "I"), letter, int(letter != "I"))
    for design, errors in product((alone, Design(3, 2, letter)), range(6)):
        data = random_bits(3, rng)
        run = run_of(Scenario(design, data, damaged(code_for(design).encode(data), errors, rng)))
        assert all(explain_slip(run, slip) for slip in run.truth.slips)
        assert key_steps(run.trace.tree)[-1] == len(run.trace.tree) - 1
        for at in cursors(run.trace.tree) + cursors(run.encoding):
            assert at.step.line in lines_of(at.frame.call)
            assert any(rung.current for rung in word_at(at, run, Layout(run.encoding)).rungs)
            assert (scene := scene_at(run, at)).picture.shapes or scene.buckets
