"""Names the real cause when no window can open. Qt would abort, and blame libxcb-cursor0."""

import ctypes
import os
import re
import sys
from pathlib import Path

from zerogui.errors import InputError

_PACKAGES = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0"}
_OTHER_BINDINGS = ("PyQt6", "PyQt5", "PySide2")
_BINDING = "PYQTGRAPH_QT_LIB"
_NO_WINDOW = "The commands, such as encode and decode, need no window: see zerogui --help."


def check_qt() -> None:
    """Enough to draw pictures with no display."""
    rival = next((name for name in _OTHER_BINDINGS if f"{name}.QtCore" in sys.modules), None)
    if rival and sys.modules[f"{rival}.QtCore"].QCoreApplication.instance():
        raise _clash(f"this program already runs an application of {rival}")
    try:
        import PySide6.QtWidgets  # noqa: F401 - only to see that it loads
    except ImportError as error:
        if rival:
            raise _clash(f"it cannot be loaded beside the Qt of {rival}") from None
        raise _missing(error) from None
    if (binding := _load_pyqtgraph()) != "PySide6":
        raise _clash(f"pyqtgraph is already loaded with {binding}")


def check_display() -> None:
    """Enough to open a window."""
    check_qt()
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform != "linux" or platform not in ("", "xcb"):
        return
    if not platform and _wayland_is_running():
        return
    display = os.environ.get("DISPLAY")
    if not display:
        raise InputError(
            "There is no display to open a window on: DISPLAY is not set. Run zerogui on a "
            f"desktop, or connect with ssh -X. {_NO_WINDOW}"
        )
    from PySide6.QtCore import QLibraryInfo

    plugin = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath), "platforms/libqxcb.so")
    try:
        ctypes.CDLL(str(plugin))
        answers = _x_server_answers()
    except OSError as error:
        raise _missing(error) from None
    if not answers:
        raise InputError(
            f"The display {display} does not answer, or refuses this user. Check DISPLAY. "
            + _NO_WINDOW
        )


def package_of(library: str) -> str:
    """Debian's name for the package that holds a library.

    >>> package_of("libxcb-cursor.so.0"), package_of("libdbus-1.so.3"), package_of("libGL.so.1")
    ('libxcb-cursor0', 'libdbus-1-3', 'libgl1')
    """
    name, _, version = library.lower().partition(".so.")
    return _PACKAGES.get(library, name + "-" * name[-1].isdigit() + version)


def _load_pyqtgraph() -> str:
    """It keeps for good the binding that it is first imported with. Returns that binding."""
    earlier, os.environ[_BINDING] = os.environ.get(_BINDING), "PySide6"
    try:
        from pyqtgraph.Qt import QT_LIB
    finally:
        del os.environ[_BINDING]
        if earlier is not None:
            os.environ[_BINDING] = earlier
    return str(QT_LIB)


def _clash(cause: str) -> InputError:
    return InputError(
        f"zerogui needs PySide6, and {cause}. Start Python again, and import PySide6.QtCore before "
        "any library that uses Qt: matplotlib and pyqtgraph then choose PySide6 too."
    )


def _missing(error: Exception) -> InputError:
    library = re.search(r"(lib[\w.+-]+\.so\.\d+): cannot open", str(error))
    if library is None:
        return InputError(f"Qt cannot be loaded: {error}. {_NO_WINDOW}")
    return InputError(
        f"Qt needs the system library {library[1]}, which is missing. On Debian or Ubuntu: "
        f"sudo apt-get install {package_of(library[1])}"
    )


def _wayland_is_running() -> bool:
    socket = os.environ.get("WAYLAND_DISPLAY")
    return bool(socket) and Path(os.environ.get("XDG_RUNTIME_DIR", ""), socket or "").exists()


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # It stays open: a server with no other client resets when its last one leaves.
    return not xcb.xcb_connection_has_error(connection)
