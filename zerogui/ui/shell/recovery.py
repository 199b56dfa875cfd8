"""Keeps a copy of unsaved work on disk, so that another start can offer it back after a kill."""

import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from zerogui.errors import InputError
from zerogui.scenario.stored import read_stored, store
from zerogui.ui.jobs import Workers
from zerogui.words.writing import discard, write_file

_DELAY_MS = 800
_RENEWAL_MS = 20_000
_STALE_MS = 120_000


class Origin(NamedTuple):
    """The file that unsaved work came from, and that file's digest at the time."""

    path: Path
    digest: str


class Recovery(QObject):
    """Each window holds a lock on its own copy. A copy that nobody holds was left behind.

    With a network home the holder may be on another computer, where Qt cannot see whether it still
    runs. So a holder renews its locks, and a lock that is not renewed goes stale.
    """

    found = Signal(Path)  # a copy left behind, which no other window will offer

    def __init__(self, folder: Path, suffix: str, workers: Workers) -> None:
        super().__init__(workers)
        self._path, self._job = folder / f"{secrets.token_hex(6)}{suffix}", workers.job()
        self._content: Callable[[], bytes] | None = None
        self._origin: Origin | None = None
        self._locks: dict[Path, QLockFile] = {}
        self._delay = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._delay.timeout.connect(self._keep)
        self._renewal = QTimer(self, interval=_RENEWAL_MS)
        self._renewal.timeout.connect(self.renew)
        self._renewal.start()

    def keep_soon(self, content: Callable[[], bytes] | None, origin: Origin | None = None) -> None:
        """`content` makes the file of the unsaved work. It is None when all is saved."""
        self._content, self._origin = content, origin
        if not self._delay.isActive():
            self._delay.start()

    def keep_now(self) -> None:
        self._prepare()
        self._write(self._content, self._origin)

    def look_for_abandoned(self) -> None:
        """Report the newest copy left behind, unless one is still on offer."""
        if self._locks.keys() - {self._path}:
            return
        with suppress(OSError):
            copies = set(self._path.parent.glob(f"*{self._path.suffix}")) - {self._path}
            newest_first = sorted(copies, key=lambda path: path.stat().st_mtime, reverse=True)
            if copy := next(filter(self._lock, newest_first), None):
                self.found.emit(copy)

    def renew(self) -> None:
        """Show that this window lives, and look for a lock that has gone stale meanwhile."""
        for lock in self._locks.values():
            with suppress(OSError):
                os.utime(lock.fileName())
        if self._content and not os.path.lexists(self._path):  # taken while this computer slept
            self._unlock(self._path)
            self._keep()
        self.look_for_abandoned()

    def origin_of(self, copy: Path) -> Origin | None:
        stored = read_stored(_note_beside(copy))
        path, digest = stored.get("path"), stored.get("digest")
        is_sound = isinstance(path, str) and isinstance(digest, str) and "\0" not in path
        return Origin(Path(str(path)), str(digest)) if is_sound else None

    def settle(self, copy: Path) -> None:
        """A copy that was offered has been restored or refused."""
        self.keep_now()
        _discard_copy(copy)
        self._unlock(copy)

    def close(self, keep: bool) -> None:
        self._delay.stop()
        self._renewal.stop()
        if keep:
            self.keep_now()
        else:
            _discard_copy(self._path)
        for path in list(self._locks):
            self._unlock(path)

    def _keep(self) -> None:
        self._prepare()
        content, origin = self._content, self._origin
        self._job.start(lambda _: self._write(content, origin), lambda _: None)

    def _prepare(self) -> None:
        with suppress(OSError):
            if self._content and self._path not in self._locks:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                self._lock(self._path)

    def _write(self, content: Callable[[], bytes] | None, origin: Origin | None) -> None:
        if content is None:
            _discard_copy(self._path)
            return
        if origin != self.origin_of(self._path):
            note = {"path": str(origin.path), "digest": origin.digest} if origin else {}
            store(_note_beside(self._path), note)
        with suppress(InputError):  # Save reports such faults; this copy is only a precaution
            write_file(self._path, content())

    def _lock(self, path: Path) -> bool:
        lock = QLockFile(f"{path}.lock")
        lock.setStaleLockTime(_STALE_MS)
        if lock.tryLock(0):
            self._locks[path] = lock
        return lock.isLocked()

    def _unlock(self, path: Path) -> None:
        if lock := self._locks.pop(path, None):
            lock.unlock()


def _note_beside(copy: Path) -> Path:
    return copy.with_suffix(".json")


def _discard_copy(copy: Path) -> None:
    discard(copy)
    discard(_note_beside(copy))
