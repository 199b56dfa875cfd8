"""Algorithm 1 for σ-codes: a weighted sum for one error, and a product of factors for more."""

from zerogui.algebra.polynomials import Polynomial
from zerogui.algebra.sigma import buckets_named_by, sigma_of
from zerogui.explain import arithmetic
from zerogui.explain.algorithms.constant_weight.locating import asker
from zerogui.explain.algorithms.constant_weight.sums import sum_in
from zerogui.explain.buckets import Buckets
from zerogui.explain.notation import Form, polynomial, sup
from zerogui.explain.scenes.clock import by_the_clock
from zerogui.explain.scenes.euclid import euclid_rows
from zerogui.explain.scenes.factors import (
    cancelled,
    cancelling,
    error_factors,
    power,
    product_figure,
    sum_text,
    weighted_sum,
)
from zerogui.explain.scenes.parts import (
    Working,
    error_name,
    error_style,
    fraction,
    gap_mark,
    result,
    working,
)
from zerogui.explain.scenes.scene import Pointer, Scene, SceneContext, Zeros, failure, show
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    BRIEFEST,
    CHIP_HEIGHT,
    LEFT,
    TIGHT,
    TOP,
    Figure,
    Flexible,
    above,
    beside,
    blank,
    caption,
    chip,
    either,
    grid,
    line,
    optional,
    row,
    text,
    then,
)
from zerogui.picture.shapes import NOTHING, Picture, Space, arrow
from zerogui.trace.records import constant_weight as steps

_MOST_NAMED = 5
_FROM_THE_TRUTH = "known only from the sent word"


@show.register
def _(step: steps.SigmaComputed, at: SceneContext) -> Scene:
    call, buckets = at.cursor.call(steps.Decode), at.buckets
    if call.t == 1:
        return _on_the_clock(at)
    same = step.sigma == call.sigma
    verdict = chip("✓ the same", styles.GOOD) if same else chip("they differ", styles.WARNING)
    picture = working(
        ("multiply the factors", product_figure(at, buckets.received[:-1], call.t)),
        (f"keep up to z{sup(call.t)}", result(f"σ = {at.fitted(step.sigma, 30)}")),
        (
            f"{asker(at.cursor)} asks for",
            beside(text(f"σ̃ = {at.fitted(call.sigma, 30)}", size=1.25), verdict, gap=1.5),
        ),
    )
    return _with_factors(at, picture)


@show.register
def _(step: steps.DifferenceTaken, at: SceneContext) -> Scene:
    return _on_the_clock(at)


@show.register
def _(step: steps.SigmasDivided, at: SceneContext) -> Scene:
    call, buckets = at.cursor.call(steps.Decode), at.buckets
    explains = _explains(at, buckets)
    sigmas = at.cursor.known(steps.SigmaComputed).sigma, call.sigma
    has = fraction(*(_row(text(at.fitted(s, 14 if explains else 36), size=1.15)) for s in sigmas))
    names = _two_names(text("received  σ"), text(f"{asker(at.cursor)}'s  σ̃"))
    known = caption("what the decoder has")
    ratio = beside(names, above(has, optional(known, brevity=BRIEFEST), gap=0.3), align=TOP)
    if buckets.sent is not None and explains:
        words, why = (buckets.received[:-1], buckets.sent[:-1]), caption(_FROM_THE_TRUTH)

        def in_one_line(factors: Figure) -> Figure:
            lines = [[names, factors, text("≡", size=1.3), has], [NOTHING, why, NOTHING, known]]
            return grid(lines, gap=0.7)

        def stacked(factors: Figure) -> Figure:
            return above(above(factors, why, gap=0.3), ratio, gap=1)

        factors, fewer = cancelling(at, *words), cancelled(at, *words)
        brief = either(in_one_line(fewer), optional(stacked(fewer), ratio))
        ratio = either(in_one_line(factors), optional(stacked(factors), brief, TIGHT))
    quotient = f"S = σ / σ̃ ≡ {at.fitted(step.series, 30)}   {_modulus(at)}"
    few = call.t < arithmetic.MOST_TERMS
    tip = arithmetic.working_of(arithmetic.ratio_terms(at.field, *sigmas, call.t * few))
    return _with_factors(at, above(ratio, result(quotient, tip=tip), gap=0.7))


@show.register
def _(step: steps.EuclidRow, at: SceneContext) -> Scene:
    equation = f"in every row:   remainder ≡ cofactor · S   {_modulus(at)}"
    return _with_factors(at, above(result(equation), _euclid(at, 4), gap=0.5))


