"""A codeword as a staircase, with one level of the recursion on each step."""

from itertools import accumulate

from zerogui.explain.diagrams.parts import sent_word
from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import bit_row, labelled, result
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, TOP, above, beside, blank, either, grid, row, text
from zerogui.scenario.run import Run

_GAP = 0.4


def levels(run: Run) -> Scene:
    """Read from left to right, the steps spell the codeword. A single level stands in one row."""
    plan, word = run.plan, sent_word(run)
    parts = []
    for depth, level in enumerate(plan.levels):
        parts.append((level.k, styles.CHECK if depth else styles.DATA, _name(depth)))
        parts.append((level.t + 1, styles.MARKER, "marker"))
    coded = "" if plan.base.letter == "I" else f", in base {plan.base.letter}"
    parts.append((plan.base.n, styles.BASE, _name(len(plan.levels)) + coded))

    lengths = [length for length, _, _ in parts]
    pictures = [
        labelled(bit_row(word[end - length : end], style, len(word)), name)
        for (length, style, name), end in zip(parts, accumulate(lengths), strict=True)
    ]
    total = result(f"the codeword: {' + '.join(map(str, lengths))} = {counted(plan.n, 'bit')}")
    if plan.t == 1:
        return Scene(above(beside(*pictures, gap=_GAP), total, gap=1.5))
    stairs, listed, indent = [], [], 0.0
    for depth, t in enumerate([*(level.t for level in plan.levels), plan.base.t]):
        name, pair = text(f"t = {t}", styles.STRONG), pictures[2 * depth : 2 * depth + 2]
        step = beside(*pair, gap=_GAP, align=TOP, across=LEFT)
        stairs.append([name, row(blank(indent), step.fit(), gap=0)])
        listed.append(above(name, step, align=LEFT))
        indent += step.fit().width + _GAP
    levels = either(
        grid(stairs, [LEFT], line_gap=0.6, down=TOP), above(*listed, gap=0.8, align=LEFT)
    )
    return Scene(above(levels, total, gap=1.5))


def _name(depth: int) -> str:
    return ("information", "check", "its check")[min(depth, 2)]
