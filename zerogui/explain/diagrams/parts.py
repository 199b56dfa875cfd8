"""The parts that several diagrams share."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from zerogui.algebra.fields import Field, integers_mod
from zerogui.explain.buckets import Buckets, plain_buckets
from zerogui.explain.scenes.picture import CENTRE, Cell, Picture, beside, caption, chip, grid, rule
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.scenario.run import Run

_DIGIT_WIDTH, _DIGIT_HEIGHT, _MARGIN = 0.74, 1.5, 0.25


def sent_word(run: Run) -> str:
    """A diagram is drawn only where this is known."""
    assert run.sent is not None
    return run.sent


def arithmetic(run: Run) -> Field:
    """The integers mod k + 1, which have a number for every bucket."""
    return integers_mod(run.plan.k + 1)


def whole_buckets(run: Run) -> Buckets:
    """The buckets of all the received word, against those that were sent."""
    name = "the word" if run.received == run.sent else "the received word"
    return plain_buckets(name, run.received, run.sent)


def numbered_buckets(run: Run) -> Buckets:
    """The same, with the last bucket set apart and a number for each of the others."""
    return replace(whole_buckets(run), parity=True, elements=arithmetic(run))


def digits(word: str, style: Style = styles.TEXT) -> Picture:
    """A word in small, evenly spaced digits, for lists of words."""
    width, plain = _DIGIT_WIDTH * len(word) + 2 * _MARGIN, style.as_text
    cells = (
        Cell(
            _MARGIN + _DIGIT_WIDTH * at,
            0,
            _DIGIT_WIDTH,
            _DIGIT_HEIGHT,
            bit,
            plain._replace(bold=bit == "1"),
        )
        for at, bit in enumerate(word)
    )
    return Picture(width, _DIGIT_HEIGHT, (Cell(0, 0, width, _DIGIT_HEIGHT, style=style), *cells))


def chips(values: Iterable[object], style: Style, width: float = 2.6) -> Picture:
    """A row of equal boxes."""
    return beside(*(chip(str(value), style, width) for value in values), gap=0.2)


def table(
    heads: Sequence[str],
    rows: Iterable[Sequence[Picture]],
    across: Sequence[float] = (CENTRE,),
    gap: float = 1.8,
    line_gap: float = 0.4,
) -> Picture:
    """Rows under their headings, with a line between."""
    headings = [caption(head) for head in heads]
    picture = grid([headings, [], *rows], across, gap, line_gap)
    return picture.under(*rule(picture.width, "border").at(0, headings[0].height + line_gap))


def listed(numbers: Iterable[int]) -> str:
    """Numbers with commas between them."""
    return ", ".join(map(str, numbers))
