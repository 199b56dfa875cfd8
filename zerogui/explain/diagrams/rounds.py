"""Why one of Algorithm 2's rounds always fits the budget. The examples are fixed."""

from zerogui.explain.diagrams.parts import chips
from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import table
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, Figure, above, beside, chip, row, text
from zerogui.scenario.run import Run

_SPREADS = ((1, 1, 1), (2, 1, 0), (3, 0, 0))
_TAU, _LARGER_TAU = 2, 3
_CHECKS = sum(_SPREADS[0]) // _TAU  # the budget, ⌊t/τ⌋
_FATES = (("right", styles.GOOD), ("erased", styles.WARNING), ("wrong", styles.BAD))  # by cost


def rounds(_: Run) -> Scene:
    """The worst that each round can make of each way in which the errors can fall."""

    def outcome(spread: tuple[int, ...], radius: int) -> Figure:
        costs = [_cost(errors, radius, _TAU) for errors in spread]
        fates = beside(*(chip(*_FATES[cost], 4) for cost in costs), gap=0.2)
        mark, style = ("✓", styles.GOOD) if sum(costs) <= _CHECKS else ("✗", styles.BAD)
        return above(fates, text(f"{mark} costs {counted(sum(costs), 'check')}", style), gap=0.2)

    rows = (
        [
            row(*chips(spread, styles.IDLE, 2.0), gap=0.2),
            *(outcome(spread, radius) for radius in _radii(_TAU)),
        ]
        for spread in _SPREADS
    )
    heads = ("errors per symbol", "round 1 mends one error", "round 2 mends none")
    picture = table(heads, rows, [LEFT], gap=1.6, line_gap=1.0)
    return Scene(picture, note=f"the worst that can happen; the budget is {_CHECKS} check")


def more_rounds(_: Run) -> Scene:
    """One symbol in every round of a larger code: its costs add up to its errors."""
    radii = _radii(_LARGER_TAU)

    def fate(errors: int) -> list[Figure]:
        costs = [_cost(errors, radius, _LARGER_TAU) for radius in radii]
        total = text(f"{' + '.join(map(str, costs))} = {sum(costs)}")
        return [chip(str(errors), styles.IDLE, 2), *(chip(*_FATES[c], 5) for c in costs), total]

    heads = ("errors", *(f"mends {radius or 'none'}" for radius in radii), "checks used")
    picture = table(heads, map(fate, range(2 * _LARGER_TAU + 1)))
    return Scene(picture, note=f"one symbol at its worst, in each of {_LARGER_TAU} rounds")


def _radii(tau: int) -> range:
    return range(tau - 1, -1, -1)


def _cost(errors: int, radius: int, tau: int) -> int:
    """The checks that a symbol may use, in a round that mends `radius` errors."""
    return (errors > radius) + (errors >= 2 * tau - radius)  # the words are 2τ apart