@show.register
def _(step: steps.LocatorsFound, at: SceneContext) -> Scene:
    table, rows = _euclid(at, 1), at.cursor.so_far(steps.EuclidRow)
    divisor = at.element(rows[-1].cofactor[0] if rows else 1)
    divisor = f"÷ ({divisor})" if "+" in divisor else f"÷ {divisor}"
    insertions, deletions = _locator(at, step.insertions, True), _locator(at, step.deletions, False)
    listed = working(
        (f"insertions: remainder {divisor}", insertions),
        (f"deletions: cofactor {divisor}", deletions),
    )
    arrows = Flexible(lambda _: _under_the_row(table.fit(), divisor, insertions, deletions))
    found = either(arrows, above(table, listed, gap=0.6))
    equation = result(f"key equation:   insertions ≡ deletions · S   {_modulus(at)}")
    return _with_factors(at, above(optional(equation, brevity=BRIEFEST), found, gap=0.5))


def _under_the_row(table: Picture, divisor: str, insertions: Figure, deletions: Figure) -> Picture:
    """Each locator under the polynomial that it comes from."""
    remainder, cofactor = table.cell("remainder"), table.cell("cofactor")
    top, middle = table.height + 1.8, (remainder.centre + cofactor.centre) / 2
    shapes, left, right = list(table.shapes), 0.0, table.width
    for cell, locator, ink, name in (
        (remainder, insertions, "inserted", "insertions"),
        (cofactor, deletions, "deleted", "deletions"),
    ):
        found = above(locator, line(name, styles.Style(ink)), gap=0.1).fit()
        x = cell.centre - found.width / 2
        x = min(x, middle - 0.4 - found.width) if cell is remainder else max(x, middle + 0.4)
        shapes += arrow((cell.centre, cell.bottom + 0.2), (cell.centre, top - 0.2), ink=ink)
        shapes += line(divisor, styles.Style(ink)).at(cell.centre + 0.5, top - 1.65)
        shapes += found.at(x, top)
        left, right = min(left, x), max(right, x + found.width)
    return Picture(right - left, top + 3.3, Picture(shapes=tuple(shapes)).at(-left, 0))


@show.register
def _(step: steps.NoLocators, at: SceneContext) -> Scene:
    reason = "the cofactor starts with 0, and a product of factors with 1"
    return _with_factors(at, failure(reason, _euclid(at, 3)))


@show.register
def _(step: steps.DoesNotSplit, at: SceneContext) -> Scene:
    if at.cursor.call(steps.Decode).t == 1:
        return _on_the_clock(at)
    found = at.cursor.known(steps.LocatorsFound)
    evidence = working(
        ("insertions", _locator(at, found.insertions, inserted=True)),
        ("deletions", _locator(at, found.deletions, inserted=False)),
    )
    return _with_factors(
        at, failure(f"no bucket's factor divides {_left_over(at, step.leftover, 22)}", evidence)
    )


def named_buckets(at: SceneContext) -> Scene:
    """Each factor that has been read so far points at its bucket."""
    if at.cursor.call(steps.Decode).t == 1:
        return _on_the_clock(at)
    so_far = at.cursor.so_far(steps.BucketNamed)
    cells, pointers = {}, []
    for named in so_far[-_MOST_NAMED:]:
        style, name = error_style(named.change), f"error {named.bucket}"
        factor = chip(power(at, named.bucket, abs(named.change)), style, name=name)
        fault = line(error_name(named.bucket, named.change), style)
        cells[named.bucket] = above(factor, fault, gap=0.2).fit()
        pointers.append(Pointer(name, named.bucket, style.ink))

    def latest(space: Space) -> Picture:
        """As many as one line holds, since an arrow cannot pass another line."""
        pitch = max(cell.width for cell in cells.values()) + 1.2
        shown = sorted(list(cells)[-space.less(1.5).holds(pitch, _MOST_NAMED) :])
        more = gap_mark() if len(so_far) > len(shown) else NOTHING
        return row(more, *(cells[bucket] for bucket in shown), gap=1.2, align=TOP)

    found = at.cursor.known(steps.LocatorsFound)
    locators = fraction(
        *(
            then(_locator(at, locator, inserted), _unnamed)
            for locator, inserted in ((found.insertions, True), (found.deletions, False))
        )
    )
    names = _two_names(caption("insertions"), caption("deletions"))
    picture = above(
        blank(height=1.6),
        Flexible(latest),
        optional(beside(result("S ≡"), locators, names)),
        gap=0.7,
    )
    return _with_factors(at, picture, *pointers)


def _with_factors(at: SceneContext, picture: Figure, *pointers: Pointer) -> Scene:
    note = f"all {at.arithmetic}, keeping terms up to z{sup(at.cursor.call(steps.Decode).t)}"
    if at.field.degree > 1 and at.form is Form.INTEGER:
        note += "; its numbers do not add as integers"
    is_worked = at.field.degree > 1 and any(cell.tip for cell in picture.fit().cells)
    what = "factor" if isinstance(at.cursor.step, steps.SigmaComputed) else "result"
    hint = f"a {what} for its working" * is_worked
    return Scene(picture, at.buckets, Zeros.FACTORS, pointers, note, hint)


