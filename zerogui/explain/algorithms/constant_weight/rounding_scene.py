"""Algorithm 1 for bases R and M: a bucket moves to the one multiple of t + 1 within reach."""

from zerogui.explain.notation import minus
from zerogui.explain.scenes.parts import error_name, error_style, excerpt, gap_mark, working
from zerogui.explain.scenes.picture import (
    Cell,
    Picture,
    above,
    arrow,
    beside,
    caption,
    chip,
    chip_width,
    space,
    text,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, show
from zerogui.picture import styles
from zerogui.trace.records import constant_weight as steps

_MOST_LINES, _MOST_NUMBERS = 3, 13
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
    lines = [
        (
            f"bucket {named.bucket}",
            _number_line(int(buckets.received[named.bucket - 1]), named, budget),
        )
        for named in at.cursor.so_far(steps.BucketNamed)[-_MOST_LINES:]
    ]
    reach = f"The band is the reach: τ₊ = {budget.plus} down, τ₋ = {budget.minus} up."
    note = f"multiples of t + 1 = {budget.minus + budget.plus + 1}"
    return Scene(above(working(*lines), caption(reach)), buckets, note=note)


def _number_line(zeros: int, named: steps.BucketNamed, budget: steps.BudgetSplit) -> Picture:
    stride, target = budget.minus + budget.plus + 1, zeros + named.change
    low, high = zeros - budget.plus, zeros + budget.minus
    first, error = low - 2, error_style(named.change)
    wanted = [number - first for number in (zeros, target, low, high)]
    width = chip_width(minus(first), str(high + 2))

    def mark(number: int) -> Picture:
        style = styles.MUTED if number % stride else styles.CHECK
        style = {zeros: error, target: styles.GOOD}.get(number, style)
        return chip(minus(number), style, width)

    places = excerpt(stride + 4, wanted, _MOST_NUMBERS)
    marks = (gap_mark(width) if place is None else mark(first + place) for place in places)
    line = above(space(height=0.6), beside(*marks, gap=0.6), space(height=0.1), gap=0.3)
    cells = {cell.text: cell for cell in line.cells}
    start, stop, left, right = (cells[minus(number)] for number in (zeros, target, low, high))
    band = Cell(
        left.x - 0.3, left.y - 0.3, right.right - left.x + 0.6, left.height + 0.6, "", _REACH
    )
    hop = arrow(
        (start.centre, start.y),
        (start.centre, 0.1),
        (stop.centre, 0.1),
        (stop.centre, stop.y),
        ink="good",
    )
    verdict = text(error_name(named.bucket, named.change).partition(": ")[2], error)
    return beside(line.over(band).under(*hop), above(space(height=0.5), verdict), gap=1.2)
