"""Euclid's algorithm on the S of a bare word, worked by hand."""

from zerogui.algebra import polynomials
from zerogui.algebra.euclid import Row, euclid
from zerogui.algebra.polynomials import Polynomial, degree
from zerogui.algebra.sigma import sigma_of
from zerogui.explain.diagrams.parts import arithmetic, sent_word
from zerogui.explain.notation import polynomial
from zerogui.explain.scenes.parts import bit, bits, result, table, working
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, RIGHT, Figure, above, beside, caption, grid, rule, text
from zerogui.picture.shapes import NOTHING
from zerogui.picture.styles import Style
from zerogui.scenario.run import Run
from zerogui.words.buckets import buckets_of

_T = 2
_NAMES = "ABCDEFGHI"


def two_rows(run: Run) -> Scene:
    """The two rows that are plainly true, and the row that is wanted."""
    wanted = _line("wanted", "top", "bottom", "each of degree 1 at most", styles.RESULT)
    return Scene(_lines([*_known(run), wanted]), note=_note(run))


def division(run: Run) -> Scene:
    """z³ divided by S, one term of the quotient at a time."""
    field, series = arithmetic(run), _series(run, _T)
    lead, last = series[-1], _first_row(run)
    left = polynomials.monomial(_T + 1)

    def terms(a: Polynomial, style: Style) -> list[Figure]:
        def term(power: int) -> Figure:
            if power >= len(a) or not a[power]:
                return NOTHING
            sign = "+ " if power < degree(a) else ""
            return text(sign + _term(run, a[power], power), style, 1.12)

        return [term(power) for power in range(_T + 1, -1, -1)]

    lines = [[caption("start with"), *terms(left, styles.STRONG)]]
    while degree(left) >= degree(series):
        power, wanted = degree(left) - degree(series), left[-1]
        times = field.multiply(wanted, field.inverse(lead))
        taken = polynomials.product(field, (*[0] * power, times), series)
        left = polynomials.add_product(field, left, (field.negative(1),), taken)
        name, why = _term(run, times, power), f"{times} · {lead} = {times * lead} ≡ {wanted}"
        style = styles.STRONG if degree(left) >= degree(series) else styles.RESULT
        step = beside(caption(f"take away {name} · S"), caption(f"({why})"), across=LEFT)
        lines += [
            [step, *terms(taken, styles.TEXT)],
            [NOTHING, *[rule(3.2, "border")] * (_T + 2)],
            [caption("that leaves"), *terms(left, style)],
        ]
    found = working(
        ("the quotient", result(_written(run, last.quotient))),
        ("the remainder", result(_written(run, last.remainder))),
    )
    sums = grid(lines, [LEFT, RIGHT], gap=0.9, line_gap=0.35)
    heading = text(f"S = {_written(run, series)}", size=1.25)
    return Scene(above(heading, sums, found, gap=1.5), note=_note(run))


def first_row(run: Run) -> Scene:
    """How Euclid's first new row follows from the two."""
    last = _first_row(run)
    times, rest, cofactor = (_written(run, a) for a in last)
    new = _line("row C", rest, f"({cofactor})", f"row A − ({times}) · row B", styles.RESULT)
    sides = working(
        ("on the left side", f"z³ − ({times})({_written(run, _series(run, _T))}) = {rest}"),
        ("on the right side", f"0 − ({times}) · 1 = {cofactor}"),
    )
    return Scene(above(_lines([*_known(run), new]), sides, gap=2.2), note=_note(run))


def degrees(run: Run) -> Scene:
    """A cofactor's degree, and that of the remainder above it, always add up to t + 1."""
    assert run.damage is not None
    t = run.damage.errors
    plus = (t + len(run.received) - run.plan.k) // 2
    rows = euclid(arithmetic(run), _series(run, t), t + 1, plus)

    def euclid_row(place: int) -> list[Figure]:
        row, style = rows[place], styles.STRONG if place == len(rows) - 1 else styles.TEXT
        cells = [text(f"row {_NAMES[place]}", styles.STRONG)]
        cells += [text(_highest(run, a), style) for a in (row.remainder, row.cofactor)]
        if not place:
            return [*cells, NOTHING]
        before, own = degree(rows[place - 1].remainder), degree(row.cofactor)
        boxes = [bit("r", styles.INSERTED)] * before + [bit("c", styles.DELETED)] * own
        total = text(f"{before} + {own} = {before + own}", style)
        return [*cells, beside(bits(boxes), total)]

    heads = ("", "remainder", "cofactor", "r + c")
    key = working(
        ("r", text("the degree of the remainder in the row above")),
        ("c", text("the degree of the cofactor")),
        ("in the last row", text(f"r ≥ τ₊ + 1 = {plus + 1}, or we would have stopped sooner")),
        ("so", result(f"c ≤ {t + 1} − {plus + 1} = {t - plus}, which is τ₋")),
    )
    picture = above(table(heads, map(euclid_row, range(len(rows))), [LEFT]), key, gap=1.6)
    return Scene(picture, note=f"{_note(run)}; only the highest terms are written")


def _series(run: Run, t: int) -> Polynomial:
    field, words = arithmetic(run), (run.received, sent_word(run))
    received, sent = (sigma_of(field, buckets_of(word)[:-1], t) for word in words)
    return polynomials.series_ratio(field, received, sent, t + 1)


def _first_row(run: Run) -> Row:
    series = _series(run, _T)
    return euclid(arithmetic(run), series, _T + 1, degree(series) - 1)[2]


def _known(run: Run) -> list[list[Figure]]:
    return [
        _line("row A", "z³", "0", "z³ is ignored", styles.TEXT),
        _line("row B", _written(run, _series(run, _T)), "1", "this is S itself", styles.TEXT),
    ]


def _line(name: str, left: str, right: str, why: str, style: Style) -> list[Figure]:
    sides = (text(side, style, 1.12) for side in (left, "≡", f"{right} · S"))
    return [text(name, styles.STRONG), *sides, caption(why)]


def _lines(lines: list[list[Figure]]) -> Figure:
    return grid(lines, [LEFT, RIGHT, LEFT], gap=1.0, line_gap=0.7)


def _term(run: Run, coefficient: int, power: int) -> str:
    return _written(run, (*[0] * power, coefficient))


def _highest(run: Run, a: Polynomial) -> str:
    if not a:
        return "0"
    return _term(run, a[-1], degree(a)) + (" + …" if any(a[:-1]) else "")


def _written(run: Run, a: Polynomial) -> str:
    return polynomial(arithmetic(run), a)


def _note(run: Run) -> str:
    return f"all mod {run.plan.k + 1}"
