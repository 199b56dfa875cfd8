"""Gives the default test cases to an implementation, as a lecturer would."""

import json
from functools import cache

from zerogui.codes.design import Design
from zerogui.lab.checking.comparison import Judge
from zerogui.lab.checking.vectors import choose_assignment, choose_vectors
from zerogui.scenario.cases_file import case_lines, read_answers

EXAMPLE = Design(16, 2, "I")


@cache
def cases_of(design):
    return [json.loads(line) for line in case_lines(choose_vectors(design))]


@cache
def assignment_of(design):
    """The lines of the examples and of the questions, both with their answers."""
    return [list(map(json.loads, case_lines(each))) for each in choose_assignment(design, 7)]


def answers_of(implementation, design=EXAMPLE, *keys, cases=None):
    """The cases with its answers in place of ours: those named in `keys`, or both."""
    cases = cases or cases_of(design)
    program, lines = implementation(cases[0]["design"]), []
    for case in cases:
        line = {key: case[key] for key in ("design", "bits", "received")}
        if "codeword" in keys or not keys:
            line["codeword"] = program.encode(case["bits"], program.t)
        if "decoded" in keys or not keys:
            line["decoded"] = program.decode(case["received"], program.k, program.t)
        lines.append(line)
    return lines


def text_of(lines):
    return "".join(f"{json.dumps(line)}\n" for line in lines)


def compared(lines):
    return Judge().compare(read_answers(text_of(lines).encode(), "the answers"))
