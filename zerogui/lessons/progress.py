"""Which stops a student has done. Losing this record costs little, so nothing here raises."""

from pathlib import Path

from zerogui.assets import resource
from zerogui.lessons.course import stops_done
from zerogui.lessons.lesson import Outline
from zerogui.scenario.stored import read_stored, store

FILE_NAME = "lessons.json"


class Progress:
    """A stop is done once it has been seen; if it asks something, once that is answered unaided."""

    def __init__(self, folder: Path | None) -> None:
        self._path = folder / FILE_NAME if folder else None
        self._done: dict[str, set[int]] = {}
        self._stored: dict[str, object] = {}  # the file, as it was last read
        self.refresh()

    def done(self, lesson: Outline) -> set[int]:
        return stops_done(self._done, _key(lesson), lesson.length)

    def next_stop(self, lesson: Outline) -> int:
        """The first that is not done. A finished lesson starts again."""
        return min(set(range(lesson.length)) - self.done(lesson), default=0)

    def mark(self, lesson: Outline, stop: int) -> None:
        if stop not in self.done(lesson):
            self.refresh()
            self._done.setdefault(_key(lesson), set()).add(stop)
            self._store()

    def clear(self) -> None:
        self._done.clear()
        self._store()

    def refresh(self) -> None:
        """Take the file's record, if another window has added to it or cleared it."""
        stored = read_stored(self._path) if self._path else {}
        if stored != self._stored:
            lists = {key: stops for key, stops in stored.items() if isinstance(stops, list)}
            self._done = {key: {s for s in stops if type(s) is int} for key, stops in lists.items()}
            self._stored = stored

    def _store(self) -> None:
        if self._path:
            store(self._path, {key: sorted(stops) for key, stops in self._done.items()})
            self._stored = read_stored(self._path)


def _key(lesson: Outline) -> str:
    """Our own lessons keep their progress when zerogui moves to another folder."""
    return lesson.path.name if lesson.path.parent == resource("lessons") else str(lesson.path)
