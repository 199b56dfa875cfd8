"""A picture that can be painted anywhere: in a file, on the clipboard, on a page."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from PySide6.QtCore import QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

SLIDE_EMS = 54  # the least width of an exported view


@dataclass(frozen=True, slots=True)
class Figure:
    width: float
    height: float
    paint: Callable[[QPainter], object]


@contextmanager
def resized(view: QWidget, size: QSize) -> Iterator[None]:
    """The view is back at its own size before the window paints again."""
    before = view.size()
    view.resize(size)
    try:
        yield
    finally:
        view.resize(before)
