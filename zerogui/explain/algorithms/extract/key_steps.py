"""Extract's one key step shows its search and its cut together."""

from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps


@key_steps_in.register
def _(call: steps.Extract, start: Cursor) -> list[int]:
    return chosen(start, lambda step: isinstance(step, steps.Returned))
