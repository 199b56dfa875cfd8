"""The decoder of bases R and M."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted
from zerogui.trace.records import blocks as steps


@tell.register
def _(step: steps.KeyIndexChosen, at: Context) -> Narration:
    plus = at.cursor.known(steps.BudgetSplit).plus
    length = step.index - plus - 1
    return Narration(
        f"i = {step.index}",
        f"Aim at the marker after block {step.block + 1}",
        f"The block was sent as {length} bits and has gained at most τ₊ = {plus}, so Extract "
        f"starts at i = {length} + {plus} + 1 = {step.index} of what is left.",
    )


@tell.register
def _(step: steps.NotSplit, at: Context) -> Narration:
    return Narration(
        "gives up",
        "There is no marker",
        f"Extract found no end to block {step.block + 1}. The decoder gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.BlockTaken, at: Context) -> Narration:
    return Narration(
        f"block {step.block + 1}",
        f"Correct block {step.block + 1}",
        f"It arrived as {at.bits(step.span)}, {counted(step.span.size, 'bit')} for the "
        f"{step.length:,} sent. Algorithm 1 rounds its buckets to multiples of {at.code.t + 1}.",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    return Narration(
        "gives up",
        f"Block {step.block + 1} is lost",
        f"No block lies within {counted(at.code.t, 'error')} of it. The decoder gives up, with "
        "cor = 0.",
    )


@tell.register
def _(step: steps.BlockRead, at: Context) -> Narration:
    how = (
        f"One bit of every {at.code.t + 1} in the mended block gives"
        if at.cursor.call(steps.Decode).letter == "R"
        else f"In lexicographic order the mended block is number {int(step.bits, 2):,}, which is"
    )
    return Narration(
        bits(step.bits, 20), f"Read block {step.block + 1}", f"{how} {bits(step.bits)}."
    )


@tell.register
def _(step: steps.BlockWritten, at: Context) -> Narration:
    times = at.code.t + 1
    how = (
        f"Each bit of {bits(step.bits)} is written {times} times, so every bucket is a multiple of "
        f"{times}."
        if at.cursor.call(steps.Encode).letter == "R"
        else f"The bits {bits(step.bits)} are the number {int(step.bits, 2):,}. They take that "
        f"place, in lexicographic order from 0, among the words of {step.span.size} bits whose "
        f"buckets, but for the last, are multiples of {times}."
    )
    return Narration(f"block {step.block + 1}", f"Write block {step.block + 1}", how)


@tell.register
def _(step: steps.BlockMarkerWritten, at: Context) -> Narration:
    return Narration(
        at.bits(step.span),
        "Write a marker",
        f"{counted(at.code.t, 'zero')} and a 1 let Extract find where block {step.block + 1} ends.",
    )
