"""The narration of base S's encoder."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted, symbol_name
from zerogui.trace.records import reed_solomon as steps


@tell.register
def _(step: steps.BytesCut, at: Context) -> Narration:
    call = at.cursor.call(steps.Encode)
    return Narration(
        at.elements(step.values),
        "Cut the bits into bytes",
        f"With up to {counted(call.byte_bits, 'bit')} in a byte (b), {bits(call.data)} makes "
        f"{counted(len(step.values), 'byte')}. In {call.field.name}: {at.elements(step.values)}.",
    )


@tell.register
def _(step: steps.ChecksSolved, at: Context) -> Narration:
    checks = len(step.values)
    powers = f"0 … {checks - 1}" if checks > 1 else "0"
    return Narration(
        at.elements(step.values),
        "Add the Reed-Solomon checks",
        f"The code adds {counted(checks, 'check symbol')} (t div τ): {at.elements(step.values)}. "
        f"Each symbol Rᵢ has its own point xᵢ, and now Σ Rᵢ·xᵢʲ = 0 for j = {powers}.",
    )


@tell.register
def _(step: steps.SymbolWritten, at: Context) -> Narration:
    name, value = symbol_name(step.position), at.element(step.value)
    is_byte = step.position < len(at.cursor.known(steps.BytesCut).values)
    tau = at.cursor.call(steps.Encode).tau
    return Narration(
        at.bits(step.span),
        f"Write symbol {name}",
        f"The {'byte' if is_byte else 'check symbol'} {name} = {value} {at.arithmetic} is written "
        f"as {at.bits(step.span)}, word number {step.rank:,} of the inner code. Those words all "
        f"have the same number of ones, and are at least {2 * tau} errors apart (2τ).",
    )


@tell.register
def _(step: steps.ClosingOneWritten, at: Context) -> Narration:
    text = f"This 1 closes {symbol_name(step.position)}, so that counting ones will find its end."
    return Narration("1", "Close the symbol", text)
