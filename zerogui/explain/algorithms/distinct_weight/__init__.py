"""Base W."""

from zerogui.explain.algorithms.distinct_weight import listing, narration, scene, word

__all__ = ["listing", "narration", "scene", "word"]
