"""Reading text from files and pipes, bounded and in any common encoding."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from zerogui.errors import InputError, brief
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
_APPENDED_UTF16 = re.compile(rb"\n(?:\xff\xfe)?(?=(?:[\t-~]\0){2})")
_NON_ASCII_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*+")
# The accented letters of French, Spanish, Portuguese, Catalan, Italian, German and Dutch, the
# Scandinavian languages, Icelandic and Faroese, and Finnish and Estonian.
_ALPHABETS = (
    *("àâæçéèêëîïôœùûüÿ", "áéíñóúü", "àáâãçéêíóôõúü", "àçéèíïóòúü", "àéèìòóù", "äöüßéèëïó"),
    *("åäæöøéèóòô", "áðéíóúýþæöø", "äåõöüšž"),
)
_SIGNS = "\xa0\xad\xb4«»‘’“”„–—…·°±×÷²µªº¡¿€£§©®™•½¼"
# What other alphabets become, though each character alone is Western.
_NEVER_WESTERN = re.compile(
    r"[^\x00-\x7f]{5}|[ìº£¼¿¡§©](?<=\w.)[^\W\d]|è[aeiouáí](?!x)|ø[áíý]|[aeiouîã]þ|[^sz]æ[iu]"
    r"|[áéíó]\w*õ(?!e)|õ\w*[áéíó]"
)


class Text(NamedTuple):
    """A file's text. The remark is empty unless its encoding was guessed."""

    text: str
    remark: str = ""


def read_file(path: Path) -> str:
    """The text of a file that people write in. `text_of` has the rule."""
    return text_of(read_bytes(path), str(path)).text


def remark_on_encoding(path: Path) -> str:
    """What to tell the user if `read_file` has to guess this file's encoding. Else empty."""
    with suppress(InputError, OSError):
        if path.is_file():  # a pipe cannot be read twice
            return text_of(read_bytes(path), path.name).remark
    return ""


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
    """Whether the encoding is known, and need not be guessed."""
    if _encoding_of(raw):
        return any(raw.startswith(mark) for mark, _ in _MARKS)
    return raw.decode(errors="ignore").encode() == raw


def decode_text(raw: bytes) -> str:
    """Text in which only ASCII matters, such as bits with comments. A guess does no harm there.

    Follow a byte-order mark; without one, try UTF-16 by its zero bytes, UTF-8, Windows-1252.
    """
    encoding = _encoding_of(raw)
    is_mixed = encoding in (None, "utf-8-sig") and raw.endswith(b"\n\0")
    if is_mixed and (end := _APPENDED_UTF16.search(raw)):  # by PowerShell's >>
        appended = raw[end.end() :].decode("utf-16-le", errors="replace")
        return f"{decode_text(raw[: end.start()])}\n{appended}"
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


def text_of(raw: bytes, name: str = "The input") -> Text:
    """Text in which every letter matters.

    Words that are not Unicode are read as Windows-1252, with a remark. If many of them then look
    like no Western language, the text is refused: nothing tells which encoding it has.

    >>> text_of("Zéro".encode("cp1252")).text
    'Zéro'
    """
    if _encoding_of(raw) or is_utf8_or_marked(raw):
        return Text(decode_text(raw))
    guessed: list[str] = []

    def recoded(word: re.Match[bytes]) -> bytes:
        if word[0].decode(errors="ignore").encode() == word[0]:
            return word[0]
        guessed.append(word[0].decode("cp1252", errors="replace"))
        return guessed[-1].encode()

    text = decode_text(_NON_ASCII_WORD.sub(recoded, raw))
    strange = [word for word in guessed if not _is_western(word)]
    if 8 * len(strange) > len(guessed):
        raise InputError(
            f"{name} is not UTF-8, and does not say which encoding it has. As Western text it "
            f"would be garbled: {brief(strange[0])}. Save it as UTF-8 in a text editor."
        )
    return Text(
        text,
        f"{name} is not UTF-8, so its encoding was guessed to be Western (Windows-1252). "
        f"Check that {brief(guessed[0])} is right.",
    )


def cause_of(error: OSError) -> str:
    """The system's reason, as the end of a sentence."""
    reason = error.strerror or str(error)
    return reason[:1].lower() + reason[1:]


def _is_western(word: str) -> bool:
    """Whether one Western language could spell it."""
    letters = {c for c in word.lower() if not c.isascii() and c not in _SIGNS}
    is_spelled = any(letters.issubset(alphabet) for alphabet in _ALPHABETS)
    return is_spelled and not _NEVER_WESTERN.search(word.lower())


def _encoding_of(raw: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    if encoding is None and len(raw) > 1 and raw[:2].count(0) == 1:
        return "utf-16-le" if raw[1] == 0 else "utf-16-be"
    return encoding
