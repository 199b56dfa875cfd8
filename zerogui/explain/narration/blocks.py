"""The decoder of bases R and M."""

from zerogui.explain.narration.telling import Scene, Telling, tell
from zerogui.explain.notation import bits, counted
from zerogui.trace.records import blocks


@tell.register
def _(step: blocks.KeyIndexChosen, at: Scene) -> Telling:
    plus = at.cursor.known(blocks.BudgetSplit).plus
    length = step.index - plus - 1
    return Telling(
        f"i = {step.index}",
        f"Aim at the marker after block {step.block + 1}",
        f"The block was sent as {length} bits and has gained at most τ₊ = {plus}, so Extract "
        f"starts at i = {length} + {plus} + 1 = {step.index} of what is left.",
    )


@tell.register
def _(step: blocks.NotSplit, at: Scene) -> Telling:
    return Telling(
        "gives up",
        "There is no marker",
        f"Extract found no end to block {step.block + 1}. The decoder gives up, with cor = 0.",
    )


@tell.register
def _(step: blocks.BlockTaken, at: Scene) -> Telling:
    return Telling(
        f"block {step.block + 1}",
        f"Correct block {step.block + 1}",
        f"It arrived as {at.bits(step.span)}, {counted(step.span.size, 'bit')} for the "
        f"{step.length:,} sent. Algorithm 1 rounds its buckets to multiples of {at.code.t + 1}.",
    )


@tell.register
def _(step: blocks.NotCorrected, at: Scene) -> Telling:
    return Telling(
        "gives up",
        f"Block {step.block + 1} is lost",
        f"No block lies within {counted(at.code.t, 'error')} of it. The decoder gives up, with "
        "cor = 0.",
    )


@tell.register
def _(step: blocks.BlockRead, at: Scene) -> Telling:
    how = (
        f"One bit of every {at.code.t + 1} in the mended block gives"
        if at.cursor.call(blocks.Decode).letter == "R"
        else f"In lexicographic order the mended block is number {int(step.bits, 2):,}, which is"
    )
    return Telling(bits(step.bits, 20), f"Read block {step.block + 1}", f"{how} {bits(step.bits)}.")
