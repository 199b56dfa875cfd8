"""The names of Algorithm 1's values."""

from zerogui.algebra.polynomials import Polynomial
from zerogui.explain.narration import Context
from zerogui.explain.notation import factors, moves_text
from zerogui.explain.variables import Variable, as_polynomial, declare
from zerogui.trace.records import constant_weight as steps
from zerogui.trace.records.common import Moves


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
