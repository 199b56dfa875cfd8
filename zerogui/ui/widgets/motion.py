"""The motion that joins one picture to the next."""

from collections.abc import Callable

from PySide6.QtCore import QEasingCurve, QObject, QVariantAnimation

from zerogui.ui.theme.look import Look


class Motion(QVariantAnimation):
    """`share` runs from 0 to 1. It stays at 1 if the user has turned motion off."""

    def __init__(
        self, view: QObject, look: Look, redraw: Callable[[], object], ms: int = 450
    ) -> None:
        super().__init__(view, duration=ms)
        self._look, self._redraw, self.share = look, redraw, 1.0
        self.setStartValue(0.0)
        self.setEndValue(1.0)
        self.setEasingCurve(QEasingCurve.Type.InOutQuad)
        self.valueChanged.connect(self._advance)

    def play(self, wanted: bool = True) -> None:
        """End any motion that is under way, and start a new one if it is `wanted`."""
        self.stop()
        self.share = 1.0
        if wanted and self._look.motion:
            self.share = 0.0
            self.start()

    def _advance(self, share: float) -> None:
        self.share = share
        self._redraw()
