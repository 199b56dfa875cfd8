"""A lesson is a row of stops. Each has one text, and shows only what that text needs."""

from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import Any, TypeAlias

from zerogui.lab.transmission import Setup
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.panels import Panel
from zerogui.lessons.tasks import Question, Task, Topic
from zerogui.scenario.scenario import Scenario

END = "end"  # as the `until` of a stop: the last step, whichever that is
# The settings of a page other than Decode, by name. Any other is what the page opens with.
PageValues: TypeAlias = tuple[tuple[str, Any], ...]


class Sight(Enum):
    """What a stop points at: a panel of the Decode page, or another page."""

    NARRATION = "narration"
    WORD = "word"
    BUCKETS = "buckets"
    LISTING = "listing"
    WORKING = "working"
    ERRORS = "errors"
    DESIGN = "design"
    CHANNEL_PAGE = "channel"
    STRESS_PAGE = "stress"
    DESIGNS_PAGE = "designs"
    DISTANCES = "metric/distances"
    MARKERS = "metric/markers"
    SIGMA_CODES = "metric/sigma-codes"
    ALGORITHM_1 = "metric/algorithm-1"

    @property
    def on_decode_page(self) -> bool:
        """Whether it is a panel of the Decode page."""
        return not self.name.endswith("_PAGE") and "/" not in self.value


@dataclass(frozen=True, slots=True)
class Stop:
    """One view with its text. It may also have a task, a question or an exercise."""

    scenario: Scenario
    sight: Sight
    text: str
    task: Task | None = None
    question: Question | None = None
    title: str = ""
    panels: frozenset[Panel] | None = None  # None: the whole page, with a ring round the sight
    diagram: Diagram | None = None  # stands on the stage, in place of the step's scene
    solution: Diagram | None = None  # takes its place once the task or question is answered
    sending: Setup | None = None  # for the Channel page
    caption: str = ""  # under its slide. It is also the text, if the stop has no other
    notes: str = ""  # for the speaker alone
    until: str = ""  # the address of the last step to walk to, or END
    exercise: Topic | None = None  # stands on the stage, with numbers to fill in
    example: Topic | None = None  # the same, filled in and with its working
    values: PageValues = ()
    # The stop as JSON, needing no other stop and no other file. This is what is saved.
    entry: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)

    @property
    def hint(self) -> str:
        """Empty if there is none."""
        asked = self.task or self.question
        return asked.hint if asked else ""

    @property
    def asks(self) -> bool:
        """Whether it has something for the student to do."""
        return bool(self.task or self.question or self.exercise)

    def shows(self, panel: Panel) -> bool:
        """Whether that panel is on the screen."""
        return self.panels is None or panel in self.panels

    def diagram_when(self, answered: bool) -> Diagram | None:
        """The diagram before or after the answer."""
        return (self.solution if answered else None) or self.diagram


@dataclass(frozen=True, slots=True)
class Outline:
    """What a list says of a lesson. It is read without building any code."""

    path: Path
    title: str
    summary: str
    length: int  # in stops
    minutes: int = 0  # an estimate


@dataclass(frozen=True, slots=True)
class Lesson:
    """A lesson that has been read whole and checked."""

    outline: Outline
    stops: tuple[Stop, ...]
    heading: dict[str, Any] = field(default_factory=dict, compare=False)  # its JSON but the stops
