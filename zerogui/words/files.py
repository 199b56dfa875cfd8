"""Reading text from files and pipes, bounded and in any common encoding."""

import codecs
import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from zerogui.errors import InputError
from zerogui.limits import MAX_INPUT_BYTES

START_BYTES = 1 << 14
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_file(path: Path) -> str:
    """A file's text."""
    return decode_text(read_bytes(path))


def read_bytes(path: Path) -> bytes:
    """A file's bytes."""
    with reading(path), path.open("rb") as stream:
        return read_stream(stream)


@contextmanager
def reading(name: object) -> Iterator[None]:
    """Turns the system's refusal to read `name` into an `InputError`."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot read {name}: {cause_of(error)}.") from error


def read_start(path: Path) -> str | None:
    """A file's first few thousand characters. None if it is unreadable, or a pipe."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            raw = stream.read(START_BYTES)
    except OSError:
        return None
    return raw.decode(_encoding_of(raw) or "utf-8", errors="replace")


def read_stream(stream: BinaryIO) -> bytes:
    """All that is left in `stream`, unless that is more than the limit."""
    raw = stream.read(MAX_INPUT_BYTES + 1)
    check_size(len(raw))
    return raw


def lines_of(stream: io.BufferedReader) -> Iterator[str]:
    """Each line without its end, as it arrives. The limit is for a line, not for the stream."""
    encoding = _encoding_of(stream.peek(START_BYTES))
    # Latin-1 keeps the bytes, so that each line's encoding can be guessed by itself.
    text = io.TextIOWrapper(stream, encoding or "latin-1", errors="replace")
    try:
        while line := text.readline(MAX_INPUT_BYTES + 1):
            check_size(len(line), "A line")
            line = line.removesuffix("\n")
            yield line if encoding or line.isascii() else decode_text(line.encode("latin-1"))
    finally:
        if not stream.closed:
            text.detach()  # or it would close the caller's stream


def check_size(size: int, what: str = "The input") -> None:
    """Refuse too many bytes or characters."""
    if size > MAX_INPUT_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_INPUT_BYTES >> 20} MiB.")


def is_utf8_or_marked(raw: bytes) -> bool:
    """Whether `decode_text` can know the encoding, and need not guess it."""
    if _encoding_of(raw):
        return any(raw.startswith(mark) for mark, _ in _MARKS)
    return raw.decode(errors="ignore").encode() == raw


def decode_text(raw: bytes) -> str:
    """Follow a byte-order mark; without one, try UTF-16 by its zero bytes, UTF-8, Windows-1252."""
    encoding = _encoding_of(raw)
    try:
        return raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None:
            mostly_utf8 = not raw.decode(errors="ignore").isascii()
            return raw.decode("utf-8" if mostly_utf8 else "cp1252", errors="replace")
        name = encoding.removesuffix("-sig").upper()
        raise InputError(
            f"The input starts as {name}, but byte {error.start + 1} is not."
        ) from None


def cause_of(error: OSError) -> str:
    """The system's reason, as the end of a sentence."""
    reason = error.strerror or str(error)
    return reason[:1].lower() + reason[1:]


def _encoding_of(raw: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    if encoding is None and len(raw) > 1 and raw[:2].count(0) == 1:
        return "utf-16-le" if raw[1] == 0 else "utf-16-be"
    return encoding
