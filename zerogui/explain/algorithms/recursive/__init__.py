"""Algorithm 4 and its encoder."""

from zerogui.explain.algorithms.recursive import narration

__all__ = ["narration"]
