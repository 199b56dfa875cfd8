"""Algorithm 1."""

from zerogui.explain.algorithms.constant_weight import (
    key_steps,
    listing,
    locating,
    narration,
    rounding_scene,
    scene,
    sigma_scene,
    sums,
    variables,
)

__all__ = [
    "key_steps",
    "listing",
    "locating",
    "narration",
    "rounding_scene",
    "scene",
    "sigma_scene",
    "sums",
    "variables",
]
