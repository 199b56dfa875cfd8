"""The records that several algorithms share."""

from zerogui.explain.algorithms.common import narration, scene, variables

__all__ = ["narration", "scene", "variables"]
