"""Algorithm 2 and its rounds. See also `outer` and `encoding`."""

from zerogui.explain.algorithms.common.narration import acceptance, code_word, gives_up, refusal
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import at_most, bits, counted, some, symbol_name
from zerogui.trace.records import reed_solomon as steps

_FAILS = "This round fails."


@tell.register
def _(step: steps.Parsed, at: Context) -> Narration:
    return Narration(
        counted(len(step.symbols), "symbol"),
        "Parse by counting ones",
        "Each symbol's word has a known number of ones and is closed by one more. No 0-error "
        f"changes that, so counting finds the {len(step.symbols):,} symbols without any marker.",
    )


@tell.register
def _(step: steps.WrongWeight, at: Context) -> Narration:
    return Narration(
        "gives up",
        "The ones do not add up",
        f"Every codeword has {step.expected:,} ones, and {code_word(at)} has {step.ones:,}. It "
        f"cannot be split into symbols. {gives_up(at)}",
    )


@tell.register
def _(step: steps.RoundBegun, at: Context) -> Narration:
    tau = at.cursor.call(steps.Decode).tau
    text = (
        f"Algorithm 1 searches each symbol for {at_most(tau - 1, 'error')}, as in every round. "
        f"This round keeps a result that changes {at_most(tau - step.number, 'zero')} (τ − ξ), and "
        "erases the rest. Later rounds keep less, as a wrong symbol costs twice an erased one."
        if tau > 1
        else "With τ = 1, no zero in a symbol is changed. A symbol that is no word of the inner "
        "code is erased."
    )
    return Narration(f"ξ = {step.number}", f"Round {step.number} of {tau}", text)


@tell.register
def _(step: steps.Accepted, at: Context) -> Narration:
    number = at.cursor.known(steps.RoundBegun).number
    return Narration(
        "accepted",
        f"Round {number} has succeeded",
        f"Round {number} found the information {bits(step.data)}, whose codeword is "
        f"{counted(step.distance, 'error')} from {code_word(at)}. No further round is needed.",
    )


@tell.register
def _(step: steps.RoundsExhausted, at: Context) -> Narration:
    return Narration(
        "gives up",
        "No round has succeeded",
        f"If a codeword were near enough to {code_word(at)}, some round would have accepted it. "
        f"{gives_up(at)}",
    )


@tell.register
def _(step: steps.SymbolTaken, at: Context) -> Narration:
    name, radius = symbol_name(step.position), at.cursor.call(steps.Round).radius
    task = (
        f"may change {at_most(radius, 'zero')} to make that a word of the inner code"
        if radius
        else "may change no zeros, so that must be a word of the inner code already"
    )
    text = f"Symbol {name} arrived as {at.bits(step.span)}. Algorithm 1 {task}."
    return Narration(name, f"Decode symbol {name}", text)


@tell.register
def _(step: steps.SymbolRead, at: Context) -> Narration:
    name = symbol_name(step.position)
    if step.value is None:
        text = (
            f"No word of the inner code is near enough to symbol {name}, so it is erased. The "
            "Reed-Solomon code must fill the gap."
        )
        return Narration("erased", f"{name} is erased", text)
    value = at.element(step.value)
    how = f"With {counted(step.errors, 'zero')} changed" if step.errors else "Just as it arrived"
    text = f"{how}, symbol {name} is the inner code's word for {value}."
    return Narration(value, f"{name} = {value}", text)


@tell.register
def _(step: steps.ErasuresCounted, at: Context) -> Narration:
    checks = at.cursor.call(steps.Decode).checks
    left = checks - step.erasures
    room = f"room for {some(left // 2, 'wrong symbol')} (θ)" if left >= 0 else "too little room"
    return Narration(
        f"e = {step.erasures}",
        "Count the erasures",
        f"This round has {some(step.erasures, 'erasure')} (e), and the code has "
        f"{counted(checks, 'check')}. An erasure costs one check and a wrong symbol two, so "
        f"there is {room}.",
    )


@tell.register
def _(step: steps.TooManyErasures, at: Context) -> Narration:
    checks = at.cursor.call(steps.Decode).checks
    return Narration(
        "round fails",
        "Too many erasures",
        f"Each check is one equation and each erased symbol one unknown, so "
        f"{counted(checks, 'check')} cannot fill {step.erasures:,} gaps. {_FAILS}",
    )


@tell.register
def _(step: steps.OuterDecoderCalled, at: Context) -> Narration:
    return Narration(
        at.field.name,
        "Decode the symbols",
        f"The symbols are now a word over {at.field.name}, for the Reed-Solomon decoder to "
        "correct. Each check is one equation, and each erased symbol one unknown.",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    text = f"The Reed-Solomon decoder found no codeword. {_FAILS}"
    return Narration("round fails", "There is no estimate", text)


@tell.register
def _(step: steps.NotAByte, at: Context) -> Narration:
    return Narration(
        "round fails",
        "That is no byte",
        f"Symbol {symbol_name(step.position)} came out as the integer {step.value}, too large for "
        f"the byte that it stands for. {_FAILS}",
    )


@tell.register
def _(step: steps.Judged, at: Context) -> Narration:
    return refusal(step, at, _FAILS) if step.failed else acceptance(step, at)
