"""What the live page opens: files, and the cases and lessons that its address holds."""

import base64
import json
import shutil
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from zerogui.errors import InputError
from zerogui.lessons import file as lesson_file
from zerogui.lessons.lesson import Lesson
from zerogui.scenario import file as scenario_file
from zerogui.scenario.fields import parse_json
from zerogui.scenario.scenario import Scenario
from zerogui.words.files import decode_text

MOST_K, MOST_T = 1024, 64
MOST_BYTES = 256 << 10  # of a file, or of what a link holds
LIMITS = f"k up to {MOST_K:,} and t up to {MOST_T}"
DAMAGED_LINK = "This link is damaged, or was cut short. Ask for it again, or for the file."


def check_sizes(k: int, t: int) -> None:
    """Larger codes would keep a phone waiting."""
    if k > MOST_K or t > MOST_T:
        asked = f"k = {k:,}" if k > MOST_K else f"t = {t:,}"
        raise InputError(f"This page takes {LIMITS}, not {asked}. The desktop program takes more.")


def opened(files: Mapping[str, bytes], folder: Path) -> Scenario | Lesson:
    """The lesson among the files, with any scenarios that it names; or else the first file.

    They are put in `folder`, so that the desktop's readers read them and give the same messages.
    """
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    paths = [folder / Path(name).name for name in files]
    for path, content in zip(paths, files.values(), strict=True):
        _check_file(path.name, content)
        path.write_bytes(content)
    lessons = [path for path in paths if path.suffix.lower() == lesson_file.SUFFIX]
    try:
        if not lessons:
            return scenario_file.load(paths[0])
        lesson = lesson_file.load(lessons[0])
    except InputError as error:
        raise InputError(str(error).replace(str(folder / "_")[:-1], "")) from None
    # Progress is kept by the path, which must be the same from a file as from a link.
    name = f"{zlib.crc32(lesson_file.text_of(lesson).encode(errors='replace')):08x}"
    return replace(lesson, outline=replace(lesson.outline, path=lessons[0].with_stem(name)))


def packed(text: str) -> str:
    """A file's text, short and fit for an address.

    >>> unpacked(packed("σ"))
    b'\\xcf\\x83'
    """
    return (
        base64.urlsafe_b64encode(zlib.compress(text.encode(errors="replace"))).decode().strip("=")
    )


def unpacked(text: str) -> bytes:
    """One byte more than the limit, at most."""
    inflater = zlib.decompressobj()
    with suppress(ValueError, zlib.error):
        content = inflater.decompress(base64.urlsafe_b64decode(f"{text}=="), MOST_BYTES + 1)
        if inflater.eof or len(content) > MOST_BYTES:
            return content
    raise InputError(DAMAGED_LINK)


def packed_case(scenario: Scenario, received: str) -> str:
    """Whatever has its usual value is left out."""
    document = scenario_file.document_of(scenario, received)
    kept = {key: value for key, value in document.items() if value or key in ("received", "radius")}
    return packed(json.dumps(kept, separators=(",", ":")))


def _check_file(name: str, content: bytes) -> None:
    """Before any code is built. Other faults are left to the reader."""
    try:
        if len(content) > MOST_BYTES:
            raise InputError(f"It is larger than this page's limit of {MOST_BYTES >> 10} KiB.")
        values: list[object] = []
        with suppress(InputError):
            values.append(parse_json(decode_text(content)))
        for value in values:
            if isinstance(value, list):
                values += value
            elif isinstance(value, dict):
                values += value.values()
                if isinstance(design := value.get("design"), dict):
                    check_sizes(
                        *(design[key] if type(design.get(key)) is int else 0 for key in "kt")
                    )
    except InputError as error:
        raise InputError(f"Cannot open {name}. {error}") from None
