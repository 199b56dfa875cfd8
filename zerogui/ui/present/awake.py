"""Keeps the screen saver off, where the system has a way to ask."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_CONTINUOUS, _DISPLAY_REQUIRED = 0x80000000, 0x00000002  # of SetThreadExecutionState
_SAVER = "org.freedesktop.ScreenSaver"

if sys.platform == "win32":

    @contextmanager
    def screen_kept_on() -> Iterator[None]:
        """The request belongs to the thread that makes it."""
        import ctypes

        request = ctypes.windll.kernel32.SetThreadExecutionState
        request(ctypes.c_uint(_CONTINUOUS | _DISPLAY_REQUIRED))
        yield
        request(ctypes.c_uint(_CONTINUOUS))

elif sys.platform == "darwin":

    @contextmanager
    def screen_kept_on() -> Iterator[None]:
        """The system's `caffeinate` asks for us, and ends if we do."""
        helper = None
        with suppress(OSError):
            helper = subprocess.Popen(["/usr/bin/caffeinate", "-d", "-w", str(os.getpid())])
        yield
        if helper:
            helper.terminate()
            helper.wait()

else:

    @contextmanager
    def screen_kept_on() -> Iterator[None]:
        """The request has a connection of its own to the desktop's bus, and ends with that."""
        from PySide6.QtDBus import QDBusConnection, QDBusMessage

        name = "zerogui-presentation"
        if address := os.environ.get("DBUS_SESSION_BUS_ADDRESS"):
            path = "/" + _SAVER.replace(".", "/")
            call = QDBusMessage.createMethodCall(_SAVER, path, _SAVER, "Inhibit")
            call.setArguments(["zerogui", "A presentation is on show"])
            QDBusConnection.connectToBus(address, name).send(call)
        yield
        QDBusConnection.disconnectFromBus(name)
