"""Algorithm 1."""

from zerogui.explain.algorithms.constant_weight import (
    listing,
    locating,
    marks,
    narration,
    sums,
    variables,
)

__all__ = ["listing", "locating", "marks", "narration", "sums", "variables"]
