"""The .lesson file, format 1. docs/teaching.md describes it."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from typing import Any

from zerogui.assets import resource
from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError, brief
from zerogui.lessons.lesson import Lesson, Outline, Sight, Stop
from zerogui.lessons.tasks import Goal, Task
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file as scenario_file
from zerogui.scenario.fields import Fields, check_format, parse_json
from zerogui.scenario.run import received_word, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of
from zerogui.words.files import read_file

FORMAT = 1
SUFFIX = ".lesson"
_MOST_STOPS = 200
_LONGEST_TEXT = 2000


def course() -> list[Outline]:
    """The lessons that come with zerogui, in order."""
    return [_read(path)[0] for path in sorted(resource("lessons").glob(f"*{SUFFIX}"))]


def load(path: Path, checkpoint: Callable[[], None] | None = None) -> Lesson:
    """This decodes, so that a fault in the last stop shows now and not in front of a class."""
    outline, entries = _read(path)
    reader = _StopReader(path.parent, checkpoint)
    stops: list[Stop] = []
    for number, entry in enumerate(entries, start=1):
        with _prefixed(f"Cannot open {path}. In stop {number}:"):
            stops.append(reader.stop(entry, stops[-1].scenario if stops else None))
    return Lesson(outline, tuple(stops))


def _read(path: Path) -> tuple[Outline, list[Any]]:
    text = read_file(path)
    with _prefixed(f"Cannot open {path}."):
        document = parse_json(text)
        if isinstance(document, dict) and "design" in document and "stops" not in document:
            raise InputError("It is a scenario, not a lesson. Open it from the File menu.")
        check_format(document, FORMAT, "lesson")
        given = Fields(document, "The lesson", ("format", "title", "summary", "stops"))
        entries = given.required("stops", list)
        if not 1 <= len(entries) <= _MOST_STOPS:
            raise InputError(f"A lesson has 1 to {_MOST_STOPS} stops, not {len(entries)}.")
        given.required("title", str)
        title, summary = (" ".join(_text(given, key).split()) for key in ("title", "summary"))
        return Outline(path.absolute(), title or path.name, summary, len(entries)), entries


class _StopReader:
    def __init__(self, folder: Path, checkpoint: Callable[[], None] | None) -> None:
        self._folder, self._checkpoint = folder, checkpoint

    def stop(self, entry: Any, before: Scenario | None) -> Stop:  # noqa: ANN401 - parsed JSON
        given = Fields(entry, "The stop", ("scenario", "look", "text", "task"))
        scenario = self._scenario(entry.get("scenario"), before)
        text = _text(given, "text") or scenario.notes.strip()[:_LONGEST_TEXT]
        if not text:
            raise InputError("It has no “text”, and its scenario has no notes to stand in for it.")
        sight = Sight(given.choice("look", *(sight.value for sight in Sight)))
        if given.optional("task", dict) is None:
            return Stop(scenario, sight, text)
        return Stop(scenario, sight, text, self._task(entry["task"], scenario))

    def _task(self, entry: dict[str, Any], start: Scenario) -> Task:
        given = Fields(entry, "The task", ("match", "answer", "moral"))
        names, known = given.required("match", list), [goal.value for goal in Goal]
        if not names or any(name not in known for name in names):
            raise InputError(f"“match” must list some of {', '.join(known)}; not {brief(names)}.")
        if entry.get("answer") is None:
            raise InputError("The task has no “answer”.")
        with _prefixed("In “answer”:"):
            answer = self._scenario(entry["answer"], start)
        model = run_of(answer, self._checkpoint)
        task = Task(frozenset(map(Goal, names)), answer, model, _text(given, "moral"))
        untouched = run_of(start, self._checkpoint, model)
        if model.damage is None or not task.is_about(untouched):
            raise InputError(
                "The answer must have the design, bits and radius of its stop, and differ from "
                "the codeword only by 0-errors."
            )
        if task.is_done_by(untouched):
            raise InputError("The task leaves nothing to do: the stop already matches its answer.")
        return task

    def _scenario(self, value: object, before: Scenario | None) -> Scenario:
        if isinstance(value, str):
            scenario = scenario_file.load(self._beside(value))
        elif isinstance(value, dict) and "format" in value:
            scenario = scenario_file.scenario_from(value)
        elif value is not None and not isinstance(value, dict):
            raise InputError(f"A scenario is a file name or an object, not {brief(value)}.")
        elif before is None:
            raise InputError('“scenario” must be a file name, or a whole scenario with "format".')
        else:
            scenario = _changed(before, value or {})
        buildable_plan(scenario.design, MAX_WINDOW_K)
        if isinstance(value, dict) and value.get("step"):
            self._check_step(scenario)
        return scenario

    def _beside(self, name: str) -> Path:
        """A lesson from elsewhere must not reach into the student's other folders."""
        parts = PureWindowsPath(name)  # which knows both kinds of slash
        if parts.anchor or ".." in parts.parts or not name.isprintable():
            raise InputError(f"{brief(name)} must be in the lesson's folder, or below it.")
        path = self._folder.joinpath(*parts.parts)
        if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name too long
            raise InputError(f"There is no file {brief(name)} beside the lesson.")
        return path

    def _check_step(self, scenario: Scenario) -> None:
        nearest = address_of(run_of(scenario, self._checkpoint).cursor(scenario))
        if nearest != scenario.step:
            raise InputError(f"There is no step {brief(scenario.step)}; the nearest is {nearest}.")


def _changed(before: Scenario, changes: dict[str, Any]) -> Scenario:
    document = scenario_file.document_of(before, received_word(before)) | {"notes": None}
    if document["errors"] is not None or "errors" in changes:
        document["received"] = None  # or it would overrule the errors
    return scenario_file.scenario_from(document | changes)


def _text(given: Fields, key: str) -> str:
    text = (given.optional(key, str) or "").strip()
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"“{key}” has {len(text):,} characters; the most is {_LONGEST_TEXT:,}.")
    return text


@contextmanager
def _prefixed(where: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{where} {error}") from None
