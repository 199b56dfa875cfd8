"""Waits until one window is closed, or until the user interrupts Python."""

import atexit
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop, QTimer
from shiboken6 import isValid

from zerogui.ui.shell.window import Window

_LOOK_MS = 100


def wait_for(window: Window, loop: QEventLoop | QCoreApplication) -> None:
    """Ctrl+C or Jupyter's Stop closes the window, and then raises as it would in other code."""

    def look() -> None:
        if interrupts:
            timer.stop()
            window.abandon()

    # Python handles a signal only while its own code runs, so the timer also wakes it.
    timer = QTimer(window, interval=_LOOK_MS)
    timer.timeout.connect(look)
    timer.start()
    window.closed.connect(loop.exit)
    with _interrupts_held() as interrupts:
        loop.exec()
    if isValid(window):
        timer.stop()
        window.closed.disconnect(loop.exit)
        QCoreApplication.sendPostedEvents(window, QEvent.Type.DeferredDelete)
    if interrupts:
        raise interrupts[0]


def wait_at_exit(window: Window) -> None:
    """If the script ends and has never handled Qt's events, the window gets its turn then.

    matplotlib makes a QApplication for a figure that is only saved, and runs no loop in it.
    """

    def wait() -> None:
        interactive_or_failed = hasattr(sys, "ps1") or hasattr(sys, "last_value")
        if isValid(window) and window.isVisible() and not interactive_or_failed:
            with suppress(KeyboardInterrupt):
                wait_for(window, QEventLoop())

    atexit.register(wait)
    QTimer.singleShot(0, lambda: atexit.unregister(wait))


@contextmanager
def _interrupts_held() -> Iterator[list[BaseException]]:
    """Collects what the caller's handler of SIGINT raises, since Qt would swallow it."""
    interrupts: list[BaseException] = []
    earlier = signal.getsignal(signal.SIGINT)
    if not callable(earlier) or threading.current_thread() is not threading.main_thread():
        yield interrupts
        return

    def handle(number: int, frame: FrameType | None) -> None:
        try:
            earlier(number, frame)
        except BaseException as interrupt:
            interrupts.append(interrupt)
            if len(interrupts) > 1:
                raise  # the window did not answer the first, so break into what it is doing

    signal.signal(signal.SIGINT, handle)
    try:
        yield interrupts
    finally:
        signal.signal(signal.SIGINT, earlier)
