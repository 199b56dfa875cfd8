"""Files that are dragged onto a window. They are only ever copied: a move deletes the original."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QAbstractScrollArea, QLineEdit, QWidget


def accept_file(event: QDropEvent) -> Path | None:
    """Accept a drag or drop of one file as a copy, whatever keys are held. Refuse any other."""
    urls, copy = event.mimeData().urls(), Qt.DropAction.CopyAction
    if len(urls) != 1 or not urls[0].isLocalFile() or not event.possibleActions() & copy:
        event.ignore()
        return None
    event.setDropAction(copy)
    event.accept()
    return Path(urls[0].toLocalFile())


class FieldGuard(QObject):
    """Lets a dragged file pass through a window's text fields, which still take dragged text.

    A field would type the file's name, and with Shift report a move.
    """

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The system's window sees a drag before any widget does. It exists once it is shown."""
        if isinstance(watched, QWidget):
            if event.type() == QEvent.Type.Show and (handle := watched.windowHandle()):
                handle.installEventFilter(self)
        elif isinstance(event, QDragEnterEvent):
            self._let_fields_accept(not any(url.isLocalFile() for url in event.mimeData().urls()))
        return False

    def _let_fields_accept(self, accept: bool) -> None:
        window = self.parent()
        assert window
        areas = list(window.findChildren(QAbstractScrollArea))
        for field in (*window.findChildren(QLineEdit), *areas, *(a.viewport() for a in areas)):
            if field.acceptDrops() or field.property("guarded"):
                field.setProperty("guarded", True)
                field.setAcceptDrops(accept)
