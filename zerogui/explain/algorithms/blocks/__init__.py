"""Bases R and M."""

from zerogui.explain.algorithms.blocks import narration

__all__ = ["narration"]
