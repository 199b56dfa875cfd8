"""The icon, in the formats of Windows and macOS."""

from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from release.project import ICON

_PIXELS = {".ico": 256, ".icns": 1024}  # the largest that each holds


def draw_icon(path: Path) -> Path:
    reader, side = QImageReader(str(ICON)), _PIXELS[path.suffix]
    reader.setScaledSize(QSize(side, side))
    if not reader.read().save(str(path)):
        raise OSError(f"Qt cannot draw {ICON} as {path}.")
    return path
