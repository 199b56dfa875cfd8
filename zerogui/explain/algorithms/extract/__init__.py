"""Algorithm 3, Extract."""

from zerogui.explain.algorithms.extract import key_steps, listing, marks, narration, scene, variables

__all__ = ["key_steps", "listing", "marks", "narration", "scene", "variables"]
