"""Algorithm 3, Extract."""

from zerogui.explain.algorithms.extract import narration

__all__ = ["narration"]
