"""The names of the values of bases R and M."""

from zerogui.explain.variables import Variable, declare, from_one
from zerogui.trace.records import blocks as steps

_BLOCK = Variable("block", from_one)

declare(steps.Decode, steps.Encode, letter="base code")
declare(steps.KeyIndexChosen, block=_BLOCK, index="key index i", rest="rest Y′")
declare(steps.BlockTaken, block=_BLOCK, span="block as received")
declare(steps.NotSplit, steps.NotCorrected, steps.BlockRead, block=_BLOCK)
declare(steps.BlockWritten, steps.BlockMarkerWritten, block=_BLOCK)
