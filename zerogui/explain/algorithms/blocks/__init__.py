"""Bases R and M."""

from zerogui.explain.algorithms.blocks import (
    decoded,
    key_steps,
    layout,
    listing,
    marks,
    narration,
    scene,
    variables,
)

__all__ = ["decoded", "key_steps", "layout", "listing", "marks", "narration", "scene", "variables"]
