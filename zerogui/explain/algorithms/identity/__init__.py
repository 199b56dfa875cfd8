"""Base I."""

from zerogui.explain.algorithms.identity import narration

__all__ = ["narration"]
