"""Which stops a student has done. Losing this record costs little, so nothing here raises."""

from pathlib import Path

from zerogui.assets import resource
from zerogui.lessons.earlier_course import carried_over
from zerogui.lessons.lesson import Outline
from zerogui.scenario.stored import read_stored, store

_NAME = "lessons.json"


class Progress:
    """A stop is done once it has been seen; if it asks something, once that is answered unaided."""

    def __init__(self, folder: Path | None) -> None:
        self._path = folder / _NAME if folder else None
        self._done: dict[str, set[int]] = {}
        self._merge_stored()

    def done(self, lesson: Outline) -> set[int]:
        key = _key(lesson)
        done = self._done.get(key, set()) | carried_over(self._done, key, lesson.length)
        return done.intersection(range(lesson.length))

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
        for key, stops in read_stored(self._path).items() if self._path else ():
            if isinstance(stops, list):
                self._done.setdefault(key, set()).update(s for s in stops if type(s) is int)

    def _store(self) -> None:
        if self._path:
            store(self._path, {key: sorted(stops) for key, stops in self._done.items()})


def _key(lesson: Outline) -> str:
    """Our own lessons keep their progress when zerogui moves to another folder."""
    return lesson.path.name if lesson.path.parent == resource("lessons") else str(lesson.path)
