"""Where a decode left the truth, why, and whether that mattered."""

from zerogui.codes.survey import Role
from zerogui.explain.algorithms.common.narration import code_word, subject
from zerogui.explain.layout import Layout
from zerogui.explain.listing import names_of, number_of
from zerogui.explain.narration import Context
from zerogui.explain.notation import at_most, capital, counted, errors_of, some, sub
from zerogui.explain.table import Table
from zerogui.lab.truth import Slip, Truth
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall
from zerogui.words.span import Span


def explain_slip(run: Run, slip: Slip) -> str:
    """What went wrong at a slip, and what came of it."""
    assert run.truth is not None
    cursor = Cursor(run.trace.tree, slip.index)
    sequel = _what_came_of_it(cursor, run.truth, slip, run.radius)
    return f"{what_happened(cursor, run.truth)} {sequel}"


def error_table(layout: Layout, truth: Truth, t: int) -> Table:
    """Each part's errors. A level's t has to cover its own parts and all that follow them."""
    end = layout.parts[-1].span.stop

    def row(index: int) -> list[str]:
        part = layout.parts[index]
        cells = [part.names[0].partition(" · ")[0], *map(str, truth.errors_in(part.span))]
        if part.role is Role.MARKER:
            return [*cells, ""]
        total, budget = sum(truth.errors_in(Span(part.span.start, end))), t - index // 2
        if part.role is Role.BASE and layout.base.corrects_all:
            return [*cells, f"{total}, for any number"]
        return [*cells, f"{total}, for t = {budget}{'  ✗ over' if total > budget else ''}"]

    return Table("Errors", ("part", "+", "−", "from here to the end"), len(layout.parts), row)


def _errors(inserted: int, deleted: int) -> str:
    return errors_of(insertion=inserted, deletion=deleted)


def what_happened(cursor: Cursor, truth: Truth) -> str:
    """Which errors made the slip at the cursor, and how."""
    step, call, code = cursor.step, cursor.frame.call, cursor.call(CodeCall)
    if isinstance(call, extract.Extract):
        return _missed_marker(cursor, call, truth)
    if isinstance(call, constant_weight.Decode):
        return _misjudged_piece(cursor, call, truth)
    errors = _errors(*truth.errors_in(truth.encoder_of(cursor).span))
    has = f"{capital(code_word(Context(cursor)))} has {errors}"
    if isinstance(step, common.Judged):
        allowed = at_most(step.limit or 0, "error")
        return f"{has}. The estimate is right, but is refused: {allowed} may be corrected."
    if isinstance(call, reed_solomon.Round | reed_solomon.ReedSolomon):
        return _lost_round(cursor, truth)
    if isinstance(step, common.LengthRefused):
        return f"{has}, so its length is off by {abs(step.delta)}, more than t = {code.t}."
    ending = "fits no information" if step.failed else "passes for other information"
    return f"{has}, more than t = {code.t}, and {ending}."


def _missed_marker(cursor: Cursor, call: extract.Extract, truth: Truth) -> str:
    piece, budget = truth.piece_of(cursor), cursor.caller().known(common.BudgetSplit)
    errors = _errors(*truth.errors_in(Span(piece.start, piece.stop + call.zeros + 1)))
    step, moved = cursor.step, f"The marker's 1 comes after {errors}"
    if isinstance(step, extract.OneFound) and truth.marker_shift(cursor, step.position) < 0:
        return f"{moved}, but τ₊ = {budget.plus}, so Extract cut at a data bit."
    return (
        f"{moved}, but τ₋ = {budget.minus}, so it slipped in front of the key index and Extract "
        "missed it."
    )


def _misjudged_piece(cursor: Cursor, call: constant_weight.Decode, truth: Truth) -> str:
    errors = _errors(*truth.errors_of_piece(cursor) or (0, 0))
    has = f"{capital(subject(Context(cursor)))} has {errors}"
    budget = cursor.latest(constant_weight.BudgetSplit)
    if budget is None or isinstance(cursor.step, constant_weight.Judged):
        return f"{has}, and Algorithm 1 may correct {at_most(call.limit, 'error')} here."
    ending = "finds no explanation" if cursor.step.failed else "is led to a false explanation"
    return f"{has}, but τ₊ = {budget.plus} and τ₋ = {budget.minus}, so Algorithm 1 {ending}."


def _lost_round(cursor: Cursor, truth: Truth) -> str:
    reads = cursor.within(reed_solomon.Round).so_far(reed_solomon.SymbolRead)
    number = cursor.call(reed_solomon.Round).number
    erased = sum(read.value is None for read in reads)
    wrong = sum(map(truth.is_misread, reads))
    checks = cursor.call(reed_solomon.Decode).checks
    return (
        f"Round {number} has {some(erased, 'erasure')} and {some(wrong, 'wrong symbol')}, at a "
        f"cost of {erased + 2 * wrong} checks; the code has {checks}."
    )


def _what_came_of_it(cursor: Cursor, truth: Truth, slip: Slip, radius: int | None) -> str:
    if slip.mended_at is not None:
        mended = cursor.to(slip.mended_at)
        if mended.latest(recursive.HeadKept):
            level = sub(mended.call(CodeCall).t)
            return f"This is harmless: Z{level} is X{level} as it was sent, and needs no check."
        where = f"{number_of(mended.step.line)} of {names_of(mended.frame.call)[0]}"
        return f"This is harmless: the estimate at {where} is right in spite of it."
    top = cursor.start()
    total = truth.errors_of_level(top)
    role = "This is the cause of the verdict" if slip == truth.cause else "This adds to the damage"
    bound = f"t = {top.call(CodeCall).t}" if radius is None else f"ρ = {radius}"
    return f"{role}; the whole word has {counted(total, 'error')}, and {bound}."
