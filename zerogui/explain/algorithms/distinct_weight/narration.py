"""Base W."""

from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, counted
from zerogui.trace.records import distinct_weight as steps


@tell.register
def _(step: steps.OnesCounted, at: Context) -> Narration:
    return Narration(
        f"{step.ones}: {bits(step.data, 20)}",
        "Count the ones",
        f"No 0-error changes the number of ones. There are {step.ones:,}, and that number in "
        f"{counted(at.code.k, 'bit')} is the information: {bits(step.data)}.",
    )


@tell.register
def _(step: steps.TooManyOnes, at: Context) -> Narration:
    return Narration(
        f"{step.ones}: gives up",
        "Too many ones",
        f"The word has {step.ones:,} ones, and no codeword has more than {at.code.n:,}. The "
        "decoder gives up, with cor = 0.",
    )


@tell.register
def _(step: steps.ValueWritten, at: Context) -> Narration:
    data = at.data
    return Narration(
        data,
        "The distinct-weight code",
        f"It starts with the bits {data} themselves. Their value, {int(data, 2):,}, will be the "
        "number of ones in the codeword, which no 0-error changes.",
    )


@tell.register
def _(step: steps.PaddingWritten, at: Context) -> Narration:
    return Narration(
        counted(step.ones, "one"),
        "Make up the weight",
        f"{counted(step.span.size - step.ones, 'zero')} fill the length to {at.code.n:,}, and "
        f"{counted(step.ones, 'more one')} will bring the weight to {int(at.data, 2):,}.",
    )
