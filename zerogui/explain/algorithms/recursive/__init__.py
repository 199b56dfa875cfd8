"""Algorithm 4 and its encoder."""

from zerogui.explain.algorithms.recursive import (
    encoding,
    layout,
    listing,
    marks,
    narration,
    variables,
)

__all__ = ["encoding", "layout", "listing", "marks", "narration", "variables"]
