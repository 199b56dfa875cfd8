"""Base I."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits
from zerogui.trace.records import identity as steps


@tell.register
def _(step: steps.WordTaken, at: Context) -> Narration:
    return Narration(
        bits(step.data, 20),
        "The identity code takes the word as it is",
        f"No errors are left to correct at t = 0. The word {bits(step.data)} has the right length, "
        f"{at.code.k:,}, so it is accepted: cor = 1.",
    )


@tell.register
def _(step: steps.IdentityWritten, at: Context) -> Narration:
    text = f"At t = 0 nothing needs protecting, so {bits(at.data)} is written as it is."
    return Narration(bits(at.data, 20), "The identity code", text)
