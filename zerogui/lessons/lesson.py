"""A lesson is a row of stops. Each shows a scenario, and points at one thing on the screen."""

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from zerogui.lessons.tasks import Task
from zerogui.scenario.scenario import Scenario


class Sight(Enum):
    """What a stop points at: a panel of the Decode page, or another page."""

    NARRATION = "narration"
    WORD = "word"
    BUCKETS = "buckets"
    LISTING = "listing"
    WORKING = "working"
    ERRORS = "errors"
    DESIGN = "design"
    STRESS_PAGE = "stress"
    DESIGNS_PAGE = "designs"
    DISTANCES = "metric/distances"
    MARKERS = "metric/markers"
    SIGMA_CODES = "metric/sigma-codes"


@dataclass(frozen=True, slots=True)
class Stop:
    scenario: Scenario
    sight: Sight
    text: str
    task: Task | None = None


@dataclass(frozen=True, slots=True)
class Outline:
    """What a list says of a lesson. It is read without building any code."""

    path: Path
    title: str
    summary: str
    length: int  # in stops


@dataclass(frozen=True, slots=True)
class Lesson:
    outline: Outline
    stops: tuple[Stop, ...]
