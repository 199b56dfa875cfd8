"""Where a decode left the truth, why, and whether that mattered."""

from zerogui.codes.survey import Role
from zerogui.explain.layout import Layout
from zerogui.explain.listing import names_of, number_of
from zerogui.explain.notation import counted, errors_of, sub, symbol_name
from zerogui.explain.table import Table
from zerogui.explain.verdict import verdict_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.truth import Slip, Truth
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall
from zerogui.words.span import Span


def went_wrong(run: Run) -> bool:
    """Whether to offer "Where did it go wrong?": the decode failed, and a step can be blamed."""
    return run.outcome is not Outcome.CORRECTED and bool(run.truth and run.truth.slips)


def slip_at(truth: Truth, index: int) -> Slip | None:
    """The slip that step `index` follows from, if it disagrees with the truth."""
    earlier = [slip for slip in truth.slips if slip.index <= index]
    return None if truth.agrees[index] else earlier[-1]


def explain_slip(run: Run, slip: Slip) -> str:
    assert run.truth is not None
    cursor = Cursor(run.trace.tree, slip.index)
    sequel = _what_came_of_it(cursor, run.truth, slip, run.radius)
    return f"{_what_happened(cursor, run.truth)} {sequel}"


def no_slip(run: Run) -> str:
    """Why there is no wrong step to show."""
    if run.sent is None:
        return "This decode is blind: without the sent word, no step can be called wrong."
    return "Every step agrees with the truth." if run.truth else verdict_of(run).promise


def error_table(layout: Layout, truth: Truth, t: int) -> Table:
    """Each part's errors. A level's t has to cover its own parts and all that follow them."""
    end = layout.parts[-1].span.stop

    def row(index: int) -> list[str]:
        part = layout.parts[index]
        cells = [part.names[0].partition(" · ")[0], *map(str, truth.errors_in(part.span))]
        if part.role is Role.MARKER:
            return [*cells, ""]
        total, budget = sum(truth.errors_in(Span(part.span.start, end))), t - index // 2
        return [*cells, f"{total}, for t = {budget}" + "  ✗ over" * (total > budget)]

    return Table("Errors", ("part", "+", "−", "from here to the end"), len(layout.parts), row)


def _errors(inserted: int, deleted: int) -> str:
    return errors_of(insertion=inserted, deletion=deleted)


def _what_happened(cursor: Cursor, truth: Truth) -> str:
    step, call, code = cursor.step, cursor.frame.call, cursor.call(CodeCall)
    if isinstance(call, extract.Extract):
        return _missed_marker(cursor, call, truth)
    if isinstance(call, constant_weight.Decode):
        return _misjudged_piece(cursor, call, truth)
    if isinstance(call, reed_solomon.Round | reed_solomon.ReedSolomon) and not isinstance(
        step, common.Judged
    ):
        return _lost_round(cursor, truth)
    errors = _errors(*truth.errors_in(truth.encoder_of(cursor).span))
    has = f"The word of level t = {code.t} has {errors}"
    if isinstance(step, common.Judged):
        return f"{has}. The estimate is right, but is refused: only {step.limit} may be corrected."
    if isinstance(step, common.LengthRefused):
        return f"{has}, so its length is off by {abs(step.delta)}, more than t = {code.t}."
    if isinstance(step, common.Estimated):
        return f"{has}, more than t = {code.t}, and passes for other information."
    if isinstance(step, recursive.CheckReturned):
        return f"{has}, and its check did not come back as it was sent."
    return f"{has}, against a budget of {code.t}."


def _missed_marker(cursor: Cursor, call: extract.Extract, truth: Truth) -> str:
    piece, budget = truth.piece_of(cursor), cursor.caller().known(common.BudgetSplit)
    errors = _errors(*truth.errors_in(Span(piece.start, piece.stop + call.zeros + 1)))
    step = cursor.step
    if isinstance(step, extract.OneFound) and truth.marker_shift(cursor, step.position) < 0:
        return (
            f"{errors} before the marker's 1, but τ₊ = {budget.plus}, so Extract cut at a data bit."
        )
    return (
        f"{errors} before the marker's 1, but τ₋ = {budget.minus}, so that 1 slipped in front of "
        "the key index and Extract missed it."
    )


def _misjudged_piece(cursor: Cursor, call: constant_weight.Decode, truth: Truth) -> str:
    caller = cursor.caller().step
    if isinstance(caller, reed_solomon.SymbolTaken):
        name = f"Symbol {symbol_name(caller.position)}"
    else:
        name = "Z" if isinstance(caller, recursive.CheckRead) else "The block"
    needed = truth.needed_moves(cursor)
    if needed is None:
        return (
            f"{name} was cut out wrongly and has other ones than were sent, so it cannot be mended."
        )
    changes = needed.values()
    lost = sum(change for change in changes if change > 0)
    has = f"{name} has {_errors(lost - sum(changes), lost)}"
    budget = cursor.latest(constant_weight.BudgetSplit)
    if budget is None or isinstance(cursor.step, constant_weight.Judged):
        most = f"only {call.limit}" if call.limit else "none"
        return f"{has}, and Algorithm 1 may correct {most} here."
    ending = "finds no explanation" if cursor.step.failed else "is led to a false explanation"
    return f"{has}, but τ₊ = {budget.plus} and τ₋ = {budget.minus}, so Algorithm 1 {ending}."


def _lost_round(cursor: Cursor, truth: Truth) -> str:
    reads = cursor.within(reed_solomon.Round).so_far(reed_solomon.SymbolRead)
    erased = sum(read.value is None for read in reads)
    wrong = sum(read.value not in (None, truth.symbols[read.position]) for read in reads)
    return (
        f"This round has {counted(erased, 'erasure')} and {counted(wrong, 'wrong symbol')}, which "
        f"cost {erased + 2 * wrong} checks; the code has {cursor.call(reed_solomon.Decode).checks}."
    )


def _what_came_of_it(cursor: Cursor, truth: Truth, slip: Slip, radius: int | None) -> str:
    if slip.mended_at is not None:
        mended = cursor.to(slip.mended_at)
        if mended.latest(recursive.HeadKept):
            t = mended.call(CodeCall).t
            return f"This is harmless: X{sub(t)} is intact, so it needs no check."
        where = f"{number_of(mended.step.line)} of {names_of(mended.frame.call)[0]}"
        return f"This is harmless: the estimate at {where} is right in spite of it."
    top = cursor.start()
    total = sum(truth.errors_in(truth.encoder_of(top).span))
    role = "This is the cause of the verdict" if slip == truth.cause else "This adds to the damage"
    bound = f"t = {top.call(CodeCall).t}" if radius is None else f"ρ = {radius}"
    return f"{role}; the whole word has {counted(total, 'error')}, and {bound}."
