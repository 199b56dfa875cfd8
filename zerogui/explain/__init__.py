"""What explains a step: its listing, narration, marks and scene."""

from zerogui.explain import algorithms  # importing an algorithm registers its explanations

__all__ = ["algorithms"]
