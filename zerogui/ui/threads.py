"""Qt's thread pool, and the two settings of Python that a window needs while it is in use."""

import atexit
import gc
import sys
import threading
from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QObject, Qt, QThreadPool, QTimer, Signal

_MOST_THREADS = 64  # more than there are jobs: one that waits must not hold another back
_STACK_BYTES = 16 << 20  # macOS gives a thread 512 KiB, which is too little to import a library
_SWITCH_SECONDS = 0.0002
_COLLECT_MS = 1000


class Thread:
    """One call that runs in the pool."""

    def __init__(self, cancel: Callable[[], object]) -> None:
        self.cancel = cancel
        # A bare lock, since its release makes no object and so cannot start the collector.
        self.running = threading.Lock()

    def wait(self, seconds: float | None = None) -> bool:
        """Whether the call has ended."""
        ended = self.running.acquire(timeout=-1 if seconds is None else max(seconds, 0))
        if ended:
            self.running.release()
        return ended


class Threads(QObject):
    """The pool of the whole application. All windows share it, since they share one Python.

    Two things change while any thread runs, and are put back when the last one ends. Cycles are
    collected only on the GUI thread, because Qt's objects crash if another thread frees them. And
    threads take shorter turns, because a repaint waits for Python's lock hundreds of times.
    """

    _posted = Signal(object)

    def __init__(self, application: QCoreApplication) -> None:
        super().__init__(application)
        self._pool = QThreadPool(
            self, maxThreadCount=_MOST_THREADS, stackSize=_STACK_BYTES, expiryTimeout=-1
        )
        self._running: set[Thread] = set()
        self._usual = gc.isenabled(), sys.getswitchinterval()
        self._frozen_modules: int | None = None
        self._collector = QTimer(self, interval=_COLLECT_MS)
        self._collector.timeout.connect(lambda: gc.collect(generation=1))
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)
        atexit.register(self._end_all)

    @classmethod
    def shared(cls) -> "Threads":
        """The one that belongs to the running application."""
        application = QCoreApplication.instance()
        assert application
        ours = (child for child in application.children() if isinstance(child, cls))
        return next(ours, None) or cls(application)

    def start(
        self,
        work: Callable[[], object],
        cancel: Callable[[], object],
        then: Callable[[Thread], object],
    ) -> Thread:
        """Call `work` in the pool, and afterwards `then` on the GUI thread.

        If Python exits before that, `cancel` must make the work end.
        """
        thread = Thread(cancel)
        calls: list[Callable[[], object]] = [work, lambda: then(thread)]

        def end() -> None:
            thread.wait()
            self.forget_ended()
            calls.pop(0)  # freed here, as it may hold the last reference to a Qt object
            calls.pop()()

        def run() -> None:
            try:
                calls[0]()
            finally:
                self.post(end)
                thread.running.release()

        if not self._running:
            self._change_settings()
        self._running.add(thread)
        thread.running.acquire()
        self._pool.start(run)
        return thread

    def post(self, call: Callable[[], object]) -> None:
        """From any thread, have the GUI thread make a call."""
        self._posted.emit(call)

    def forget_ended(self) -> None:
        """Put Python's settings back if the last thread has ended."""
        if self._running:
            self._running = {thread for thread in self._running if not thread.wait(0)}
            if not self._running:
                self._restore_settings()

    def freeze_libraries(self) -> None:
        """From now on, keep the collector out of loaded libraries, where it stalls for 150 ms.

        This cannot be undone exactly, so it is not for a window inside another program.
        """
        if len(sys.modules) > (self._frozen_modules or 0):
            self._frozen_modules = len(sys.modules)
            gc.freeze()

    def _end_all(self) -> None:
        """A caller may exit with a window still open, and Qt then waits for its threads."""
        for thread in self._running:
            thread.cancel()
        for thread in self._running:
            thread.wait()

    def _call(self, call: Callable[[], object]) -> None:
        call()

    def _change_settings(self) -> None:
        self._usual = gc.isenabled(), sys.getswitchinterval()
        if gc.isenabled():
            gc.disable()
            self._collector.start()
        sys.setswitchinterval(_SWITCH_SECONDS)

    def _restore_settings(self) -> None:
        if self._frozen_modules:
            self.freeze_libraries()
        collecting, interval = self._usual
        self._collector.stop()
        if collecting:
            gc.enable()
        sys.setswitchinterval(interval + 1e-7)  # Python rounds it down to microseconds
