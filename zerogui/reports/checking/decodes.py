"""Explains wrong decodes: what the right decoder does, and at which step."""

from collections.abc import Iterable
from itertools import groupby

from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.explain.layout import Layout
from zerogui.explain.listing import names_of, number_of
from zerogui.explain.narration import narrate
from zerogui.explain.notation import bits, counted
from zerogui.lab.checking.answers import DecodeAnswer
from zerogui.lab.checking.decoder_faults import DecoderFault, Feature, WrongDecode
from zerogui.lab.checking.mistakes import Mistake
from zerogui.lab.checking.situations import Situation
from zerogui.reports.checking.finding import Explanation, Finding, different
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall, within
from zerogui.words.distances import zero_distance

# Each ends the phrase "words in which …".
_SITUATIONS = {
    Situation.ANY: "there are at most t errors, or none",
    Situation.DAMAGED: "there is an error to correct",
    Situation.LATER_ROUND: "Algorithm 2 needs more than one round",
    Situation.CHECK_LOST: "the check is lost, but Z is undamaged",
    Situation.KEY_ON_MARKER: "the key index falls on the marker's 1",
    Situation.KEY_AFTER_HEAD: "the key index falls just after a 1",
    Situation.SHORT_MARKER: "the marker has too few zeros",
    Situation.LONG_MARKER: "more zeros than the marker's stand before its 1",
    Situation.WRONG_SYMBOL: "a symbol is read as another symbol",
    Situation.ERASED_SYMBOL: "a symbol is erased",
    Situation.CORRECTED_SYMBOL: "the inner code corrects a symbol",
    Situation.LATER_BLOCK: "a block after the first has changed its length",
    Situation.REPEATED_ROOT: "one bucket has several errors, so a root repeats",
    Situation.PARITY_BUCKET: "the last bucket has an error",
    Situation.FIRST_BUCKET: "the first bucket has an error",
    Situation.LAST_ROOT: "the last bucket but one has an error",
    Situation.INSERTION: "an inserted zero must be located",
    Situation.DELETION: "a deleted zero must be located",
    Situation.BOTH_KINDS: "one part has both insertions and deletions",
    Situation.ROUNDED: "a bucket of the base code must be rounded",
    Situation.ODD_BUDGET: "t − δ is odd, so τ₋ is rounded down",
    Situation.LONGEST: "the length has grown by t",
    Situation.SHORTEST: "the length has shrunk by t",
    Situation.ALL_ERRORS: "there are exactly t errors",
}
_DOUBT = "It gets most such words right, so the cause may lie elsewhere."


def decoder_finding(fault: DecoderFault) -> Finding:
    """The words for one group."""
    first, wrong = fault.cases[0], len(fault.cases)
    cases, lines = different(fault.cases)
    share = f"{wrong:,} of {counted(fault.out_of, 'word')}"
    kind, plan = fault.feature.kind, first.answer.plan
    if isinstance(kind, Situation):
        situation = _SITUATIONS[kind] + _level(fault.feature, first)
        subject, title = f"it fails when {situation}", f"It fails on {share} in which {situation}."
        if kind in (Situation.ANY, Situation.DAMAGED):
            subject = "it fails on words that must be corrected"
        if kind is Situation.ANY and wrong == fault.out_of and _only_gives_up(fault):
            subject = "it gives up on every word that must be corrected"
    else:
        cursor = Cursor(code_for(plan.design).trace(first.answer.received).tree, first.step)
        step = f"“{narrate(cursor).title}”"  # a student's sheet does not have the line's number
        subject = f"it accepts words that must be refused ({step})"
        title = f"It accepts {share} that must be refused at {_place(cursor)} ({step})."
    causes = [_DOUBT] if isinstance(kind, Situation) and 2 * wrong < fault.out_of else []
    if fault.mistakes:
        subject = mistakes_in_words(fault.mistakes, plan)
        causes = [f"The answers fit a known mistake: {subject}."]
    return Finding(
        plan, "Decoder", subject, title, tuple(causes), lines, lambda i: _explanation(cases[i])
    )


def _only_gives_up(fault: DecoderFault) -> bool:
    return all(case.answer.decoded is None for case in fault.cases)


def mistakes_in_words(mistakes: Iterable[Mistake], plan: Plan) -> str:
    """Each with its level, joined by "or"."""
    places = {None: "every level", plan.base.t: f"base {plan.base.letter}"}
    return ", or ".join(
        f"{places.get(level, f'level {level}')} {', or '.join(m.slip.value for m in same)}"
        for level, same in groupby(mistakes, lambda mistake: mistake.level)
    )


def _level(feature: Feature, case: WrongDecode) -> str:
    is_news = feature.level is not None and case.answer.plan.levels
    return f" (at level t = {feature.level})" if is_news else ""


def _place(cursor: Cursor) -> str:
    """Such as "S3.3 of Algorithm 1, t = 2"."""
    name, level = names_of(cursor.frame.call)[0], f", t = {cursor.call(CodeCall).t}"
    return f"{number_of(cursor.step.line)} of {name.removesuffix(level)}{level}"


def _explanation(case: WrongDecode) -> Explanation:
    answer, design = case.answer, case.answer.plan.design
    # A miscorrection is the right answer too. It is shown against the codeword that it finds.
    data = case.ours or _sent(answer)
    run = run_of(Scenario(design, data, answer.received))
    cursor = Cursor(run.trace.tree, case.step)
    told = narrate(cursor)
    if case.ours is not None:
        errors = counted(run.trace.result.errors or 0, "error")
        away = f"{errors} away" if run.trace.result.errors else "this very word"
        right = f"The right answer is {bits(case.ours)}, whose codeword is {away}."
    elif answer.plan.corrects_all:
        right = "The right answer is null: no codeword has as many ones as this word."
    else:
        right = f"The right answer is null: no codeword is within {counted(design.t, 'error')}."
    return Explanation(
        f"Line {answer.line:,}: decode {bits(answer.received)}",
        run.alignment,
        ("Nearest" if case.ours else "Sent", "Received"),
        Layout(run.encoding) if run.encoding else None,
        None,
        (right, _their_answer(answer)),
        f"Our step {_place(cursor)}",
        (f"{told.title}. {told.text}",),
        Scenario(design, data, answer.received, step=address_of(cursor)),
        aligned=run.damage is not None,
    )


def _sent(answer: DecodeAnswer) -> str | None:
    """In an assignment, a line's bits have nothing to do with its received word."""
    code = code_for(answer.plan.design)
    errors = zero_distance(code.encode(answer.bits), answer.received) if answer.bits else None
    return answer.bits if within(errors, 2 * code.t + 2) else None


def _their_answer(answer: DecodeAnswer) -> str:
    if answer.decoded is None:
        return "Their answer is null: their decoder gave up."
    start, k = f"Their answer is {bits(answer.decoded)}", answer.plan.k
    if len(answer.decoded) != k:
        return f"{start}, which has {counted(len(answer.decoded), 'bit')} instead of k = {k:,}."
    distance = zero_distance(code_for(answer.plan.design).encode(answer.decoded), answer.received)
    if distance is None:
        return f"{start}, whose codeword has another number of ones than this word."
    return f"{start}, whose codeword is {counted(distance, 'error')} away."
