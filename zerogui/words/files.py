"""Reading text from files and pipes, bounded and in any common encoding."""

import codecs
from pathlib import Path
from typing import BinaryIO

from zerogui.errors import InputError
from zerogui.limits import MAX_INPUT_BYTES

_START_BYTES = 1 << 14
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_file(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return read_stream(stream)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {cause_of(error)}.") from error


def read_start(path: Path) -> str | None:
    """A file's first few thousand characters. None if it is unreadable, or a pipe."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            raw = stream.read(_START_BYTES)
    except OSError:
        return None
    return raw.decode(_encoding_of(raw) or "utf-8", errors="replace")


def read_stream(stream: BinaryIO) -> str:
    raw = stream.read(MAX_INPUT_BYTES + 1)
    if len(raw) > MAX_INPUT_BYTES:
        raise InputError(f"The input is larger than the limit of {MAX_INPUT_BYTES >> 20} MiB.")
    return decode_text(raw)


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
