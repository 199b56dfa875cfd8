"""The parts of a codeword of base R or M."""

from zerogui.codes.survey import Role
from zerogui.explain.layout import part_written
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks as steps


@part_written.register
def _(step: steps.BlockWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.BASE, (f"block {step.block + 1}", str(step.block + 1))


@part_written.register
def _(step: steps.BlockMarkerWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.MARKER, ("marker", "μ")
