"""The Help menu: the keys, the glossary and About."""

import html
import platform
from collections.abc import Iterable, Iterator

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QMenu, QMenuBar, QTextBrowser, QWidget

from zerogui.explain.glossary import GLOSSARY
from zerogui.ui.widgets.actions import action, fill, keys_of, name_of
from zerogui.ui.widgets.controls import button
from zerogui.ui.widgets.dialogs import Sheet, message
from zerogui.version import __version__

_PLAIN_KEYS = {
    "Anywhere else on the Decode page": {
        "→, ←": "Step forward, back",
        "↓, ↑": "Step into, out",
        "Home, End": "Go to the start, the end",
        "Space": "Play or pause",
        "Esc": "Leave the word or a field, so that these keys step again",
    },
    "In the word (Tab reaches it)": {
        "←, →, Home, End": "Move the caret; ten bits with Shift",
        "0": "Insert a 0",
        "Backspace, Delete": "Delete a 0",
        "+, −, Ctrl+wheel": "Zoom",
    },
    "In the buckets": {
        "←, →": "Choose a bucket",
        "↑, ↓": "Add or remove a zero",
        "+, −, Ctrl+wheel": "Zoom",
        "Shift+↓, Shift+↑": "Show the working of a result",
    },
    "In the listing": {
        "↑, ↓, Enter": "Choose a line, and go to it",
        "B, Shift+B": "Breakpoint at every level, at this level",
    },
    "In a presentation": {
        "PgDown, →, ↓, Space": "Go on",
        "PgUp, ←, ↑": "Go back",
        "Home, End": "The first slide, the last",
        "E, M, F": "What if: one more error, one too many, a flipped bit",
        "+, −, R": "What if: change t; back to what was written",
        "Z": "The stage alone",
        "B, .": "Blank the screen",
        "S": "Swap the screens",
        "Esc, F5": "Leave, and come back",
    },
    "In a lesson": {
        "Alt+→, Alt+←": "Next stop, previous stop",
        "PgDown, PgUp": "The same, where the stop has no Step button",
        "Alt+Home": "Return to this stop",
        "Enter": "Check an exercise, here and in Predict",
        "Alt+A": "A hint, and then an answer",
        "Alt+L": "Leave the lesson",
    },
}


def help_menu(window: QWidget, menus: QMenuBar) -> QMenu:
    return fill(
        QMenu("&Help", window),
        action(window, "&Keys", lambda: _show_keys(window, menus), "F1"),
        action(window, "&Glossary", lambda: _show(window, "Glossary", {"": GLOSSARY}), "F2"),
        None,
        action(window, "&About zerogui", lambda: message(window, "About zerogui", about()).open()),
    )


def versions() -> str:
    from importlib.metadata import version  # slow to import, and seldom needed

    return (
        f"zerogui {__version__}, Python {platform.python_version()}, Qt {qVersion()}, pyqtgraph "
        f"{pg.__version__}, NumPy {np.__version__}, galois {version('galois')}, on "
        f"{platform.system()} {platform.machine()}"
    )


def about() -> str:
    return (
        "zerogui shows and debugs the codes of this paper:\n\n"
        "L. G. Tallini, N. Alqwaifly and B. Bose, “Efficient Systematic Deletions/Insertions of "
        f"0’s Error Control Codes and the L1 Metric” (extended version).\n\n{versions()}.\n\n"
        "Qt and PySide6 are used under the GNU LGPL version 3, and the Inter typeface under the "
        "SIL Open Font License."
    )


def _show_keys(window: QWidget, menus: QMenuBar) -> None:
    sections = {name_of(top): dict(_keyed(top.menu())) for top in menus.actions()}
    _show(window, "Keys", sections | _PLAIN_KEYS)


def _keyed(menu: object) -> Iterator[tuple[str, str]]:
    for entry in menu.actions() if isinstance(menu, QMenu) else ():
        if entry.shortcuts():
            yield keys_of(entry), name_of(entry)


def _show(window: QWidget, title: str, sections: dict[str, dict[str, str]]) -> None:
    def rows(heading: str, entries: dict[str, str]) -> Iterable[str]:
        if heading:
            yield f'<tr><td colspan="2"><h3>{html.escape(heading)}</h3></td></tr>'
        for term, meaning in entries.items():
            yield f"<tr><td><b>{html.escape(term)}</b></td><td>{html.escape(meaning)}</td></tr>"

    sheet, text = Sheet(window, title), QTextBrowser()
    cells = "".join(row for section in sections.items() for row in rows(*section))
    text.setHtml(f'<table cellpadding="4">{cells}</table>')
    text.setAccessibleName(title)
    sheet.arrange([text], button("Close", sheet.accept))
    sheet.resize(window.width() * 3 // 5, window.height() * 4 // 5)
    sheet.show()
