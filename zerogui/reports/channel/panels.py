"""The four panels: what was sent, and what each of the three receivers makes of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from zerogui.explain.notation import counted
from zerogui.explain.spoken import Spoken, sentences
from zerogui.explain.table import Table, table_of
from zerogui.lab.messages import Message
from zerogui.lab.noise import Noise
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import Delivery, Setup, Transmission

CHANNEL_NAMES = {
    Noise.ZERO: "0-error channel",
    Noise.STICKY: "Sticky channel",
    Noise.FLIP: "Bit-flip channel",
}
OUTCOME_NAMES = {
    Outcome.CORRECTED: "right",
    Outcome.DETECTED: "known to be wrong",
    Outcome.MISCORRECTED: "wrong unawares",
}
MORALS = {
    Noise.ZERO: (
        "This channel adds or loses a zero now and then. One slip moves every later bit, so "
        "Reed-Solomon sees many wrong bytes. This code is made for slips, and sees one error."
    ),
    Noise.STICKY: (
        "Here a 1 is sent as a change of level and a 0 as no change. The receiver may count a "
        "level too long or too short, which adds or loses a zero: the same slips again."
    ),
    Noise.FLIP: (
        "This channel flips bits and never slips. Here Reed-Solomon wins: a flip spoils only one "
        "byte. This code is not made for flips. It notices most, but does not mend them."
    ),
}


@dataclass(frozen=True, slots=True)
class MessagePanel:
    """`rows` is empty until they have been sent. The sent panel has no `outcomes`."""

    title: str
    subtitle: str = ""
    rows: tuple[bytes, ...] = ()
    outcomes: tuple[Outcome, ...] = ()
    headline: str = ""
    notes: tuple[tuple[Outcome | None, str], ...] = ()  # each with the outcome that it counts

    @property
    def share_right(self) -> float:
        """Of the rows, from 0 to 1."""
        return self.outcomes.count(Outcome.CORRECTED) / len(self.outcomes)


def panels_before(setup: Setup) -> list[MessagePanel]:
    """What can be shown while the first transmission is under way."""
    return [
        MessagePanel("Sent", _size(setup), setup.message.rows),
        *map(MessagePanel, scheme_names(setup)),
    ]


def panels_of(result: Transmission) -> list[MessagePanel]:
    """The sent message, then each delivery."""
    setup, rows = result.setup, result.uncoded.rows
    errors, hit = sum(r.arrival.errors for r in rows), sum(r.arrival.errors > 0 for r in rows)
    notes = (
        (None, f"in {hit} of its {counted(len(rows), 'row')}"),
        (None, f"{CHANNEL_NAMES[setup.noise]}, seed {setup.seed}"),
    )
    headline = counted(errors, error_name(setup.noise))
    sent = MessagePanel("Sent", _size(setup), setup.message.rows, (), headline, notes)
    subtitles = (
        "nothing added",
        _price(result.reed_solomon, "byte"),
        _price(result.this_code, "slip"),
    )
    return [sent, *map(_panel, scheme_names(setup), subtitles, result.deliveries)]


def spoken_panels(message: Message, panels: Sequence[MessagePanel], row: int | None) -> Spoken:
    """For a screen reader: the counts under each panel, and how one row fared in each."""
    counts = (
        f"{panel.title}: {', '.join([panel.headline, *(note for _, note in panel.notes)])}"
        for panel in panels
        if panel.headline
    )
    content = sentences(*counts) or "Sending…"
    if row is None or not all(row < len(panel.rows) for panel in panels):
        return Spoken(content)
    fates = (f"{p.title}: {OUTCOME_NAMES[p.outcomes[row]]}" for p in panels if p.outcomes)
    text = message.rows[row].decode() if message.is_text else ""
    return Spoken(content, sentences(f"Row {row + 1} of {len(message.rows)}", text, *fates))


def table_of_counts(result: Transmission) -> Table:
    """The counts under the panels, for export."""
    setup = result.setup
    rows = [
        (title, str(delivery.extra_bits), *(str(delivery.count(way)) for way in Outcome))
        for title, delivery in zip(scheme_names(setup), result.deliveries, strict=True)
    ]
    title = f"{CHANNEL_NAMES[setup.noise]}, seed {setup.seed}. {rate_text(setup)}"
    return table_of(title, ("code", "bits added to a row", *OUTCOME_NAMES.values()), rows)


def error_name(noise: Noise) -> str:
    """What one error of this channel is called."""
    return "flip" if noise is Noise.FLIP else "slip"


def rate_text(setup: Setup) -> str:
    """The slider's value in words."""
    name = error_name(setup.noise)
    return f"One {name} in {setup.one_in:,} bits" if setup.one_in else f"No {name}s"


def letter_of(byte: int) -> str:
    """A byte by itself, as Latin-1. A dot stands for one that cannot be printed."""
    return chr(byte) if chr(byte).isprintable() else "·"


def text_runs(sent: bytes, shown: bytes) -> list[tuple[str, bool]]:
    """A row of text in pieces, each with whether it is wrong. Wrong bytes are read one by one.

    >>> text_runs("né x".encode(), b"n\\xc3\\xa9\\x00y")
    [('né', False), ('·y', True)]
    """
    pieces, start = [], 0
    for character in sent.decode():
        meant = character.encode()
        arrived, start = shown[start : start + len(meant)], start + len(meant)
        wrong = arrived != meant
        pieces.append(("".join(map(letter_of, arrived)) if wrong else character, wrong))
    runs = groupby(pieces, key=lambda piece: piece[1])
    return [("".join(text for text, _ in run), wrong) for wrong, run in runs]


def scheme_names(setup: Setup) -> tuple[str, str, str]:
    """In the order of `Transmission.deliveries`."""
    return "No code", "Reed-Solomon", f"This code, t = {setup.t}"


def _size(setup: Setup) -> str:
    return f"{counted(len(setup.message.rows), 'row')} of {setup.design.k:,} bits"


def _price(delivery: Delivery, error: str) -> str:
    return f"+{delivery.extra_bits} bits, mends {counted(delivery.mends, error)}"


def _panel(title: str, subtitle: str, delivery: Delivery) -> MessagePanel:
    right, total = delivery.count(Outcome.CORRECTED), counted(len(delivery.rows), "row")
    wrong = (Outcome.DETECTED, Outcome.MISCORRECTED)
    return MessagePanel(
        title,
        subtitle,
        tuple(row.shown for row in delivery.rows),
        tuple(row.outcome for row in delivery.rows),
        f"{right} of {total} right",
        tuple((way, f"{delivery.count(way)} {OUTCOME_NAMES[way]}") for way in wrong),
    )
