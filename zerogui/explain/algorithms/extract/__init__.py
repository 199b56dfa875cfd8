"""Algorithm 3, Extract."""

from zerogui.explain.algorithms.extract import listing, marks, narration, variables

__all__ = ["listing", "marks", "narration", "variables"]
