"""How a cell of a picture looks. Colours are named as in `colours`."""

from enum import Enum
from typing import NamedTuple


class Style(NamedTuple):
    """Styles that mean different things differ in their edge too, not only in colour."""

    ink: str = "text"
    fill: str | None = None
    edge: str | None = None
    dashed: bool = False
    bold: bool = False

    @property
    def as_text(self) -> "Style":
        """The same ink, with no box."""
        return Style(self.ink, bold=self.bold)


TEXT = Style()
STRONG = Style(bold=True)
MUTED = Style("muted")
RESULT = Style("accent", bold=True)

IDLE = Style("muted", "idle")
EMPTY = Style("muted", edge="border", dashed=True)
OUTLINE = Style("muted", edge="border")
BAND = Style(fill="accent_fill")
CURRENT = Style("accent", "accent_fill", "accent", bold=True)

DATA = Style(fill="data_fill")
MARKER = Style(fill="marker_fill")
CHECK = Style(fill="check_fill")
BASE = Style(fill="base_fill")
ZERO = Style(fill="zero_fill")

INSERTED = Style("inserted", "inserted_fill", "inserted", bold=True)
DELETED = Style("deleted", edge="deleted", dashed=True, bold=True)
GOOD = Style("good", "good_fill", "good", bold=True)
WARNING = Style("warning", "warning_fill", "warning", bold=True)
BAD = Style("bad", "bad_fill", "bad", bold=True)


def fill_of(role: Enum) -> str:
    """The colour for a role such as MARKER."""
    return f"{role.name.lower()}_fill"
