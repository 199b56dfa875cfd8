"""Reads the stops of a lesson file, and checks that each can be shown."""

import base64
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from enum import Enum
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError, brief, whole_number
from zerogui.lab.messages import (
    PICTURE_ROWS,
    PICTURE_WIDTH,
    PIXEL_BYTES,
    Message,
    picture_message,
    sample_picture,
    text_message,
)
from zerogui.lab.noise import Noise
from zerogui.lab.transmission import LARGEST_T, Setup
from zerogui.lessons.diagrams import Diagram, misfit
from zerogui.lessons.lesson import END, Sight, Stop
from zerogui.lessons.pages import values_from
from zerogui.lessons.panels import Panel
from zerogui.lessons.tasks import MOST_CHOICES, Choice, Goal, Question, Task, Topic
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file as scenario_file
from zerogui.scenario.fields import Fields
from zerogui.scenario.run import received_word, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of

_Member = TypeVar("_Member", bound=Enum)
_KEYS = (
    *("scenario", "look", "text", "task"),
    *("title", "show", "diagram", "solution", "question", "send"),  # since format 2
    *("caption", "notes", "until", "values", "exercise", "example"),  # since format 3
)
_SAVED = {"format", "received", "stepping"}  # keys of every scenario that zerogui writes
_BY_HAND = 64  # bits of a word to decode
_EXCLUSIVE = ("task", "question", "exercise"), ("diagram", "exercise", "example")
LONGEST_TEXT = 2000
_RATES = (50, 100_000)  # one error in so many bits


class StopReader:
    """`folder` holds the lesson, and any scenario files that it names."""

    def __init__(self, folder: Path, checkpoint: Callable[[], None] | None) -> None:
        self._folder, self._checkpoint = folder, checkpoint

    def stop(self, entry: Any, before: Scenario | None) -> Stop:  # noqa: ANN401 - parsed JSON
        """`before` is the scenario of the stop before."""
        given = Fields(entry, "The stop", _KEYS)
        scenario = self._scenario(entry.get("scenario"), before)
        text, title, caption, notes = _words(given, scenario)
        if not text and entry.get("caption") is None:
            raise InputError("It has no “text” or “caption”, and its scenario has no notes.")
        sight = Sight(given.choice("look", *(sight.value for sight in Sight)))
        task, question = given.optional("task", dict), given.optional("question", dict)
        for keys in _EXCLUSIVE:
            if len(both := [key for key in keys if entry.get(key) is not None]) > 1:
                raise InputError(f"It has both “{both[0]}” and “{both[1]}”. Make two stops of it.")
        stop = Stop(
            scenario,
            sight,
            text,
            None if task is None else self._task(task, scenario, before),
            None if question is None else _question(question),
            title,
            None if entry.get("show") is None else _members(given, "show", Panel),
            self._diagram(given, "diagram", scenario),
            self._diagram(given, "solution", scenario),
            _sending(given.optional("send", dict) or {}) if sight is Sight.CHANNEL_PAGE else None,
            caption=caption,
            notes=notes,
            values=values_from(given.optional("values", dict) or {}, sight),
            until=self._until(text_in(given, "until"), scenario),
            exercise=_topic(given, "exercise"),
            example=_topic(given, "example"),
        )
        _check_panels(stop)
        return replace(stop, entry=_standing_alone(entry, stop))

    def _until(self, address: str, scenario: Scenario) -> str:
        if address not in ("", END):
            with prefixed("In “until”:"):
                self._check_step(replace(scenario, step=address))
        return address

    def _diagram(self, given: Fields, key: str, scenario: Scenario) -> Diagram | None:
        if given.optional(key, str) is None:
            return None
        diagram = Diagram(given.choice(key, *(each.value for each in Diagram)))
        if reason := misfit(diagram, run_of(scenario, self._checkpoint)):
            raise InputError(reason)
        return diagram

    def _task(self, entry: dict[str, Any], start: Scenario, before: Scenario | None) -> Task:
        given = Fields(entry, "The task", ("match", "answer", "moral", "hint"))
        goals = _members(given, "match", Goal)
        if not goals:
            raise InputError("“match” must list at least one goal.")
        if entry.get("answer") is None:
            raise InputError("The task has no “answer”.")
        with prefixed("In “answer”:"):
            answer = self._scenario(entry["answer"], start)
        model = run_of(answer, self._checkpoint)
        task = Task(goals, answer, model, text_in(given, "moral"), text_in(given, "hint"))
        if before and Goal.NEW in goals:
            task = replace(task, known=received_word(before))
        untouched = run_of(start, self._checkpoint, model)
        if model.damage is None or not task.is_about(untouched):
            raise InputError(
                "The answer must have the design, bits and radius of its stop, and differ from "
                "the codeword only by 0-errors."
            )
        if task.is_done_by(untouched):
            raise InputError("The task leaves nothing to do: the stop already matches its answer.")
        if not task.is_done_by(model):
            raise InputError("The answer is not “new”: the stop before shows the same word.")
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
        # A scenario that zerogui has saved keeps its step even when the decode no longer has it.
        if isinstance(value, dict) and value.get("step") and not value.keys() >= _SAVED:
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


def reworded(stop: Stop, changes: dict[str, str]) -> Stop:
    """The stop with another title, caption, text or notes. Unlike reading it, this is quick."""
    entry = stop.entry | changes
    text, title, caption, notes = _words(Fields(entry, "The stop", _KEYS), stop.scenario)
    return replace(stop, text=text, title=title, caption=caption, notes=notes, entry=entry)


