"""Dresses a window's standard widgets in a Look, leaving the rest of the application alone."""

from dataclasses import asdict
from string import Template

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from zerogui.assets import resource
from zerogui.picture.font import FAMILY
from zerogui.ui.theme.look import Look

READING_EMS = 1.23  # the text of a lesson
_SIZES = {
    "reading": READING_EMS,
    "stop_title": 1.38,
    "em": 1,
    "large": 1.15,
    "radius": 0.45,
    "handle": 0.2,
    "pad": 0.3,
    "narrow": 0.55,
    "wide": 0.85,
    "arrow": 0.75,
    "bar": 0.8,
    "spinner": 1.4,
    "button_arrow": 1.8,
}


def dress(window: QWidget, look: Look) -> None:
    colours = look.colours
    faint = QColor(colours.muted)
    names = {name: look.pixels(ems) for name, ems in _SIZES.items()} | asdict(colours)
    sheet = Template(resource("style.qss").read_text(encoding="utf-8")).substitute(
        names,
        family=FAMILY,
        icons=resource("icons").as_posix(),
        disabled=f"rgba({faint.red()}, {faint.green()}, {faint.blue()}, 130)",
    )
    palette = QPalette(QColor(colours.idle), QColor(colours.window))
    palette.setColor(QPalette.ColorRole.Link, QColor(colours.accent))
    palette.setColor(QPalette.ColorRole.Highlight, QColor(colours.accent))
    palette.setColor(QPalette.ColorRole.HighlightedText, QColor(colours.on_accent))
    window.setPalette(palette)
    window.setStyleSheet(sheet)
