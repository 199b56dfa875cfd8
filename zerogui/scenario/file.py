"""The .zerogui file, which docs/scenarios.md describes. Format 2 adds one key to format 1."""

import json
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from zerogui.codes.bases.registry import call_kinds
from zerogui.codes.choice import checked
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.errors import InputError, whole_number, with_power
from zerogui.lab.damage import Damage
from zerogui.limits import MAX_T, MAX_WORD_BITS
from zerogui.scenario.fields import Fields, check_format, parse_json
from zerogui.scenario.scenario import Channel, Scenario, text_of_bits
from zerogui.trace.breakpoints import Breakpoint
from zerogui.words.files import read_file
from zerogui.words.reading import read_word
from zerogui.words.writing import write_file

FORMAT = 2
SUFFIX = ".zerogui"
_KEYS = (
    *("format", "title", "notes", "design", "bits", "received", "errors"),
    *("channel", "radius", "breakpoints", "stepping", "step", "typed"),
)


def load(path: Path) -> Scenario:
    text = read_file(path)
    try:
        return scenario_from(parse_json(text))
    except InputError as error:
        raise InputError(f"Cannot open {path}. {error}") from None


def save(path: Path, scenario: Scenario, received: str) -> None:
    write_file(path, text_of(scenario, received).encode(errors="replace"))


def text_of(scenario: Scenario, received: str) -> str:
    """The file's text. `received` is the word that the scenario's run decodes."""
    lines = (
        f"  {json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in document_of(scenario, received).items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def document_of(scenario: Scenario, received: str) -> dict[str, Any]:
    breakpoints = sorted(scenario.breakpoints, key=lambda b: (b.algorithm, b.line, str(b.level)))
    return {
        "format": FORMAT if scenario.as_text else 1,  # so that earlier releases open all they can
        "title": scenario.title,
        "notes": scenario.notes,
        "design": asdict(checked(scenario.design)),
        "bits": scenario.data,
        "received": received,
        "errors": _errors(scenario.received) if isinstance(scenario.received, Damage) else None,
        "channel": scenario.channel.value,
        "radius": scenario.radius,
        "breakpoints": [asdict(stop) for stop in breakpoints],
        "stepping": "encoder" if scenario.encoder else "decoder",
        "step": scenario.step,
        **({"typed": "text"} if scenario.as_text else {}),
    }


def scenario_from(document: object) -> Scenario:
    """This builds the code and encodes, so it can take as long as a decode."""
    check_format(document, FORMAT, "scenario")
    given = Fields(document, "The scenario", _KEYS)
    design = design_from(given.required("design", dict))
    data, radius = _word(given, "bits"), given.optional("radius", int)
    code = code_for(design)
    return Scenario(
        design,
        data,
        _received(given, None if data is None else code.encode(data)),
        None if radius is None else whole_number("The radius", radius, 0, design.t),
        Channel(given.choice("channel", *(channel.value for channel in Channel))),
        frozenset(map(_breakpoint, given.optional("breakpoints", list) or ())),
        encoder=given.choice("stepping", "decoder", "encoder") == "encoder",
        step=given.optional("step", str) or "",
        title=given.optional("title", str) or "",
        notes=given.optional("notes", str) or "",
        as_text=given.choice("typed", "bits", "text") == "text" and bool(text_of_bits(data or "")),
    )


def _errors(damage: Damage) -> dict[str, list[int]]:
    return {"inserted": list(damage.inserted), "deleted": list(damage.deleted)}


def design_from(value: object) -> Design:
    """The design that a JSON object describes."""
    given = Fields(value, "The design", (field.name for field in fields(Design)))
    k, t, base = given.required("k", int), given.required("t", int), given.optional("base", str)
    options = (given.optional(key, int) for key in ("base_t", "byte_bits", "tau"))
    return checked(Design(k, t, "auto" if base is None else base, *options))


def _word(given: Fields, key: str) -> str | None:
    text = given.optional(key, str)
    try:
        return None if text is None else read_word(text)
    except InputError as error:
        raise InputError(f"In “{key}”: {error}") from None


def _received(given: Fields, sent: str | None) -> Damage | str:
    """The word decides. "errors" only says where in its run each error is drawn."""
    word, errors = _word(given, "received"), given.optional("errors", dict)
    if sent is None:
        if word is None:
            raise InputError("The scenario has neither “bits” nor “received”.")
        return word
    damage = _damage(errors or {}, MAX_WORD_BITS - len(sent))
    fitted = damage.fitted(sent)
    if word is None:
        if fitted != damage:
            raise InputError(
                "“errors” must stay within the codeword, delete only zeros, each once, and not "
                "both insert and delete in one run."
            )
        return damage
    return fitted if fitted.applied(sent) == word else word


def _damage(value: object, room: int) -> Damage:
    """`room` is the number of bits by which the word may grow."""
    given = Fields(value, "“errors”", ("inserted", "deleted"))
    lists = {key: given.optional(key, list) or [] for key in ("inserted", "deleted")}
    if len(lists["inserted"]) - len(lists["deleted"]) > room:
        raise InputError(
            f"“errors” inserts {len(lists['inserted']):,} zeros, so the word would be longer than "
            f"the limit of {with_power(MAX_WORD_BITS)} bits."
        )
    for key, positions in lists.items():
        are_numbers = set(map(type, positions)) == {int}
        for position in (min(positions), max(positions)) if are_numbers else positions:
            whole_number(f"A position in “{key}”", position, 0, MAX_WORD_BITS)
    return Damage(*(tuple(sorted(positions)) for positions in lists.values()))


def _breakpoint(value: object) -> Breakpoint:
    given = Fields(value, "A breakpoint", ("algorithm", "line", "level"))
    algorithm, line = given.required("algorithm", str), given.required("line", str)
    call = call_kinds().get(algorithm)
    if call is None or line not in call.lines:
        raise InputError(f"A breakpoint names no known line: {algorithm[:40]}, {line[:40]}.")
    level = given.optional("level", int)
    return Breakpoint(
        algorithm, line, None if level is None else whole_number("Its level", level, 0, MAX_T)
    )
