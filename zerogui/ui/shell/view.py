"""The View menu: zoom, theme, motion and presentation."""

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMenu, QWidget

from zerogui.picture.colours import THEMES
from zerogui.ui.shell.settings import Settings
from zerogui.ui.theme.look import SYSTEM, ZOOMS, Look
from zerogui.ui.widgets.actions import action, choice_menu, fill

# The room that the Decode page needs at 100% when it is presented.
_PRESENTED_WIDTH, _PRESENTED_HEIGHT = 820, 490
_GUIDE_WIDTH, _GUIDE_HEIGHT = 200, 120  # a lesson's guide stands beside the page, or above it


class View(QObject):
    presenting_changed = Signal(bool)
    chosen = Signal()  # the settings have changed

    def __init__(self, window: QWidget, look: Look, settings: Settings) -> None:
        super().__init__(window)
        self._window, self._look, self._settings = window, look, settings
        self._guided = False
        self.smaller = action(window, "Zoom &out", lambda: self._step_zoom(-1), "Ctrl+-")
        self.larger = action(window, "Zoom &in", lambda: self._step_zoom(+1), "Ctrl++", "Ctrl+=")
        self.normal = action(window, "&Normal size", lambda: self._set_zoom(1.0), "Ctrl+0")
        self.present = action(window, "&Present", self._present, "F11", checkable=True)
        self._leave = action(window, "Leave the presentation", self.present.trigger, "Esc")
        self._leave.setEnabled(False)
        self._motion = action(window, "&Motion", self._set_motion, checkable=True)
        self._motion.setChecked(settings.motion)
        themes = [(name, name) for name in (SYSTEM, *THEMES)]
        self.menu = fill(
            QMenu("&View", window),
            *(self.larger, self.smaller, self.normal, None, self.present, None),
            choice_menu(window, "&Theme", themes, lambda: look.theme, self._set_theme),
            self._motion,
        )

    def make_room_for_guide(self, guided: bool) -> None:
        changed, self._guided = guided != self._guided, guided
        if changed and self.present.isChecked():
            self._set_zoom(self._fitting_zoom())

    def remember_pace(self, every_step: bool) -> None:
        self._settings.every_step = every_step
        self.chosen.emit()

    def _fitting_zoom(self) -> float:
        screen, width = self._window.screen().size(), _PRESENTED_WIDTH + _GUIDE_WIDTH * self._guided
        height = _PRESENTED_HEIGHT + _GUIDE_HEIGHT * self._guided
        return min(screen.width() / width, screen.height() / height, ZOOMS[-1])

    def _step_zoom(self, direction: int) -> None:
        beyond = [zoom for zoom in ZOOMS[::direction] if (zoom - self._look.zoom) * direction > 0]
        if beyond:
            self._set_zoom(beyond[0])

    def _set_zoom(self, zoom: float) -> None:
        presenting = self.present.isChecked()
        self._look.set_zoom(zoom, thick=presenting)
        if not presenting:
            self._settings.zoom = zoom
            self.chosen.emit()

    def _set_theme(self, theme: str) -> None:
        self._settings.theme = theme
        self._look.set_theme(theme)
        self.chosen.emit()

    def _set_motion(self) -> None:
        self._settings.motion = self._look.motion = self._motion.isChecked()
        self.chosen.emit()

    def _present(self) -> None:
        window, presenting = self._window, self.present.isChecked()
        self._leave.setEnabled(presenting)
        self.presenting_changed.emit(presenting)
        self._set_zoom(self._fitting_zoom() if presenting else self._settings.zoom)
        full = Qt.WindowState.WindowFullScreen
        window.setWindowState(
            window.windowState() | full if presenting else window.windowState() & ~full
        )
