"""Algorithm 1 for bases R and M: a bucket moves to the one multiple of t + 1 within reach."""

from functools import partial

from zerogui.explain.notation import minus
from zerogui.explain.scenes.parts import error_name, error_style, excerpt, gap_mark, working
from zerogui.explain.scenes.scene import Scene, SceneContext, show
from zerogui.picture import styles
from zerogui.picture.layout import (
    CHIP_HEIGHT,
    Figure,
    Flexible,
    above,
    beside,
    blank,
    caption,
    chip,
    chip_width,
    row,
    text,
)
from zerogui.picture.shapes import Cell, Picture, Space, arrow
from zerogui.trace.records import constant_weight as steps

_MOST_LINES = (3, 3, 2, 1)  # at each brevity
_MOST_NUMBERS = 13
_REACH = styles.BAND._replace(edge="accent")


@show.register
def _(step: steps.RoundingBegun, at: SceneContext) -> Scene:
    buckets, stride = at.buckets, at.cursor.call(steps.Decode).t + 1
    misfits = ((buckets.received[:-1] % stride).nonzero()[0] + 1).tolist()
    multiples = (chip(str(stride * times), styles.CHECK) for times in range(5))
    found = [
        chip(f"bucket {bucket} holds {buckets.received[bucket - 1]}", styles.WARNING)
        for bucket in misfits[:4]
    ]
    found += [gap_mark()] if len(misfits) > len(found) else []
    picture = working(
        ("a codeword's buckets hold", beside(*multiples, gap_mark(), gap=0.25)),
        ("not one of those", beside(*found, gap=0.25) if found else chip("none", styles.GOOD)),
    )
    return Scene(picture, buckets, note=f"multiples of t + 1 = {stride}")


def named_buckets(at: SceneContext) -> Scene:
    """A number line for each of the latest buckets that were named."""
    buckets, budget = at.buckets, at.cursor.known(steps.BudgetSplit)

    def lay(space: Space) -> Figure:
        lines = []
        for named in at.cursor.so_far(steps.BucketNamed)[-_MOST_LINES[space.brevity] :]:
            zeros = int(buckets.received[named.bucket - 1])
            name, _, fault = error_name(named.bucket, named.change).partition(": ")
            verdict = text(fault, error_style(named.change))
            numbers = Flexible(partial(_number_line, zeros, named, budget))
            lines.append((name, beside(numbers, verdict, gap=1.2)))
        return working(*lines)

    reach = f"The band is the reach: τ₊ = {budget.plus} down, τ₋ = {budget.minus} up."
    note = f"multiples of t + 1 = {budget.minus + budget.plus + 1}"
    return Scene(above(Flexible(lay), caption(reach)), buckets, note=note)


def _number_line(
    zeros: int, named: steps.BucketNamed, budget: steps.BudgetSplit, space: Space
) -> Picture:
    stride, target = budget.minus + budget.plus + 1, zeros + named.change
    low, high = zeros - budget.plus, zeros + budget.minus
    first, error = low - 2, error_style(named.change)
    wanted = [number - first for number in (zeros, target, low, high)]
    width = chip_width("0" * max(len(minus(first)), len(str(high + 2)), 2)) - 0.3

    def mark(number: int) -> Picture:
        style = styles.MUTED if number % stride else styles.CHECK
        style = {zeros: error, target: styles.GOOD}.get(number, style)
        return Picture(width, CHIP_HEIGHT, (Cell(0, 0, width, CHIP_HEIGHT, minus(number), style),))

    places = excerpt(stride + 4, wanted, space.holds(width + 0.6, _MOST_NUMBERS, 9))
    marks = (gap_mark(width) if place is None else mark(first + place) for place in places)
    gap = min(max(space.width / len(places) - width, 0.1), 0.6)
    numbers = above(blank(height=0.6), row(*marks, gap=gap), blank(height=0.6), gap=0.3).fit()
    cells = {cell.text: cell for cell in numbers.cells}
    start, stop, left, right = (cells[minus(number)] for number in (zeros, target, low, high))
    x, y = left.x - gap / 2, left.y - 0.3
    band = Cell(x, y, right.right - left.x + gap, left.height + 0.6, "", _REACH)
    hop = arrow(
        (start.centre, start.y),
        (start.centre, 0.1),
        (stop.centre, 0.1),
        (stop.centre, stop.y),
        ink="good",
    )
    return numbers.over(band).under(*hop)
