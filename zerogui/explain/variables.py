"""Every variable of every frame on the stack, in full, so that it can be copied."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

from zerogui.algebra.polynomials import Polynomial
from zerogui.explain import notation
from zerogui.explain.listing import names_of
from zerogui.explain.narration import Context
from zerogui.explain.notation import Form
from zerogui.explain.table import Table
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, Step
from zerogui.words.span import Span


def as_plain(at: Context, value: object) -> str:
    """A flag, a number, a stretch of the word, or whatever can write itself."""
    match value:
        case bool():
            return "yes" if value else "no"
        case int():
            return notation.minus(value)
        case Span():
            return value.of(at.cursor.trace.word)
        case tuple():
            return ", ".join(as_plain(at, item) for item in value) or "none"
    return str(value)


def as_polynomial(at: Context, value: Polynomial) -> str:
    """A polynomial with all its terms."""
    return notation.polynomial(at.field, value, at.form, len(value))


def from_one(at: Context, value: int) -> str:
    """Records count from 0, and people from 1."""
    return str(value + 1)


@dataclass(frozen=True, slots=True)
class Variable:
    """How one attribute of a record is named and written."""

    name: str
    write: Callable[[Context, Any], str] = as_plain
    absent: str = "none"  # stands for None

    def text(self, at: Context, value: object) -> str:
        """The value, written out."""
        return self.absent if value is None else self.write(at, value)


_DECLARED: dict[type, dict[str, Variable]] = {}  # filled once, as the algorithms are imported


def declare(*kinds: type[Call | Step], **attributes: str | Variable) -> None:
    """Name the attributes of these records and their subclasses. Others keep their own names."""
    for kind in kinds:
        _DECLARED.setdefault(kind, {}).update(
            (attribute, Variable(given) if isinstance(given, str) else given)
            for attribute, given in attributes.items()
        )


def variable_table(cursor: Cursor, form: Form = Form.INTEGER) -> Table:
    """The innermost frame first. A cell is written out only when it is asked for."""
    entries: list[tuple[Cursor, Variable, object]] = []
    for depth in range(cursor.frame.depth, -1, -1):
        entries += [(cursor, *entry) for entry in _in_frame(cursor)]
        cursor = cursor.caller() if depth else cursor

    def row(index: int) -> tuple[str, str, str]:
        at, variable, value = entries[index]
        first = index == 0 or entries[index - 1][0] is not at
        frame = names_of(at.frame.call)[0] if first else ""
        return frame, variable.name, variable.text(Context(at, form), value)

    return Table("Variables", ("frame", "name", "value"), len(entries), row)


def step_values(cursor: Cursor) -> dict[str, str]:
    """What the cursor's own step found, by name."""
    at = Context(cursor)
    return {variable.name: variable.text(at, value) for variable, value in _in_record(cursor.step)}


def _in_frame(cursor: Cursor) -> list[tuple[Variable, object]]:
    """The arguments, then what the steps so far have found: the latest value under each name."""
    steps = (cursor.trace.steps[index] for index in cursor.history())
    records: list[Call | Step] = [cursor.frame.call, *{type(step): step for step in steps}.values()]
    entries = (entry for record in records for entry in _in_record(record))
    return list({variable.name: (variable, value) for variable, value in entries}.values())


def _in_record(record: Call | Step) -> list[tuple[Variable, object]]:
    declared: dict[str, Variable] = {}
    for kind in reversed(type(record).__mro__):
        declared |= _DECLARED.get(kind, {})
    return [
        (declared.get(field.name, Variable(field.name)), getattr(record, field.name))
        for field in fields(record)
    ]
