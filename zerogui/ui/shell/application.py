"""Runs a window in an application of our own, or as a guest in the caller's."""

import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QEventLoop, QSize, Qt, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from zerogui.errors import InputError
from zerogui.ui.shell.dialogs import FaultDialog
from zerogui.ui.shell.help import versions
from zerogui.ui.shell.settings import state_folder
from zerogui.ui.shell.waiting import wait_at_exit, wait_for
from zerogui.ui.shell.window import Window
from zerogui.ui.threads import Threads
from zerogui.ui.widgets.dialogs import complain

_LARGEST = QSize(1500, 940)


class Application(QApplication):
    """Our own, made only where the caller has none."""

    file_opened = Signal(Path)

    def __init__(self) -> None:
        super().__init__(["zerogui"])
        self.setDesktopFileName("zerogui")
        self.setStyle("Fusion")

    def event(self, event: QEvent) -> bool:
        """macOS names a double-clicked file in an event, and not in the arguments."""
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(Path(event.file()))
            return True
        return super().event(event)


def run_window(
    prepare: Callable[[Window], object], block: bool | None = None, alone: bool = False
) -> None:
    """`block` is as for `zerogui.show`. With `alone`, the process is ours and not a caller's."""
    application = QApplication.instance() or Application()
    if not isinstance(application, QApplication):
        raise InputError("A window needs a QApplication, and this program has made another kind.")
    if not application.thread().isCurrentThread():
        raise InputError("A window can be opened only from the thread of the QApplication.")
    window = _new_window()
    if alone:
        Threads.shared().freeze_libraries()
    window.show()
    prepare(window)
    in_loop = application.thread().loopLevel() > 0
    if isinstance(application, Application) and not in_loop and block is not False:
        application.file_opened.connect(window.files.open)
        with _reporting_faults(window):
            wait_for(window, application)
    elif block:
        wait_for(window, QEventLoop())
    elif block is None and not in_loop:
        wait_at_exit(window)


def report_fault(window: Window, error: BaseException) -> None:
    """The work is kept first, in case showing the report fails too."""
    if isinstance(error, InputError):
        complain(window, str(error))
    elif window.findChild(FaultDialog) is None:
        window.files.keep_now()
        FaultDialog(window, f"{versions()}\n\n{''.join(traceback.format_exception(error))}").open()


def _new_window() -> Window:
    window = Window(state_folder())
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    window.destroyed.connect(lambda: window)  # a reference that lasts until it is closed
    room = window.screen().availableSize()
    window.resize(room.boundedTo(_LARGEST))
    if room.height() < _LARGEST.height():
        window.setWindowState(Qt.WindowState.WindowMaximized)
    return window


@contextmanager
def _reporting_faults(window: Window) -> Iterator[None]:
    def hook(kind: type[BaseException], error: BaseException, _: TracebackType | None) -> None:
        if isinstance(error, Exception):  # Ctrl+C is no fault
            report_fault(window, error)

    earlier, sys.excepthook = sys.excepthook, hook
    try:
        yield
    finally:
        sys.excepthook = earlier
