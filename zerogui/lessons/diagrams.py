"""The diagrams that a stop can put on the stage. `explain.diagrams` draws them."""

from enum import Enum

from zerogui.scenario.run import Run

MOST_BITS = 40  # of a word that a diagram writes out


class Diagram(Enum):
    """Each is worked out from the stop's run, and follows the student's edits."""

    BUCKETS = "buckets"


def misfit(diagram: Diagram, run: Run) -> str:
    """Why the diagram cannot be drawn for that run. Empty if it can."""
    if run.sent is None or run.damage is None:
        return "This diagram needs the sent word, changed only by 0-errors."
    if max(len(run.sent), len(run.received)) > MOST_BITS:
        return f"The diagram “{diagram.value}” is for words of up to {MOST_BITS} bits."
    return ""
