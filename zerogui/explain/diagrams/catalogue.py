"""The scene for each diagram."""

from zerogui.explain.buckets import plain_buckets
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.lessons.diagrams import Diagram
from zerogui.scenario.run import Run


def draw(diagram: Diagram, run: Run) -> Scene:
    """The diagram for that run."""
    return Scene(buckets=plain_buckets(diagram.value, run.received, run.sent), zeros=Zeros.BITS)
