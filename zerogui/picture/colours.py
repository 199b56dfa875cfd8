"""The three themes. Hues follow Okabe and Ito's palette for colour-blind viewers.

Each ink has a contrast of at least 4.5:1 on `card`, on `window` and on its own fill, and `text`
has it on every fill.
"""

from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Colours:
    window: str
    card: str
    border: str
    idle: str  # the fill of buttons, and of bits that are not in play
    text: str
    muted: str
    accent: str
    accent_fill: str
    on_accent: str
    inserted: str
    inserted_fill: str
    deleted: str
    deleted_fill: str
    good: str
    good_fill: str
    warning: str
    warning_fill: str
    bad: str
    bad_fill: str
    data_fill: str  # the parts of a codeword
    marker_fill: str
    check_fill: str
    base_fill: str
    zero_fill: str  # a zero in a bucket
    series: tuple[str, ...]  # inks for the curves of a plot

    @cached_property
    def by_name(self) -> dict[str, str]:
        """Every colour, by the role that a picture names. The curves' are `series0` and so on."""
        single = {name: ink for name, ink in vars(self).items() if isinstance(ink, str)}
        return single | {f"series{place}": ink for place, ink in enumerate(self.series)}


def tint(role: str, share: float) -> str:
    """The role of a fill that is only so strong. It is written as LaTeX writes it.

    >>> tint("accent", 0.35), strength_of("accent!35"), strength_of("text")
    ('accent!35', ('accent', 0.35), ('text', 1.0))
    """
    return f"{role}!{round(100 * share)}"


def strength_of(role: str) -> tuple[str, float]:
    """The plain role, and its opacity."""
    name, _, percent = role.partition("!")
    return name, int(percent or 100) / 100


LIGHT = Colours(
    window="#f2f4f7",
    card="#ffffff",
    border="#d5dae2",
    idle="#eef0f4",
    text="#1b2230",
    muted="#566173",
    accent="#0067a5",
    accent_fill="#dcecf7",
    on_accent="#ffffff",
    inserted="#ab4600",
    inserted_fill="#fde6d4",
    deleted="#9a2b86",
    deleted_fill="#f9e4f4",
    good="#006e4f",
    good_fill="#dff3eb",
    warning="#7d5700",
    warning_fill="#fdf0cd",
    bad="#b3261e",
    bad_fill="#fde5e3",
    data_fill="#d9eaf7",
    marker_fill="#fdedc6",
    check_fill="#d8f0e5",
    base_fill="#e8e2f6",
    zero_fill="#b5d8ee",
    series=("#0067a5", "#ab4600", "#006e4f", "#9a2b86", "#7d5700", "#566173"),
)

DARK = Colours(
    window="#14171d",
    card="#1e232b",
    border="#39414e",
    idle="#2a303a",
    text="#e9edf3",
    muted="#aab4c3",
    accent="#6cbcf0",
    accent_fill="#1f3a4f",
    on_accent="#0b1620",
    inserted="#ffa866",
    inserted_fill="#4a2c14",
    deleted="#f0a0dc",
    deleted_fill="#44233f",
    good="#62d6ac",
    good_fill="#153a2f",
    warning="#f0c75e",
    warning_fill="#3f3413",
    bad="#ff9c94",
    bad_fill="#4a1f1d",
    data_fill="#234259",
    marker_fill="#4b3f1a",
    check_fill="#1c4538",
    base_fill="#3b3459",
    zero_fill="#33648a",
    series=("#6cbcf0", "#ffa866", "#62d6ac", "#f0a0dc", "#f0c75e", "#aab4c3"),
)

HIGH_CONTRAST = Colours(
    window="#000000",
    card="#000000",
    border="#ffffff",
    idle="#1c1c1c",
    text="#ffffff",
    muted="#e0e0e0",
    accent="#5fd4ff",
    accent_fill="#00344d",
    on_accent="#000000",
    inserted="#ffb366",
    inserted_fill="#3d1c00",
    deleted="#ffa6f0",
    deleted_fill="#3d0035",
    good="#5cffbe",
    good_fill="#00301f",
    warning="#ffe14d",
    warning_fill="#332a00",
    bad="#ffa099",
    bad_fill="#420400",
    data_fill="#003d66",
    marker_fill="#524200",
    check_fill="#00472e",
    base_fill="#3a2380",
    zero_fill="#00619e",
    series=("#5fd4ff", "#ffb366", "#5cffbe", "#ffa6f0", "#ffe14d", "#ffffff"),
)

THEMES = {"Light": LIGHT, "Dark": DARK, "High contrast": HIGH_CONTRAST}
