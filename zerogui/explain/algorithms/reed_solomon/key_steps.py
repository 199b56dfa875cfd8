"""The key steps of base S. Clean symbols are skipped, and no symbol is stepped into."""

from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps
from zerogui.trace.records.common import Step


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    def wanted(step: Step) -> bool:
        return isinstance(step, steps.Parsed) or (
            isinstance(step, steps.RoundBegun) and call.tau > 1
        )

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Round, start: Cursor) -> list[int]:
    def wanted(step: Step) -> bool:
        if isinstance(step, steps.SymbolRead):
            return step.value is None or step.errors > 0
        return isinstance(step, steps.ErasuresCounted)

    return chosen(start, wanted, lambda step: isinstance(step, steps.OuterDecoderCalled))


@key_steps_in.register
def _(call: steps.ReedSolomon, start: Cursor) -> list[int]:
    found = start.to(start.frame.stop - 1).latest(steps.ValuesFound)
    clean = found is not None and not found.errors

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.ErrorsLocated):
            return bool(step.positions)
        return isinstance(step, steps.SyndromesComputed) or (
            isinstance(step, steps.SymbolsCorrected) and not clean
        )

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    return start.frame.own[:4]
