"""The .lesson file. Each format only adds keys to the one before. See docs/scenarios.md."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from zerogui.assets import resource
from zerogui.errors import InputError
from zerogui.lessons.course import MAIN_PATH, SIDE_TRIPS, minutes_for, present_name
from zerogui.lessons.lesson import Lesson, Outline, Stop
from zerogui.lessons.stop_reader import StopReader, prefixed, text_in
from zerogui.scenario.fields import Fields, check_format, parse_json
from zerogui.words.files import read_file
from zerogui.words.writing import write_file

FORMAT = 3
SUFFIX = ".lesson"
MOST_STOPS = 200


def course() -> list[Outline]:
    """The lessons that come with zerogui, in order: the main path, and then the side trips."""
    return [_read(resource("lessons", name + SUFFIX))[0] for name in (*MAIN_PATH, *SIDE_TRIPS)]


def in_course(name: str) -> Path | None:
    """The lesson of the course with that file name, or the one that has replaced it."""
    stem = present_name(name.removesuffix(SUFFIX))
    return resource("lessons", stem + SUFFIX) if stem in (*MAIN_PATH, *SIDE_TRIPS) else None


def load(path: Path, checkpoint: Callable[[], None] | None = None) -> Lesson:
    """This decodes, so that a fault in the last stop shows now and not in front of a class."""
    outline, document = _read(path)
    reader = StopReader(path.parent, checkpoint)
    stops: list[Stop] = []
    for number, entry in enumerate(document.pop("stops"), start=1):
        with prefixed(f"Cannot open {path}. In stop {number}:"):
            stops.append(reader.stop(entry, stops[-1].scenario if stops else None))
    return Lesson(outline, tuple(stops), document)


def save(path: Path, lesson: Lesson) -> None:
    """Write one file that needs no other."""
    write_file(path, text_of(lesson).encode(errors="replace"))


def text_of(lesson: Lesson) -> str:
    """The file's text, with a line for each key of each stop."""
    if not lesson.stops:
        raise InputError("A lesson needs at least one stop.")
    title, summary = lesson.outline.title, lesson.outline.summary
    heading = lesson.heading | {"format": FORMAT, "title": title, "summary": summary}
    stops = ",\n".join(f"    {{\n{_lines(stop.entry, 6)}\n    }}" for stop in lesson.stops)
    return f'{{\n{_lines(heading, 2)},\n  "stops": [\n{stops}\n  ]\n}}\n'


def _lines(values: dict[str, Any], indent: int) -> str:
    return ",\n".join(
        f"{' ' * indent}{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in values.items()
    )


def _read(path: Path) -> tuple[Outline, dict[str, Any]]:
    text = read_file(path)
    with prefixed(f"Cannot open {path}."):
        document = parse_json(text)
        if isinstance(document, dict) and "design" in document and "stops" not in document:
            raise InputError("It is a scenario, not a lesson. Open it from the File menu.")
        check_format(document, FORMAT, "lesson")
        assert isinstance(document, dict)
        given = Fields(document, "The lesson", ("format", "title", "summary", "stops"))
        entries = given.required("stops", list)
        if not 1 <= len(entries) <= MOST_STOPS:
            raise InputError(f"A lesson has 1 to {MOST_STOPS} stops, not {len(entries)}.")
        given.required("title", str)
        title, summary = (" ".join(text_in(given, key).split()) for key in ("title", "summary"))
        size = len(entries), minutes_for(entries)
        return Outline(path.absolute(), title or path.name, summary, *size), document
