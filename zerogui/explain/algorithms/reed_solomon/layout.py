"""The parts of a codeword of base S."""

from zerogui.codes.survey import Role
from zerogui.explain.layout import part_written
from zerogui.explain.notation import symbol_name
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps


@part_written.register
def _(step: steps.SymbolWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    name = symbol_name(step.position)
    return Role.BASE, (f"{name} = {step.value}", name)


@part_written.register
def _(step: steps.ClosingOneWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.MARKER, ("closing 1",)
