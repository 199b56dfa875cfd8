"""The View menu: zoom, theme, motion and presenting."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from zerogui.picture.colours import THEMES
from zerogui.ui.shell.settings import Settings
from zerogui.ui.theme.look import SYSTEM, ZOOMS, Look
from zerogui.ui.widgets.actions import action, choice_menu, fill


class View(QObject):
    """`present` is the command that starts a presentation."""

    chosen = Signal()  # the settings have changed

    def __init__(self, window: QWidget, look: Look, settings: Settings, present: QAction) -> None:
        super().__init__(window)
        self._look, self._settings, self.present = look, settings, present
        self.smaller = action(window, "Zoom &out", lambda: self._step_zoom(-1), "Ctrl+-")
        self.larger = action(window, "Zoom &in", lambda: self._step_zoom(+1), "Ctrl++", "Ctrl+=")
        self.normal = action(window, "&Normal size", lambda: self._set_zoom(1.0), "Ctrl+0")
        self._motion = action(window, "&Motion", self._set_motion, checkable=True)
        self._motion.setChecked(settings.motion)
        themes = [(name, name) for name in (SYSTEM, *THEMES)]
        self.menu = fill(
            QMenu("&View", window),
            *(self.larger, self.smaller, self.normal, None, self.present, None),
            choice_menu(window, "&Theme", themes, lambda: look.theme, self._set_theme),
            self._motion,
        )

    def remember_pace(self, every_step: bool) -> None:
        self._settings.every_step = every_step
        self.chosen.emit()

    def _step_zoom(self, direction: int) -> None:
        beyond = [zoom for zoom in ZOOMS[::direction] if (zoom - self._look.zoom) * direction > 0]
        if beyond:
            self._set_zoom(beyond[0])

    def _set_zoom(self, zoom: float) -> None:
        self._settings.zoom = zoom
        self._look.set_zoom(zoom)
        self.chosen.emit()

    def _set_theme(self, theme: str) -> None:
        self._settings.theme = theme
        self._look.set_theme(theme)
        self.chosen.emit()

    def _set_motion(self) -> None:
        self._settings.motion = self._look.motion = self._motion.isChecked()
        self.chosen.emit()