def _words(given: Fields, scenario: Scenario) -> tuple[str, str, str, str]:
    """The text, title, caption and notes."""
    title, caption = (" ".join(text_in(given, key).split()) for key in ("title", "caption"))
    text = text_in(given, "text") or scenario.notes.strip()[:LONGEST_TEXT] or caption
    return text, title, caption, text_in(given, "notes")


def written(scenario: Scenario) -> dict[str, Any]:
    """A whole scenario as JSON."""
    return scenario_file.document_of(scenario, received_word(scenario))


def _standing_alone(entry: dict[str, Any], stop: Stop) -> dict[str, Any]:
    alone = entry | {"scenario": written(stop.scenario)}
    if stop.task and isinstance(entry["task"]["answer"], str):
        alone["task"] = entry["task"] | {"answer": written(stop.task.answer)}
    return {key: value for key, value in alone.items() if value is not None}


def _changed(before: Scenario, changes: dict[str, Any]) -> Scenario:
    document = written(before) | {"notes": None}
    if document["errors"] is not None or "errors" in changes:
        document["received"] = None  # or it would overrule the errors
    return scenario_file.scenario_from(document | changes)


def _members(given: Fields, key: str, kind: type[_Member]) -> frozenset[_Member]:
    names, known = given.required(key, list), [member.value for member in kind]
    if any(name not in known for name in names):
        raise InputError(f"“{key}” must list some of {', '.join(known)}; not {brief(names)}.")
    return frozenset(map(kind, names))


def _topic(given: Fields, key: str) -> Topic | None:
    absent = given.optional(key, str) is None
    return None if absent else Topic(given.choice(key, *(each.value for each in Topic)))


def _question(entry: dict[str, Any]) -> Question:
    given = Fields(entry, "The question", ("choices", "answer", "hint"))
    entries = [Fields(e, "A choice", ("text", "reply")) for e in given.required("choices", list)]
    whole_number("The number of choices", len(entries), 2, MOST_CHOICES)
    choices = tuple(Choice(text_in(each, "text"), text_in(each, "reply")) for each in entries)
    if not all(choice.text for choice in choices):
        raise InputError("A choice has no “text”.")
    right = whole_number("“answer”", given.required("answer", int), 1, len(choices))
    return Question(choices, right - 1, text_in(given, "hint"))


def _sending(entry: dict[str, Any]) -> Setup:
    given = Fields(entry, "“send”", ("channel", "one_in", "t", "seed", "text", "picture"))
    setup = Setup(_message(given), Noise(given.choice("channel", *(n.value for n in Noise))))
    if (one_in := given.optional("one_in", int)) is not None:
        setup = replace(setup, one_in=one_in and whole_number("“one_in”", one_in, *_RATES))
    if (t := given.optional("t", int)) is not None:
        setup = replace(setup, t=whole_number("“t”", t, 1, LARGEST_T))
    if (seed := given.optional("seed", int)) is not None:
        setup = replace(setup, seed=whole_number("“seed”", seed, 0, 1 << 32))
    return setup


def _message(given: Fields) -> Message:
    if (text := given.optional("text", str)) is not None:
        return text_message(text)
    if (picture := given.optional("picture", str)) is None:
        return sample_picture()
    with suppress(ValueError):
        pixels = base64.b64decode(picture, validate=True)
        rows, rest = divmod(len(pixels), PICTURE_WIDTH * PIXEL_BYTES)
        if not rest and 1 <= rows <= PICTURE_ROWS:
            return picture_message(pixels)
    raise InputError(
        f"“picture” must be base64 for 1 to {PICTURE_ROWS} rows of {PICTURE_WIDTH} RGB pixels."
    )


def sending_written(setup: Setup) -> dict[str, Any]:
    """The value of “send”. It holds the message itself, unless that is the sample picture."""
    entry = {"channel": setup.noise.value, "one_in": setup.one_in, "t": setup.t, "seed": setup.seed}
    rows = setup.message.rows
    if setup.message.is_text:
        return entry | {"text": "\n".join(row.decode().rstrip() for row in rows)}
    if setup.message != sample_picture():
        return entry | {"picture": base64.b64encode(b"".join(rows)).decode()}
    return entry


def _check_panels(stop: Stop) -> None:
    """A stop must show what it needs."""
    decoding = stop.sight.on_decode_page
    if (stop.diagram or stop.solution) and not (decoding and Panel.STAGE in (stop.panels or ())):
        raise InputError("A diagram needs the Decode page, and “stage” in “show”.")
    if (stop.exercise or stop.example) and not (decoding and stop.shows(Panel.STAGE)):
        raise InputError("An exercise or an example needs the Decode page, and its stage.")
    if Topic.DECODE in (stop.exercise, stop.example):
        whole_number(
            "The length of a word to decode", len(received_word(stop.scenario)), 0, _BY_HAND
        )
    if decoding and not (stop.shows(Panel.WORD) or stop.shows(Panel.STAGE)):
        raise InputError("“show” must have “word” or “stage”, or both.")


def text_in(given: Fields, key: str) -> str:
    """A text that may be absent, and may not be very long."""
    text = (given.optional(key, str) or "").strip()
    if len(text) > LONGEST_TEXT:
        raise InputError(f"“{key}” has {len(text):,} characters; the most is {LONGEST_TEXT:,}.")
    return text


@contextmanager
def prefixed(where: str) -> Iterator[None]:
    """Says where any fault within it lies."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{where} {error}") from None
