"""What the page computes on worker threads."""

from zerogui.codes.choice import plan_for
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design, Plan
from zerogui.codes.survey import SURVEY_K, TABLE_T, Sample, sample_at
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario.sample import sample_of
from zerogui.scenario.scenario import Scenario
from zerogui.ui.jobs import Progress

Cell = tuple[int, int]  # k and t
Samples = dict[int, Sample]  # by the one of k and t that varies


def table(progress: Progress) -> dict[Cell, Plan]:
    """The chosen plan for every cell."""
    plans: dict[Cell, Plan] = {}
    for k in SURVEY_K:
        progress.checkpoint()
        plans |= {(k, t): plan_for(Design(k, t)) for t in TABLE_T}
    return plans


def curves(k: int, t: int, progress: Progress) -> tuple[Samples, Samples]:
    """The row and the column of the table that would pass through (k, t)."""

    def sample(k: int, t: int) -> Sample:
        progress.checkpoint()
        return sample_at(k, t)

    return (
        {each: sample(each, t) for each in sorted({*SURVEY_K, k})},
        {each: sample(k, each) for each in sorted({*TABLE_T, t})},
    )


def scenario(design: Design) -> Scenario:
    """A damaged word of that design, for the Decode page."""
    buildable_plan(design, MAX_WINDOW_K)  # refuse before building a code that cannot be shown
    return sample_of(design)
