"""The steps of Algorithm 4: their listing, the names of their values, and the key steps."""

from zerogui.explain.key_steps import chosen, has_nothing_to_mend, key_steps_in
from zerogui.explain.listing import lines_of, names_of, piece_name, without
from zerogui.explain.notation import sub
from zerogui.explain.variables import Variable, as_polynomial, declare
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive as steps
from zerogui.trace.records.common import Step, Written


@names_of.register
def _(call: steps.Decode) -> tuple[str, ...]:
    return f"Algorithm 4, t = {call.t}", f"t = {call.t}", str(call.t)


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    t, below = sub(call.t), sub(call.t - 1)
    return {
        "S1": f"δ = length of Y{t} − n",
        "S1.1": "give up if |δ| > t",
        "S2.1": "split t into τ₋ and τ₊",
        "S2.2": f"Extract Z{t} and Y{below} at i = k + τ₊ + 1",
        "S3": f"decode Y{below} for t − 1 errors",
        "S4": "did a check come back?",
        "S4.1": f"if not, take X′ = Z{t}",
        "S4.2": f"if so, run Algorithm 1 on Z{t}",
        "S5": "encode X′ again",
        "S6": f"accept if within distance {call.limit}",
    }


@piece_name.register
def _(call: steps.Decode, number: int) -> str:
    return f"Z{sub(call.t)}"


@names_of.register
def _(call: steps.Encode) -> tuple[str, ...]:
    return f"Encode, t = {call.t}", f"t = {call.t}", str(call.t)


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    t, below = sub(call.t), sub(call.t - 1)
    lines = {
        "E1": f"write X{t}",
        "E2": f"write the marker μ{t}",
        "E3": f"count the buckets V(X{t})",
        "E4": "take their weighted sum" if call.t == 1 else "take their fingerprint σ",
        "E5": f"make the check X{below}",
        "E6": f"encode X{below} for t − 1 errors",
    }
    return without(lines, "E3", "E4") if call.copies else lines


@piece_name.register
def _(call: steps.Encode, number: int) -> str:
    return f"X{sub(call.t)}"


declare(steps.Decode, copies="check is a copy", limit="distance allowed")
declare(steps.KeyIndexChosen, index="key index i")
declare(steps.RestHandedDown, head="Z", rest="rest Y′")
declare(steps.CheckRead, sigma=Variable("σ̃", as_polynomial))

declare(steps.Encode, copies="check is a copy", sigma_bits="bits in σ")
declare(steps.SigmaComputed, sigma=Variable("σ", as_polynomial))
declare(steps.CheckHandedDown, rest="rest Y′")


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    """Of the inner levels with nothing to mend, only the first shows its cut, as an example."""
    outermost, end = start.frame.parent is None, start.to(start.frame.stop - 1)
    read = end.visit(steps.CheckRead.line)
    clean = read is not None and not read.step.failed and has_nothing_to_mend(read.forward())
    if clean and not outermost:
        cut = steps.KeyIndexChosen if start.frame.depth == 1 else ()
        return chosen(start, _never, lambda step: isinstance(step, (steps.RestHandedDown, cut)))

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.BudgetSplit | steps.KeyIndexChosen):
            return outermost
        return isinstance(step, steps.CheckRead | steps.HeadKept)

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    outermost = start.frame.parent is None
    kinds = Written | steps.BucketsCounted | steps.SigmaComputed if outermost else steps.DataWritten
    return chosen(start, lambda step: isinstance(step, kinds | steps.CheckMade))


def _never(step: Step) -> bool:
    return False
