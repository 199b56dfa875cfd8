"""Every variable of every frame on the stack, in full, so that it can be copied."""

from dataclasses import fields
from typing import Any

from zerogui.explain import notation
from zerogui.explain.listing import names_of
from zerogui.explain.narration import Context
from zerogui.explain.notation import Form, moves_text, symbol_name
from zerogui.explain.table import Table
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks, common, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import Call, Step
from zerogui.words.span import Span

_NAMES = {
    "span": "word",
    "delta": "δ",
    "minus": "τ₋",
    "plus": "τ₊",
    "index": "key index i",
    "head": "Z",
    "rest": "rest Y′",
    "sigma": "σ̃",
    "series": "S",
    "data": "estimate X′",
    "run": "v",
    "copies": "check is a copy",
    "limit": "distance allowed",
    "max_degree": "degree to reach",
    "byte_bits": "b",
    "tau": "τ",
    "sigma_bits": "bits in σ",
    "letter": "base code",
    "number": "row",
}
_NAMES_IN: dict[type, dict[str, str]] = {
    extract.Extract: {"zeros": "zeros in the marker"},
    extract.KeyPlaced: {"position": "key index, in the whole word"},
    extract.OneFound: {"position": "the 1, in the whole word"},
    extract.Cut: {"position": "first bit after the cut"},
    constant_weight.WeightCompared: {"zeros": "|Y|", "expected": "ω"},
    constant_weight.WeightAccepted: {"delta": "Δ"},
    constant_weight.WeightRefused: {"delta": "Δ"},
    constant_weight.BudgetSplit: {"delta": "Δ"},
    constant_weight.SigmaComputed: {"sigma": "σ of Ŷ"},
    constant_weight.DoesNotSplit: {"insertions": "among the insertions"},
    blocks.BlockTaken: {"span": "block as received"},
    reed_solomon.RoundBegun: {"number": "ξ"},
    reed_solomon.Round: {"number": "ξ"},
    reed_solomon.SymbolTaken: {"span": "symbol as received"},
    reed_solomon.ErasuresLocated: {"locator": "erasure locator"},
    recursive.SigmaComputed: {"sigma": "σ"},
    reed_solomon.ChecksSolved: {"values": "check symbols"},
}
_POLYNOMIALS = {
    *("sigma", "series", "quotient", "remainder", "cofactor"),
    *("insertions", "deletions", "leftover", "locator"),
}
_FROM_ZERO = {"position", "block"}  # people count from 1
_ABSENT = {"distance": "∞", "limit": "any", "value": "erased"}


def variable_table(cursor: Cursor, form: Form = Form.INTEGER) -> Table:
    """The innermost frame first. A cell is written out only when it is asked for."""
    entries: list[tuple[Cursor, str, str, Any]] = []
    for depth in range(cursor.frame.depth, -1, -1):
        entries += [(cursor, name, *rest) for name, rest in _variables(cursor).items()]
        cursor = cursor.caller() if depth else cursor

    def row(index: int) -> tuple[str, str, str]:
        at, name, attribute, value = entries[index]
        first = index == 0 or entries[index - 1][0] is not at
        frame = names_of(at.frame.call)[0] if first else ""
        return frame, name, _written(Context(at, form), attribute, value)

    return Table("Variables", ("frame", "name", "value"), len(entries), row)


def step_values(cursor: Cursor) -> dict[str, str]:
    """What the cursor's own step found, by name."""
    names, at = _NAMES | _NAMES_IN.get(type(cursor.step), {}), Context(cursor, Form.INTEGER)
    found = ((field.name, getattr(cursor.step, field.name)) for field in fields(cursor.step))
    return {names.get(name, name): _written(at, name, value) for name, value in found}


def _variables(cursor: Cursor) -> dict[str, tuple[str, Any]]:
    steps = (cursor.trace.steps[index] for index in cursor.history())
    records: list[Call | Step] = [cursor.frame.call, *{type(step): step for step in steps}.values()]
    found = {}
    for record in records:
        names = _NAMES | _NAMES_IN.get(type(record), {})
        if isinstance(record, common.Encode | common.Written):
            names |= {"data": "X", "span": "word" if record is records[0] else "last written"}
        for attribute in (field.name for field in fields(record)):
            found[names.get(attribute, attribute)] = (attribute, getattr(record, attribute))
    return found


def _written(at: Context, attribute: str, value: object) -> str:
    match value:
        case None:
            return _ABSENT.get(attribute, "none")
        case bool():
            return "yes" if value else "no"
        case int() if attribute == "value":
            return at.element(value)
        case int():
            return notation.minus(value + (attribute in _FROM_ZERO))
        case Span():
            return value.of(at.cursor.trace.word)
        case tuple() if attribute in _POLYNOMIALS:
            return notation.polynomial(at.field, value, at.form, len(value)) if value else "0"
        case tuple() if attribute == "moves":
            return moves_text(value, len(value))
        case tuple():
            return ", ".join(_item(at, attribute, item) for item in value) or "none"
    return str(value)


def _item(at: Context, attribute: str, item: object) -> str:
    if isinstance(item, tuple):
        return f"{symbol_name(item[0])} by {at.element(item[1])}"
    if attribute == "positions" and isinstance(item, int):
        return symbol_name(item)
    return _written(at, "value", item)
