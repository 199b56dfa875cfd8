"""Algorithm 3, Extract."""

from zerogui.explain.algorithms.extract import (
    key_steps,
    ladder,
    listing,
    marks,
    narration,
    scene,
    variables,
)

__all__ = ["key_steps", "ladder", "listing", "marks", "narration", "scene", "variables"]
