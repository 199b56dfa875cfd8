"""What the word shows of base W."""

from zerogui.codes.survey import Role
from zerogui.explain.layout import part_written
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import distinct_weight as steps


@part_written.register
def _(step: steps.PaddingWritten, cursor: Cursor) -> tuple[Role, tuple[str, ...]]:
    return Role.BASE, ("padding to the weight", "padding")
