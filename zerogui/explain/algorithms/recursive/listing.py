"""The listings of Algorithm 4 and of a level's encoder."""

from zerogui.explain.listing import lines_of, names_of, piece_name, without
from zerogui.explain.notation import sub
from zerogui.trace.records import recursive as steps


@names_of.register
def _(call: steps.Decode) -> tuple[str, ...]:
    return f"Algorithm 4, t = {call.t}", f"t = {call.t}", str(call.t)


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    t, below = sub(call.t), sub(call.t - 1)
    return {
        "S1": f"δ = length of Y{t} − n",
        "S1.1": "give up if |δ| > t",
        "S2.1": "split t into τ₋ and τ₊",
        "S2.2": f"Extract Z{t} and Y{below} at i = k + τ₊ + 1",
        "S3": f"decode Y{below} for t − 1 errors",
        "S4": "did a check come back?",
        "S4.1": f"if not, take X′ = Z{t}",
        "S4.2": f"if so, run Algorithm 1 on Z{t}",
        "S5": "encode X′ again",
        "S6": f"accept if within distance {call.limit}",
    }


@piece_name.register
def _(call: steps.Decode, number: int) -> str:
    return f"Z{sub(call.t)}"


@names_of.register
def _(call: steps.Encode) -> tuple[str, ...]:
    return f"Encode, t = {call.t}", f"t = {call.t}", str(call.t)


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    t, below = sub(call.t), sub(call.t - 1)
    lines = {
        "E1": f"write X{t}",
        "E2": f"write the marker μ{t}",
        "E3": f"count the buckets V(X{t})",
        "E4": "take their weighted sum" if call.t == 1 else "take their fingerprint σ",
        "E5": f"make the check X{below}",
        "E6": f"encode X{below} for t − 1 errors",
    }
    return without(lines, "E3", "E4") if call.copies else lines


@piece_name.register
def _(call: steps.Encode, number: int) -> str:
    return f"X{sub(call.t)}"
