"""What each step did and why, with this decode's numbers. One module for each algorithm."""

from zerogui.explain.narration import blocks, common, encoder, extract, level, symbols, weight
from zerogui.explain.narration.telling import Scene, Telling, narrate

# Importing an algorithm's module is what registers its steps.
__all__ = [
    "Scene",
    "Telling",
    "blocks",
    "common",
    "encoder",
    "extract",
    "level",
    "narrate",
    "symbols",
    "weight",
]
