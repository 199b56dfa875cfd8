"""The key steps of Algorithm 1."""

from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Step

_ALWAYS = steps.WeightCompared | steps.SigmaComputed | steps.RoundingBegun
_FINDING = steps.SigmasDivided | steps.LocatorsFound | steps.DifferenceTaken


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    end = start.to(start.frame.stop - 1)
    computed, rows = end.latest(steps.SigmaComputed), end.so_far(steps.EuclidRow)
    differs = computed is not None and computed.sigma != call.sigma
    undone = end.latest(steps.ErrorsUndone)

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.ParityRestored):
            return step.moves != (undone.moves if undone else ())
        if isinstance(step, steps.EuclidRow):
            return step is rows[-1]
        if isinstance(step, _FINDING):
            return differs
        return isinstance(step, _ALWAYS | steps.BucketNamed | steps.ErrorsUndone)

    return chosen(start, wanted)
