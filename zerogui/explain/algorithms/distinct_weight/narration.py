"""Base W."""

from zerogui.explain.algorithms.common.narration import code_word, gives_up
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import bits, capital, counted, some
from zerogui.trace.records import distinct_weight as steps


@tell.register
def _(step: steps.OnesCounted, at: Context) -> Narration:
    return Narration(
        f"{step.ones}: {bits(step.data, 20)}",
        "Count the ones",
        f"No 0-error changes the number of ones, and {code_word(at)} has {step.ones:,}. That "
        f"number, written in {counted(at.code.k, 'bit')}, is the estimate: {bits(step.data)}.",
    )


@tell.register
def _(step: steps.TooManyOnes, at: Context) -> Narration:
    return Narration(
        f"{step.ones}: gives up",
        "Too many ones",
        f"{capital(code_word(at))} has {step.ones:,} ones, and no codeword has more than "
        f"{at.code.n:,}. {gives_up(at)}",
    )


@tell.register
def _(step: steps.ValueWritten, at: Context) -> Narration:
    return Narration(
        at.data,
        "The distinct-weight code",
        f"The codeword starts with {at.data} itself. Its value, {int(at.data, 2):,}, will be the "
        "number of ones in the codeword, which no 0-error changes.",
    )


@tell.register
def _(step: steps.PaddingWritten, at: Context) -> Narration:
    return Narration(
        counted(step.ones, "one"),
        "Make up the number of ones",
        f"The padding has {some(step.span.size - step.ones, 'zero')} and then "
        f"{some(step.ones, 'one')}. With it, the length is {at.code.n:,} and the number of ones "
        f"is {int(at.data, 2):,}.",
    )
