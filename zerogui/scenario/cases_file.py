"""Test cases as JSON Lines, and another program's answers to them. See docs/checking.md."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Plan
from zerogui.errors import InputError, brief
from zerogui.lab.checking.answers import Answers, Decoded, Encoded
from zerogui.lab.checking.vectors import Vectors
from zerogui.scenario.fields import parse_json
from zerogui.scenario.file import design_from
from zerogui.words.reading import as_word

_ANSWERS = ("codeword", "decoded")
_KEYS = ("design", "bits", "received", *_ANSWERS)
_LINE_END = re.compile(r"\r\n?|\n")


def case_lines(vectors: Vectors, blank: bool = False) -> Iterator[str]:
    """One line for each case. A `blank` line has no answers."""
    design = {key: value for key, value in asdict(vectors.plan.design).items() if value is not None}
    for case in vectors.cases:
        values = {"design": design} | asdict(case)
        yield json.dumps({k: v for k, v in values.items() if not (blank and k in _ANSWERS)})


def read_answers(text: str, name: object) -> Answers:
    """Empty lines are skipped, and any other line that is not a case is refused."""
    lines, ignored = 0, set[str]()
    answers: list[Encoded | Decoded] = []
    for number, line in enumerate(_LINE_END.split(text), start=1):
        line = line.removeprefix("\ufeff").strip()  # noqa: PLW2901 - joined files keep their marks
        if line:
            try:
                values = _object_in(line)
                answers += _answers_in(values, number)
            except InputError as error:
                raise InputError(f"Line {number} of {name}: {error}") from None
            lines, ignored = lines + 1, ignored | (values.keys() - _KEYS)
    if not lines:
        raise InputError(f"There is nothing to compare: {name} is empty.")
    if not answers:
        others = f" It has the unknown key {brief(min(ignored))}." if ignored else ""
        raise InputError(
            f"There is nothing to compare: no line of {name} has “codeword” or “decoded”.{others}"
        )
    encoded = tuple(answer for answer in answers if isinstance(answer, Encoded))
    decoded = tuple(answer for answer in answers if isinstance(answer, Decoded))
    return Answers(lines, encoded, decoded, tuple(sorted(ignored)))


def _object_in(line: str) -> dict[str, Any]:
    if line == "{" or not line.startswith("{"):
        raise InputError(f"Each line must be one whole JSON object, and this is {brief(line)}.")
    try:
        values = parse_json(line)
    except InputError as error:
        advice = " Python's json.dumps writes JSON; print does not." if line[1] == "'" else ""
        raise InputError(str(error).replace("line 1, column", "column") + advice) from None
    assert isinstance(values, dict)
    for key in values.keys() - _KEYS:
        if key.strip().lower() in _KEYS:  # or an answer would go unchecked
            raise InputError(f"Write the key {brief(key)} as “{key.strip().lower()}”.")
    return values


def _answers_in(values: dict[str, Any], line: int) -> Iterator[Encoded | Decoded]:
    if "design" not in values:
        raise InputError("It has no “design”. Copy that from the test case.")
    plan = buildable_plan(design_from(values["design"]))
    bits, codeword = _information(values, plan), _word(values, "codeword")
    if codeword is not None:
        if bits is None:
            raise InputError("It has a “codeword”, but not the “bits” that were encoded.")
        yield Encoded(line, plan, bits, codeword)
    if "decoded" in values:
        received = _word(values, "received")
        detected = values["decoded"] == "detected"  # as `decode --lines` prints it
        decoded = None if detected else _word(values, "decoded")
        if received is not None:
            yield Decoded(line, plan, bits, received, decoded)
        elif values["decoded"] is not None:
            raise InputError("It has “decoded”, but not the word that was “received”.")


def _information(values: dict[str, Any], plan: Plan) -> str | None:
    bits = _word(values, "bits")
    if bits is not None and len(bits) != plan.k:
        raise InputError(f"“bits” has {len(bits)} bits, and the design has k = {plan.k}.")
    return bits


def _word(values: dict[str, Any], key: str) -> str | None:
    value = values.get(key)
    advice = " Write null for a word that is only detected." if key == "decoded" else ""
    if value is None:
        return None
    if not isinstance(value, str | list):
        raise InputError(f"“{key}” must be bits in quotes or a list, not {brief(value)}.{advice}")
    try:
        return as_word(value)
    except InputError as error:
        if isinstance(value, str) and value[:1].isalpha():
            raise InputError(f"“{key}” must be bits, not {brief(value)}.{advice}") from None
        raise InputError(f"In “{key}”: {error}") from None
