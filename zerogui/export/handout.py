"""A whole decode, or one step of it, as an article."""

from collections.abc import Iterator
from itertools import chain, islice

from zerogui.explain import notation
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.key_steps import key_steps
from zerogui.explain.layout import Layout
from zerogui.explain.listing import names_of, number_of
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import scene_of
from zerogui.explain.verdict import summary, verdict_of
from zerogui.explain.word_picture import WordPicture, word_at
from zerogui.export.article import (
    Article,
    Block,
    Heading,
    Paragraph,
    SceneFigure,
    notes_from,
    title_from,
)
from zerogui.reports import designs
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, reed_solomon

MOST_STEPS, MOST_FIGURES = 240, 16
_FINDINGS = (constant_weight.BucketNamed, constant_weight.ErrorsUndone, reed_solomon.ErrorsLocated)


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
    blocks: list[Block] = [
        Paragraph(f"{where} · k = {run.plan.k:,}, t = {run.plan.t}", colour="muted"),
        word_figure(run, cursor, scenario.channel is Channel.STICKY),
        _scene(run, cursor, Form.INTEGER),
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


def word_figure(run: Run, cursor: Cursor | None = None, sticky: bool = False) -> WordPicture:
    """The two words, and with a `cursor` the ladder at that step."""
    layout = Layout(run.encoding) if run.encoding else None
    if cursor:
        return word_at(cursor, run, layout, sticky=sticky)
    return WordPicture(run.alignment, layout, sticky=sticky, aligned=run.damage is not None)


def working(run: Run, form: Form = Form.INTEGER, figures: int = MOST_FIGURES) -> Iterator[Block]:
    """The narration, with the scenes of the key steps."""
    cursors = [Cursor(run.trace.tree, index) for index in _chosen_steps(run)]
    keys = set(key_steps(run.trace.tree))
    telling = sorted((each for each in cursors if each.index in keys), key=_need_for_a_picture)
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
            yield _scene(run, cursor, form)
        before = cursor


def _chosen_steps(run: Run) -> list[int]:
    trace = run.trace.tree
    everything = range(len(trace))
    slips = (slip.index for slip in (run.truth.slips if run.truth else ()))
    share = MOST_STEPS // 8
    by_importance = chain(
        everything[:share],
        everything[-share:],
        islice(slips, share),
        islice((i for i in everything if isinstance(trace.steps[i], _FINDINGS)), share),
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


def _need_for_a_picture(cursor: Cursor) -> tuple[bool, int]:
    """Sorts the steps that find something first, and among them those of the outer levels."""
    finds = isinstance(cursor.step, (*_FINDINGS, extract.Returned)) or cursor.step.failed
    return not finds, cursor.frame.depth


def _scene(run: Run, cursor: Cursor, form: Form) -> SceneFigure:
    truth = None if cursor.trace is run.encoding else run.truth
    return SceneFigure(scene_of(cursor, run.plan, truth, form), form)
