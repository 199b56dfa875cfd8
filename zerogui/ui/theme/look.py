"""The present theme and zoom, which every painted view is given and follows."""

from math import sqrt

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPen
from PySide6.QtWidgets import QWidget

from zerogui.assets import resource
from zerogui.picture.colours import DARK, HIGH_CONTRAST, LIGHT, THEMES, Colours
from zerogui.picture.font import FAMILY
from zerogui.picture.room import Room

SYSTEM = "System"
ZOOMS = (0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.5)
_FONT_PIXELS = 13
_LINES_IN_A_WINDOW, _SMALLEST_SHARE = 58, 11 / 13
_KNOWS_CONTRAST = hasattr(Qt, "ContrastPreference")  # from Qt 6.10; the Windows package has 6.9


class Look(QObject):
    changed = Signal()

    def __init__(self, theme: str = SYSTEM, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.theme, self.zoom, self.motion = theme, 1.0, True
        self._fonts: dict[tuple[int, bool], QFont] = {}
        load_fonts()
        self.colours = self._choose_colours()
        hints = QGuiApplication.styleHints()
        hints.colorSchemeChanged.connect(self._refresh)
        if _KNOWS_CONTRAST:
            hints.accessibility().contrastPreferenceChanged.connect(self._refresh)

    def set_theme(self, theme: str) -> None:
        self.theme = theme
        self._refresh()

    def set_zoom(self, zoom: float) -> None:
        self.zoom = zoom
        self._refresh()

    @property
    def em(self) -> int:
        """The size of ordinary text in pixels. Every other size is a multiple of it."""
        return round(_FONT_PIXELS * self.zoom)

    def pixels(self, ems: float) -> int:
        return round(self.em * ems)

    def room(self, view: QWidget, width: float, height: float) -> Room:
        """For a picture in that view. In a low window, its text is a little smaller."""
        fitting = round(sqrt(self.em * view.window().height() / _LINES_IN_A_WINDOW))
        text = min(max(fitting, round(_SMALLEST_SHARE * self.em)), self.em)
        # A picture that took all its spare room would shrink when zoom makes the controls larger.
        return Room(width, height, text, "Click", growth=0.6)

    def font(self, ems: float = 1.0, bold: bool = False) -> QFont:
        key = (max(self.pixels(ems), 1), bold)
        if key not in self._fonts:
            font = self._fonts[key] = QFont(FAMILY)
            font.setPixelSize(key[0])
            font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        return self._fonts[key]

    def pen(self, colour: str, width: float = 1.0, dashed: bool = False) -> QPen:
        pen = QPen(QColor(colour), width * self.zoom)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        if dashed:
            pen.setDashPattern([3, 1.5])
        return pen

    def _refresh(self) -> None:
        self.colours = self._choose_colours()
        self.changed.emit()

    def _choose_colours(self) -> Colours:
        if self.theme in THEMES:
            return THEMES[self.theme]
        hints = QGuiApplication.styleHints()
        if _KNOWS_CONTRAST and (
            hints.accessibility().contrastPreference() == Qt.ContrastPreference.HighContrast
        ):
            return HIGH_CONTRAST
        return DARK if hints.colorScheme() == Qt.ColorScheme.Dark else LIGHT


def load_fonts() -> None:
    if not QFontDatabase.hasFamily(FAMILY):
        for path in sorted(resource("fonts").glob("*.otf")):
            # Not by name: on Windows, FreeType cannot open a path outside the code page.
            QFontDatabase.addApplicationFontFromData(path.read_bytes())
