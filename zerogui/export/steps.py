"""What handouts and web pages say of a whole decode, and which steps of a long one they show."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice

from zerogui.explain.layout import Layout
from zerogui.explain.notation import bits
from zerogui.explain.shown_word import ShownWord
from zerogui.explain.verdict import summary
from zerogui.export.article import Paragraph, title_from
from zerogui.lab.outcome import Outcome
from zerogui.lab.truth import Truth
from zerogui.reports import designs
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import Remark
from zerogui.trace.records import constant_weight, reed_solomon
from zerogui.trace.tree import Steps

MOST_STEPS = 240
FINDINGS = (constant_weight.BucketNamed, constant_weight.ErrorsUndone, reed_solomon.ErrorsLocated)


def title_of(scenario: Scenario, kind: str = "A decode") -> str:
    """The user's title, or one that names the design."""
    design = scenario.design
    return title_from(scenario.title) or f"{kind} with k = {design.k:,} and t = {design.t}"


def code_sentence(run: Run) -> str:
    """The design, its lengths and its guarantee."""
    plan = run.plan
    return (
        f"k = {plan.k:,}, t = {plan.t}, base {designs.name_of(plan)} "
        f"({designs.base_detail(plan.base)}) · {summary(plan, run.radius)}."
    )


def by_importance(
    trace: Steps, truth: Truth | None, share: int, wanted: Iterable[int] = ()
) -> list[int]:
    """Every step, once: `share` of each kind that matters, the `wanted`, then the outermost."""
    everything = range(len(trace))
    slips = (slip.index for slip in (truth.slips if truth else ()))
    ranked = chain(
        everything[:share],
        everything[-share:],
        islice(slips, share),
        islice((i for i in everything if isinstance(trace.steps[i], FINDINGS)), share),
        islice((i for i in everything if trace.steps[i].failed), share),
        wanted,
        sorted(everything, key=lambda index: trace.frame_of[index].depth),
    )
    return list(dict.fromkeys(ranked))


def left_out(before: int, after: int) -> Paragraph:
    """Names the steps between two that are shown.

    >>> left_out(3, 5).text, left_out(3, 9).text
    ('Step 5 is left out.', 'Steps 5 to 9 are left out.')
    """
    first, last = before + 2, after
    steps = f"Steps {first:,} to {last:,} are" if last > first else f"Step {last:,} is"
    return Paragraph(f"{steps} left out.", tag="…", colour="muted")


def paragraph_of(remark: Remark) -> Paragraph:
    """A remark of the narration, with its mark in the margin."""
    return Paragraph(remark.text, remark.lead, remark.mark, remark.tone)


def decoded_information(run: Run) -> list[Paragraph]:
    """If there is any. Wrong information never stands without a warning."""
    if run.trace.data is None:
        return []
    decoded = Paragraph(bits(run.trace.data, 64), "Decoded information:")
    if run.outcome is not Outcome.MISCORRECTED or run.data is None:
        return [decoded]
    text = f"The decoder cannot know it, but the information that was sent is {bits(run.data, 64)}."
    return [replace(decoded, leads_on=True), Paragraph(text, "This is wrong.", colour="bad")]


def word_figure(run: Run, sticky: bool = False) -> ShownWord:
    """The two words, at no step."""
    layout = Layout(run.encoding) if run.encoding else None
    return ShownWord(run.alignment, layout, sticky=sticky, aligned=run.damage is not None)
