"""Which stops a student has done. Losing this record costs little, so nothing here raises."""

import json
from contextlib import suppress
from pathlib import Path

from zerogui.assets import resource
from zerogui.errors import InputError
from zerogui.lessons.lesson import Outline
from zerogui.scenario.fields import parse_json
from zerogui.words.files import read_file, write_file

_NAME = "lessons.json"


class Progress:
    """A stop is done once it has been seen; if it has a task, once that is solved unaided."""

    def __init__(self, folder: Path | None) -> None:
        self._path = folder / _NAME if folder else None
        self._done: dict[str, set[int]] = {}
        self._merge_stored()

    def done(self, lesson: Outline) -> set[int]:
        return self._done.get(_key(lesson), set()).intersection(range(lesson.length))

    def next_stop(self, lesson: Outline) -> int:
        """The first that is not done. A finished lesson starts again."""
        return min(set(range(lesson.length)) - self.done(lesson), default=0)

    def mark(self, lesson: Outline, stop: int) -> None:
        if stop not in self.done(lesson):
            self._merge_stored()  # another window may have added to it
            self._done.setdefault(_key(lesson), set()).add(stop)
            self._store()

    def clear(self) -> None:
        self._done.clear()
        self._store()

    def _merge_stored(self) -> None:
        stored: object = None
        with suppress(InputError, OSError):
            if self._path and self._path.is_file():
                stored = parse_json(read_file(self._path))
        for key, stops in stored.items() if isinstance(stored, dict) else ():
            if isinstance(stops, list):
                self._done.setdefault(key, set()).update(s for s in stops if type(s) is int)

    def _store(self) -> None:
        if self._path:
            with suppress(InputError, OSError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                lists = {key: sorted(stops) for key, stops in self._done.items()}
                write_file(self._path, json.dumps(lists).encode("ascii"))


def _key(lesson: Outline) -> str:
    """Our own lessons keep their progress when zerogui moves to another folder."""
    return lesson.path.name if lesson.path.parent == resource("lessons") else str(lesson.path)
