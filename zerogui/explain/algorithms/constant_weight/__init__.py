"""Algorithm 1."""

from zerogui.explain.algorithms.constant_weight import listing, marks, narration, variables

__all__ = ["listing", "marks", "narration", "variables"]
