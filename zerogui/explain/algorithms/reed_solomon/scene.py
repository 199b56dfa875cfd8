"""The scenes of Algorithm 2 and of base S's encoder. All stand on one board of symbols."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.explain.algorithms.common.scene import last_test
from zerogui.explain.algorithms.reed_solomon.board import OFF_BY, Symbol, board, budget
from zerogui.explain.algorithms.reed_solomon.rounds import entrances, outer_decode, rounds_so_far
from zerogui.explain.arithmetic import MOST_TERMS, Calculation, sigma_steps, working_of
from zerogui.explain.notation import counted, sub, symbol_name
from zerogui.explain.scenes.euclid import euclid_rows
from zerogui.explain.scenes.parts import amounts, bit, bit_row, excerpt, gap_mark, labelled, working
from zerogui.explain.scenes.scene import Scene, SceneContext, failure, show
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    CENTRE,
    TOP,
    Figure,
    Flexible,
    above,
    bands,
    banner,
    beside,
    caption,
    chip,
    chip_width,
    line,
    padded,
    row,
    text,
)
from zerogui.picture.shapes import NOTHING, Space
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps
from zerogui.words.span import Span

_BELOW_EMS = 50
_MISREAD = styles.BAD._replace(fill=None, dashed=True)


@show.register
def _(step: steps.Parsed, at: SceneContext) -> Scene:
    words = [_closed(at, span, place) for place, span in enumerate(step.symbols[:2])]
    more = [gap_mark()] if len(step.symbols) > len(words) else []
    return _on_board(at, beside(*words, *more, gap=0.5, align=TOP))


@show.register
def _(step: steps.WrongWeight, at: SceneContext) -> Scene:
    ones = amounts(
        ("ones in a codeword", step.expected, styles.IDLE),
        ("ones received", step.ones, styles.BASE),
    )
    return Scene(failure("the number of ones has changed", ones))


@show.register
def _(step: steps.RoundBegun, at: SceneContext) -> Scene:
    radius = at.cursor.call(steps.Decode).tau - step.number
    rule = "change no zeros, and erase each symbol that is no inner word"
    if radius:
        rule = f"change up to {counted(radius, 'zero')} in a symbol, and erase it if that fails"
    return _on_board(at, text(f"Round {step.number}: {rule}."))


@show.register
def _(step: steps.SymbolTaken | steps.SymbolRead, at: SceneContext) -> Scene:
    word = at.cursor.known(steps.SymbolTaken).span.of(at.cursor.trace.word)
    cells: list[Figure] = [
        caption(f"{symbol_name(step.position)} arrived as"),
        bit_row(word, styles.BASE, 26),
    ]
    if isinstance(step, steps.SymbolRead):
        changed = f", with {counted(step.errors, 'zero')} changed" if step.errors else ""
        read = "erased" if step.value is None else at.element(step.value) + changed
        cells += [text(f"→ {read}", _style_of(step, at) or styles.RESULT)]
    return _on_board(at, beside(*cells))


@show.register
def _(step: steps.ErasuresCounted | steps.OuterDecoderCalled, at: SceneContext) -> Scene:
    return _on_board(at, text("Each check is one equation, and an erased symbol is one unknown."))


@show.register
def _(step: steps.TooManyErasures, at: SceneContext) -> Scene:
    return _on_board(at, failure("more erasures than checks"))


@show.register
def _(step: steps.SyndromesComputed, at: SceneContext) -> Scene:
    return _on_board(at, _syndromes(at))


@show.register
def _(step: steps.ErasuresLocated, at: SceneContext) -> Scene:
    call, field = at.cursor.call(steps.ReedSolomon), at.field
    syndromes = at.cursor.known(steps.SyndromesComputed).syndromes[:MOST_TERMS]
    points = [x for x, symbol in zip(call.locators, call.received, strict=True) if symbol is None]
    factors = (each for terms in sigma_steps(field, points, len(points)) for each in terms)
    pairs = (zip(step.locator, syndromes[j:], strict=False) for j in range(step.spare))
    sums = (Calculation(field, None, tuple(each)) for each in pairs)
    tips = [
        working_of(each) if len(points) + step.spare <= MOST_TERMS else ""
        for each in (factors, sums)
    ]
    left = working(
        ("the erasures' locator", text(at.fitted(step.locator, 36), size=1.12, tip=tips[0])),
        (
            f"leaves {counted(step.spare, 'syndrome')}",
            text(at.fitted(step.series, 36), size=1.12, tip=tips[1]),
        ),
    )
    return _on_board(at, left)


@show.register
def _(step: steps.EuclidRow, at: SceneContext) -> Scene:
    located = at.cursor.known(steps.ErasuresLocated)
    return _on_board(at, euclid_rows(at, located.spare, located.series, step.max_degree))


@show.register
def _(step: steps.ErrorsLocated, at: SceneContext) -> Scene:
    locators = at.cursor.call(steps.ReedSolomon).locators
    roots = [f"{at.element(locators[place])}, of {symbol_name(place)}" for place in step.positions]
    found = _chips(roots, styles.BAD) if roots else banner("none: no symbol is named", styles.GOOD)
    values = (_value_at(at, step.locator, locators[place]) for place in step.positions)
    tip = working_of(values) if len(step.locator) <= MOST_TERMS else ""
    locator = text(at.fitted(step.locator, 36), size=1.12, tip=tip)
    return _on_board(at, working(("the locator", locator), ("its roots", found)))


@show.register
def _(step: steps.ErrorsNotLocated, at: SceneContext) -> Scene:
    evidence = working(("the locator", at.fitted(step.locator, 36)))
    return _on_board(at, failure("it names no symbols that explain the syndromes", evidence))


@show.register
def _(step: steps.ValuesFound | steps.SymbolsCorrected, at: SceneContext) -> Scene:
    return _on_board(at, NOTHING if at.cursor.known(steps.ValuesFound).errors else _syndromes(at))


@show.register
def _(step: steps.NotCorrected, at: SceneContext) -> Scene:
    return _on_board(at, failure("no Reed-Solomon codeword is near enough"))


@show.register
def _(step: steps.NotAByte, at: SceneContext) -> Scene:
    name = symbol_name(step.position)
    return _on_board(at, failure(f"{name} = {at.element(step.value)} is too large for its bits"))


@show.register
def _(step: steps.Accepted, at: SceneContext) -> Scene:
    limit = at.cursor.back().known(steps.Judged).limit
    return last_test(at, step.data, step.distance, limit)


@show.register
def _(step: steps.RoundsExhausted, at: SceneContext) -> Scene:
    return _on_board(at, failure("no round found a codeword near enough"))


@show.register
def _(step: steps.BytesCut | steps.ChecksSolved, at: SceneContext) -> Scene:
    size, data = at.cursor.call(steps.Encode).byte_bits, at.data
    values = at.cursor.known(steps.BytesCut).values
    pieces = [
        gap_mark()
        if place is None
        else labelled(
            bit_row(data[place * size : (place + 1) * size], styles.DATA, 17),
            f"{symbol_name(place)} = {at.element(values[place])}",
        )
        for place in excerpt(len(values), [0], max(34 // size, 3))
    ]
    return _on_encoder_board(at, beside(*pieces, align=TOP))


@show.register
def _(step: steps.SymbolWritten | steps.ClosingOneWritten, at: SceneContext) -> Scene:
    written = at.cursor.known(steps.SymbolWritten)
    word = bit_row(written.span.of(at.cursor.trace.word), styles.BASE, 28)
    one = bit("1", styles.MARKER) if isinstance(step, steps.ClosingOneWritten) else NOTHING
    name = f"{symbol_name(step.position)} takes word number {written.rank:,}"
    return _on_encoder_board(at, beside(caption(name), word, one), step.position)


def _on_board(at: SceneContext, below: Figure) -> Scene:
    """The round in play, under as many earlier rounds as there is room for."""
    cursor, call = at.cursor, at.cursor.call(steps.Decode)
    doors, rounds = entrances(cursor), rounds_so_far(cursor)
    rows = {f"round {number}": _read(at, last, doors) for number, last in enumerate(rounds, 1)}
    outer = outer_decode(rounds[-1], cursor) if rounds else None
    if isinstance(cursor.step, steps.Parsed | steps.RoundBegun):
        rows[f"round {len(rounds) + 1}"], outer = [Symbol(step=door) for door in doors], None
    read = list(rows.values())[-1]
    misread = sum(symbol.style == _MISREAD for symbol in read)
    located = outer.latest(steps.ErrorsLocated) if outer else None
    named = located.positions if located else ()
    is_misled = misread and {*named} != {p for p, s in enumerate(read) if s.style == _MISREAD}
    for place in named:
        read[place] = Symbol(read[place].text, styles.BAD, read[place].step)
    erased = sum(symbol.text == "?" for symbol in read)
    if outer and (found := outer.latest(steps.ValuesFound)) and found.errors:
        rows[OFF_BY] = [Symbol(at.element(0), step=door) for door in doors]
        sums = (_power_sum(outer, found.errors, j) for j in range(len(found.errors)))
        tip = (
            "These errors give the syndromes, from S₀ on:\n" + working_of(sums)
            if len(found.errors) < MOST_TERMS
            else ""
        )
        for place, value in found.errors:
            rows[OFF_BY][place] = Symbol(at.element(value), styles.CURRENT, doors[place], tip)
    rows["result"] = [Symbol(step=door) for door in doors]
    if outer and (corrected := outer.latest(steps.SymbolsCorrected)):
        changed = dict(outer.known(steps.ValuesFound).errors)
        rows["result"] = [
            Symbol(at.element(value), styles.GOOD if place in changed else None, doors[place])
            for place, value in enumerate(corrected.symbols)
        ]
        for place, error in changed.items():
            start = outer.call(steps.ReedSolomon).received[place] or 0
            tip = working_of([Calculation(at.field, start, ((error, 1),))])
            rows["result"][place] = replace(rows["result"][place], tip=tip)
    symbols = board(rows, call.checks, _widest(at))
    costs = budget(call.checks, erased, len(named))
    if is_misled:
        real = f"the real cost is {erased + 2 * misread}, as only the sent word shows"
        costs = above(costs, caption(f"✗ {real}", styles.BAD.as_text), gap=0.2)
    note = f"symbols {at.arithmetic}"
    if any(symbol.style == _MISREAD for each in rows.values() for symbol in each):
        note = f"{at.arithmetic} · dashed red: read wrongly. Only the sent word tells this"
    figure = above(symbols, costs, padded(below, 44, 4.2, CENTRE), gap=0.8)
    return Scene(figure, note=note, hint="a symbol to step into it")


def _on_encoder_board(at: SceneContext, below: Figure, current: int | None = None) -> Scene:
    call, solved = at.cursor.call(steps.Encode), at.cursor.latest(steps.ChecksSolved)
    values = at.cursor.known(steps.BytesCut).values + (solved.values if solved else ())
    symbols = [
        Symbol(at.element(value), styles.CURRENT if place == current else None)
        for place, value in enumerate(values)
    ]
    symbols += [] if solved else [Symbol()] * call.checks
    written = board({"symbols": symbols}, call.checks, _widest(at))
    note = f"the last {counted(call.checks, 'symbol')} for checking, {at.arithmetic}"
    return Scene(above(written, below, gap=1.4), note=note)


def _read(at: SceneContext, last: Cursor, doors: list[int]) -> list[Symbol]:
    """A round's row. Symbols that it has not reached are blank."""
    symbols = [
        Symbol("?" if read.value is None else at.element(read.value), _style_of(read, at), door)
        for read, door in zip(last.so_far(steps.SymbolRead), doors, strict=False)
    ]
    symbols += [Symbol(step=door) for door in doors[len(symbols) :]]
    step = at.cursor.step
    if last.index == at.cursor.index and isinstance(step, steps.SymbolTaken | steps.SymbolRead):
        now = symbols[step.position]
        symbols[step.position] = Symbol(now.text, now.style or styles.CURRENT, now.step)
    return symbols


