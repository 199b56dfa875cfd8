"""A picture or a text, cut into rows that each go through a channel by themselves."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from zerogui.assets import resource
from zerogui.errors import InputError

PIXEL_BYTES = 3  # red, green, blue
PICTURE_WIDTH, PICTURE_ROWS = 64, 80  # with its checks, a row must fit a code over GF(256)
TEXT_WIDTH, TEXT_ROWS = 32, 24  # bytes in a row, and the most rows

SAMPLE_TEXT = """\
A receiver counts time to tell how many zeros go by. If its clock runs a little fast, it \
counts one zero too many. If the clock runs slow, it misses one.
No bit is wrong, and yet every later bit stands in the wrong place, so the rest of the row \
turns to nonsense.
The ones all arrive, though. They cut the row into runs of zeros, and a slip changes just one \
run, by just one zero. A short check is enough to find that run and put it right."""


@dataclass(frozen=True, slots=True, repr=False)
class Message:
    """Rows of equal length: pixels of three bytes each, or UTF-8 text padded with spaces."""

    rows: tuple[bytes, ...]
    is_text: bool

    @property
    def row_bytes(self) -> int:
        """The same for every row."""
        return len(self.rows[0])


def picture_message(pixels: bytes) -> Message:
    """From the red, green and blue bytes of a picture that is `PICTURE_WIDTH` pixels wide."""
    size = PICTURE_WIDTH * PIXEL_BYTES
    return Message(tuple(pixels[at : at + size] for at in range(0, len(pixels), size)), False)


def sample_picture() -> Message:
    """The picture that comes with zerogui."""
    ppm = resource("channel", "balloon.ppm").read_bytes()
    return picture_message(ppm[-PICTURE_WIDTH * PICTURE_ROWS * PIXEL_BYTES :])  # after its header


def text_message(text: str) -> Message:
    """Lines are broken between words, and never inside a character.

    >>> text_message("One\\ntwo").rows[1].rstrip()
    b'two'
    """
    lines = unicodedata.normalize("NFC", text).strip().splitlines()
    rows: list[bytes] = []
    for row in (row for line in lines for row in _wrapped(line)):
        if len(rows) == TEXT_ROWS:
            raise InputError(
                f"This text is too long. The page holds {TEXT_ROWS} rows of {TEXT_WIDTH} bytes, "
                f"and the last would be “{rows[-1].decode().strip()}”."
            )
        rows.append(row.ljust(TEXT_WIDTH))
    if not rows:
        raise InputError("Type a text to send.")
    return Message(tuple(rows), True)


def _wrapped(line: str) -> Iterator[bytes]:
    rest = " ".join(line.split()).encode(errors="replace")
    while len(rest) > TEXT_WIDTH:
        cut = rest.rfind(b" ", 0, TEXT_WIDTH + 1)
        if cut < 0:
            cut = len(rest[:TEXT_WIDTH].decode(errors="ignore").encode())
        yield rest[:cut]
        rest = rest[cut:].lstrip()
    yield rest
