"""The rows of Euclid's algorithm, which solves both key equations."""

from collections.abc import Sequence

from zerogui.algebra.polynomials import Polynomial, degree, monomial
from zerogui.explain import arithmetic
from zerogui.explain.notation import minus
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import styles
from zerogui.picture.layout import CENTRE, TOP, Figure, Flexible, caption, grid, padded, text, then
from zerogui.picture.shapes import NOTHING, Cell, Picture, Space
from zerogui.trace.records.common import EuclidRow

_EuclidRow = tuple[Polynomial | None, Polynomial, Polynomial]  # quotient, remainder, cofactor
_COLUMN_EMS = 14
_MOST_ROWS = (4, 4, 3, 1)  # at each brevity
_LEAST_COLUMN = 9.0  # room for a locator under it


def euclid_rows(
    at: SceneContext, terms: int, series: Polynomial, bound: int, most: int = 3
) -> Figure:
    """The latest `most` rows. Each remainder is what is left of dividing the two above it.

    The cells "remainder" and "cofactor" are those of the last row.
    """
    rows: list[_EuclidRow] = [
        (None, monomial(terms), ()),
        (None, series, (1,)),
        *((row.quotient, row.remainder, row.cofactor) for row in at.cursor.so_far(EuclidRow)),
    ]

    def lay(space: Space) -> Picture:
        shown = rows[-min(most, _MOST_ROWS[space.brevity]) :]
        names = ("quotient", "remainder", "cofactor", "degree")
        lines = [[padded(caption(name), _LEAST_COLUMN, across=CENTRE) for name in names]]
        lines += [_row(at, *each, None) for each in shown[:-1]]
        lines.append(_row(at, *shown[-1], bound, _tips(at, rows[-3:])))
        table = grid(lines, gap=1.6, line_gap=0.2, down=TOP).fit(space)
        top = table.cell("remainder").y - 0.1
        return table.over(Cell(0, top, table.width, table.height - top + 0.1, style=styles.BAND))

    return then(Flexible(lay), lambda table: table._replace(height=table.height + 0.2))


def _row(
    at: SceneContext,
    quotient: Polynomial | None,
    remainder: Polynomial,
    cofactor: Polynomial,
    bound: int | None,
    tips: Sequence[str] = ("", "", ""),
) -> list[Figure]:
    """The last row is given the `bound` on its degree."""
    last, verdict = bound is not None, ""
    if bound is not None:
        verdict = f" ≤ {minus(bound)}: stop" if degree(remainder) <= bound else f" > {minus(bound)}"
    style = styles.STRONG if last else styles.TEXT
    return [
        NOTHING if quotient is None else text(at.fitted(quotient, _COLUMN_EMS), style, tip=tips[0]),
        text(
            at.fitted(remainder, _COLUMN_EMS), style, name="remainder" if last else "", tip=tips[1]
        ),
        text(at.fitted(cofactor, _COLUMN_EMS), style, name="cofactor" if last else "", tip=tips[2]),
        text(_degree(remainder) + verdict, style),
    ]


def _tips(at: SceneContext, rows: Sequence[_EuclidRow]) -> list[str]:
    """The working of the last row's quotient, remainder and cofactor."""
    quotient = rows[-1][0]
    if quotient is None or len(rows[0][1]) > arithmetic.MOST_TERMS + 1:
        return ["", "", ""]
    (_, *older), (_, *newer) = rows[:2]
    sides = (
        arithmetic.row_terms(at.field, a, quotient, b) for a, b in zip(older, newer, strict=True)
    )
    terms = arithmetic.quotient_terms(at.field, older[0], newer[0]), *sides
    return [arithmetic.working_of(each) for each in terms]


def _degree(a: Polynomial) -> str:
    return str(degree(a)) if a else "−∞"
