"""The tables that a step works in: Euclid's rows, base S's symbols, a level's parts, the field."""

from collections.abc import Callable

from zerogui.explain import notation
from zerogui.explain.algorithms.reed_solomon.rounds import outer_decode, rounds_so_far
from zerogui.explain.narration import Context, field_at
from zerogui.explain.notation import Form, minus, sub, symbol_name
from zerogui.explain.table import Table, table_of
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, reed_solomon
from zerogui.trace.records.common import CodeCall


def working_table(cursor: Cursor, form: Form = Form.INTEGER) -> Table:
    """Euclid while it is in play, and otherwise the levels that have been entered."""
    at = Context(cursor, form)
    if divided := cursor.latest(constant_weight.SigmasDivided):
        return _euclid_table(at, cursor.call(constant_weight.Decode).t + 1, divided.series)
    if located := cursor.latest(reed_solomon.ErasuresLocated):
        return _euclid_table(at, located.spare, located.series)
    return _levels_table(cursor)


def field_table(cursor: Cursor) -> Table:
    """Each element of the field in play, in each form."""
    field = field_at(cursor)
    if field is None:
        return table_of("No field is in play", (), ())
    forms = list(Form) if field.is_field else [Form.INTEGER]
    return Table(
        field.name if field.is_field else f"Integers {field.name}",
        tuple(form.value for form in forms),
        field.order,
        lambda value: [notation.element(field, value, form) for form in forms],
    )


def symbol_table(cursor: Cursor, form: Form = Form.INTEGER) -> Table | None:
    """Base S's symbols in each round so far. None unless Algorithm 2 itself is in play."""
    if not isinstance(
        cursor.frame.call, reed_solomon.Decode | reed_solomon.Round | reed_solomon.ReedSolomon
    ):
        return None
    decode = cursor.within(reed_solomon.Decode)
    parsed = decode.latest(reed_solomon.Parsed)
    if parsed is None:
        return None
    at, rounds = Context(cursor, form), rounds_so_far(cursor)
    reads = [last.so_far(reed_solomon.SymbolRead) for last in rounds]
    outer = _outer_columns(rounds[-1], cursor, at) if rounds else {}

    def row(position: int) -> list[str]:
        cells = [symbol_name(position), at.bits(parsed.symbols[position])]
        cells += [_reading(read[position], at) if position < len(read) else "" for read in reads]
        return cells + [column(position) for column in outer.values()]

    step = cursor.step
    return Table(
        f"Symbols over {at.field.name}",
        ("symbol", "received", *(f"ξ = {xi + 1}" for xi in range(len(rounds))), *outer),
        len(parsed.symbols),
        row,
        step.position
        if isinstance(step, reed_solomon.SymbolTaken | reed_solomon.SymbolRead)
        else None,
    )


def _reading(read: reed_solomon.SymbolRead, at: Context) -> str:
    if read.value is None:
        return "✗ erased"
    return at.element(read.value) + (f"  ({read.errors} changed)" if read.errors else "")


def _outer_columns(last: Cursor, cursor: Cursor, at: Context) -> dict[str, Callable[[int], str]]:
    """What the Reed-Solomon decoder has worked out in the round that ends at `last`."""
    outer = outer_decode(last, cursor)
    if outer is None:
        return {}
    locators = outer.call(reed_solomon.ReedSolomon).locators
    columns = {"point xᵢ": lambda position: at.element(locators[position])}
    if located := outer.latest(reed_solomon.ErrorsLocated):
        found = outer.latest(reed_solomon.ValuesFound)
        errors = dict.fromkeys(located.positions, "named")
        errors |= {where: at.element(value) for where, value in (found.errors if found else ())}
        columns["off by"] = lambda position: errors.get(position, "")
    if corrected := outer.latest(reed_solomon.SymbolsCorrected):
        columns["result"] = lambda position: at.element(corrected.symbols[position])
    return columns


def _euclid_table(at: Context, terms: int, series: tuple[int, ...]) -> Table:
    rows = at.cursor.so_far(common.EuclidRow)

    def row(index: int) -> list[str]:
        if index < 2:
            return [
                minus(index - 1),
                "",
                at.poly(series) if index else at.poly((0,) * terms + (1,)),
                str(index),
            ]
        step = rows[index - 2]
        return [str(step.number), *map(at.poly, (step.quotient, step.remainder, step.cofactor))]

    headers = ("row", "quotient", "remainder", "cofactor")
    return Table(f"Euclid over {at.field.name}", headers, len(rows) + 2, row, len(rows) + 1)


def _levels_table(cursor: Cursor) -> Table:
    frames = [
        frame
        for frame in cursor.trace.frames
        if frame.start <= cursor.index and isinstance(frame.call, CodeCall)
    ]
    encoding = isinstance(cursor.frame.call, common.Encode)

    def row(index: int) -> list[str]:
        last = cursor.latest_in(frames[index])
        call = last.call(CodeCall)
        field = getattr(call, "field", None)
        cells = [f"t = {call.t}", f"{call.k:,}", f"{call.n:,}", field.name if field else ""]
        return cells + (_encoded(last) if encoding else _decoded(last, cursor))

    headers: tuple[str, ...] = ("level", "k", "n", "arithmetic")
    headers += ("given",) if encoding else ("δ", "τ₋, τ₊", "result")
    if not frames:
        return table_of("Working", (), ())
    return Table("Levels", headers, len(frames), row, frames.index(cursor.within(CodeCall).frame))


def _encoded(last: Cursor) -> list[str]:
    call = last.call(common.Encode)
    return [f"X{sub(call.t)} = {notation.bits(call.data)}"]


def _decoded(last: Cursor, cursor: Cursor) -> list[str]:
    compared, budget = last.latest(common.LengthCompared), last.latest(common.BudgetSplit)
    ended = cursor.index >= last.frame.stop - 1
    return [
        minus(compared.delta) if compared else "",
        f"{budget.minus}, {budget.plus}" if budget else "",
        ("gave up" if last.step.failed else "accepted") if ended else "",
    ]
