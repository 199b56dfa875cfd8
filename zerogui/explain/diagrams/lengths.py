"""What the length of a word tells, and what it does not."""

from zerogui.explain.diagrams.parts import sent_word
from zerogui.explain.notation import minus
from zerogui.explain.scenes.parts import BIT_GAP, bit, error_chips, result, table, working
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import (
    CHIP_HEIGHT,
    LEFT,
    Figure,
    above,
    beside,
    blank,
    caption,
    chip,
    line,
    row,
    text,
)
from zerogui.picture.shapes import NOTHING, Line, Picture
from zerogui.scenario.run import Run
from zerogui.trace.records.common import BudgetSplit


def lengths(run: Run) -> Scene:
    """All that the receiver knows before it has read a bit."""
    return Scene(_known(run))


def budget(run: Run) -> Scene:
    """Every mix of errors that gives this length, until there are more than t."""
    t, delta = run.plan.t, len(run.received) - run.plan.n
    fewest = max(-delta, 0)
    most = max((t - delta) // 2, fewest - 1)

    def mix(deleted: int) -> list[Figure]:
        total = 2 * deleted + delta
        mark, style = ("✓", styles.GOOD) if total <= t else ("✗ more than t", styles.BAD)
        return [
            error_chips(deleted + delta, "+", styles.INSERTED),
            error_chips(deleted, "−", styles.DELETED),
            text(f"{total}   {mark}", style),
        ]

    mixes = table(("insertions", "deletions", "errors"), map(mix, range(fewest, most + 2)), [LEFT])
    split = next((step for step in run.trace.tree.steps if isinstance(step, BudgetSplit)), None)
    if split is None or abs(delta) > t:
        return Scene(above(_known(run), mixes, gap=1.2))
    bounds = working(
        ("the most deletions", result(f"τ₋ = {split.minus}")),
        ("the rest of t", result(f"τ₊ = {t} − {split.minus} = {split.plus}")),
    )
    spare = caption("t − δ is odd, so one error is spare: τ₊ is one more than can happen")
    both = beside(mixes, bounds, gap=3)
    return Scene(above(_known(run), both, spare if (t - delta) % 2 else NOTHING, gap=1.4))


def no_marker(run: Run) -> Scene:
    """The check right behind the information: a cut after k bits is right only by luck."""
    k, check_bits = run.plan.k, run.plan.base.k
    data, check = sent_word(run)[:k], sent_word(run)[-check_bits:]
    head = [bit(each, styles.DATA) for each in data]
    tail = [bit(each, styles.BASE) for each in check]
    extra = [bit("0", styles.INSERTED)]

    def cut(cells: list[Picture], right: bool) -> Figure:
        ink = "good" if right else "bad"
        knife = Picture(0, CHIP_HEIGHT, (Line(((0, -0.1), (0, CHIP_HEIGHT + 0.1)), ink, 2.5),))
        mark = line("✓" if right else "✗", styles.Style(ink, bold=True))
        return beside(
            *cells[:k],
            row(blank(0.3), knife, blank(0.3), gap=0),
            *cells[k:],
            blank(0.6),
            mark,
            gap=BIT_GAP,
            across=LEFT,
        )

    key = beside(chip("information", styles.DATA), chip("check", styles.BASE), gap=0.8)
    picture = working(
        ("", key),
        ("as sent", cut(head + tail, right=True)),
        ("", text("")),
        ("a zero gained in the check", cut(head + tail + extra, right=True)),
        ("a zero gained in the information", cut(extra + head + tail, right=False)),
        ("", caption(f"the cut is after bit {k} each time")),
    )
    return Scene(picture)


def _known(run: Run) -> Figure:
    n, received = run.plan.n, len(run.received)
    return working(
        ("the code is made for", f"t = {run.plan.t} errors"),
        ("bits sent", str(n)),
        ("bits received", str(received)),
        ("the change in length", result(f"δ = {received} − {n} = {minus(received - n)}")),
    )
