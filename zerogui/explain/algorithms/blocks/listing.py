"""The steps of bases R and M: their listing, the names of their values, and the key steps."""

from zerogui.explain.key_steps import chosen, has_nothing_to_mend, key_steps_in
from zerogui.explain.listing import lines_of, piece_name, without
from zerogui.explain.variables import Variable, declare, from_one
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks as steps
from zerogui.trace.records.common import Step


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


_BLOCK = Variable("block", from_one)

declare(steps.Decode, steps.Encode, letter="base code")
declare(steps.KeyIndexChosen, block=_BLOCK, index="key index i", rest="rest Y′")
declare(steps.BlockTaken, block=_BLOCK, span="block as received")
declare(steps.NotSplit, steps.NotCorrected, steps.BlockRead, block=_BLOCK)
declare(steps.BlockWritten, steps.BlockMarkerWritten, block=_BLOCK)


# Of the clean blocks, only the first is seen being read.
@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    clean = {
        cursor.step.block
        for cursor in map(start.to, start.frame.own)
        if isinstance(cursor.step, steps.BlockTaken) and has_nothing_to_mend(cursor.forward())
    }

    def wanted(step: Step) -> bool:
        return isinstance(step, steps.BlockRead) and (step.block == 0 or step.block not in clean)

    def entered(step: Step) -> bool:
        return isinstance(step, steps.KeyIndexChosen | steps.BlockTaken) and step.block not in clean

    return chosen(start, wanted, entered)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    return start.frame.own[:3]
