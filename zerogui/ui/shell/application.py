"""Runs a window in an application of our own, or as a guest in the caller's."""

import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import TracebackType

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QApplication

from zerogui.errors import InputError
from zerogui.ui.shell.dialogs import FaultDialog
from zerogui.ui.shell.help import versions
from zerogui.ui.shell.settings import state_folder
from zerogui.ui.shell.window import Window
from zerogui.ui.threads import Threads
from zerogui.ui.widgets.dialogs import complain

_OURS = "zerogui.application"
_LARGEST = QSize(1500, 940)


def run_window(prepare: Callable[[Window], object], alone: bool = False) -> None:
    """With `alone`, the process is zerogui's own and not that of a caller."""
    application = QApplication.instance() or _new_application()
    if not isinstance(application, QApplication):
        raise InputError("A window needs a QApplication, and this program has made another kind.")
    if application.thread() is not application.thread().currentThread():
        raise InputError("A window can be opened only from the thread of the QApplication.")
    window = Window(state_folder())
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    room = window.screen().availableSize()
    window.resize(room.boundedTo(_LARGEST))
    if room.height() < _LARGEST.height():
        window.setWindowState(Qt.WindowState.WindowMaximized)
    if alone:
        Threads.shared().freeze_libraries()
    window.show()
    prepare(window)
    if application.property(_OURS):
        with _guarding(window):
            application.exec()
    else:
        window.destroyed.connect(lambda: window)  # a reference that lasts until it is closed


def report_fault(window: Window, error: BaseException) -> None:
    """The work is kept first, in case showing the report fails too."""
    if isinstance(error, InputError):
        complain(window, str(error))
    elif window.findChild(FaultDialog) is None:
        window.recovery.keep_now()
        FaultDialog(window, f"{versions()}\n\n{''.join(traceback.format_exception(error))}").open()


def _new_application() -> QApplication:
    application = QApplication(["zerogui"])
    application.setProperty(_OURS, True)
    application.setDesktopFileName("zerogui")
    application.setStyle("Fusion")
    return application


@contextmanager
def _guarding(window: Window) -> Iterator[None]:
    """Faults become a dialog, and Ctrl+C in the terminal works although Qt holds the thread."""

    def hook(kind: type[BaseException], error: BaseException, _: TracebackType | None) -> None:
        report_fault(window, error)

    on_main_thread = threading.current_thread() is threading.main_thread()
    interrupt = signal.signal(signal.SIGINT, signal.SIG_DFL) if on_main_thread else None
    earlier, sys.excepthook = sys.excepthook, hook
    try:
        yield
    finally:
        sys.excepthook = earlier
        if interrupt is not None:
            signal.signal(signal.SIGINT, interrupt)
