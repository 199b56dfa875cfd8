"""What a design promises, and how a decode stands against that."""

from dataclasses import dataclass

from zerogui.codes.design import Plan
from zerogui.explain.notation import bits, counted
from zerogui.lab.damage import Damage
from zerogui.lab.outcome import Outcome
from zerogui.scenario.run import Run
from zerogui.words.channels import to_line


@dataclass(frozen=True, slots=True)
class Verdict:
    """How a decode ended, in words."""

    outcome: Outcome
    headline: str
    promise: str  # which promise applies
    forecast: str  # stands for the headline while the decode is still under way


def guarantee(plan: Plan, radius: int | None = None) -> str:
    """How many errors a design always corrects and detects (Theorem 3)."""
    if plan.corrects_all and radius is None:
        return "corrects any number"
    corrects = plan.t if radius is None else radius
    if plan.corrects_all:
        return f"corrects {corrects}, detects any number"
    return f"corrects {corrects}, detects {2 * plan.t - corrects + 1}"


def summary(plan: Plan, radius: int | None = None) -> str:
    """A design's lengths and guarantee, in one line."""
    facts = [f"n = {plan.n:,}, r = {plan.r:,}", guarantee(plan, radius)]
    return " · ".join(facts if plan.systematic else [*facts, "not systematic"])


def conversion(received: str) -> str:
    """How the sticky channel's line signal becomes the word that the decoder is given."""
    signal = to_line(received)
    return (
        f"The line signal {bits(signal)} has {counted(len(signal), 'symbol')}. After its start "
        f"symbol, a repeat is a 0 and a change is a 1. That gives the received word, "
        f"{bits(received)}, of {counted(len(received), 'bit')}."
    )


def verdict_of(run: Run) -> Verdict:
    """The outcome of a run, and the promise that applies to it."""
    errors = counted(run.trace.result.errors or 0, "error")
    if run.outcome is Outcome.MISCORRECTED:
        headline, forecast = "✗ Decoded to another codeword", "✗ Will end on another codeword"
    elif run.outcome is Outcome.DETECTED:
        headline, forecast = "! Detected, not corrected", "! Will detect, not correct"
    elif run.sent is None:
        headline, forecast = f"✓ A codeword is {errors} away", "✓ Will find a codeword"
    elif run.trace.result.errors:
        headline, forecast = f"✓ Corrected: {errors}", f"✓ Will correct {errors}"
    else:
        headline, forecast = "✓ No errors", "✓ Will find no errors"
    return Verdict(run.outcome, headline, _promise(run), forecast)


def _promise(run: Run) -> str:
    limit = run.plan.t if run.radius is None else run.radius
    bound = f"t = {limit}" if run.radius is None else f"ρ = {limit}"
    unlimited = run.plan.corrects_all and run.radius is None
    if run.sent is None:
        if unlimited:
            return "The sent word is unknown. The number of ones alone names a codeword, or none."
        if run.trace.corrected:
            return f"The sent word is unknown. This is right if the errors were within {bound}."
        return f"The sent word is unknown, but no codeword is within distance {bound} of this word."
    if run.damage is None:
        return (
            f"The received word has {counted(run.received.count('1'), 'one')}, and the codeword of "
            f"this information has {run.sent.count('1'):,}. No 0-errors do that: it "
            "is outside this channel, and nothing is promised."
        )
    if unlimited:
        return "The distinct-weight code alone corrects any number of 0-errors."
    return _promise_for(run.damage, run.plan, limit, bound)


def _promise_for(damage: Damage, plan: Plan, limit: int, bound: str) -> str:
    errors, detected = counted(damage.errors, "error"), 2 * plan.t - limit + 1
    if damage.errors <= limit:
        return f"Anything up to {bound} is always corrected."
    if plan.corrects_all:
        return f"{errors}: beyond {bound}, the distinct-weight code always detects."
    if damage.errors <= detected:
        verb = "is" if detected == 1 else "are"
        return f"{errors}: more than {bound}, but up to {detected} {verb} always detected."
    if not (damage.inserted and damage.deleted):
        kind = "insertions" if damage.inserted else "deletions"
        return f"{errors}, all {kind}: any number of one kind is always detected."
    return f"{errors} of both kinds: beyond the guarantee, which ends at {detected}."
