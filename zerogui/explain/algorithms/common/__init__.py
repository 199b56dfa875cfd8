"""The records that several algorithms share."""

from zerogui.explain.algorithms.common import narration, variables

__all__ = ["narration", "variables"]
