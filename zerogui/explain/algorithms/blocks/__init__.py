"""Bases R and M."""

from zerogui.explain.algorithms.blocks import layout, listing, marks, narration, variables

__all__ = ["layout", "listing", "marks", "narration", "variables"]
