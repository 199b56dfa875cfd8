"""The rows of Euclid's algorithm, which solves both key equations."""

from zerogui.algebra.polynomials import Polynomial, degree, monomial
from zerogui.explain.notation import minus
from zerogui.explain.scenes.picture import NOTHING, Cell, Picture, caption, grid, space, text
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import styles
from zerogui.trace.records.common import EuclidRow

_COLUMN_EMS = 14
_LEAST_COLUMN = 9.0  # room for a locator under it


def euclid_rows(
    at: SceneContext, terms: int, series: Polynomial, bound: int, most: int = 3
) -> Picture:
    """The latest `most` rows. Each remainder is what is left of dividing the two above it.

    The cells "remainder" and "cofactor" are those of the last row.
    """
    rows: list[tuple[Polynomial | None, Polynomial, Polynomial]] = [
        (None, monomial(terms), ()),
        (None, series, (1,)),
        *((row.quotient, row.remainder, row.cofactor) for row in at.cursor.so_far(EuclidRow)),
    ]
    shown = rows[-most:]
    lines = [[caption(name) for name in ("quotient", "remainder", "cofactor", "degree")]]
    for place, (quotient, remainder, cofactor) in enumerate(shown, start=1):
        last = place == len(shown)
        style = styles.STRONG if last else styles.TEXT
        verdict = f" ≤ {minus(bound)}: stop" if degree(remainder) <= bound else f" > {minus(bound)}"
        lines.append(
            [
                NOTHING if quotient is None else text(at.fitted(quotient, _COLUMN_EMS), style),
                text(at.fitted(remainder, _COLUMN_EMS), style, name="remainder" if last else ""),
                text(at.fitted(cofactor, _COLUMN_EMS), style, name="cofactor" if last else ""),
                text(_degree(remainder) + (verdict if last else ""), style),
            ]
        )
    lines.append([space(_LEAST_COLUMN)] * 4)
    table = grid(lines, gap=1.6, line_gap=0.2)
    row = table.cell("remainder")
    return table.over(Cell(0, row.y - 0.1, table.width, row.height + 0.2, style=styles.BAND))


def _degree(a: Polynomial) -> str:
    return str(degree(a)) if a else "−∞"
