"""Bases R and M."""

from zerogui.explain.algorithms.common.narration import gives_up, subject
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import at_most, bits, capital, counted
from zerogui.trace.records import blocks as steps


@tell.register
def _(step: steps.KeyIndexChosen, at: Context) -> Narration:
    plus, start = at.cursor.known(steps.BudgetSplit).plus, step.rest.start
    length = step.index - plus - 1
    return Narration(
        f"i = {step.index}",
        f"Aim at the marker after {subject(at)}",
        f"{capital(subject(at))} starts at bit {start + 1:,} and a block has {length:,} bits. With "
        f"{at_most(plus, 'insertion')}, it ends by bit {start + step.index - 1:,}. So the search "
        f"for its marker starts at bit {start + step.index:,}, the key index.",
    )


@tell.register
def _(step: steps.NotSplit, at: Context) -> Narration:
    text = f"Extract found no end to {subject(at)}. {gives_up(at)}"
    return Narration("gives up", "There is no marker", text)


@tell.register
def _(step: steps.BlockTaken, at: Context) -> Narration:
    return Narration(
        subject(at),
        f"Correct {subject(at)}",
        f"{capital(subject(at))} is {at.bits(step.span)}: {counted(step.span.size, 'bit')}, where "
        f"the encoder writes {step.length:,}. Algorithm 1 rounds its buckets to multiples of "
        f"{at.code.t + 1}.",
    )


@tell.register
def _(step: steps.NotCorrected, at: Context) -> Narration:
    return Narration(
        "gives up",
        f"{capital(subject(at))} is lost",
        f"No word that the encoder writes is within {counted(at.code.t, 'error')} of "
        f"{subject(at)}. {gives_up(at)}",
    )


@tell.register
def _(step: steps.BlockRead, at: Context) -> Narration:
    how = (
        f"Each bit was written {at.code.t + 1} times, so the result for {subject(at)} stands for"
        if at.cursor.call(steps.Decode).letter == "R"
        else "Among the code's words in dictionary order, the place of the result for "
        f"{subject(at)} is {int(step.bits, 2):,}, counting from 0. In bits, that is"
    )
    return Narration(bits(step.bits, 20), f"Read {subject(at)}", f"{how} {bits(step.bits)}.")


@tell.register
def _(step: steps.BlockWritten, at: Context) -> Narration:
    times = at.code.t + 1
    how = (
        f"Each bit of {bits(step.bits)} is written {times} times, so every bucket is a multiple of "
        f"{times}."
        if at.cursor.call(steps.Encode).letter == "R"
        else f"List the words of {counted(step.span.size, 'bit')} whose buckets, but for the last, "
        f"are multiples of {times}, in dictionary order. The value of {bits(step.bits)} is "
        f"{int(step.bits, 2):,}, so the word at that place is written, counting from 0."
    )
    return Narration(subject(at), f"Write {subject(at)}", how)


@tell.register
def _(step: steps.BlockMarkerWritten, at: Context) -> Narration:
    return Narration(
        at.bits(step.span),
        "Write a marker",
        f"A marker of {counted(at.code.t, 'zero')} and a 1 lets Extract find where block "
        f"{step.block + 1} ends.",
    )
