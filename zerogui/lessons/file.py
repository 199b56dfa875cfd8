"""The .lesson file. Format 2 only adds keys to format 1. docs/teaching.md describes it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from zerogui.assets import resource
from zerogui.errors import InputError
from zerogui.lessons.lesson import Lesson, Outline, Stop
from zerogui.lessons.stop_reader import StopReader, prefixed, text_in
from zerogui.scenario.fields import Fields, check_format, parse_json
from zerogui.words.files import read_file

FORMAT = 2
SUFFIX = ".lesson"
_MOST_STOPS = 200


def course() -> list[Outline]:
    """The lessons that come with zerogui, in order."""
    return [_read(path)[0] for path in sorted(resource("lessons").glob(f"*{SUFFIX}"))]


def load(path: Path, checkpoint: Callable[[], None] | None = None) -> Lesson:
    """This decodes, so that a fault in the last stop shows now and not in front of a class."""
    outline, entries = _read(path)
    reader = StopReader(path.parent, checkpoint)
    stops: list[Stop] = []
    for number, entry in enumerate(entries, start=1):
        with prefixed(f"Cannot open {path}. In stop {number}:"):
            stops.append(reader.stop(entry, stops[-1].scenario if stops else None))
    return Lesson(outline, tuple(stops))


def _read(path: Path) -> tuple[Outline, list[Any]]:
    text = read_file(path)
    with prefixed(f"Cannot open {path}."):
        document = parse_json(text)
        if isinstance(document, dict) and "design" in document and "stops" not in document:
            raise InputError("It is a scenario, not a lesson. Open it from the File menu.")
        check_format(document, FORMAT, "lesson")
        given = Fields(document, "The lesson", ("format", "title", "summary", "stops"))
        entries = given.required("stops", list)
        if not 1 <= len(entries) <= _MOST_STOPS:
            raise InputError(f"A lesson has 1 to {_MOST_STOPS} stops, not {len(entries)}.")
        given.required("title", str)
        title, summary = (" ".join(text_in(given, key).split()) for key in ("title", "summary"))
        return Outline(path.absolute(), title or path.name, summary, len(entries)), entries
