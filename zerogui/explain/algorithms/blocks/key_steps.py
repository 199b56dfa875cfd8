"""The key steps of bases R and M. Of the clean blocks, only the first is seen being read."""

from zerogui.explain.key_steps import chosen, has_nothing_to_mend, key_steps_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks as steps
from zerogui.trace.records.common import Step


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    clean = {
        cursor.step.block
        for cursor in map(start.to, start.frame.own)
        if isinstance(cursor.step, steps.BlockTaken) and has_nothing_to_mend(cursor.forward())
    }

    def wanted(step: Step) -> bool:
        return isinstance(step, steps.BlockRead) and (step.block == 0 or step.block not in clean)

    def entered(step: Step) -> bool:
        return isinstance(step, steps.KeyIndexChosen | steps.BlockTaken) and step.block not in clean

    return chosen(start, wanted, entered)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    return start.frame.own[:3]
