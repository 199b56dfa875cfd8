"""The listings of Algorithm 2, its rounds, the Reed-Solomon decoder and base S's encoder."""

from zerogui.explain.listing import lines_of, names_of, piece_name
from zerogui.explain.notation import symbol_name
from zerogui.trace.records import reed_solomon as steps


@names_of.register
def _(call: steps.Decode) -> tuple[str, ...]:
    return f"Algorithm 2, t = {call.t}", "Algorithm 2", "Alg. 2", "S"


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    return {
        "S1.1": "δ = length − n",
        "S1.2": "give up if |δ| > t",
        "S2.parse": "parse the symbols by counting ones",
        "S2.round": "run round ξ, for ξ = 1 … τ",
        "S2.exit": "stop at the first that succeeds",
        "S3": "otherwise give up",
    }


@names_of.register
def _(call: steps.Round) -> tuple[str, ...]:
    return f"Round ξ = {call.number}", f"ξ = {call.number}", "ξ"


@lines_of.register
def _(call: steps.Round) -> dict[str, str]:
    return {
        "S2.1.decode": "run Algorithm 1 on each symbol",
        "S2.1.read": "read it, or erase it",
        "S2.2.1": "count the erasures e",
        "S2.2.2": "if e ≤ t div τ, decode the symbols",
        "S2.2.3": "encode X′ again",
        "S2.2.4": "accept if its codeword is near enough",
    }


@names_of.register
def _(call: steps.ReedSolomon) -> tuple[str, ...]:
    return "Reed-Solomon", "RS"


@lines_of.register
def _(call: steps.ReedSolomon) -> dict[str, str]:
    return {
        "RS1": "compute the syndromes",
        "RS2": "set the erasures aside",
        "RS3": "run Euclid on what is left",
        "RS4": "locate the wrong symbols",
        "RS5": "find how far off they are",
        "RS6": "subtract that",
    }


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    return {
        "RS1": "cut the bits into bytes",
        "RS2": "add the Reed-Solomon checks",
        "RS3": "write each symbol's word",
        "RS4": "close it with a 1",
    }


@piece_name.register
def _(call: steps.Decode | steps.Encode, number: int) -> str:
    return f"symbol {symbol_name(number)}"
