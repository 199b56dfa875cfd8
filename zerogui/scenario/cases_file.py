"""Test cases as JSON Lines, and another program's answers to them. See docs/checking.md."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Plan
from zerogui.errors import InputError, brief
from zerogui.lab.checking.answers import Answers, BadLine, CaseFile, CaseLine, DecodeAnswer, Encoded
from zerogui.lab.checking.comparison import Questions
from zerogui.lab.checking.vectors import Vectors
from zerogui.scenario.fields import parse_json
from zerogui.scenario.file import design_from
from zerogui.words.files import decode_text, read_bytes
from zerogui.words.reading import as_word

_ANSWERS = ("codeword", "decoded")
_KEYS = ("design", "bits", "received", *_ANSWERS)
_LINE_END = re.compile(r"\r\n?|\n")
_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
_MOST_BAD_LINES = 10_000  # beyond these, it is some other kind of file


def case_lines(vectors: Vectors, blank: bool = False) -> Iterator[str]:
    """One line for each case. A `blank` line has no answers."""
    design = {key: value for key, value in asdict(vectors.plan.design).items() if value is not None}
    for case in vectors.cases:
        values = {"design": design} | asdict(case)
        yield json.dumps({k: v for k, v in values.items() if not (blank and k in _ANSWERS)})


def cases_in(raw: bytes) -> CaseFile:
    """Every line is read by itself, so a bad one spoils no other."""
    text = _COLOUR.sub("", decode_text(raw))
    if "\0" in text and '"design"' not in text:
        raise InputError("The file is binary, not text.")
    cases: list[CaseLine] = []
    bad_lines: list[BadLine] = []
    keys, plans = set[str](), dict[str, Plan]()
    for number, line in enumerate(_LINE_END.split(text), start=1):
        line = line.removeprefix("\ufeff").strip()  # noqa: PLW2901 - joined files keep their marks
        if line and len(bad_lines) < _MOST_BAD_LINES:
            values = None
            try:
                values = _object_in(line)
                keys.update(values)
                cases.append(_case_in(values, number, plans))
                if "decoded" in values:  # if this is refused, the codeword still counts
                    cases[-1] = _with_decoded(cases[-1], values)
            except InputError as error:
                bad_lines.append(BadLine(number, str(error), values is not None or line in "[{"))
    return CaseFile(tuple(cases), tuple(bad_lines), tuple(sorted(keys.difference(_KEYS))))


def read_answers(raw: bytes, name: object) -> Answers:
    """For a comparison without questions. It refuses a line that is not a case."""
    file = _without_bad_lines(raw, name, "There is nothing to compare")
    encoded = tuple(
        Encoded(case.line, case.plan, case.bits, case.codeword)
        for case in file.cases
        if case.bits is not None and case.codeword is not None
    )
    decoded = tuple(
        DecodeAnswer(case.line, case.plan, case.bits, case.received, case.decoded)
        for case in file.cases
        if case.received is not None and case.has_decoded
    )
    if not encoded and not decoded:
        others = "".join(f" It has the unknown key {brief(k)}." for k in file.ignored_keys[:1])
        raise InputError(
            f"There is nothing to compare: no line of {name} has “codeword” or “decoded”.{others}"
        )
    return Answers(len(file.cases), encoded, decoded, file.ignored_keys)


def read_questions(path: Path) -> Questions:
    """Any answers in the file are passed over, so the examples can serve as questions."""
    file = _without_bad_lines(read_bytes(path), path, "There are no questions")
    for case in file.cases:
        if case.bits is None and case.received is None:
            raise InputError(f"Line {case.line} of {path}: It has neither “bits” nor “received”.")
    return Questions(file)


def _without_bad_lines(raw: bytes, name: object, if_empty: str) -> CaseFile:
    file = cases_in(raw)
    for bad in file.bad_lines[:1]:
        raise InputError(f"Line {bad.line} of {name}: {bad.cause}")
    if not file.cases:
        raise InputError(f"{if_empty}: {name} is empty.")
    return file


def _object_in(line: str) -> dict[str, Any]:
    if line == "{" or not line.startswith("{"):
        raise InputError(f"Each line must be one whole JSON object, and this is {brief(line)}.")
    try:
        values = parse_json(line)
    except InputError as error:
        advice = " Python's json.dumps writes JSON; print does not." if line[1] == "'" else ""
        raise InputError(str(error).replace("line 1, column", "column") + advice) from None
    assert isinstance(values, dict)
    return values


def _case_in(values: dict[str, Any], line: int, plans: dict[str, Plan]) -> CaseLine:
    for key in values.keys() - _KEYS:
        if key.strip().lower() in _KEYS:  # or an answer would go unchecked
            raise InputError(f"Write the key {brief(key)} as “{key.strip().lower()}”.")
    if "design" not in values:
        raise InputError("It has no “design”. Copy that from the test case.")
    design = repr(values["design"])
    if design not in plans:
        plans[design] = buildable_plan(design_from(_without_points(values["design"])))
    bits, codeword = _information(values, plans[design]), _word(values, "codeword")
    if codeword is not None and bits is None:
        raise InputError("It has a “codeword”, but not the “bits” that were encoded.")
    return CaseLine(line, plans[design], bits, _word(values, "received"), codeword, None, False)


def _without_points(design: object) -> object:
    """Some JSON libraries read every number as a float, and write 6 back as 6.0."""
    if not isinstance(design, dict):
        return design
    return {k: int(v) if isinstance(v, float) and v.is_integer() else v for k, v in design.items()}


def _with_decoded(case: CaseLine, values: dict[str, Any]) -> CaseLine:
    # `decode --lines` prints "detected". MATLAB writes [] for nothing, and k is never 0.
    decoded = None if values["decoded"] in ("detected", []) else _word(values, "decoded")
    if case.received is None and decoded is not None:
        raise InputError("It has “decoded”, but not the word that was “received”.")
    return CaseLine(*case[:5], decoded, case.received is not None)


def _information(values: dict[str, Any], plan: Plan) -> str | None:
    bits = _word(values, "bits")
    if bits is not None and len(bits) != plan.k:
        raise InputError(f"“bits” has {len(bits)} bits, and the design has k = {plan.k}.")
    return bits


def _word(values: dict[str, Any], key: str) -> str | None:
    value = values.get(key)
    if value is None or (isinstance(value, str) and not value.strip("01")):
        return value
    advice = " Write null for a word that is only detected." if key == "decoded" else ""
    if not isinstance(value, str | list):
        raise InputError(f"“{key}” must be bits in quotes or a list, not {brief(value)}.{advice}")
    try:
        return as_word(value)
    except InputError as error:
        if isinstance(value, str) and value[:1].isalpha():
            raise InputError(f"“{key}” must be bits, not {brief(value)}.{advice}") from None
        raise InputError(f"In “{key}”: {error}") from None
