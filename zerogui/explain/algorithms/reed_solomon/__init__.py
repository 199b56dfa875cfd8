"""Base S and Algorithm 2."""

from zerogui.explain.algorithms.reed_solomon import (
    encoding,
    layout,
    listing,
    marks,
    narration,
    outer,
    variables,
)

__all__ = ["encoding", "layout", "listing", "marks", "narration", "outer", "variables"]
