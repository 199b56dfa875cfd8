"""Algorithm 4 and its encoder."""

from zerogui.explain.algorithms.recursive import (
    encoding,
    key_steps,
    ladder,
    layout,
    listing,
    marks,
    narration,
    scene,
    variables,
)

__all__ = [
    "encoding",
    "key_steps",
    "ladder",
    "layout",
    "listing",
    "marks",
    "narration",
    "scene",
    "variables",
]
