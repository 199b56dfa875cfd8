"""The short message at the foot of the window that says how an export is going."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

from zerogui.ui.widgets.controls import GAP, set_role

_SHOWN_MS = 4000


class Notice(QLabel):
    """It floats above the page, and lets clicks through."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window, textFormat=Qt.TextFormat.PlainText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        self._timer = QTimer(self, interval=_SHOWN_MS, singleShot=True)
        self._timer.timeout.connect(self.hide)

    def show_pending(self, text: str) -> None:
        """It stays until it is replaced or hidden."""
        self._timer.stop()
        self._say(text, "pending")

    def show_done(self, text: str) -> None:
        """It goes away by itself."""
        self._timer.start()
        self._say(f"✓ {text}", "good")

    def _say(self, text: str, role: str) -> None:
        self.setText(text)
        set_role(self, role)
        self.adjustSize()
        room = self.window().rect()
        left = max(room.center().x() - self.width() // 2, 0)
        self.move(left, room.bottom() - 2 * self.height() - 3 * GAP)
        self.show()
        self.raise_()
