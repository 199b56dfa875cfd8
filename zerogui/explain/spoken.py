"""The pictures of a decode in words, for a screen reader. They tell no more than is drawn."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from zerogui.explain import notation
from zerogui.explain.decoded import UNKNOWN, Decoded
from zerogui.explain.ladder import Rung
from zerogui.explain.listing import ListingLine
from zerogui.explain.notation import counted, errors_of, joined
from zerogui.explain.shown_word import ShownWord
from zerogui.lab.checking.codeword import common_start
from zerogui.picture.shapes import Cell, Picture

_MOST_BITS = 64  # nobody listens to a longer word
_BITS = re.compile(r"(?<![\d.])(?<!\d,)(0[01]+|[01]{5,})(?![.,]?\d)")
_DISAGREES = "Disagrees with the sent word"
_BREAKPOINTS = {None: "", True: "Breakpoint", False: "Breakpoint at this level"}
_MEANINGS = {"inserted": "inserted", "deleted": "deleted", "good": "right", "bad": "wrong"}


class Spoken(NamedTuple):
    """A view in words: all that it shows, and the item that the keys are on."""

    content: str = ""
    item: str = ""


def sentences(*texts: str) -> str:
    """Each text and each line ends in a stop, at which a voice pauses.

    >>> sentences("Row 3", "", "It is right.\\nk = 4")
    'Row 3. It is right. k = 4.'
    """
    lines = (line.strip() for text in texts for line in text.splitlines())
    return " ".join(line if line[-1] in ".?!:…" else f"{line}." for line in lines if line)


def pronounceable(text: str) -> str:
    """A voice would read a word of bits as one large number.

    >>> pronounceable("Z = 10110, so 011 · bit 101 of 10,011")
    'Z = 1 0 1 1 0, so 0 1 1, bit 101 of 10,011'
    """
    text = " ".join(text.split()).replace(" · ", ", ")
    return _BITS.sub(lambda bits: " ".join(bits[0]), text)


def what_is_new(before: Spoken, now: Spoken, news: str) -> str:
    """What to say when the view in focus changes. Its content is long, so it is a last resort.

    >>> what_is_new(Spoken("0 1", "bit 1"), Spoken("0 0 1", "bit 2"), "Corrected.")
    'bit 2. Corrected.'
    >>> what_is_new(Spoken("Sending…"), Spoken("3 slips", "row 1"), "")
    'row 1. 3 slips.'
    """
    item = "" if now.item == before.item else now.item
    enough = news or (item and before.item) or now.content == before.content
    return sentences(item, news if enough else now.content)


def word_text(picture: ShownWord) -> str:
    """The errors, the Decoded row and the ladder, and last the bits, which take longest to hear."""
    alignment, (upper, lower) = picture.alignment, picture.names
    if picture.written is not None:
        written = f"{picture.written:,} of {counted(len(alignment.sent), 'bit')} written"
        bits = _row(upper, alignment.sent[: picture.written]) if picture.written else ""
        return sentences(written, *map(_rung, picture.rungs), bits)
    return sentences(
        *_errors(picture),
        _decoded(picture.decoded) if picture.decoded else "",
        *map(_rung, picture.rungs),
        _row(lower, alignment.received),
        _row(upper, alignment.sent) if alignment.sent else "",
    )


def column_text(picture: ShownWord, column: int) -> str:
    """What stands in one column of the word. Bits are numbered from 1, as in the narration."""
    alignment = picture.alignment
    if column >= alignment.columns:
        return "End of the word"
    if picture.written is not None:
        place = f"bit {column + 1:,} of {len(alignment.sent):,}"
        if column >= picture.written:
            return f"Not yet written, {place}"
        facts = [alignment.sent[column], place]
    else:
        facts = list(_received_column(picture, column))
    if picture.layout and picture.layout.parts:
        part = picture.layout.part_at(alignment.sent_before(column))
        facts.append(f"in {part.names[0].partition(' · ')[0]}")  # without its length
    return ", ".join(facts)


def listing_texts(
    lines: Sequence[ListingLine],
    current: str,
    stops: Mapping[str, bool],
    agrees: Sequence[bool] | None,
) -> list[str]:
    """A text for each line. `stops` says whether a breakpoint holds at every level."""
    return [
        sentences(
            f"{line.number} {line.text}",
            line.value,
            "Current line" if line.name == current else "",
            _DISAGREES if agrees and line.index is not None and not agrees[line.index] else "",
            _BREAKPOINTS[stops.get(line.name)],
        )
        for line in lines
    ]


def picture_text(picture: Picture) -> str:
    """The cells in the order in which they were put together, with a stop after each line."""
    lines: list[str] = []
    before: Cell | None = None
    for cell in picture.cells:
        if not cell.text.strip():
            continue
        words = _cell(cell)
        if before and cell.y < before.bottom and before.y < cell.bottom:
            lines[-1] += f" {words}" if len(_cell(before)) == len(words) == 1 else f", {words}"
        else:
            lines.append(words)
        before = cell
    return sentences(*lines)


def _cell(cell: Cell) -> str:
    """A colour or a stroke that carries the meaning is put into words."""
    if cell.struck:
        return f"{cell.text} (crossed out)"
    if cell.text == "−" and cell.style.ink == "deleted":
        return "(a deleted 0)"
    if cell.text == "+" and cell.style.ink == "inserted":
        return "(an inserted 0)"
    meaning = cell.text in ("0", "1") and _MEANINGS.get(cell.style.ink)
    return f"{cell.text} ({meaning})" if meaning else cell.text


def _row(name: str, bits: str) -> str:
    size = f"{name}, {counted(len(bits), 'bit')}"
    return f"{size}: {' '.join(bits)}" if 0 < len(bits) <= _MOST_BITS else size


def _errors(picture: ShownWord) -> Iterator[str]:
    alignment = picture.alignment
    if not picture.aligned:
        if alignment.sent and alignment.sent != alignment.received:
            same = common_start(alignment.sent, alignment.received)
            yield f"The words first differ at bit {same + 1:,}"
        return
    yield notation.capital(
        errors_of(insertion=len(alignment.inserted), deletion=len(alignment.deleted))
    )
    for lead, columns in (
        ("Inserted at", alignment.inserted),
        ("Deleted before", alignment.deleted),
    ):
        if columns:
            yield f"{lead} {_places([alignment.received_before(at) for at in columns])}"


def _places(positions: Sequence[int]) -> str:
    numbers = [f"{position + 1:,}" for position in sorted(set(positions))]
    return f"{'bit' if len(numbers) == 1 else 'bits'} {joined(numbers)}"


def _decoded(decoded: Decoded) -> str:
    bits = decoded.bits.replace(UNKNOWN, "?")
    heard = f": {' '.join(bits)}" if 0 < len(bits) <= _MOST_BITS else ""
    return f"Decoded, {decoded.notes[0]}{heard}"


def _rung(rung: Rung) -> str:
    names = [segment.names[0] for segment in rung.segments if segment.names]
    if rung.arrow:
        names.append(f"its check: {rung.arrow.names[0]}")
    level = f"{'Current level' if rung.current else 'Level'} {rung.label}"
    return f"{level}: {'; '.join(names) or 'not reached'}"


def _received_column(picture: ShownWord, column: int) -> Iterator[str]:
    alignment = picture.alignment
    bit, sent = alignment.received_bit(column), alignment.sent_bit(column)
    before = alignment.received_before(column)
    if bit:
        yield f"Inserted {bit}" if picture.aligned and not sent else bit
        yield f"bit {before + 1:,} of {len(alignment.received):,}"
    else:
        yield "Deleted 0" if picture.aligned else "Nothing"
        yield f"after bit {before:,}" if before else "at the start"
    if not picture.aligned and sent not in ("", bit):
        yield f"{picture.names[0]} has {sent}"
