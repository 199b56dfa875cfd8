"""Algorithm 2, and the Reed-Solomon decode inside it."""

from collections.abc import Iterable

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted, listed, symbol_name
from zerogui.trace.records import reed_solomon as steps


def _names(positions: Iterable[int]) -> str:
    return listed([symbol_name(position) for position in positions], most=10)[1:-1]


@tell.register
def _(step: steps.Parsed, at: Context) -> Narration:
    return Narration(
        counted(len(step.symbols), "symbol"),
        "Parse by counting ones",
        "Each symbol's word has a known number of ones and is closed by one more. No 0-error "
        f"changes that, so counting finds all {len(step.symbols):,} symbols without any marker.",
    )


@tell.register
def _(step: steps.WrongWeight, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The ones do not add up",
        f"Every codeword has {step.expected:,} ones, and this word has {step.ones:,}. It cannot be "
        "parsed, so the decoder gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.RoundBegun, at: Context) -> Narration:
    tau = at.cursor.call(steps.Decode).tau
    why = " A wrong symbol costs twice an erased one, so each round is warier than the last."
    return Narration(
        f"ξ = {step.number}",
        f"Round {step.number} of {tau}",
        f"This round corrects up to τ − ξ = {counted(tau - step.number, 'error')} in a symbol, and "
        "erases a symbol that needs more." + why * (tau > 1),
    )


@tell.register
def _(step: steps.Accepted, at: Context) -> Narration:
    number = at.cursor.known(steps.RoundBegun).number
    return Narration(
        "cor = 1",
        f"Round {number} has succeeded",
        f"It found the codeword of {bits(step.data)}, {counted(step.distance, 'error')} from the "
        "received word. No further round is needed: cor = 1.",
    )


@tell.register
def _(step: steps.RoundsExhausted, at: Context) -> Narration:
    return Narration(
        "cor = 0",
        "No round has succeeded",
        "Had a codeword been near enough, one of the rounds would have found it. The errors are "
        "detected, with cor = 0.",
    )


@tell.register
def _(step: steps.SymbolTaken, at: Context) -> Narration:
    name, radius = symbol_name(step.position), at.cursor.call(steps.Round).radius
    return Narration(
        name,
        f"Decode symbol {name}",
        f"It arrived as {at.bits(step.span)}. Algorithm 1 looks for a word of the inner code "
        f"within {counted(radius, 'error')} of that.",
    )


@tell.register
def _(step: steps.SymbolRead, at: Context) -> Narration:
    name = symbol_name(step.position)
    if step.value is None:
        text = "No word of the inner code is near enough. The Reed-Solomon code must fill the gap."
        return Narration("erased", f"{name} is erased", text)
    value = at.element(step.value)
    how = f"With {counted(step.errors, 'error')} undone" if step.errors else "Just as it arrived"
    return Narration(value, f"{name} = {value}", f"{how}, it is the word for the symbol {value}.")


@tell.register
def _(step: steps.ErasuresCounted, at: Context) -> Narration:
    checks = at.cursor.call(steps.Decode).checks
    left = checks - step.erasures
    rest = (
        f"that leaves {left}, enough for θ = {counted(left // 2, 'wrong symbol')} at two each"
        if left >= 0
        else "that is more than there are"
    )
    return Narration(
        f"e = {step.erasures}",
        "Count the erasures",
        f"The code has {counted(checks, 'check symbol')}, and each of the e = "
        f"{counted(step.erasures, 'erasure')} uses one; {rest}.",
    )


@tell.register
def _(step: steps.TooManyErasures, at: Context) -> Narration:
    checks = at.cursor.call(steps.Decode).checks
    return Narration(
        "round fails",
        "Too many erasures",
        f"{counted(checks, 'check')} cannot fill {counted(step.erasures, 'gap')}. The round fails.",
    )


@tell.register
def _(step: steps.OuterDecoderCalled, at: Context) -> Narration:
    return Narration(
        at.field.name,
        "Decode the symbols",
        f"The symbols are now a word over {at.field.name}, for the Reed-Solomon decoder to mend.",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    text = "The Reed-Solomon decoder found no codeword, so this round fails."
    return Narration("round fails", "There is no estimate", text)


@tell.register
def _(step: steps.NotAByte, at: Context) -> Narration:
    return Narration(
        "round fails",
        "That is no byte",
        f"{symbol_name(step.position)} came out as the integer {step.value}, too large for the "
        "bits that it stands for. This round fails.",
    )


@tell.register
def _(step: steps.SyndromesComputed, at: Context) -> Narration:
    meaning = "so some symbol is off" if any(step.syndromes) else "as for a codeword"
    return Narration(
        at.elements(step.syndromes),
        "Compute the syndromes",
        f"With erased symbols taken as 0, the sums Σ Rᵢ·xᵢʲ are {at.elements(step.syndromes)}. "
        f"They are {'not all' if any(step.syndromes) else 'all'} zero, {meaning}.",
    )


@tell.register
def _(step: steps.ErasuresLocated, at: Context) -> Narration:
    received = at.cursor.call(steps.ReedSolomon).received
    erased = [position for position, value in enumerate(received) if value is None]
    known = (
        f"The locator {at.poly(step.locator)} vanishes at the erased {_names(erased)}, and takes "
        "their share out of the syndromes."
        if erased
        else "No symbol was erased."
    )
    return Narration(
        at.poly(step.locator),
        "Set the erasures aside",
        f"{known} That leaves {counted(step.spare, 'syndrome')} for finding wrong symbols.",
    )


@tell.register
def _(step: steps.EuclidRow, at: Context) -> Narration:
    done = len(step.remainder) - 1 <= step.max_degree
    return Narration(
        counted(step.number, "row"),
        f"Euclid, row {step.number}",
        f"The quotient is {at.poly(step.quotient)}, the remainder {at.poly(step.remainder)} and "
        f"its cofactor {at.poly(step.cofactor)}. The remainder's degree is "
        f"{'at most' if done else 'still above'} {step.max_degree}, so Euclid "
        f"{'stops' if done else 'goes on'}.",
    )


@tell.register
def _(step: steps.ErrorsLocated, at: Context) -> Narration:
    roots = (
        f"Its roots are the locators of {_names(step.positions)}."
        if step.positions
        else "It has no roots: no symbol that was read is wrong."
    )
    return Narration(
        _names(step.positions) or "none",
        "Locate the wrong symbols",
        f"Made monic, the last cofactor is {at.poly(step.locator)}. {roots}",
    )


@tell.register
def _(step: steps.ErrorsNotLocated, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The wrong symbols cannot be located",
        f"The locator {at.poly(step.locator)} does not name a set of symbols that explains the "
        "syndromes. More are wrong than the spare checks can find.",
    )


@tell.register
def _(step: steps.ValuesFound, at: Context) -> Narration:
    values = [f"{symbol_name(where)} by {at.element(value)}" for where, value in step.errors[:9]]
    found = listed(values, most=8)[1:-1]
    return Narration(
        found or "none",
        "Find the error values",
        f"Forney's formula says how far off each is: {found}." if found else "There are none.",
    )


@tell.register
def _(step: steps.SymbolsCorrected, at: Context) -> Narration:
    return Narration(
        at.elements(step.symbols),
        "The Reed-Solomon codeword",
        f"With the error values subtracted, the symbols are {at.elements(step.symbols)}.",
    )


@tell.register
def _(step: steps.BytesCut, at: Context) -> Narration:
    call = at.cursor.call(steps.Encode)
    return Narration(
        at.elements(step.values),
        "Cut the bits into bytes",
        f"{bits(call.data)} makes {counted(len(step.values), 'byte')} of up to b = "
        f"{counted(call.byte_bits, 'bit')}. In {call.field.name}: {at.elements(step.values)}.",
    )


@tell.register
def _(step: steps.ChecksSolved, at: Context) -> Narration:
    return Narration(
        at.elements(step.values),
        "Add the Reed-Solomon checks",
        f"The t div τ = {counted(len(step.values), 'check symbol')} {at.elements(step.values)} "
        f"make Σ Rᵢ·xᵢʲ = 0 for every j below {len(step.values)}.",
    )


@tell.register
def _(step: steps.SymbolWritten, at: Context) -> Narration:
    name, value = symbol_name(step.position), at.element(step.value)
    is_byte = step.position < len(at.cursor.known(steps.BytesCut).values)
    tau = at.cursor.call(steps.Encode).tau
    return Narration(
        at.bits(step.span),
        f"Write symbol {name}",
        f"The {'byte' if is_byte else 'check symbol'} {name} = {value} {at.arithmetic} takes "
        f"word number {step.rank:,} of the inner code, {at.bits(step.span)}. Those words have "
        f"equal weights and are at least 2τ = {2 * tau} errors apart.",
    )


@tell.register
def _(step: steps.ClosingOneWritten, at: Context) -> Narration:
    text = f"This 1 closes {symbol_name(step.position)}, so that counting ones will find its end."
    return Narration("1", "Close the symbol", text)
