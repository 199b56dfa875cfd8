"""The decoder for t = 2 on three cards, for a student with a pencil."""

from zerogui.explain.scenes.parts import table
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, TOP, Figure, above, chip, grid, line, text
from zerogui.scenario.run import Run

_CASES = (
    ("+2", 2, "two gained", "S is the insertions' locator."),
    ("+1", 2, "one gained", "S is the insertions' locator."),
    (
        "0",
        1,
        "none, or\none of each",
        "One row of Euclid, if S has a z² term.\nIf not, S is the insertions' locator.",
    ),
    ("−1", 1, "one lost", "S₁ is the bucket. If it is 0, the last one."),
    ("−2", 0, "two lost", "σ̃ over σ is the deletions' locator."),
)
_STEPS = (
    ("Length", "δ = the length less n.", "τ₊ = (t + δ)/2, rounded up."),
    (
        "Cut",
        "Find the first 1 from bit k + τ₊ + 1 on.",
        "Take off that 1, and up to t zeros. That leaves Z.",
    ),
    (
        "Check",
        "Decode the rest, with t − 1. For t = 0, just read it.",
        "If that gives up, Z must have k bits, and goes to the last test.",
    ),
    (
        "Compare",
        "t = 1: the sum that is wanted is minus the check, mod k + 1.",
        "t = 2: unpack σ̃, work out σ of Z, and divide: S = σ/σ̃.",
    ),
    (
        "Locate",
        "t = 1: the difference of the sums names the bucket.",
        "t = 2: find the locators as Δ says, and read their factors.",
    ),
    ("Mend", "Undo the errors that are named.", "Set the last bucket, so that there are k bits."),
    (
        "Last test",
        "Encode again, and find the distance to what arrived.",
        "Accept it if it is t or less.",
        "For t = 1, the right length with a wrong sum always fails.",
    ),
)
_DEAD_ENDS = (
    ("length", "It is wrong by more than t. For t = 0, it is wrong at all."),
    ("cut", "There is no 1 from the key index on."),
    ("check", "It is lost, and Z does not have k bits."),
    (
        "compare",
        "The check's number is too large: 11² or more, for t = 2 and mod 11.\n"
        "Or Z has more than k ones.\nOr its length is wrong by more than t.",
    ),
    (
        "locate",
        "The last cofactor starts with 0.\nOr a locator is no product of factors 1 − az.\n"
        "Or an error is named in the last bucket, or beyond it.",
    ),
    ("mend", "A bucket must give up more zeros than it holds."),
    (
        "last test",
        "The distance is more than t.\n"
        "For t = 1, that is so if the length is right and the sum is not.",
    ),
)


def cases(_: Run) -> Scene:
    """The shortest way to the locators, for each length of Z."""
    rows = (
        [chip(change, styles.IDLE, 2.4), line(str(plus)), _lines(errors), _lines(work)]
        for change, plus, errors, work in _CASES
    )
    figure = table(("Δ", "τ₊", "the errors in Z", "to find the buckets"), rows, [LEFT], 1.2, 0.9)
    return Scene(figure, note="Δ is the length of Z less k")


def recipe(_: Run) -> Scene:
    """Algorithm 4, with Algorithm 1 inside it."""
    rows = [
        [text(f"{number}  {name}", styles.RESULT), _lines("\n".join(lines))]
        for number, (name, *lines) in enumerate(_STEPS, start=1)
    ]
    return Scene(grid(rows, [LEFT], 1.4, 0.8, TOP))


def dead_ends(_: Run) -> Scene:
    """Every way in which a level gives up."""
    ways = grid(
        [[text(step, styles.RESULT), _lines(why)] for step, why in _DEAD_ENDS],
        [LEFT],
        1.4,
        0.8,
        TOP,
    )
    return Scene(
        above(text("A level gives up at the step", styles.STRONG), ways, gap=0.8, align=LEFT)
    )


def _lines(words: str) -> Figure:
    return above(*map(text, words.splitlines()), gap=0.05, align=LEFT)
