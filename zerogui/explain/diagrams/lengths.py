"""What the length of a word tells, and what it does not."""

from zerogui.explain.diagrams.parts import sent_word, table
from zerogui.explain.notation import minus
from zerogui.explain.scenes.parts import BIT_GAP, bit, error_chips, result, working
from zerogui.explain.scenes.picture import (
    CHIP_HEIGHT,
    LEFT,
    NOTHING,
    Line,
    Picture,
    above,
    beside,
    caption,
    chip,
    text,
)
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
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

    def row(deleted: int) -> list[Picture]:
        total = 2 * deleted + delta
        mark, style = ("✓", styles.GOOD) if total <= t else ("✗ more than t", styles.BAD)
        return [
            error_chips(deleted + delta, "+", styles.INSERTED),
            error_chips(deleted, "−", styles.DELETED),
            text(f"{total}   {mark}", style),
        ]

    mixes = table(("insertions", "deletions", "errors"), map(row, range(fewest, most + 2)), [LEFT])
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

    def cut(cells: list[Picture], right: bool) -> Picture:
        ink = "good" if right else "bad"
        row = beside(beside(*cells[:k], gap=BIT_GAP), beside(*cells[k:], gap=BIT_GAP), gap=0.8)
        x = beside(*cells[:k], gap=BIT_GAP).width + 0.4
        row = row.under(Line(((x, -0.2), (x, CHIP_HEIGHT + 0.2)), ink, 2.5))
        return beside(row, text("✓" if right else "✗", styles.Style(ink, bold=True)), gap=1)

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


def _known(run: Run) -> Picture:
    n, received = run.plan.n, len(run.received)
    return working(
        ("the code is made for", f"t = {run.plan.t} errors"),
        ("bits sent", str(n)),
        ("bits received", str(received)),
        ("the change in length", result(f"δ = {received} − {n} = {minus(received - n)}")),
    )
