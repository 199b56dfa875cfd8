"""Keeps unsaved work on disk, so that the next start can offer it back after a kill."""

import secrets
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from zerogui.errors import InputError
from zerogui.scenario import file
from zerogui.scenario.run import received_word
from zerogui.scenario.scenario import Scenario
from zerogui.ui.document import Document
from zerogui.ui.jobs import Workers

_DELAY_MS = 800


class Recovery(QObject):
    """Each window holds a lock on its own copy. A copy that nobody holds was left behind."""

    def __init__(self, folder: Path, document: Document, workers: Workers) -> None:
        super().__init__(workers)
        self._folder, self._document, self._job = folder, document, workers.job()
        self._path = folder / f"{secrets.token_hex(6)}{file.SUFFIX}"
        self._locks: list[QLockFile] = []
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._keep)
        for signal in (document.moved, document.edited):
            signal.connect(self._keep_soon)

    def claim_abandoned(self) -> Path | None:
        """The newest copy left behind. No other window will offer it while this one is open."""
        with suppress(OSError):
            copies = self._folder.glob(f"*{file.SUFFIX}")
            newest_first = sorted(copies, key=lambda path: path.stat().st_mtime, reverse=True)
            return next(filter(self._lock, newest_first), None)
        return None

    def keep_now(self) -> None:
        work = self._document.unsaved_work
        if self._prepare(work):
            self._write(work)

    def close(self, keep: bool = False) -> None:
        """Call this once the workers have stopped. With `keep`, unsaved work is left behind."""
        self._timer.stop()
        if keep:
            self.keep_now()
        else:
            discard(self._path)
        for lock in self._locks:
            lock.unlock()

    def _keep_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _keep(self) -> None:
        work = self._document.unsaved_work
        if self._prepare(work):
            self._job.start(lambda _: self._write(work), lambda _: None)

    def _prepare(self, work: Scenario | None) -> bool:
        with suppress(OSError):
            if work is not None and not self._path.exists():
                self._folder.mkdir(parents=True, exist_ok=True)
                self._lock(self._path)
            return True
        return False

    def _write(self, work: Scenario | None) -> None:
        with suppress(InputError):  # Save reports such faults; this copy is only a precaution
            if work is None:
                discard(self._path)
            else:
                file.save(self._path, work, received_word(work))

    def _lock(self, path: Path) -> bool:
        lock = QLockFile(f"{path}.lock")
        lock.setStaleLockTime(0)  # stale only when its process has gone, however old it is
        if lock.tryLock(0):
            self._locks.append(lock)
        return lock.isLocked()


def discard(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
