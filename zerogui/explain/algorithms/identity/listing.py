"""The listings of base I."""

from zerogui.explain.listing import lines_of
from zerogui.trace.records import identity as steps


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    return {"I1": "accept the word if it has k bits"}


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    return {"I1": "write the bits as they are"}
