"""Base I."""

from zerogui.explain.algorithms.identity import listing, narration

__all__ = ["listing", "narration"]
