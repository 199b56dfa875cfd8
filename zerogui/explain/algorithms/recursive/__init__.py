"""Algorithm 4 and its encoder."""

from zerogui.explain.algorithms.recursive import layout, listing, marks, narration, variables

__all__ = ["layout", "listing", "marks", "narration", "variables"]
