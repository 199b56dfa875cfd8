"""Base W."""

from zerogui.explain.algorithms.distinct_weight import layout, listing, narration

__all__ = ["layout", "listing", "narration"]
