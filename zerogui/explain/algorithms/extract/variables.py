"""The names of Extract's values."""

from zerogui.explain.variables import Variable, declare, from_one
from zerogui.trace.records import extract as steps

declare(steps.Extract, zeros="zeros in the marker", index="key index i")
declare(steps.KeyPlaced, position=Variable("key index, in the whole word", from_one))
declare(steps.OneFound, position=Variable("the 1, in the whole word", from_one))
declare(steps.Cut, position=Variable("first bit after the cut", from_one))
declare(steps.MarkerRemoved, run="v")
declare(steps.Returned, head="Z", rest="rest Y′")
