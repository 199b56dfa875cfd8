"""Algorithm 3. Bits are counted from 1 within the word that Extract was given."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted
from zerogui.trace.records import extract as steps


@tell.register
def _(step: steps.KeyPlaced, at: Context) -> Narration:
    call = at.cursor.call(steps.Extract)
    return Narration(
        f"bit {call.index}",
        "Go to the key index",
        f"Extract skips to bit i = {call.index} of its {call.span.size:,}. If the errors are "
        "within the budget, that bit lies inside the marker or among zeros just before it.",
    )


@tell.register
def _(step: steps.NoOneFound, at: Context) -> Narration:
    index = at.cursor.call(steps.Extract).index
    return Narration(
        "none",
        "No 1 is left",
        f"From bit {index} on there is no 1. A 0-error never removes the marker's 1, so it must "
        "have moved further than the budget allows.",
    )


@tell.register
def _(step: steps.OneFound, at: Context) -> Narration:
    call = at.cursor.call(steps.Extract)
    bit = step.position - call.span.start + 1
    skipped = bit - call.index
    search = (
        f"After {counted(skipped, 'zero')}, the first 1 is bit {bit}."
        if skipped
        else f"Bit {bit} is itself a 1."
    )
    return Narration(
        f"bit {bit}",
        "Find the marker's 1",
        f"{search} Errors touch only zeros, so Extract takes this for the 1 that ends the marker.",
    )


@tell.register
def _(step: steps.Cut, at: Context) -> Narration:
    span = at.cursor.call(steps.Extract).span
    before, after = step.position - span.start, span.stop - step.position
    return Narration(
        f"{before} | {after}",
        "Cut after it",
        f"The cut leaves {counted(before, 'bit')} on the left, ending in the marker, and "
        f"{after:,} on the right. A cut at a 1 splits no bucket, so each error stays on one side.",
    )


@tell.register
def _(step: steps.MarkerRemoved, at: Context) -> Narration:
    zeros = at.cursor.call(steps.Extract).zeros
    if step.run > zeros:
        result = f"takes {zeros}, and leaves {step.run - zeros} to Z"
    elif step.run == zeros:
        result = "takes exactly those"
    else:
        result = f"was sent with {zeros}, so it takes what there is"
    return Narration(
        f"v = {step.run}",
        "Take the marker off",
        f"The 1 follows a run of v = {counted(step.run, 'zero')}. The marker {result}.",
    )


@tell.register
def _(step: steps.Returned, at: Context) -> Narration:
    return Narration(
        f"{step.head.size} and {step.rest.size} bits",
        "Two words from one",
        f"Before the marker stands Z = {at.bits(step.head)}, and after it {at.bits(step.rest)}.",
    )
