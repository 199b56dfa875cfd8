"""Algorithm 3. Bits are counted from 1 in the whole received word."""

from zerogui.explain.algorithms.common.narration import subject
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted, named, some, sub
from zerogui.trace.records import extract as steps
from zerogui.trace.records import recursive


def head_name(at: Context) -> str:
    """The name of what stands before the marker."""
    return subject(at) if at.cursor.frame.parent else "Z"


def _key(at: Context) -> int:
    return at.cursor.known(steps.KeyPlaced).position + 1


@tell.register
def _(step: steps.KeyPlaced, at: Context) -> Narration:
    return Narration(
        f"bit {_key(at):,}",
        "Go to the key index",
        f"Extract skips to bit {_key(at):,}, the key index. If the errors are within the budget, "
        f"every 1 of {head_name(at)} comes before this bit, and the marker's 1 does not.",
    )


@tell.register
def _(step: steps.NoOneFound, at: Context) -> Narration:
    return Narration(
        "none",
        "No 1 is left",
        f"From the key index, bit {_key(at):,}, to the end there is no 1. So Extract finds no "
        "marker, and has nowhere to cut.",
    )


@tell.register
def _(step: steps.OneFound, at: Context) -> Narration:
    bit = step.position + 1
    search = (
        f"The key index, bit {bit:,}, is itself a 1."
        if bit == _key(at)
        else f"From the key index, bit {_key(at):,}, the first 1 is bit {bit:,}."
    )
    return Narration(
        f"bit {bit:,}",
        "Find the marker's 1",
        f"{search} Errors touch only zeros, so Extract takes this for the 1 that ends the marker.",
    )


@tell.register
def _(step: steps.Cut, at: Context) -> Narration:
    span = at.cursor.call(steps.Extract).span
    before, after = step.position - span.start, span.stop - step.position
    return Narration(
        f"after bit {step.position:,}",
        "Cut after the 1",
        f"The cut after bit {step.position:,} leaves {counted(before, 'bit')} on the left and "
        f"{some(after, 'bit')} on the right. A cut at a 1 splits no run of zeros, so each error "
        "stays on one side.",
    )


@tell.register
def _(step: steps.MarkerRemoved, at: Context) -> Narration:
    zeros = at.cursor.call(steps.Extract).zeros
    if step.run > zeros:
        result = f"Extract takes off {zeros} with the 1, and leaves {step.run - zeros:,} to"
    else:
        result = "Extract takes off the 1 and the whole run, and leaves no zero at the end of"
    return Narration(
        f"a run of {step.run}",
        "Take the marker off",
        f"The 1 follows a run of {counted(step.run, 'zero')}, and a marker has {zeros}. "
        f"{result} {head_name(at)}.",
    )


@tell.register
def _(step: steps.Returned, at: Context) -> Narration:
    word, caller = at.cursor.trace.word, at.cursor.frame.parent
    is_a_level = caller is not None and isinstance(caller.call, recursive.Decode)
    rest = f"Y{sub(at.code.t - 1)}" if is_a_level else "Y′"
    return Narration(
        f"{step.head.size:,} and {counted(step.rest.size, 'bit')}",
        "Two words from one",
        f"The marker that Extract found ends at bit {step.rest.start:,}. Before it stands "
        f"{named(head_name(at), step.head.of(word))}, and after it the rest, "
        f"{named(rest, step.rest.of(word))}.",
    )