def _style_of(read: steps.SymbolRead, at: SceneContext) -> styles.Style | None:
    if read.value is None:
        return styles.WARNING
    if at.truth and at.truth.is_misread(read):
        return _MISREAD
    return styles.GOOD if read.errors else None


def _widest(at: SceneContext) -> str:
    """The same at every step, so that the symbols keep their places."""
    largest = at.field.order - 1
    return max(at.element(largest), "8" * len(at.element(largest - 1)), key=len)


def _closed(at: SceneContext, span: Span, place: int) -> Figure:
    word = span.of(at.cursor.trace.word)
    cells = row(bit_row(word, styles.BASE, 17).fit(), bit("1", styles.MARKER), gap=0.1)
    return labelled(cells, f"{symbol_name(place)}: {counted(word.count('1'), 'one')}, and one more")


def _syndromes(at: SceneContext) -> Figure:
    """A row of named numbers, as far as it fits."""
    values = [at.element(each) for each in at.cursor.known(steps.SyndromesComputed).syndromes]
    names = [f"S{sub(j)}" for j in range(len(values))]
    width = chip_width(*values, *names)

    def lay(space: Space) -> Figure:
        room = Space(min(space.width, _BELOW_EMS)).less(text_width("syndromes") + 3)
        shown = range(room.holds(width + 0.3, len(values)))
        more = [gap_mark()] if len(shown) < len(values) else []
        chips = [
            chip(values[j], styles.CURRENT, width, tip=_syndrome_working(at, j)) for j in shown
        ]
        heads = [line(names[j], styles.MUTED) for j in shown]
        return bands([NOTHING, line("syndromes", styles.MUTED)], [heads, [*chips, *more]], 0.3, 0.1)

    return Flexible(lay)


def _syndrome_working(at: SceneContext, power: int) -> str:
    received = at.cursor.call(steps.ReedSolomon).received
    if len(received) > 2 * MOST_TERMS or not any(received):
        return ""
    return working_of([_power_sum(at.cursor, enumerate(received), power)])


def _power_sum(outer: Cursor, values: Iterable[tuple[int, int | None]], power: int) -> Calculation:
    """Each value times that power of the point at its place, added up."""
    call = outer.call(steps.ReedSolomon)
    products = ((v, _power(call.field, call.locators[place], power)) for place, v in values if v)
    return Calculation(call.field, None, tuple(products))


def _value_at(at: SceneContext, a: Polynomial, point: int) -> Calculation:
    products = ((each, _power(at.field, point, j)) for j, each in enumerate(a))
    return Calculation(at.field, None, tuple(products))


def _power(field: Field, base: int, exponent: int) -> int:
    return reduce(field.multiply, [base] * exponent, 1)


def _chips(texts: Sequence[str], style: styles.Style) -> Figure:
    shown = texts[: int(0.8 * _BELOW_EMS / chip_width(*texts))]
    more = [gap_mark()] if len(shown) < len(texts) else []
    return beside(*(chip(each, style) for each in shown), *more, gap=0.3)
