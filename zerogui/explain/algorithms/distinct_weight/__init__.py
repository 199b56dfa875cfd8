"""Base W."""

from zerogui.explain.algorithms.distinct_weight import layout, listing, narration, scene

__all__ = ["layout", "listing", "narration", "scene"]
