"""Base S and Algorithm 2."""

from zerogui.explain.algorithms.reed_solomon import narration

__all__ = ["narration"]
