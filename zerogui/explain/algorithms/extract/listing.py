"""The steps of Extract: their listing, the names of their values, and the key steps."""

from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.explain.listing import lines_of, names_of
from zerogui.explain.variables import Variable, declare, from_one
from zerogui.trace.cursor import Cursor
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


declare(steps.Extract, zeros="zeros in the marker", index="key index i")
declare(steps.KeyPlaced, position=Variable("key index, in the whole word", from_one))
declare(steps.OneFound, position=Variable("the 1, in the whole word", from_one))
declare(steps.Cut, position=Variable("first bit after the cut", from_one))
declare(steps.MarkerRemoved, run="v")
declare(steps.Returned, head="Z", rest="rest Y′")


# Extract's one key step shows its search and its cut together.
@key_steps_in.register
def _(call: steps.Extract, start: Cursor) -> list[int]:
    return chosen(start, lambda step: isinstance(step, steps.Returned))
