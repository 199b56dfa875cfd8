"""What can be said of a received word that was not corrected, beyond the decoder's verdict."""

from zerogui.codes.design import Plan
from zerogui.explain.notation import counted
from zerogui.lab.other_designs import Match, is_ruled_out


def failure_note(plan: Plan, length: int, radius: int | None, match: Match | None) -> str:
    """Empty, unless the length alone rules the word out, or another design decodes it."""
    note = f"The word has {counted(length, 'bit')} and a codeword has n = {plan.n:,}"
    if is_ruled_out(plan, length, radius):
        bound = f"t = {plan.t}" if radius is None else f"ρ = {radius}"
        note += f": they differ by more than {bound}"
    elif match is None:
        return ""
    if match:
        errors = counted(match.errors, "error") if match.errors else "no errors"
        note += f". With {design_name(match.plan)} (n = {match.plan.n:,}) it decodes, with {errors}"
    return f"{note}."


def design_name(plan: Plan) -> str:
    """The base code, and all else that tells it from others with the same k and t."""
    base = plan.base
    level = f" at level {base.t}" if base.t else ""
    shape = f", b = {base.shape.byte_bits}, τ = {base.shape.tau}" if base.shape else ""
    return f"base {base.letter}{level}{shape}"
