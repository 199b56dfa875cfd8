"""The parts that a level writes, and the names of its check."""

from zerogui.codes.survey import Role
from zerogui.explain.layout import check_names, contents, part_written
from zerogui.explain.notation import sub
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive as steps


@part_written.register
def _(step: steps.DataWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    full, *shorter = contents(cursor)
    role = Role.CHECK if cursor.frame.parent else Role.DATA
    return role, (f"{full} · {step.span.size:,}", full, *shorter)


@part_written.register
def _(step: steps.MarkerWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    mu = f"μ{sub(cursor.call(steps.Encode).t)}"
    return Role.MARKER, (f"marker {mu}", "marker", mu)


@check_names.register
def _(call: steps.Encode) -> tuple[str, ...]:
    kind, name = "copy" if call.copies else "check", f"X{sub(call.t - 1)}"
    return f"{kind} {name}", kind, name
