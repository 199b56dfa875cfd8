"""Finds the numbers in a lesson's text that nothing bears out.

A number counts as checked only inside a phrase that is worked out here, from the words and the
decode. Counts and buckets come from the plain reference code.
"""

import re

import zerogui
from tests import reference
from zerogui.explain.notation import counted
from zerogui.explain.variables import step_values, variable_table
from zerogui.scenario.run import run_of

# Names and formulas, which state no value.
_VOCABULARY = re.compile(
    r"0-error|L1|F4|(Algorithm|Example|Theorem) \d|\b(a|any|one|that|the|first|leading|marker's"
    r"|inserted|deleted) [01]\b(?! (error|insertion|deletion))|2?t [-−+] [12]|1 − az|log₂k"
)


def unchecked_numbers(text, phrases):
    for phrase in sorted(phrases, key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(phrase)}(?!\w| \+)", "…", text)
    return re.findall(r".{0,20}\d.{0,20}", _VOCABULARY.sub("…", text))


def facts_of(scenario):
    run = run_of(scenario)
    plan, cursor = run.plan, run.cursor(scenario)
    sent, received = reference.runs(run.sent), reference.runs(run.received)
    gained = sum(max(b - a, 0) for a, b in zip(sent, received, strict=True))
    errors = reference.distance(run.sent, run.received)
    return {
        *(f"k = {len(run.data)}", f"n = {len(run.sent)}", f"r = {len(run.sent) - len(run.data)}"),
        *(f"t = {plan.t}", f"ρ = {run.radius}", f"has {len(run.received)} bits"),
        *(run.data, run.received, run.trace.result.data or run.data),
        *(counted(errors, "error"), counted(gained, "insertion"), counted(errors, "zero")),
        f"V = {tuple(reference.runs(run.data))}",
        *_wrong_buckets(sent, received),
        *_values(cursor),
    }


def _wrong_buckets(sent, received):
    for bucket, (before, after) in enumerate(zip(sent, received, strict=True), start=1):
        if before != after:
            yield from (f"bucket {bucket}", f"1 − {bucket}z")


def _values(cursor):
    for _, name, value in variable_table(cursor).rows:
        yield from (f"{name} = {value}", f"{name} {value}", f"{name} is {value}")
        if name == "arithmetic":
            yield value


def outcomes(scenario, errors):
    """How many of the words at that distance are detected, and how many are miscorrected."""
    design = scenario.design
    code = zerogui.build_code(design.k, design.t, design.base)
    words = reference.spheres(code.encode(scenario.data), errors)[errors]
    found = [code.decode(word).data for word in words]
    return found.count(None), len(found) - found.count(None) - found.count(scenario.data)


def value(scenario, name):
    return step_values(run_of(scenario).cursor(scenario))[name]
