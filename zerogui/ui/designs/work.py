"""What the page computes on worker threads."""

from itertools import product

from zerogui.codes.choice import plan_for
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design, Plan
from zerogui.codes.survey import SURVEY_K, TABLE_T, Sample, sample_at
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario.sample import sample_of
from zerogui.scenario.scenario import Scenario
from zerogui.ui.jobs import JobProgress

Cell = tuple[int, int]  # k and t
Samples = dict[int, Sample]  # by the one of k and t that varies


def table(progress: JobProgress) -> dict[Cell, Plan]:
    """The chosen plan for every cell."""
    plans: dict[Cell, Plan] = {}
    for k, t in product(SURVEY_K, TABLE_T):
        progress.report(0)  # which pauses while the window draws
        plans[k, t] = plan_for(Design(k, t))
    return plans


def against_k(k: int, t: int, progress: JobProgress) -> Samples:
    """The column of the table that would pass through (k, t)."""
    return {each: _sample(each, t, progress) for each in sorted({*SURVEY_K, k})}


def against_t(k: int, t: int, progress: JobProgress) -> Samples:
    """The row of the table that would pass through (k, t)."""
    return {each: _sample(k, each, progress) for each in sorted({*TABLE_T, t})}


def scenario(design: Design) -> Scenario:
    """A damaged word of that design, for the Decode page."""
    buildable_plan(design, MAX_WINDOW_K)  # refuse before building a code that cannot be shown
    return sample_of(design)


def _sample(k: int, t: int, progress: JobProgress) -> Sample:
    progress.report(0)  # which pauses while the window draws
    return sample_at(k, t)
