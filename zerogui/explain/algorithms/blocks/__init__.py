"""Bases R and M."""

from zerogui.explain.algorithms.blocks import listing, narration, scene, word

__all__ = ["listing", "narration", "scene", "word"]
