"""Base S and Algorithm 2."""

from zerogui.explain.algorithms.reed_solomon import (
    board,
    encoding,
    listing,
    narration,
    outer,
    rounds,
    scene,
    word,
)

__all__ = ["board", "encoding", "listing", "narration", "outer", "rounds", "scene", "word"]
