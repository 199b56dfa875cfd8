"""The parts that several diagrams share."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from zerogui.algebra.fields import Field, integers_mod
from zerogui.explain.buckets import Buckets, plain_buckets
from zerogui.picture import styles
from zerogui.picture.layout import Figure, bands, chip, line
from zerogui.picture.shapes import Cell, Picture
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


def chips(values: Iterable[object], style: Style, width: float = 2.6) -> list[Picture]:
    """Equal boxes."""
    return [chip(str(value), style, width) for value in values]


def in_columns(*rows: tuple[str, Sequence[Picture]]) -> Figure:
    """Named rows of boxes, which line up."""
    names = [line(name, styles.MUTED) for name, _ in rows]
    return bands(names, [cells for _, cells in rows], line_gap=0.4)


def listed(numbers: Iterable[int]) -> str:
    """Numbers with commas between them."""
    return ", ".join(map(str, numbers))
