"""A lesson that is being built: its stops, the one that is chosen, and undo."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest
from pathlib import Path
from typing import Any

from zerogui.errors import InputError
from zerogui.explain.scenes.scene import Scene
from zerogui.lab.damage import Damage
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.file import MOST_STOPS, SUFFIX
from zerogui.lessons.lesson import END, Lesson, Outline, Stop
from zerogui.lessons.pages import pictures_in
from zerogui.lessons.panels import Panel
from zerogui.lessons.stop_reader import LONGEST_TEXT, StopReader, prefixed, reworded, written
from zerogui.lessons.tasks import Goal
from zerogui.scenario.run import received_word
from zerogui.scenario.scenario import Scenario
from zerogui.session.document import Document
from zerogui.session.history import History
from zerogui.session.host import Event
from zerogui.session.player import stop_view
from zerogui.trace.address import address_of, find

READY_LECTURE = f"lecture{SUFFIX}"  # among the resources
Entry = dict[str, Any]  # keys of a stop, as in docs/scenarios.md. None takes a key away
_FIRST_PANELS = frozenset({Panel.WORD, Panel.PARTS, Panel.LADDER, Panel.STAGE})
_LAST_STEP_PANELS = _FIRST_PANELS | {Panel.DECODED, Panel.VERDICT}
_DECODE_PANELS = frozenset(list(Panel)[: list(Panel).index(Panel.RATE)])
_OF_ITS_PAGE = (
    *("look", "send", "values", "show", "until"),
    *("diagram", "solution", "example", "exercise", "task"),
)


def blank_lecture() -> Lesson:
    """A lesson with no stops, which cannot be saved until it has one."""
    return Lesson(Outline(Path(f"lecture{SUFFIX}"), "My lecture", "", 0), ())


class Lecture:
    """The builder's document. The chosen stop is shown in the session's own `Document`.

    Every edit passes through the reader of lesson files, so what is built can always be opened.
    An edit that the reader refuses raises InputError, and changes nothing.
    """

    def __init__(self, document: Document) -> None:
        self._document = document
        self.edited = Event()
        self.chosen = Event()  # a stop has been put on show
        self.lesson, self.index = blank_lecture(), 0
        self._history = History(self.lesson)

    @property
    def stop(self) -> Stop | None:
        """The chosen one."""
        return self.lesson.stops[self.index] if self.lesson.stops else None

    @property
    def path(self) -> Path | None:
        return self._history.path

    @property
    def unsaved_work(self) -> Lesson | None:
        """A lecture with no stops has nothing to lose."""
        changed = _content(self.lesson) != _content(self._history.saved)
        return self.lesson if changed and self.lesson.stops else None

    @property
    def can_undo(self) -> bool:
        return bool(self._history.past)

    @property
    def can_redo(self) -> bool:
        return bool(self._history.future)

    @property
    def diagram(self) -> Diagram | None:
        """The chosen stop's diagram. It stays on the stage until the code or the step changes."""
        stop, now = self.stop, self._document.scenario
        if stop is None or not self._document.borrowed:
            return None
        same = (now.design, now.step) == (stop.scenario.design, stop.scenario.step)
        return stop.diagram if same else None

    @property
    def exercise(self) -> Scene | None:
        """The chosen stop's numbers to fill in. They stay on the stage until anything changes."""
        stop, document = self.stop, self._document
        if stop and (stop.exercise or stop.example) and document.borrowed:
            return _exercise_of(stop) if document.scenario == stop.scenario else None
        return None

    def open(self, lesson: Lesson, path: Path | None = None) -> None:
        """Start afresh, at the first stop."""
        self.lesson, self._history = lesson, History(lesson, path)
        self.choose(0)

    def edit(self, lesson: Lesson, gesture: object = None) -> None:
        """Edits of one `gesture` undo as one."""
        if _content(lesson) != _content(self.lesson):
            self._history.record(self.lesson, gesture)
            self._show(lesson)

    def mark_saved(self, path: Path) -> None:
        self._history.mark_saved(self.lesson, path)
        self.edited.emit()

    def undo(self) -> None:
        if self.can_undo:
            self._show(self._history.undo(self.lesson))

    def redo(self) -> None:
        if self.can_redo:
            self._show(self._history.redo(self.lesson))

    def choose(self, index: int) -> None:
        """Put that stop on show, as it was written."""
        self.index = max(min(index, len(self.lesson.stops) - 1), 0)
        if self.stop:
            self._document.borrow(self.stop.scenario)
            self.chosen.emit()
        self.edited.emit()

    def name(self, title: str) -> None:
        """Give the whole lecture a title."""
        outline = replace(self.lesson.outline, title=title)
        self.edit(replace(self.lesson, outline=outline), "name")

    def add_view(self, page: Entry | None = None) -> None:
        """Make a stop of what is on show. `page` has the keys for any page but Decode."""
        document = self._document
        # The user's own title and notes go with their scenario, but not on to the next stop.
        own = {"title": document.scenario.title, "text": document.scenario.notes[:LONGEST_TEXT]}
        words = {} if document.borrowed else {key: text for key, text in own.items() if text}
        self.insert([_read({"caption": ""} | words | self._view(page))])

    def add_played(self, stop: Stop, page: Entry | None = None) -> None:
        """Make a stop of a lesson's, as it is on show. On another page, it is only that view."""
        view = self._view(page)
        if view.get("look") != (None if stop.sight.on_decode_page else stop.sight.value):
            self.add_view(page)
        elif stop.task:  # the errors on show may be its answer
            self.insert([replace(stop)])
        else:
            self.insert(
                [
                    _read(
                        {"caption": ""} | stop.entry | {"scenario": view["scenario"]} | (page or {})
                    )
                ]
            )

    def update_view(self, page: Entry | None = None) -> None:
        """Give the chosen stop what is on show. It keeps its words, and on one page the rest."""
        stop, view = self._chosen, self._view(page)
        words = {"text": stop.text} if stop.text != stop.caption else {}  # it may be the notes
        if page is None and stop.sight.on_decode_page:
            view = {"scenario": view["scenario"]}
            view |= {} if self.diagram else {"diagram": None, "solution": None}
            if stop.until and not self._reaches(stop.until):
                view |= self._walking("")
        elif view.get("look") != stop.entry.get("look"):
            view = dict.fromkeys(_OF_ITS_PAGE) | view
        self.change(words | view)

    def insert(self, stops: Sequence[Stop]) -> None:
        """Put stops after the chosen one, and choose the last of them."""
        own, at = self.lesson.stops, self.index + bool(self.lesson.stops)
        if len(own) + len(stops) > MOST_STOPS:
            raise InputError(f"A lecture has at most {MOST_STOPS} stops.")
        self._set([*own[:at], *stops, *own[at:]], at + len(stops) - 1)

    def duplicate(self) -> None:
        self.insert([replace(self._chosen)])

    def delete(self) -> None:
        stops = list(self.lesson.stops)
        del stops[self.index]
        self._set(stops, self.index)

    def move(self, to: int) -> None:
        """Make the chosen stop the one with that index."""
        stops, to = list(self.lesson.stops), max(min(to, len(self.lesson.stops) - 1), 0)
        stops.insert(to, stops.pop(self.index))
        self._set(stops, to)

    def write(self, key: str, text: str) -> None:
        """Set the chosen stop's title, caption, text or notes. This decodes nothing."""
        self._replace(reworded(self._chosen, {key: text}), (key, self.index))

    def change(self, keys: Entry) -> None:
        """Set any keys of the chosen stop."""
        entry = {"caption": ""} | self._chosen.entry | keys
        self._replace(_read(entry))

    def show_panel(self, panel: Panel, shown: bool) -> None:
        panels = panels_of(self._chosen)
        self.change({"show": _names(panels | {panel} if shown else panels - {panel})})

    def walk_from(self, step: str) -> None:
        self.change({"scenario": written(replace(self._chosen.scenario, step=step))})

    def walk_to(self, step: str) -> None:
        """`step` is an address, or END. Empty for a stop of one step."""
        self.change(self._walking(step))

    def task_keys(self, goals: Iterable[Goal], hint: str, moral: str) -> Entry:
        """The keys for a task whose answer is the errors on show.

        It starts from the stop's own errors if those are others, and else from none.
        """
        stop, answer = self._chosen, self.answer
        same_code = (answer.design, answer.data) == (stop.scenario.design, stop.scenario.data)
        start = stop.scenario
        if not same_code or start.received == answer.received:
            start = replace(answer, received=Damage())
        if start.data is None:
            raise InputError("A task needs the sent word, and this decode is blind.")
        task = {"match": _names(goals), "answer": written(answer), "hint": hint, "moral": moral}
        editable = stop.shows(Panel.WORD) or stop.diagram
        shown = {} if editable else {"show": _names(panels_of(stop) | {Panel.WORD})}
        return {"scenario": written(start), "task": task, **shown}

    @property
    def answer(self) -> Scenario:
        """What is on show; or the answer that the stop's task has, while its word is untouched."""
        stop, now = self._chosen, self._document.scenario
        untouched = replace(now, step=stop.scenario.step) == stop.scenario
        return stop.task.answer if stop.task and untouched else now

    @property
    def _chosen(self) -> Stop:
        if self.stop is None:
            raise InputError("The lecture has no stop yet.")
        return self.stop

    def _view(self, page: Entry | None) -> Entry:
        document = self._document
        entry: Entry = {"scenario": written(replace(document.scenario, title="", notes=""))}
        if page is not None:
            return entry | page
        entry["show"] = _names(_LAST_STEP_PANELS if document.cursor.at_end else _FIRST_PANELS)
        if self.diagram:
            entry |= {"diagram": self.diagram.value, "show": self._chosen.entry["show"]}
        return entry

    def _walking(self, until: str) -> Entry:
        """A student who plays the stop gets the stepping buttons if it has a walk."""
        if (panels := self._chosen.panels) is None:
            return {"until": until or None}
        panels = panels | {Panel.STEPS} if until else panels - {Panel.STEPS}
        return {"until": until or None, "show": _names(panels)}

    def _reaches(self, until: str) -> bool:
        """Whether the decode on show has that step still to come."""
        document = self._document
        if until == END or document.busy:
            return until == END
        last = find(document.cursor.trace, until)
        return address_of(last) == until and last.index > document.cursor.index

    def _replace(self, stop: Stop, gesture: object = None) -> None:
        stops = list(self.lesson.stops)
        stops[self.index] = stop
        self._set(stops, self.index, gesture)

    def _set(self, stops: list[Stop], index: int, gesture: object = None) -> None:
        for at, stop in enumerate(stops):
            if stop.task and Goal.NEW in stop.task.goals:  # it depends on the stop before
                before = stops[at - 1].scenario if at else None
                if stop.task.known != (before and received_word(before)):
                    with prefixed(f"In stop {at + 1}:"):
                        stops[at] = _read(stop.entry, before)
        outline = replace(self.lesson.outline, length=len(stops))
        lesson = replace(self.lesson, outline=outline, stops=tuple(stops))
        if _content(lesson) != _content(self.lesson):
            self._history.record(self.lesson, gesture)
            self._show(lesson, index)

    def _show(self, lesson: Lesson, index: int | None = None) -> None:
        """Without an `index`, the first stop that has changed is chosen."""
        before, earlier, self.lesson = self.stop, self.lesson.stops, lesson
        if index is None:
            pairs = enumerate(zip_longest(earlier, lesson.stops))
            index = next((at for at, (old, new) in pairs if old is not new), self.index)
        moved, self.index = index != self.index, max(min(index, len(lesson.stops) - 1), 0)
        # New words or panels leave the page alone: the user may be trying something there.
        if moved or _setting(before) != _setting(self.stop):
            self.choose(self.index)
        else:
            self.edited.emit()


def panels_of(stop: Stop) -> frozenset[Panel]:
    """Those that it shows. Listing the stepping buttons would give it a walk."""
    if not stop.sight.on_decode_page:
        return frozenset(
            filter(stop.shows, pictures_in(stop)) if stop.sending else pictures_in(stop)
        )
    if stop.panels is not None:
        return stop.panels
    return _DECODE_PANELS - (set() if stop.until else {Panel.STEPS})


def _read(entry: Entry, before: Scenario | None = None) -> Stop:
    return StopReader(Path(), None).stop(entry, before)


@lru_cache(maxsize=1)
def _exercise_of(stop: Stop) -> Scene | None:
    return stop_view(stop).exercise


def _names(members: Iterable[Panel | Goal]) -> list[str]:
    return sorted(member.value for member in members)


def _setting(stop: Stop | None) -> object:
    return stop and (stop.scenario, stop.sight, stop.sending, stop.values, *_on_stage(stop))


def _on_stage(stop: Stop) -> tuple[object, ...]:
    return stop.diagram, stop.exercise, stop.example


def _content(lesson: Lesson) -> object:
    return lesson.outline.title, lesson.outline.summary, [stop.entry for stop in lesson.stops]
