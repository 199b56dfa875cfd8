"""Base S and Algorithm 2."""

from zerogui.explain.algorithms.reed_solomon import (
    board,
    decoded,
    encoding,
    key_steps,
    ladder,
    layout,
    listing,
    marks,
    narration,
    outer,
    rounds,
    scene,
    variables,
)

__all__ = [
    "board",
    "decoded",
    "encoding",
    "key_steps",
    "ladder",
    "layout",
    "listing",
    "marks",
    "narration",
    "outer",
    "rounds",
    "scene",
    "variables",
]
