"""Base I."""

from zerogui.explain.algorithms.identity import listing, narration, scene

__all__ = ["listing", "narration", "scene"]
