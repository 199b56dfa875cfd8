"""Undo, redo and saving, for any immutable value."""

from collections import deque
from pathlib import Path
from typing import Generic, TypeVar

_Value = TypeVar("_Value")
_UNDO_LIMIT = 200


class History(Generic[_Value]):
    """The values before and after the present one, and the one that is on disk."""

    def __init__(self, saved: _Value, path: Path | None = None) -> None:
        self.saved, self.path = saved, path  # as it was opened, or last saved
        self.past: deque[_Value] = deque(maxlen=_UNDO_LIMIT)
        self.future: list[_Value] = []
        self._gesture: object = None

    def record(self, now: _Value, gesture: object = None) -> None:
        """Note that `now` is about to be edited. Edits of one `gesture` undo as one."""
        if gesture is None or gesture != self._gesture:
            self.past.append(now)
        self.future.clear()
        self._gesture = gesture

    def undo(self, now: _Value) -> _Value:
        """The value before `now`. There must be one."""
        self.future.append(now)
        self._gesture = None
        return self.past.pop()

    def redo(self, now: _Value) -> _Value:
        """The value after `now`. There must be one."""
        self.past.append(now)
        self._gesture = None
        return self.future.pop()

    def mark_saved(self, now: _Value, path: Path) -> None:
        """Undo will stop at what was saved, even within a gesture."""
        self.saved, self.path, self._gesture = now, path, None
