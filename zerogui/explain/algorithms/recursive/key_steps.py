"""The key steps of Algorithm 4 and its encoder."""

from zerogui.explain.key_steps import chosen, has_nothing_to_mend, key_steps_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive as steps
from zerogui.trace.records.common import Step, Written


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    """Of the inner levels with nothing to mend, only the first shows its cut, as an example."""
    outermost, end = start.frame.parent is None, start.to(start.frame.stop - 1)
    read = end.visit(steps.CheckRead.line)
    clean = read is not None and not read.step.failed and has_nothing_to_mend(read.forward())
    if clean and not outermost:
        cut = steps.KeyIndexChosen if start.frame.depth == 1 else ()
        return chosen(start, _never, lambda step: isinstance(step, (steps.RestHandedDown, cut)))

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.BudgetSplit | steps.KeyIndexChosen):
            return outermost
        return isinstance(step, steps.CheckRead | steps.HeadKept)

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    outermost = start.frame.parent is None
    kinds = Written | steps.BucketsCounted | steps.SigmaComputed if outermost else steps.DataWritten
    return chosen(start, lambda step: isinstance(step, kinds | steps.CheckMade))


def _never(step: Step) -> bool:
    return False
