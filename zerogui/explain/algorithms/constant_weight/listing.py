"""The steps of Algorithm 1: their listing, the names of their values, and the key steps."""

from zerogui.algebra.polynomials import Polynomial
from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.explain.listing import lines_of, names_of
from zerogui.explain.narration import Context
from zerogui.explain.notation import factors, moves_text
from zerogui.explain.variables import Variable, as_polynomial, declare
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves, Step


@names_of.register
def _(call: steps.Decode) -> tuple[str, ...]:
    return "Algorithm 1", "Alg. 1", "A1"


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    return {
        "S1": "Δ = |Y| − ω",
        "S2": "give up if |Δ| > t",
        "S3.1": "split t into τ₋ and τ₊",
        **_locating(call),
        "S3.3": "restore the parity bucket",
        "S3.4": f"accept if within distance {call.limit}",
    }


def _locating(call: steps.Decode) -> dict[str, str]:
    """Step S3.2, which depends on the code."""
    undoing = {"S3.2.bucket": "name the wrong buckets", "S3.2.undo": "undo their errors"}
    if call.field is None:
        return {"S3.2.round": "find non-multiples of t + 1", **undoing}
    if call.t == 0:
        return {}
    if call.t == 1:
        return {
            "S3.2.sigma": "take the weighted sum",
            "S3.2.difference": "compare the two sums",
            **undoing,
        }
    return {
        "S3.2.sigma": "take the fingerprint σ",
        "S3.2.divide": "divide: S ≡ σ/σ̃",
        "S3.2.euclid": "solve the key equation",
        "S3.2.locators": "read off the locators",
        **undoing,
    }


def _as_moves(at: Context, moves: Moves) -> str:
    return moves_text(moves, len(moves))


def _as_factors(at: Context, locator: Polynomial) -> str:
    return factors(at.field, locator, at.form, len(locator))


def _as_count(at: Context, zeros: int) -> str:
    return str(zeros) if zeros >= 0 else "none: the word has too many ones"


def _as_sigma(at: Context, sigma: Polynomial) -> str:
    """Bases R and M have no σ."""
    return as_polynomial(at, sigma) if sigma else "none"


declare(steps.Decode, limit="distance allowed", sigma=Variable("σ̃", _as_sigma))
declare(steps.WeightCompared, zeros="|Y|", expected=Variable("ω", _as_count))
declare(steps.WeightAccepted, steps.WeightRefused, steps.BudgetSplit, delta="Δ")
declare(steps.SigmaComputed, sigma=Variable("σ of Ŷ", as_polynomial))
declare(steps.SigmasDivided, series=Variable("S", as_polynomial))
declare(
    steps.LocatorsFound,
    insertions=Variable("insertions", _as_factors),
    deletions=Variable("deletions", _as_factors),
)
declare(
    steps.DoesNotSplit,
    leftover=Variable("leftover", _as_factors),
    insertions="among the insertions",
)
declare(steps.ErrorsUndone, steps.ParityRestored, moves=Variable("moves", _as_moves))


_ALWAYS = steps.WeightCompared | steps.SigmaComputed | steps.RoundingBegun
_FINDING = steps.SigmasDivided | steps.LocatorsFound | steps.DifferenceTaken


@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    end = start.to(start.frame.stop - 1)
    computed, rows = end.latest(steps.SigmaComputed), end.so_far(steps.EuclidRow)
    differs = computed is not None and computed.sigma != call.sigma
    undone = end.latest(steps.ErrorsUndone)

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.ParityRestored):
            return step.moves != (undone.moves if undone else ())
        if isinstance(step, steps.EuclidRow):
            return step is rows[-1]
        if isinstance(step, _FINDING):
            return differs
        return isinstance(step, _ALWAYS | steps.BucketNamed | steps.ErrorsUndone)

    return chosen(start, wanted)
