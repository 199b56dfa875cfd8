"""Algorithm 3, Extract."""

from zerogui.explain.algorithms.extract import listing, narration, scene, word

__all__ = ["listing", "narration", "scene", "word"]
