"""The one way to run long work: on a thread, with progress, and with a way to cancel it."""

import threading
import time
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal
from shiboken6 import isValid

from zerogui.errors import InputError
from zerogui.trace.recorder import CancelledError
from zerogui.ui.threads import Thread, Threads

_Value = TypeVar("_Value")
_REPORT_SECONDS = 0.015  # between two reports of a fraction alone
_PAUSE_MS = 30
_LONGEST_PAUSE = 0.5  # seconds, in case no event loop runs to end it
_FAR_LONGER = 1.5  # times the wait
_QUICK = 0.5  # times the wait
_REPEAT_SECONDS = 0.12  # requests this close come from a held key


class JobProgress:
    """What the work may call from its thread. Both methods raise once it is cancelled."""

    def __init__(self, may_run: threading.Event, announce: Callable[[], None]) -> None:
        self._may_run, self._announce = may_run, announce
        self._due = 0.0
        self.cancelled = False
        self.unread = False  # whether the window has yet to take the latest report
        self.latest: tuple[float, object] = (0.0, None)

    def cancel(self) -> None:
        """Make the work stop at its next checkpoint."""
        self.cancelled = True

    def checkpoint(self) -> None:
        """Stop here if the work is cancelled."""
        if self.cancelled:
            raise CancelledError

    def report(self, fraction: float, partial: object = None) -> None:
        """Pass on the fraction done and the results so far, and pause while the window draws."""
        is_new, self.latest = partial is not self.latest[1], (fraction, partial)
        if not self.unread and (is_new or time.monotonic() >= self._due):
            self.unread, self._due = True, time.monotonic() + _REPORT_SECONDS
            self._announce()
        self._may_run.wait(_LONGEST_PAUSE)
        self.checkpoint()


class _Task:
    """One request, and how it ended."""

    def __init__(
        self,
        work: Callable[[JobProgress], Any],
        done: Callable[[Any], object],
        progress: JobProgress,
    ) -> None:
        self.work, self.done, self.progress = work, done, progress
        self.value: object = None
        self.error: Exception | None = None
        self.seconds = 0.0

    def run(self) -> None:
        start = time.monotonic()
        try:
            self.value = self.work(self.progress)
        except CancelledError:
            self.progress.cancel()
        except InputError as error:
            self.error = InputError(*error.args)  # its traceback would keep the work's objects
        except Exception as error:  # noqa: BLE001 - raised again on the GUI thread
            self.error = error
        self.seconds = time.monotonic() - start


class Job(QObject):
    """One kind of work, done one request at a time. Make it with `Workers.job`.

    `work` runs on a thread, and must touch no widget. `done` gets its result on the GUI thread.
    """

    busy_changed = Signal(bool)
    progressed = Signal(float, object)  # what the work last passed to `JobProgress.report`
    refused = Signal(str)  # the message of an InputError

    def __init__(self, workers: "Workers") -> None:
        super().__init__(workers)
        self._workers, self._threads = workers, Threads.shared()
        self.busy = False
        self._tasks: deque[_Task] = deque()  # the first is the one on `_thread`
        self._thread: Thread | None = None
        self._partial: object = None
        self._last_seconds = self._last_start = 0.0

    def start(
        self,
        work: Callable[[JobProgress], _Value],
        done: Callable[[_Value], object],
        wait: float = 0.0,
    ) -> None:
        """Replace all earlier requests. Work that ends within `wait` seconds is delivered before
        this returns, unless the last work suggests that waiting is not worth it."""
        self._drop_requests()
        self._add(work, done)
        worth_waiting, self._last_start = self._is_worth(wait), time.monotonic()
        if self._thread and worth_waiting and self._thread.wait(wait):
            self._deliver(self._thread)
        self._update_busy()

    def enqueue(
        self, work: Callable[[JobProgress], _Value], done: Callable[[_Value], object]
    ) -> None:
        """Run after the earlier requests, for work of which none may be lost."""
        self._add(work, done)
        self._update_busy()

    def cancel(self) -> None:
        """Drop all requests. The one that runs stops at its next checkpoint."""
        self._drop_requests()
        self._update_busy()

    def finish(self, seconds: float | None = None) -> None:
        """Wait for each request in turn, at most that long, and deliver it."""
        while self._thread and self._thread.wait(seconds):
            self._deliver(self._thread)

    def _is_worth(self, wait: float) -> bool:
        """Under a held key only quick work is waited for, or the presses would queue up."""
        held = time.monotonic() - self._last_start < _REPEAT_SECONDS
        longest = wait * (_QUICK if held else _FAR_LONGER)
        return len(self._tasks) == 1 and self._last_seconds < longest

    def _add(self, work: Callable[[JobProgress], _Value], done: Callable[[_Value], object]) -> None:
        progress = JobProgress(self._workers.may_run, partial(self._threads.post, self._pass_on))
        self._tasks.append(_Task(work, done, progress))
        self._workers.pause_for_drawing()
        self._run_next()

    def _drop_requests(self) -> None:
        while len(self._tasks) > 1:
            self._tasks.pop()
        if self._tasks:
            self._tasks[0].progress.cancel()

    def _run_next(self) -> None:
        if self._tasks and not self._thread:
            task = self._tasks[0]
            self._thread = self._threads.start(task.run, task.progress.cancel, self._deliver)

    def _deliver(self, thread: Thread) -> None:
        if thread is not self._thread or not isValid(self):
            return  # it was delivered early, or its window is gone
        task, self._thread, self._partial = self._tasks.popleft(), None, None
        self._run_next()
        self._threads.forget_ended()
        self._update_busy()
        if task.progress.cancelled:
            return
        self._last_seconds = task.seconds
        if isinstance(task.error, InputError):
            self.refused.emit(str(task.error))
        elif task.error:
            raise task.error
        else:
            self._workers.pause_for_drawing()
            task.done(task.value)

    def _pass_on(self) -> None:
        progress = self._tasks[0].progress if self._tasks and isValid(self) else None
        if progress and progress.unread and not progress.cancelled:
            progress.unread = False
            fraction, so_far = progress.latest
            if so_far is not self._partial:
                self._partial = so_far
                self._workers.pause_for_drawing()
            self.progressed.emit(fraction, so_far)

    def _update_busy(self) -> None:
        busy = any(not task.progress.cancelled for task in self._tasks)
        if busy != self.busy:
            self.busy = busy
            self.busy_changed.emit(busy)


class Workers(QObject):
    """All the jobs of one window."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._jobs: list[Job] = []
        self.may_run = threading.Event()
        self._pause = QTimer(self, interval=_PAUSE_MS, singleShot=True)
        # A slot may outlast the pause. The second timer lets its repaint go first.
        self._pause.timeout.connect(lambda: QTimer.singleShot(0, self, self._resume))

    def pause_for_drawing(self) -> None:
        """Work that reports waits while the window draws. Beside it, a plot takes 300 ms."""
        self.may_run.clear()
        self._pause.start()

    def _resume(self) -> None:
        if not self._pause.isActive():
            self.may_run.set()

    def job(self) -> Job:
        """A new job, which ends with the window."""
        self._jobs.append(Job(self))
        return self._jobs[-1]

    @property
    def busy(self) -> bool:
        """Whether any job is."""
        return any(job.busy for job in self._jobs)

    def close(self, wait: float = 2.0) -> None:
        """Cancel everything. Work that cannot stop in `wait` seconds is left to end by itself."""
        deadline = time.monotonic() + wait
        for job in self._jobs:
            job.cancel()
        self.may_run.set()
        for job in self._jobs:
            job.finish(deadline - time.monotonic())