def _modulus(at: SceneContext) -> str:
    return f"(mod z{sup(at.cursor.call(steps.Decode).t + 1)})"


def _row(figure: Figure) -> Figure:
    """As high as a row of factors."""
    return then(figure, lambda picture: row(picture, blank(height=CHIP_HEIGHT), gap=0))


def _two_names(upper: Figure, lower: Figure) -> Picture:
    """To stand beside a fraction."""
    return above(_row(upper), _row(lower), gap=0.6, align=LEFT).fit()


def _unnamed(picture: Picture) -> Picture:
    return picture._replace(shapes=tuple(cell._replace(name="") for cell in picture.cells))


def _explains(at: SceneContext, buckets: Buckets) -> bool:
    """Whether the sent buckets are known, and σ̃ is really theirs."""
    call = at.cursor.call(steps.Decode)
    return buckets.sent is not None and sigma_of(at.field, buckets.sent[:-1], call.t) == call.sigma


def _euclid(at: SceneContext, rows: int) -> Figure:
    terms, series = at.cursor.call(steps.Decode).t + 1, at.cursor.known(steps.SigmasDivided).series
    return euclid_rows(at, terms, series, at.cursor.known(steps.BudgetSplit).plus, rows)


def _locator(at: SceneContext, locator: Polynomial, inserted: bool) -> Figure:
    """As a product of the buckets' factors, and whatever is left over."""
    call = at.cursor.frame.call
    ones = at.cursor.trace.word.count("1", call.span.start, call.span.stop)
    errors, leftover = buckets_named_by(at.field, locator, ones)
    if leftover == (1,):
        return error_factors(at, errors, inserted, tip=_scaling(at, locator, errors, inserted))
    factors = error_factors(at, errors, inserted, 8) if errors else NOTHING
    return beside(factors, chip(_left_over(at, leftover, 14), styles.WARNING), gap=0.2)


def _left_over(at: SceneContext, leftover: Polynomial, ems: float) -> str:
    """In factors, as the narration writes it, if there is room."""
    factors = at.factors(leftover)
    return factors if text_width(factors) <= ems else at.fitted(leftover, ems)


def _scaling(at: SceneContext, locator: Polynomial, errors: dict[int, int], inserted: bool) -> str:
    """The working from the last row of Euclid to a locator, and from its factors to the same."""
    field, rows = at.field, at.cursor.so_far(steps.EuclidRow)
    if len(locator) > arithmetic.MOST_TERMS:
        return ""
    terms = []
    if rows:
        side = rows[-1].remainder if inserted else rows[-1].cofactor
        terms = arithmetic.scaled_terms(field, side, field.inverse(rows[-1].cofactor[0]))
    elements = [bucket for bucket, times in errors.items() for _ in range(times)]
    terms += [
        each for step in arithmetic.sigma_steps(field, elements, len(elements)) for each in step
    ]
    return f"The locator is {polynomial(field, locator)}\n{arithmetic.working_of(terms)}".strip()


def _on_the_clock(at: SceneContext) -> Scene:
    """One error moves the weighted sum by the number of its bucket."""
    buckets, modulus, step = at.buckets, at.field.order, at.cursor.step
    received = weighted_sum(buckets.received[:-1]) % modulus
    wanted = sum_in(at.field, at.cursor.call(steps.Decode).sigma)
    lines: list[Working] = [
        ("add up the numbers", sum_text(buckets.received[:-1])),
        ("on the clock, that is", chip(f"{received:,}", styles.CURRENT)),
        (f"{asker(at.cursor)} asks for", chip(f"{wanted:,}", styles.GOOD)),
    ]
    turn = 0
    if at.cursor.latest(steps.DifferenceTaken):
        gained = at.cursor.known(steps.BudgetSplit).plus
        turn = (received - wanted) % modulus if gained else -((wanted - received) % modulus)
        words = f"{abs(turn):,} {'too far' if gained else 'short'}" if turn else "the same"
        style = error_style(-turn) if turn else styles.GOOD
        lines[1] = (lines[1][0], chip(f"{received:,}", style))  # as on the clock
        lines.append(("so the sum is", text(words, style, 1.25)))
        if isinstance(step, steps.BucketNamed):
            lines.append(("it names", chip(error_name(step.bucket, step.change), style)))
        elif step.failed:
            lines.append(("it names", failure(f"no bucket {abs(turn):,} is in the sum")))
    picture = by_the_clock(lines, modulus, wanted, received, turn)
    return Scene(picture, buckets, Zeros.WEIGHTS, note="each zero counts as its bucket's number")
