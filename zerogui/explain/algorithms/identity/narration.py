"""Base I."""

from zerogui.explain.algorithms.common.narration import code_word
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted
from zerogui.trace.records import identity as steps


@tell.register
def _(step: steps.WordTaken, at: Context) -> Narration:
    return Narration(
        bits(step.data, 20),
        "Take the word as it is",
        f"The identity code corrects no errors. It asks only that {code_word(at)} has "
        f"{counted(at.code.k, 'bit')}, so it accepts {bits(step.data)} as it is.",
    )


@tell.register
def _(step: steps.IdentityWritten, at: Context) -> Narration:
    text = f"At t = 0 there are no errors to correct, so {bits(at.data)} is written as it is."
    return Narration(bits(at.data, 20), "The identity code", text)
