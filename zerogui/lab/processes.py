"""One worker process: how it is started, and what it does.

The worker first sends None, to say that it has started. The parent then sends (work, item), with
None for the same work as before. The worker answers with any number of reply values, of which
the last is `finished`.
"""

import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from zerogui.errors import InputError
from zerogui.lab.pool import Tick

_REPLY_SECONDS = 0.05
_NICER = 10
_SAFE_PATH = "PYTHONSAFEPATH"
_STARTING = threading.Lock()  # two windows may start workers at once


class WorkerReply(NamedTuple):
    """The ticks since the last reply, and at the end a result or an error."""

    ticks: int
    finished: bool = False
    result: Any = None
    error: Exception | None = None


class Worker:
    """The parent's side. The process is spawned on every system, since Qt cannot be forked."""

    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self._work: object = None
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        with theirs, _STARTING, _main_hidden(), _current_folder_hidden(), _interrupts_blocked():
            self._process.start()
        self._give_way_to_window()

    def has_started(self, seconds: float) -> bool | None:
        """None if that is still not known after `seconds`."""
        try:
            return self.connection.recv() is None if self.connection.poll(seconds) else None
        except (EOFError, OSError):
            return False

    def send(self, work: Callable[[Any, Tick], object], item: object) -> None:
        """Give an idle worker its next item."""
        with self._watching():
            self.connection.send((None if work is self._work else work, item))
        self._work = work

    def receive(self) -> WorkerReply:
        """Wait for the next reply."""
        with self._watching():
            reply: WorkerReply = self.connection.recv()
        return reply

    def end(self) -> None:
        """Stop at once. A worker writes no file, so nothing is left half done."""
        self._process.kill()
        self._process.join()
        self.connection.close()

    def _give_way_to_window(self) -> None:
        """Work from another thread leaves the main one free for a window, which must stay smooth.

        Windows favours the window in front by itself.
        """
        if sys.platform != "win32" and threading.get_ident() != threading.main_thread().ident:
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, self._process.pid or 0, os.nice(0) + _NICER)

    @contextmanager
    def _watching(self) -> Iterator[None]:
        try:
            yield
        except (EOFError, OSError):
            raise InputError(
                "A worker process was stopped before its work was done. "
                "Another program ended it, or the system ran out of memory."
            ) from None


def _serve(connection: Connection) -> None:
    """The worker's side. It ends when its parent has gone, because the connection then breaks."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent to handle
    with suppress(OSError):  # the parent's path may hold the current folder: look there last
        sys.path.sort(key=lambda folder: Path(folder).resolve() == Path.cwd())
    ticks, due = 0, 0.0

    def reply(*ending: Any) -> None:  # noqa: ANN401 - the fields of a Reply
        nonlocal ticks, due
        connection.send(WorkerReply(ticks, *ending))
        ticks, due = 0, time.monotonic() + _REPLY_SECONDS

    def tick() -> None:
        nonlocal ticks
        ticks += 1
        if time.monotonic() >= due:
            reply()

    with suppress(EOFError, OSError):
        connection.send(None)
        work, item = connection.recv()
        while True:
            try:
                reply(True, work(item, tick))
            except Exception as error:  # noqa: BLE001 - raised again in the parent
                error.add_note(f"In a worker process:\n{traceback.format_exc()}")
                reply(True, None, error)
            new_work, item = connection.recv()
            work = new_work or work


@contextmanager
def _main_hidden() -> Iterator[None]:
    """A spawned process runs its parent's main script again. A caller's script must run once."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


@contextmanager
def _current_folder_hidden() -> Iterator[None]:
    """A spawned Python looks there first, and a student may have a `signal.py` of their own."""
    earlier = os.environ.get(_SAFE_PATH)
    os.environ[_SAFE_PATH] = "1"
    try:
        yield
    finally:
        if earlier is None:
            del os.environ[_SAFE_PATH]
        else:
            os.environ[_SAFE_PATH] = earlier


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """The worker inherits this, so Ctrl+C prints no traceback while it is still starting."""
    if sys.platform == "win32":
        yield
    else:
        resource_tracker.ensure_running()  # its start would lift the block
        earlier = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, earlier)
