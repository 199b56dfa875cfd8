"""Algorithm 1."""

from zerogui.explain.algorithms.constant_weight import narration

__all__ = ["narration"]
