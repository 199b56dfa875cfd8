"""How a decode ends, to someone who may know what was sent."""

from enum import Enum

from zerogui.codes.results import Result


class Outcome(Enum):
    CORRECTED = "corrected"
    DETECTED = "detected"
    MISCORRECTED = "miscorrected"


def outcome_of(result: Result, data: str | None) -> Outcome:
    """With no `data` to compare with, the decoder's own word stands."""
    if not result.corrected:
        return Outcome.DETECTED
    return Outcome.CORRECTED if data in (None, result.data) else Outcome.MISCORRECTED
