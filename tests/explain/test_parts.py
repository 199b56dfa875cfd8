"""Each algorithm has all the parts of an explanation. A new base code fails here until it does."""

from importlib import import_module
from pkgutil import iter_modules

import pytest

from zerogui.codes.bases.registry import algorithm_modules, call_kinds
from zerogui.explain.listing import lines_of
from zerogui.explain.narration import tell
from zerogui.explain.scenes.scene import show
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
