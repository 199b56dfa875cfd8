"""Long work runs on a thread, and newer work supersedes it."""

import threading
import time
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from zerogui.errors import InputError
from zerogui.trace.recorder import CancelledError
from zerogui.ui.interpreter import Interpreter

_Value = TypeVar("_Value")
_POLL_MS, _PAUSE_MS = 15, 30
_LONGEST_WAIT = 0.5  # seconds, should the pause never be ended
_HOPELESS = 1.5  # times the patience


class Progress:
    """The work's only line to the window. Both methods raise once it is cancelled."""

    def __init__(self, may_run: threading.Event) -> None:
        self._may_run = may_run
        self.cancelled = False
        self.fraction: float | None = None
        self.partial: object = None

    def checkpoint(self) -> None:
        if self.cancelled:
            raise CancelledError

    def report(self, fraction: float, partial: object = None) -> None:
        self.fraction, self.partial = fraction, partial
        self._may_run.wait(_LONGEST_WAIT)
        self.checkpoint()


class _Task(threading.Thread):
    """Touches no Qt object: it leaves `deliver` for the GUI thread to call."""

    def __init__(
        self,
        work: Callable[[Progress], _Value],
        done: Callable[[_Value], object],
        refused: Callable[[str], object],
        progress: Progress,
    ) -> None:
        super().__init__(name="zerogui job", daemon=True)
        self.progress = progress
        self.seconds = 0.0
        self.deliver: Callable[[], object] = lambda: None
        # With `self` in this closure, each result would wait for the cycle collector to free it.
        self._work: Callable[[], Callable[[], object]] = lambda: partial(done, work(progress))
        self._refused = refused

    def run(self) -> None:
        start = time.monotonic()
        try:
            self.deliver = self._work()
        except CancelledError:
            pass
        except InputError as error:
            self.deliver = partial(self._refused, str(error))
        except Exception as error:  # noqa: BLE001 - raised again on the GUI thread
            self.deliver = partial(_raise, error)
        self.seconds = time.monotonic() - start


class Job(QObject):
    """One kind of work, of which only the latest request matters. Make it with `Workers.job`."""

    busy_changed = Signal(bool)
    progressed = Signal(float, object)  # what the work last passed to `Progress.report`
    refused = Signal(str)  # the message of an InputError

    def __init__(self, workers: "Workers") -> None:
        super().__init__(workers)
        self._workers = workers
        self.busy = False
        self.running: _Task | None = None
        self._waiting: _Task | None = None
        self._reported: float | None = None
        self._partial: object = None
        self._last_seconds = 0.0
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    def start(
        self,
        work: Callable[[Progress], _Value],
        done: Callable[[_Value], object],
        patience: float = 0.0,
    ) -> None:
        """Work that ends within `patience` seconds is delivered before this returns.

        After work that took far longer than that, there is no point in waiting.
        """
        self._abandon()
        self._workers.give_way()
        self._waiting = _Task(work, done, self.refused.emit, Progress(self._workers.may_run))
        self._poll(patience if self._last_seconds < _HOPELESS * patience else 0.0)

    def cancel(self) -> None:
        self._abandon()
        self._poll()

    def _abandon(self) -> None:
        self._waiting = None
        if self.running:
            self.running.progress.cancelled = True

    def _poll(self, patience: float = 0.0) -> None:
        if self._waiting and not (self.running and self.running.is_alive()):
            self.running, self._waiting, self._reported = self._waiting, None, None
            self._workers.tune_interpreter()
            self.running.start()
            self.running.join(patience)
        task = self.running
        if task and not task.is_alive():
            self.running = None
            if not task.progress.cancelled:
                self._last_seconds = task.seconds
            self._workers.tune_interpreter()
        wanted = task if task and not task.progress.cancelled else None
        (self._timer.start if self.running or self._waiting else self._timer.stop)()
        self._set_busy(bool(self._waiting or (wanted and self.running)))
        if wanted and wanted is not self.running:
            wanted.deliver()
        elif wanted and wanted.progress.fraction != self._reported:
            self._pass_on(wanted.progress)

    def _pass_on(self, progress: Progress) -> None:
        if progress.partial is not self._partial:
            self._workers.give_way()
        self._reported, self._partial = progress.fraction, progress.partial
        self.progressed.emit(self._reported, self._partial)

    def _set_busy(self, busy: bool) -> None:
        if busy != self.busy:
            self.busy = busy
            self.busy_changed.emit(busy)


class Workers(QObject):
    """All the jobs of one window."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._jobs: list[Job] = []
        self._interpreter = Interpreter()
        self.may_run = threading.Event()
        self._pause = QTimer(self, interval=_PAUSE_MS, singleShot=True)
        self._pause.timeout.connect(self.may_run.set)

    def give_way(self) -> None:
        """Work that reports waits while the window draws. Beside it, a plot takes 300 ms."""
        self.may_run.clear()
        self._pause.start()

    def job(self) -> Job:
        self._jobs.append(Job(self))
        return self._jobs[-1]

    @property
    def busy(self) -> bool:
        return any(job.busy for job in self._jobs)

    def close(self, patience: float = 2.0) -> None:
        """Cancel everything. Work that cannot stop in time is left to end by itself."""
        deadline = time.monotonic() + patience
        for job in self._jobs:
            job.cancel()
        self.may_run.set()
        for job in self._jobs:
            if job.running:
                job.running.join(max(deadline - time.monotonic(), 0))
                job.running = None
        self._interpreter.release()

    def tune_interpreter(self) -> None:
        self._interpreter.share(any(job.running for job in self._jobs))


def _raise(error: Exception) -> None:
    raise error
