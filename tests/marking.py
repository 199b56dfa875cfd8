"""Gives the default test cases to an implementation, as a lecturer would."""

import json
from functools import cache

from zerogui.codes.design import Design
from zerogui.lab.checking.comparison import compare
from zerogui.lab.checking.vectors import choose_vectors
from zerogui.scenario.cases_file import case_lines, read_answers

EXAMPLE = Design(16, 2, "I")


@cache
def cases_of(design):
    return [json.loads(line) for line in case_lines(choose_vectors(design))]


def answers_of(implementation, design=EXAMPLE, *keys):
    """The cases with its answers in place of ours: those named in `keys`, or both."""
    program, lines = implementation(cases_of(design)[0]["design"]), []
    for case in cases_of(design):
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
    return compare(read_answers(text_of(lines), "the answers"))
