"""Base W."""

from zerogui.explain.algorithms.distinct_weight import narration

__all__ = ["narration"]
