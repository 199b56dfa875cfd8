"""Base S and Algorithm 2."""

from zerogui.explain.algorithms.reed_solomon import layout, listing, marks, narration, variables

__all__ = ["layout", "listing", "marks", "narration", "variables"]
