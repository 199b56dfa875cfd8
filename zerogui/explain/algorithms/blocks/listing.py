"""The listings of bases R and M."""

from zerogui.explain.listing import lines_of, piece_name, without
from zerogui.trace.records import blocks as steps


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    lines = {
        "B1": "δ = length − n; give up if |δ| > t",
        "B2": "split t into τ₋ and τ₊",
        "B3": "Extract the next block",
        "B4": "run Algorithm 1 on the block",
        "B5": "read its bits",
        "B6": "encode X′ again",
        "B7": "accept if its codeword is near enough",
    }
    return without(lines, "B2", "B3") if call.blocks == 1 else lines


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    lines = {"B1": "write the next block", "B2": "write a marker, if more follow"}
    return without(lines, "B2") if call.blocks == 1 else lines


@piece_name.register
def _(call: steps.Decode | steps.Encode, number: int) -> str:
    return f"block {number + 1}" if call.blocks > 1 else "the block"
