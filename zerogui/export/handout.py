"""A whole decode, or one step of it, as an article."""

from collections.abc import Iterator
from itertools import chain, islice

from zerogui.explain import notation
from zerogui.explain.buckets import buckets_at
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.layout import Layout
from zerogui.explain.listing import names_of, number_of
from zerogui.explain.marks import marks_at
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form
from zerogui.explain.verdict import summary, verdict_of
from zerogui.explain.working import symbol_table, working_table
from zerogui.export.article import (
    Article,
    Block,
    BucketFigure,
    Heading,
    Paragraph,
    WordFigure,
    notes_from,
    title_from,
)
from zerogui.reports import designs
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, reed_solomon

MOST_STEPS, MOST_FIGURES = 240, 16
_LARGEST_TABLE = 40  # rows


def handout(scenario: Scenario, run: Run, form: Form = Form.INTEGER) -> Article:
    verdict, total = verdict_of(run), len(run.trace.tree)
    blocks: list[Block] = [
        *notes_from(scenario.notes),
        Paragraph(code_sentence(run), "The code."),
        word_figure(run, sticky=scenario.channel is Channel.STICKY),
        Paragraph(verdict.promise, f"{verdict.headline}."),
        Heading("The decode, step by step"),
    ]
    if total > MOST_STEPS:
        text = (
            f"This decode has {total:,} steps, of which {MOST_STEPS} are shown, with at most "
            f"{MOST_FIGURES} figures: the first and last steps, those that find an error or go "
            "wrong, and then the outermost. The command zerogui decode prints them all, given "
            "--scenario FILE --trace."
        )
        blocks.append(Paragraph(text, "Abridged.", colour="warning"))
    blocks += working(run, form)
    if run.trace.result.data is not None:
        blocks.append(Paragraph(notation.bits(run.trace.result.data, 64), "Decoded information:"))
    title = title_from(scenario.title) or f"A decode with k = {run.plan.k:,} and t = {run.plan.t}"
    return Article(title, tuple(blocks))


def one_step(scenario: Scenario, run: Run, cursor: Cursor) -> Article:
    """What the Decode page shows at `cursor`, which may be the encoder's."""
    encoding, told = cursor.trace is run.encoding, narrate(cursor)
    where = f"{_place(cursor)} · step {cursor.index + 1:,} of {len(cursor.trace):,}"
    table = symbol_table(cursor)
    blocks: list[Block] = [
        Paragraph(f"{where} · k = {run.plan.k:,}, t = {run.plan.t}", colour="muted"),
        word_figure(run, cursor, scenario.channel is Channel.STICKY),
        table
        if table and table.size <= _LARGEST_TABLE
        else BucketFigure(buckets_at(cursor, None if encoding else run.truth)),
        Paragraph(told.text, f"{told.title}."),
    ]
    if not encoding:
        blocks += _slips(run, cursor.index)
        if cursor.at_end:
            verdict = verdict_of(run)
            blocks.append(Paragraph(verdict.promise, f"{verdict.headline}.", colour="accent"))
    return Article(title_from(scenario.title), tuple(blocks))


def code_sentence(run: Run) -> str:
    plan = run.plan
    return (
        f"k = {plan.k:,}, t = {plan.t}, base {designs.name_of(plan)} "
        f"({designs.base_detail(plan.base)}) · {summary(plan, run.radius)}."
    )


def word_figure(run: Run, cursor: Cursor | None = None, sticky: bool = False) -> WordFigure:
    layout = Layout(run.encoding) if run.encoding else None
    marks = marks_at(cursor) if cursor else None
    encoding = cursor is not None and cursor.trace is run.encoding
    return WordFigure(run.alignment, layout, marks, encoding, sticky, run.damage is not None)


def working(run: Run, form: Form = Form.INTEGER, figures: int = MOST_FIGURES) -> Iterator[Block]:
    """The narration, with figures and tables after the steps that they help most."""
    cursors = [Cursor(run.trace.tree, index) for index in _chosen_steps(run)]
    telling = sorted(filter(_is_illustrated, cursors), key=lambda cursor: cursor.frame.depth)
    illustrated = {cursor.index for cursor in telling[:figures]}
    before: Cursor | None = None
    for cursor in cursors:
        if before and cursor.index > before.index + 1:
            first, last = before.index + 2, cursor.index
            steps = f"Steps {first:,} to {last:,} are" if last > first else f"Step {last:,} is"
            yield Paragraph(f"{steps} left out.", tag="…", colour="muted")
        if before is None or cursor.frame is not before.frame:
            again = ", continued" * (cursor.index != cursor.frame.start)
            yield Paragraph("", _place(cursor) + again, colour="accent", leads_on=True)
        told, line = narrate(cursor, form), number_of(cursor.step.line)
        yield Paragraph(told.text, f"{line}  {told.title}.", f"{cursor.index + 1:,}")
        yield from _slips(run, cursor.index, tag="✗")
        if cursor.index in illustrated:
            yield from _illustration(run, cursor, form)
        before = cursor


def _chosen_steps(run: Run) -> list[int]:
    trace = run.trace.tree
    everything = range(len(trace))
    found = (constant_weight.BucketNamed, constant_weight.ErrorsUndone, reed_solomon.ErrorsLocated)
    slips = (slip.index for slip in (run.truth.slips if run.truth else ()))
    share = MOST_STEPS // 8
    by_importance = chain(
        everything[:share],
        everything[-share:],
        islice(slips, share),
        islice((i for i in everything if isinstance(trace.steps[i], found)), share),
        islice((i for i in everything if trace.steps[i].failed), share),
        sorted(everything, key=lambda index: trace.frame_of[index].depth),
    )
    return sorted(islice(dict.fromkeys(by_importance), MOST_STEPS))


def _place(cursor: Cursor) -> str:
    """The call in play, inside its level."""
    frames = cursor.frame.stack[cursor.within(common.CodeCall).frame.depth :]
    return " › ".join(names_of(frame.call)[0] for frame in frames)


def _slips(run: Run, index: int, tag: str = "") -> list[Paragraph]:
    return [
        Paragraph(explain_slip(run, slip), tag=tag, colour="warning" if slip.harmless else "bad")
        for slip in (run.truth.slips if run.truth else ())
        if slip.index == index
    ]


def _is_illustrated(cursor: Cursor) -> bool:
    step, following = cursor.step, cursor.forward().step
    if isinstance(step, common.EuclidRow):
        return not isinstance(following, common.EuclidRow)
    if isinstance(step, constant_weight.BucketNamed):
        return not isinstance(following, constant_weight.BucketNamed)
    if isinstance(step, constant_weight.ParityRestored):  # an error there is named by no other step
        return bool(step.moves) and not cursor.latest(constant_weight.BucketNamed)
    return isinstance(step, extract.Returned | extract.NoOneFound | reed_solomon.SymbolsCorrected)


def _illustration(run: Run, cursor: Cursor, form: Form) -> Iterator[Block]:
    step = cursor.step
    if isinstance(step, extract.Returned | extract.NoOneFound):
        yield word_figure(run, cursor)
    elif isinstance(step, constant_weight.BucketNamed | constant_weight.ParityRestored):
        yield BucketFigure(buckets_at(cursor, run.truth), form)
    else:
        euclid = isinstance(step, common.EuclidRow)
        table = (working_table if euclid else symbol_table)(cursor, form)
        if table and table.size <= _LARGEST_TABLE:
            yield table
