"""The listing of Algorithm 1."""

from zerogui.explain.listing import lines_of, names_of
from zerogui.trace.records import constant_weight as steps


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
