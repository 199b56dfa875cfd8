"""Says which of the files that PyInstaller finds belong in the bundle."""

import re
import sys
from pathlib import Path

Entry = tuple[str, str, str]  # PyInstaller's: the path in the bundle, the source and the kind

UNUSED_MODULES = [
    # Tools for developers, and windows of other toolkits.
    *("_pyrepl", "curses", "pip", "pkg_resources", "readline", "setuptools", "tkinter"),
    # These would tie the bundle to one version of OpenSSL or of a compressor.
    *("_bz2", "_hashlib", "_lzma", "_ssl", "_uuid", "ssl"),
    # Parts that pyqtgraph and Numba do without.
    *("PySide6.QtNetwork", "PySide6.QtTest", "numba.np.ufunc.tbbpool", "numba.np.ufunc.omppool"),
]

# Every other plugin goes, and with it the only use of the libraries in _UNUSED.
_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|wayland|offscreen|windows|cocoa)\."
    r"|(iconengines|imageformats)/(lib)?qsvg"
    r"|imageformats/(lib)?q(gif|jpeg|webp)\."  # for the Channel page; PNG and BMP are built in
    r"|platforminputcontexts/lib(compose|ibus)"
    r"|platformthemes/libqxdgdesktopportal"
    r"|wayland-decoration-client/|wayland-shell-integration/libxdg-shell"
)
_UNUSED = re.compile(
    r"Qt6?(Egl|Network|Pdf|Qml|Quick|Test|VirtualKeyboard|WlShell)"
    r"|PySide6/(Qt/)?translations/|opengl32sw"
)
_CARRIED = re.compile(r"libxcb-(cursor|icccm|image|keysyms|render-util|util)\.so")


def is_used(entry: Entry) -> bool:
    path = entry[0].replace("\\", "/")
    plugin = re.fullmatch(r"PySide6/(?:Qt/)?plugins/(.*)", path)
    return bool(_PLUGINS.match(plugin[1])) if plugin else not _UNUSED.search(path)


def is_left_to_linux(entry: Entry) -> bool:
    """An old copy of a system library would break the graphics drivers and fonts of a new one."""
    name, source, kind = entry
    ours = Path(source).is_relative_to(sys.prefix) or name.startswith("libpython")
    return kind == "BINARY" and not ours and not is_carried(entry)


def is_carried(entry: Entry) -> bool:
    """Whether this is one of the small helpers of Qt's X11 plugin, which many desktops lack."""
    return bool(_CARRIED.match(entry[0]))
