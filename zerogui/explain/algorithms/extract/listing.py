"""The listing of Algorithm 3."""

from zerogui.explain.listing import lines_of, names_of
from zerogui.trace.records import extract as steps


@names_of.register
def _(call: steps.Extract) -> tuple[str, ...]:
    return "Extract", "Ext", "E"


@lines_of.register
def _(call: steps.Extract) -> dict[str, str]:
    return {
        "S1.key": "go to the key index i",
        "S1.search": "find the first 1 from there",
        "S1.cut": "cut after it",
        "S2": "take off the 1 and up to t zeros",
        "S3": "return Z and the rest",
    }
