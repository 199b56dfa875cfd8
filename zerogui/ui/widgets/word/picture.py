"""What a word strip shows, and where on the widget each piece of it goes."""

import math
from dataclasses import dataclass

from zerogui.explain.layout import Tiling
from zerogui.explain.marks import Marks
from zerogui.lab.alignment import Alignment
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class WordPicture:
    alignment: Alignment
    layout: Tiling | None = None
    marks: Marks | None = None
    marks_sent: bool = False  # whether the marks are the encoder's, on the sent word
    sticky: bool = False
    aligned: bool = True  # False when the two words' columns have nothing to do with each other
    names: tuple[str, str] = ("Sent", "Received")
    blank: str = "not known"  # stands in for an empty upper word

    def columns_of(self, span: Span) -> Span:
        """The columns of a span of the marked word."""
        alignment = self.alignment
        return (alignment.sent_columns if self.marks_sent else alignment.received_columns)(span)

    @property
    def bands(self) -> dict[str, float]:
        """The rows from top to bottom, with their heights in ems."""
        brackets = {"brackets": 1.5 if self.marks else 0}
        return {
            "parts": 1.65 if self.layout else 0,
            "pieces": 1.2 if self.layout and self.layout.pieces else 0,
            "sent": 2.6,
            **(brackets if self.marks_sent else {}),
            "line": 2.0 if self.sticky else 0,
            "received": 2.6,
            **brackets,
            "key": 1.2 if self.marks else 0,
            "overview": 0.7,
        }


@dataclass(frozen=True, slots=True)
class Ruler:
    """Pixels for columns. `offset` is the column, with its fraction, at the left edge."""

    left: float
    right: float
    cell: float
    offset: float
    columns: int
    rows: dict[str, tuple[float, float]]  # top and height

    @property
    def capacity(self) -> float:
        return (self.right - self.left) / self.cell

    @property
    def scrolls(self) -> bool:
        return self.columns > self.capacity + 0.01

    @property
    def visible(self) -> range:
        return range(int(self.offset), min(math.ceil(self.offset + self.capacity), self.columns))

    def x_of(self, column: float) -> float:
        return self.left + (column - self.offset) * self.cell

    def column_at(self, x: float) -> float:
        return self.offset + (x - self.left) / self.cell

    def ends_of(self, columns: Span) -> tuple[float, float]:
        """The visible stretch of those columns. It is empty or reversed if there is none."""
        return max(self.x_of(columns.start), self.left), min(self.x_of(columns.stop), self.right)

    def row_at(self, y: float) -> str:
        return next((name for name, (top, size) in self.rows.items() if 0 <= y - top < size), "")
