import pytest

from tests import reference
from tests.lessons.claims import facts_of, outcomes, unchecked_numbers, value
from zerogui.explain.notation import sup
from zerogui.lessons import file
from zerogui.reports.lessons import feedback
from zerogui.scenario.run import run_of

COURSE = {outline.path.stem: outline.path for outline in file.course()}


def _t(scenario):
    return scenario.design.t


def _symbols(scenario):
    design = scenario.design
    checks = design.t // design.tau
    return (
        f"b = {design.byte_bits}",
        f"τ = {design.tau}",
        f"{checks} check symbols",
        f"{design.k // design.byte_bits + checks} symbols",
    )


def _factors(scenario):
    buckets = enumerate(reference.runs(scenario.data)[:-1], start=1)
    factors = (f"(1 − {a if a > 1 else ''}z){sup(v) if v > 1 else ''}" for a, v in buckets if v)
    return ["".join(factors)]


def _sphere_counts(scenario):
    (two, _), (detected, fooled) = outcomes(scenario, 2), outcomes(scenario, 3)
    assert outcomes(scenario, 1) == (0, 0)
    return (
        "with 1 error are all corrected",
        f"all {two} words with 2 errors are detected",
        f"with 3 errors, {detected} are detected and {fooled} decode",
    )


# What some stops state beyond the values on the screen. A task's phrases are about its answer.
FURTHER = {
    ("03-fingerprint", 1): _factors,
    ("03-fingerprint", 3): lambda s: [f"mod {run_of(s).plan.levels[0].order}"],
    ("03-fingerprint", 2): lambda s: [f"which here is {value(s, 'check')}"],
    ("04-markers", 5): lambda s: [f"as bit {value(s, 'the 1, in the whole word')}"],
    ("05-one-error", 3): lambda s: [
        f"is {value(s, 'difference')}, which is −{-int(value(s, 'difference')) % 7} mod 7"
    ],
    ("07-recursion", 2): lambda s: [
        f"each has {sum(gap <= s.design.k for gap in s.received.inserted)} error"
    ],
    ("08-detection", 5): _sphere_counts,
    ("09-beyond", 4): lambda s: [f"up to {2 * _t(s) - s.radius + 1} errors"],
    ("09-beyond", 5): _sphere_counts,
    ("10-base-codes", 2): lambda s: [f"a multiple of {_t(s) + 1} zeros"],
    ("10-base-codes", 3): lambda s: [f"multiples of {_t(s) + 1}"],
    ("10-base-codes", 4): lambda s: [f"with {run_of(s).sent.count('1')} ones"],
    ("11-example-1", 1): _symbols,
    ("11-example-1", 4): _symbols,
    ("11-example-1", 5): lambda s: [
        f"the {run_of(s).cursor(s).caller().back().step.erasures} erasures"
    ],
    ("11-example-1", 6): lambda s: [f"{value(s, 'erasures')} symbols"],
    ("11-example-1", 7): lambda s: [*_symbols(s), f"decoded in round {value(s, 'ξ')}"],
}


@pytest.mark.parametrize("name", COURSE)
def test_every_number_that_a_lesson_states_is_true(name):
    unchecked = {}
    for number, stop in enumerate(file.load(COURSE[name]).stops, start=1):
        scenario = stop.task.answer if stop.task else stop.scenario
        phrases = {*facts_of(scenario), *FURTHER.get((name, number), lambda _: ())(scenario)}
        text = f"{stop.text} {stop.task.moral if stop.task else ''}"
        unchecked[number] = unchecked_numbers(text, phrases)
    assert {number: left for number, left in unchecked.items() if left} == {}


@pytest.mark.parametrize(
    ("true", "false"),
    [("8z²", "9z²"), ("S = 1 + 2z + 8z²", "S = 1 + 2z"), ("S = 1", "S = 11"), ("S =", "σ̃ =")],
)
def test_a_wrong_number_would_be_noticed(true, false):
    stop = file.load(COURSE["06-euclid"]).stops[1]
    assert unchecked_numbers(stop.text.replace(true, false), facts_of(stop.scenario))


@pytest.mark.parametrize("name", COURSE)
def test_every_lesson_has_a_task_that_starts_undone_and_that_its_answer_does(name):
    stops = [stop for stop in file.load(COURSE[name]).stops if stop.task]
    assert stops
    for stop in stops:
        assert feedback(stop.task, run_of(stop.scenario)).startswith("Not yet")
        assert stop.task.is_done_by(run_of(stop.task.answer))
