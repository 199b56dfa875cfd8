"""Algorithm 2, and the Reed-Solomon decode inside it."""

from collections.abc import Iterable

from zerogui.explain.narration.telling import Scene, Telling, tell
from zerogui.explain.notation import bits, counted, listed, sub
from zerogui.trace.records import symbols


def symbol_name(position: int) -> str:
    return f"R{sub(position + 1)}"


def _names(positions: Iterable[int]) -> str:
    return listed([symbol_name(position) for position in positions], most=10)[1:-1]


@tell.register
def _(step: symbols.Parsed, at: Scene) -> Telling:
    return Telling(
        counted(len(step.symbols), "symbol"),
        "Parse by counting ones",
        "Each symbol's word has a known number of ones and is closed by one more. No 0-error "
        f"changes that, so counting finds all {len(step.symbols):,} symbols without any marker.",
    )


@tell.register
def _(step: symbols.WrongWeight, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "The ones do not add up",
        f"Every codeword has {step.expected:,} ones, and this word has {step.ones:,}. It cannot be "
        "parsed, so the decoder gives up, with cor = 0.",
    )


@tell.register
def _(step: symbols.RoundBegun, at: Scene) -> Telling:
    tau = at.cursor.call(symbols.Decode).tau
    why = " A wrong symbol costs twice an erased one, so each round is warier than the last."
    return Telling(
        f"ξ = {step.number}",
        f"Round {step.number} of {tau}",
        f"This round corrects up to τ − ξ = {counted(tau - step.number, 'error')} in a symbol, and "
        "erases a symbol that needs more." + why * (tau > 1),
    )


@tell.register
def _(step: symbols.Accepted, at: Scene) -> Telling:
    number = at.cursor.known(symbols.RoundBegun).number
    return Telling(
        "cor = 1",
        f"Round {number} has succeeded",
        f"It found the codeword of {bits(step.data)}, {counted(step.distance, 'error')} from the "
        "received word. No further round is needed: cor = 1.",
    )


@tell.register
def _(step: symbols.RoundsExhausted, at: Scene) -> Telling:
    return Telling(
        "cor = 0",
        "No round has succeeded",
        "Had a codeword been near enough, one of the rounds would have found it. The errors are "
        "detected, with cor = 0.",
    )


@tell.register
def _(step: symbols.SymbolTaken, at: Scene) -> Telling:
    name, radius = symbol_name(step.position), at.cursor.call(symbols.Round).radius
    return Telling(
        name,
        f"Decode symbol {name}",
        f"It arrived as {at.bits(step.span)}. Algorithm 1 looks for a word of the inner code "
        f"within {counted(radius, 'error')} of that.",
    )


@tell.register
def _(step: symbols.SymbolRead, at: Scene) -> Telling:
    name = symbol_name(step.position)
    if step.value is None:
        text = "No word of the inner code is near enough. The Reed-Solomon code must fill the gap."
        return Telling("erased", f"{name} is erased", text)
    value = at.element(step.value)
    how = f"With {counted(step.errors, 'error')} undone" if step.errors else "Just as it arrived"
    return Telling(value, f"{name} = {value}", f"{how}, it is the word for the symbol {value}.")


@tell.register
def _(step: symbols.ErasuresCounted, at: Scene) -> Telling:
    checks = at.cursor.call(symbols.Decode).checks
    left = checks - step.erasures
    rest = (
        f"that leaves {left}, enough for θ = {counted(left // 2, 'wrong symbol')} at two each"
        if left >= 0
        else "that is more than there are"
    )
    return Telling(
        f"e = {step.erasures}",
        "Count the erasures",
        f"The code has {counted(checks, 'check symbol')}, and each of the e = "
        f"{counted(step.erasures, 'erasure')} uses one; {rest}.",
    )


