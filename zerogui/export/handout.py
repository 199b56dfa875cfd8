"""A whole decode, or one step of it, as an article."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from zerogui.explain.key_steps import key_steps
from zerogui.explain.listing import number_of
from zerogui.explain.verdict import verdict_of
from zerogui.export.article import (
    Article,
    Block,
    Heading,
    Paragraph,
    notes_from,
    title_from,
)
from zerogui.export.steps import (
    FINDINGS,
    MOST_STEPS,
    by_importance,
    code_sentence,
    decoded_information,
    left_out,
    paragraph_of,
    title_of,
    word_figure,
)
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.session.moment import first_view, view_of
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract

MOST_FIGURES = 16


def handout(scenario: Scenario, run: Run, brief: bool = False) -> Article:
    """A `brief` one has only the key steps, and any step that goes wrong."""
    verdict, total = verdict_of(run), len(steps_of(run, brief))
    blocks: list[Block] = [
        *notes_from(scenario.notes),
        Paragraph(code_sentence(run), "The code."),
        word_figure(run, sticky=scenario.channel is Channel.STICKY),
        Paragraph(verdict.promise, f"{verdict.headline}."),
        Heading("The key steps of the decode" if brief else "The decode, step by step"),
    ]
    if total > MOST_STEPS:
        text = (
            f"This decode has {total:,} {'key ' * brief}steps, of which {MOST_STEPS} are shown, "
            f"with at most {MOST_FIGURES} figures: the first and last steps, those that find an "
            "error or go wrong, and then the outermost. The command zerogui decode prints them "
            "all, given --scenario FILE --trace."
        )
        blocks.append(Paragraph(text, "Abridged.", colour="warning"))
    blocks += working(run, brief=brief)
    blocks += decoded_information(run)
    return Article(title_of(scenario), tuple(blocks))


def one_step(scenario: Scenario, run: Run, cursor: Cursor) -> Article:
    """What the Decode page shows at `cursor`, which may be the encoder's."""
    moment = view_of(scenario, run, cursor)
    where = f"{moment.place} · step {cursor.index + 1:,} of {len(cursor.trace):,}"
    blocks: list[Block] = [
        Paragraph(f"{where} · k = {run.plan.k:,}, t = {run.plan.t}", colour="muted"),
        moment.word_with(),
        *filter(None, [moment.scene]),
        Paragraph("", f"{moment.title}.", leads_on=True),
        *map(paragraph_of, moment.narration),
    ]
    return Article(title_from(scenario.title), tuple(blocks))


def steps_of(run: Run, brief: bool) -> Collection[int]:
    """The steps that a handout is about."""
    if not brief:
        return range(len(run.trace.tree))
    slips = run.truth.slips if run.truth else ()
    return {*key_steps(run.trace.tree), *(slip.index for slip in slips)}


def working(run: Run, figures: int = MOST_FIGURES, brief: bool = False) -> Iterator[Block]:
    """The narration, with the scenes of the key steps."""
    wanted, ranked = steps_of(run, brief), by_importance(run.trace.tree, run.truth, MOST_STEPS // 8)
    chosen = [index for index in ranked if index in wanted][:MOST_STEPS]
    cursors = [Cursor(run.trace.tree, index) for index in sorted(chosen)]
    keys = set(key_steps(run.trace.tree))
    telling = sorted((each for each in cursors if each.index in keys), key=_need_for_a_picture)
    illustrated = {cursor.index for cursor in telling[:figures]}
    before: Cursor | None = None
    first = first_view(run)
    for cursor in cursors:
        moment = first.at(cursor.index)
        if before and any(at in wanted for at in range(before.index + 1, cursor.index)):
            yield left_out(before.index, cursor.index)
        if before is None or cursor.frame is not before.frame:
            again = ", continued" * any(
                at in wanted for at in cursor.frame.own if at < cursor.index
            )
            yield Paragraph("", moment.place + again, colour="accent", leads_on=True)
        told, line = moment.told, number_of(cursor.step.line)
        texts = [Paragraph(told.text, f"{line}  {told.title}.", f"{cursor.index + 1:,}")]
        texts += [paragraph_of(moment.slip)] if moment.slip else []
        if cursor.index in illustrated and moment.scene:
            yield from (replace(text, leads_on=True) for text in texts)
            yield moment.scene
        else:
            yield from texts
        before = cursor


def _need_for_a_picture(cursor: Cursor) -> tuple[bool, int]:
    """Sorts the steps that find something first, and among them those of the outer levels."""
    finds = isinstance(cursor.step, (*FINDINGS, extract.Returned)) or cursor.step.failed
    return not finds, cursor.frame.depth
