"""This code's redundancy against the floor, for the run's t."""

from math import ceil, log2

from zerogui.codes.choice import plan_for
from zerogui.codes.design import Design
from zerogui.codes.floor import redundancy_floor
from zerogui.explain.notation import sup
from zerogui.explain.scenes.parts import table
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.chart import Axis, Chart, Readout, Series, whole_ticks
from zerogui.picture.layout import LEFT, RIGHT, Figure, chip, line, row
from zerogui.scenario.run import Run

_POWERS = range(4, 33, 4)  # of 2, for k
_BAR = 4.5  # ems, for a ratio of 1


def floor(run: Run) -> Scene:
    """Two lines that rise side by side."""
    t, rows = run.plan.t, _rows(run.plan.t)
    (_, _, ours, least), top = rows[-1], 20 * ceil(rows[-1][2] / 20)
    chart = Chart(
        Axis(
            rows[0][0],
            rows[-1][0],
            [(k, name) for k, name, _, _ in rows],
            True,
            "information bits, k",
        ),
        Axis(0, top, whole_ticks(0, top)),
        [
            Series(
                [(k, low) for k, _, _, low in rows],
                "muted",
                f"the floor: {least}",
                "area",
                note="no code can be here",
            ),
            Series([(k, r) for k, _, r, _ in rows], "accent", f"the paper's code: {ours}"),
        ],
        f"Redundant bits, r, for t = {t}",
        [
            Readout(k, f"k = {name}: the paper's code {r}, the floor {low}")
            for k, name, r, low in rows
        ],
    )
    return Scene(chart.figure(44, 26))


def ratio(run: Run) -> Scene:
    """The same as a table, with a bar for r over the floor."""
    rows = _rows(run.plan.t)
    unit = min(_BAR, 3.2 * _BAR / max(r / low for _, _, r, low in rows))

    def cells(name: str, r: int, low: int) -> list[Figure]:
        bar = row(
            chip("", styles.IDLE, unit), chip("", styles.CURRENT, unit * (r - low) / low), gap=0
        )
        numbers = (line(str(each)) for each in (name, r, low, r - low))
        return [*numbers, row(bar, line(f"{r / low:.2f}", styles.RESULT))]

    heads = ("k", "the code's r", "the floor", "the gap", "r ÷ the floor")
    figure = table(heads, (cells(*each[1:]) for each in rows), [RIGHT] * 4 + [LEFT], gap=1.4)
    return Scene(figure, note=f"t = {run.plan.t}")


def _rows(t: int) -> list[tuple[int, str, int, int]]:
    """k, its name, Table III's r, and the floor."""
    return [
        (
            k,
            str(k) if k < 1000 else f"2{sup(int(log2(k)))}",
            plan_for(Design(k, t)).r,
            redundancy_floor(k, t),
        )
        for k in (1 << power for power in _POWERS)
    ]