@tell.register
def _(step: symbols.TooManyErasures, at: Scene) -> Telling:
    checks = at.cursor.call(symbols.Decode).checks
    return Telling(
        "round fails",
        "Too many erasures",
        f"{counted(checks, 'check')} cannot fill {counted(step.erasures, 'gap')}. The round fails.",
    )


@tell.register
def _(step: symbols.OuterDecoderCalled, at: Scene) -> Telling:
    return Telling(
        at.field.name,
        "Decode the symbols",
        f"The symbols are now a word over {at.field.name}, for the Reed-Solomon decoder to mend.",
    )


@tell.register
def _(step: symbols.NotCorrected, at: Scene) -> Telling:
    text = "The Reed-Solomon decoder found no codeword, so this round fails."
    return Telling("round fails", "There is no estimate", text)


@tell.register
def _(step: symbols.NotAByte, at: Scene) -> Telling:
    return Telling(
        "round fails",
        "That is no byte",
        f"{symbol_name(step.position)} came out as the integer {step.value}, too large for the "
        "bits that it stands for. This round fails.",
    )


@tell.register
def _(step: symbols.SyndromesComputed, at: Scene) -> Telling:
    meaning = "so some symbol is off" if any(step.syndromes) else "as for a codeword"
    return Telling(
        at.elements(step.syndromes),
        "Compute the syndromes",
        f"With erased symbols taken as 0, the sums Σ Rᵢ·xᵢʲ are {at.elements(step.syndromes)}. "
        f"They are {'not all' if any(step.syndromes) else 'all'} zero, {meaning}.",
    )


@tell.register
def _(step: symbols.ErasuresLocated, at: Scene) -> Telling:
    received = at.cursor.call(symbols.ReedSolomon).received
    erased = [position for position, value in enumerate(received) if value is None]
    known = (
        f"The locator {at.poly(step.locator)} vanishes at the erased {_names(erased)}, and takes "
        "their share out of the syndromes."
        if erased
        else "No symbol was erased."
    )
    return Telling(
        at.poly(step.locator),
        "Set the erasures aside",
        f"{known} That leaves {counted(step.spare, 'syndrome')} for finding wrong symbols.",
    )


@tell.register
def _(step: symbols.EuclidRow, at: Scene) -> Telling:
    done = len(step.remainder) - 1 <= step.max_degree
    return Telling(
        counted(step.number, "row"),
        f"Euclid, row {step.number}",
        f"The quotient is {at.poly(step.quotient)}, the remainder {at.poly(step.remainder)} and "
        f"its cofactor {at.poly(step.cofactor)}. The remainder's degree is "
        f"{'at most' if done else 'still above'} {step.max_degree}, so Euclid "
        f"{'stops' if done else 'goes on'}.",
    )


@tell.register
def _(step: symbols.ErrorsLocated, at: Scene) -> Telling:
    roots = (
        f"Its roots are the locators of {_names(step.positions)}."
        if step.positions
        else "It has no roots: no symbol that was read is wrong."
    )
    return Telling(
        _names(step.positions) or "none",
        "Locate the wrong symbols",
        f"Made monic, the last cofactor is {at.poly(step.locator)}. {roots}",
    )


@tell.register
def _(step: symbols.ErrorsNotLocated, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "The wrong symbols cannot be located",
        f"The locator {at.poly(step.locator)} does not name a set of symbols that explains the "
        "syndromes. More are wrong than the spare checks can find.",
    )


@tell.register
def _(step: symbols.ValuesFound, at: Scene) -> Telling:
    values = [f"{symbol_name(where)} by {at.element(value)}" for where, value in step.errors[:9]]
    found = listed(values, most=8)[1:-1]
    return Telling(
        found or "none",
        "Find the error values",
        f"Forney's formula says how far off each is: {found}." if found else "There are none.",
    )


@tell.register
def _(step: symbols.SymbolsCorrected, at: Scene) -> Telling:
    return Telling(
        at.elements(step.symbols),
        "The Reed-Solomon codeword",
        f"With the error values subtracted, the symbols are {at.elements(step.symbols)}.",
    )
