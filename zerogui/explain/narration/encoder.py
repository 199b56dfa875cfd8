"""The encoders."""

from zerogui.explain.narration.symbols import symbol_name
from zerogui.explain.narration.telling import Scene, Telling, tell
from zerogui.explain.notation import bits, counted, listed, sub, sup
from zerogui.trace.records import encoder
from zerogui.words.buckets import buckets_of


def _data(at: Scene) -> str:
    return at.cursor.call(encoder.Encode).data


@tell.register
def _(step: encoder.DataWritten, at: Scene) -> Telling:
    what = "the check of the level above" if at.cursor.frame.parent else "the information"
    return Telling(
        counted(at.code.k, "bit"),
        f"Write X{sub(at.code.t)}",
        f"X{sub(at.code.t)} = {bits(_data(at))} is {what}. It is written as it is, and what "
        f"follows protects it against {counted(at.code.t, 'error')}.",
    )


@tell.register
def _(step: encoder.MarkerWritten, at: Scene) -> Telling:
    t = at.code.t
    return Telling(
        at.bits(step.span),
        f"Write the marker μ{sub(t)}",
        f"It is {counted(t, 'zero')} and a 1. The zeros keep that 1 so far from X{sub(t)} that "
        f"the decoder can tell it from the ones of X{sub(t)} after {counted(t, 'error')}.",
    )


@tell.register
def _(step: encoder.BucketsCounted, at: Scene) -> Telling:
    buckets = listed(buckets_of(_data(at))[:17].tolist())
    return Telling(
        buckets,
        "Count the zeros in each bucket",
        f"The ones part X{sub(at.code.t)} into runs of zeros, V = {buckets}. A 0-error changes "
        "one of these numbers by 1.",
    )


@tell.register
def _(step: encoder.SigmaComputed, at: Scene) -> Telling:
    return Telling(
        at.poly(step.sigma),
        "Take the fingerprint",
        f"Each zero in bucket a gives a factor 1 − a·z, the last bucket apart. Their product "
        f"{at.arithmetic}, cut off before z{sup(at.code.t + 1)}, is σ = {at.poly(step.sigma)}.",
    )


@tell.register
def _(step: encoder.CheckMade, at: Scene) -> Telling:
    call = at.cursor.call(encoder.EncodeLevel)
    above, name = f"X{sub(call.t)}", f"X{sub(call.t - 1)}"
    if call.copies:
        text = (
            f"σ would take {counted(call.sigma_bits, 'bit')}, no fewer than the {call.k:,} of "
            f"{above}. So the check {name} is {above} itself."
        )
    else:
        sigma = at.cursor.known(encoder.SigmaComputed).sigma
        number = f"{int(step.check, 2)}, which is " if len(step.check) <= 40 else ""
        text = (
            f"The σ of {above} {at.arithmetic} is {at.poly(sigma)}. Its "
            f"coefficients after the 1, as digits in base {call.field.order} with the lowest "
            f"first, make {number}{name} = {bits(step.check)}."
        )
    return Telling(bits(step.check, 20), f"Make the check {name}", text)


@tell.register
def _(step: encoder.CheckHandedDown, at: Scene) -> Telling:
    t = at.code.t
    needs = f"protection against only {counted(t - 1, 'error')}" if t > 1 else "no protection"
    return Telling(
        counted(step.rest.size, "bit"),
        "Encode the check",
        f"The check needs {needs}: if it suffers {counted(t, 'error')}, then X{sub(t)} has none "
        "and can do without it.",
    )


@tell.register
def _(step: encoder.IdentityWritten, at: Scene) -> Telling:
    text = f"At t = 0 nothing needs protecting, so {bits(_data(at))} is written as it is."
    return Telling(bits(_data(at), 20), "The identity code", text)


@tell.register
def _(step: encoder.ValueWritten, at: Scene) -> Telling:
    data = _data(at)
    return Telling(
        data,
        "The distinct-weight code",
        f"It starts with the bits {data} themselves. Their value, {int(data, 2):,}, will be the "
        "number of ones in the codeword, which no 0-error changes.",
    )


@tell.register
def _(step: encoder.PaddingWritten, at: Scene) -> Telling:
    return Telling(
        counted(step.ones, "one"),
        "Make up the weight",
        f"{counted(step.span.size - step.ones, 'zero')} fill the length to {at.code.n:,}, and "
        f"{counted(step.ones, 'more one')} will bring the weight to {int(_data(at), 2):,}.",
    )


@tell.register
def _(step: encoder.BlockWritten, at: Scene) -> Telling:
    times = at.code.t + 1
    how = (
        f"Each bit of {bits(step.bits)} is written {times} times, so every bucket is a multiple of "
        f"{times}."
        if at.cursor.call(encoder.EncodeBlocks).letter == "R"
        else f"The bits {bits(step.bits)} are the number {int(step.bits, 2):,}. They take that "
        f"place, in lexicographic order from 0, among the words of {step.span.size} bits whose "
        f"buckets, but for the last, are multiples of {times}."
    )
    return Telling(f"block {step.block + 1}", f"Write block {step.block + 1}", how)


@tell.register
def _(step: encoder.BlockMarkerWritten, at: Scene) -> Telling:
    return Telling(
        at.bits(step.span),
        "Write a marker",
        f"{counted(at.code.t, 'zero')} and a 1 let Extract find where block {step.block + 1} ends.",
    )


@tell.register
def _(step: encoder.BytesCut, at: Scene) -> Telling:
    call = at.cursor.call(encoder.EncodeSymbols)
    return Telling(
        at.elements(step.values),
        "Cut the bits into bytes",
        f"{bits(call.data)} makes {counted(len(step.values), 'byte')} of up to b = "
        f"{counted(call.byte_bits, 'bit')}. In {call.field.name}: {at.elements(step.values)}.",
    )


@tell.register
def _(step: encoder.ChecksSolved, at: Scene) -> Telling:
    return Telling(
        at.elements(step.values),
        "Add the Reed-Solomon checks",
        f"The t div τ = {counted(len(step.values), 'check symbol')} {at.elements(step.values)} "
        f"make Σ Rᵢ·xᵢʲ = 0 for every j below {len(step.values)}.",
    )


@tell.register
def _(step: encoder.SymbolWritten, at: Scene) -> Telling:
    name, value = symbol_name(step.position), at.element(step.value)
    is_byte = step.position < len(at.cursor.known(encoder.BytesCut).values)
    tau = at.cursor.call(encoder.EncodeSymbols).tau
    return Telling(
        at.bits(step.span),
        f"Write symbol {name}",
        f"The {'byte' if is_byte else 'check symbol'} {name} = {value} {at.arithmetic} takes "
        f"word number {step.rank:,} of the inner code, {at.bits(step.span)}. Those words have "
        f"equal weights and are at least 2τ = {2 * tau} errors apart.",
    )


@tell.register
def _(step: encoder.ClosingOneWritten, at: Scene) -> Telling:
    text = f"This 1 closes {symbol_name(step.position)}, so that counting ones will find its end."
    return Telling("1", "Close the symbol", text)
