"""The listings of base W."""

from zerogui.explain.listing import lines_of
from zerogui.trace.records import distinct_weight as steps


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    return {"W1": "X′ = the number of ones", "W2": "accept if its codeword is near enough"}


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    return {"W1": "write the bits", "W2": "add zeros, then ones up to their value"}
