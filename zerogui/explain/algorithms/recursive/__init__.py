"""Algorithm 4 and its encoder."""

from zerogui.explain.algorithms.recursive import encoding, listing, narration, scene, word

__all__ = ["encoding", "listing", "narration", "scene", "word"]
