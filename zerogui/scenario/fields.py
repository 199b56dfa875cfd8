"""Reading JSON that a person may have edited: every fault is named, and nothing is skipped."""

import json
from collections.abc import Iterable
from typing import Any, TypeVar

from zerogui.errors import InputError, brief

_Value = TypeVar("_Value")
_KINDS = {str: "text in quotes", int: "a whole number", list: "a list", dict: "an object"}


class Fields:
    """A JSON object that may have only the `known` keys. A null counts as absent."""

    def __init__(self, value: object, name: str, known: Iterable[str]) -> None:
        if not isinstance(value, dict):
            raise InputError(f"{name} must be an object in braces, not {brief(value)}.")
        unknown = value.keys() - set(known)
        if unknown:
            raise InputError(f"{name} has an unknown key, {brief(min(unknown))}.")
        self._values, self._name = value, name

    def optional(self, key: str, kind: type[_Value]) -> _Value | None:
        value = self._values.get(key)
        if value is not None and type(value) is not kind:
            raise InputError(f"“{key}” must be {_KINDS[kind]}, not {brief(value)}.")
        if isinstance(value, str) and value.encode(errors="replace").decode() != value:
            raise InputError(f"“{key}” holds half of a surrogate pair, which is no character.")
        return value

    def required(self, key: str, kind: type[_Value]) -> _Value:
        value = self.optional(key, kind)
        if value is None:
            raise InputError(f"{self._name} has no “{key}”.")
        return value

    def choice(self, key: str, *choices: str) -> str:
        """One of `choices`; the first if the key is absent."""
        value = self.optional(key, str)
        if value is not None and value not in choices:
            raise InputError(f"“{key}” must be {' or '.join(choices)}, not {brief(value)}.")
        return value or choices[0]


def parse_json(text: str) -> object:
    if not text.strip():
        raise InputError("The file is empty.")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        fault = "it ends too soon" if error.pos >= len(text.rstrip()) else error.msg.lower()
        where = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"It is not valid JSON: {fault.removesuffix(' at')} at {where}.") from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError("It holds a number too long or brackets nested too deeply.") from None


def check_format(document: object, newest: int, what: str) -> None:
    """This comes before any other check, since a newer format may have keys unknown here."""
    if not isinstance(document, dict) or "format" not in document:
        raise InputError(f'It is not a zerogui {what}, which has a line like "format": 1.')
    version = document["format"]
    if type(version) is not int or version < 1:
        raise InputError(
            "“format” must be a whole number from 1, with no quotes and no decimal point, not "
            f'{json.dumps(version)[:40]}. Write "format": 1.'
        )
    if version > newest:
        raise InputError(
            f"It has format {brief(version)}, and this zerogui reads up to format {newest}. "
            "Install a newer zerogui."
        )


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, value in pairs:
        if key in values:
            raise InputError(f"The key {brief(key)} is given twice.")
        values[key] = value
    return values
