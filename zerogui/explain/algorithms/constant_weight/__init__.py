"""Algorithm 1."""

from zerogui.explain.algorithms.constant_weight import (
    listing,
    locating,
    narration,
    rounding_scene,
    scene,
    sigma_scene,
    sums,
)

__all__ = ["listing", "locating", "narration", "rounding_scene", "scene", "sigma_scene", "sums"]
